import { expect, inject } from "vitest";
import { EMPTY_PROJECT } from "../../playground/src/project/project.js";
import { toFragment } from "../../playground/src/project/share.js";
import FORMAT_1 from "./format-1.json";
import { test } from "./support.js";

const linkTo = (source) => toFragment({ ...EMPTY_PROJECT, source });

function storing(items) {
  const localStorage = Object.entries(items).map(([name, value]) => ({ name, value: JSON.stringify(value) }));
  return { cookies: [], origins: [{ origin: new URL(inject("site")).origin, localStorage }] };
}

test("a link carries the program and its input to another visitor, who must ask to run it", async ({
  visit,
}) => {
  const sender = await visit({ permissions: ["clipboard-read", "clipboard-write"] });
  const source = '` + "日本語 😀 " Args.1';
  await sender.menu("Language").selectOption("cy-classic");
  await sender.type(source);
  await sender.field("Arguments").fill("ß");
  const link = await sender.share();
  expect(link).toMatch(/\/#v1\.[\w-]+$/);
  expect(await sender.page.evaluate(() => navigator.clipboard.readText())).toBe(link);

  const receiver = await visit({ fragment: new URL(link).hash });
  await expect.poll(receiver.javascript).toContain("main()");
  expect(await receiver.source()).toBe(source);
  expect(await receiver.notice()).toContain("runs only when you press Run");
  expect([await receiver.status(), await receiver.output()]).toEqual(["Not run yet", ""]);
  expect(await receiver.run()).toBe("日本語 😀 ß\n");
});

test("a draft survives a reload, a link, and edits to the shared program", async ({ app }) => {
  await app.type('; "mine"');
  await app.field("Standard input").fill("my input");
  await app.page.reload();
  await expect.poll(app.source).toBe('; "mine"');
  expect(await app.field("Standard input").inputValue()).toBe("my input");
  expect(await app.status()).toBe("Not run yet");

  const link = inject("site") + (await linkTo('; "theirs"'));
  await app.page.goto(link);
  await expect.poll(app.source).toBe('; "theirs"');
  await app.page.reload();
  await app.button("Back to my draft").click();
  expect(await app.source()).toBe('; "mine"');
  await expect.poll(app.address).toBe(inject("site"));

  await app.page.goto(link);
  await expect.poll(app.source).toBe('; "theirs"');
  await app.type('; "theirs, changed"');
  // The browser hears of a new address a moment after the page sets it, and reloads the one that it knows.
  await expect.poll(app.address).toBe(inject("site"));
  await app.page.reload();
  await expect.poll(app.source).toBe('; "theirs, changed"');
  await app.menu("Program").selectOption({ label: 'Draft: ; "mine"' });
  expect(await app.run()).toBe("mine\n");
});

// Users have these stored, so the file never changes.
test("a link and a draft of format 1 open whole", async ({ visit }) => {
  for (const arrival of [{ fragment: FORMAT_1.link }, { storageState: storing(FORMAT_1.storage) }]) {
    const app = await visit(arrival);
    await expect.poll(app.source).toContain("Args.1");
    expect(await app.run()).toBe(FORMAT_1.output);
  }
});

test("a new draft pushes out no other, however many there are, but an emptied one goes", async ({
  visit,
}) => {
  const sources = Array.from({ length: 100 }, (_, number) => `;; ${number}`);
  const drafts = sources.map((source) => ({ id: source, project: { ...EMPTY_PROJECT, source } }));
  const app = await visit({ storageState: storing({ "cy2js.drafts.v1": drafts }) });
  await expect.poll(app.source).toBe(";; 0");
  await app.type(" ");
  await app.page.goto(inject("site") + (await linkTo('; "theirs"')));
  await expect.poll(app.source).toBe('; "theirs"');
  await app.type('; "new"');
  const titles = ['; "new"', ...sources.slice(1)].map((source) => `Draft: ${source}`);
  await expect.poll(() => app.texts('optgroup[label="Your drafts"] option')).toEqual(titles);
});

test("a damaged link and one of a later format each say so, and keep the draft", async ({ app }) => {
  await app.type('; "mine"');
  const fragment = await linkTo('; "theirs"');
  await app.page.goto(inject("site") + fragment.slice(0, -4));
  await expect.poll(app.notice).toContain("This link is damaged");
  await app.page.goto(inject("site") + fragment.replace("v1", "v2"));
  await expect.poll(app.notice).toContain("This link is in format 2");
  expect(await app.source()).toBe('; "mine"');
});

test("with storage that is corrupt and full, the page works and says that it cannot save", async ({
  visit,
}) => {
  const prepare = () => {
    if (location.protocol !== "http:") return;
    localStorage.setItem("cy2js.drafts.v1", '[{"id":"a","project":7},null]');
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  };
  const app = await visit({ prepare });
  expect(await app.run(";; 5")).toBe("5\n");
  expect(await app.notice()).toContain("would not save this draft");
});
