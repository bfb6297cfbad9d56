import { readdirSync, readFileSync } from "node:fs";
import { expect } from "vitest";
import { TOUR } from "../../playground/src/project/tour.js";
import { SPELLINGS } from "../../src/commands/commands.js";
import { run } from "../../src/index.js";
import { LANGUAGES } from "../../src/languages/registry.js";
import { test } from "./support.js";

const read = (name) => readFileSync(`examples/${name}`, "utf8");
const outputOf = (file) => read(file.replace(/\.\w+$/, ".out"));

test("the first example runs on arrival, and each other when it is picked", async ({ app }) => {
  const [{ file: first }] = JSON.parse(read("examples.json"));
  expect(await app.source()).toBe(read(first));
  expect(await app.output()).toBe(outputOf(first));

  const files = readdirSync("examples", { recursive: true }).filter(
    (name) => !name.startsWith("web") && LANGUAGES.some(({ extension }) => name.endsWith(extension)),
  );
  expect(await app.menu("Program").locator("option").count()).toBe(files.length);
  for (const file of files) {
    await app.menu("Program").selectOption(file.replaceAll("\\", "/"));
    expect(await app.result(), file).toBe(outputOf(file));
  }
});

test("every language can be picked, and the user's own text stays", async ({ app }) => {
  expect((await app.texts("#language option")).sort()).toEqual(LANGUAGES.map(({ title }) => title).sort());
  for (const { name, extension } of LANGUAGES) {
    await app.menu("Language").selectOption(name);
    const file = await app.menu("Program").inputValue();
    expect(file.endsWith(extension)).toBe(true);
    expect(await app.result()).toBe(outputOf(file));
    expect(await app.texts("#source .token-control")).not.toEqual([]);
    await expect.poll(app.javascript).toMatch(/^function main/);
    expect(await app.button("Format").isEnabled()).toBe(extension === ".cy");
  }

  await app.type('%in "lib.fyt";\n?put.greeting;');
  await app.menu("Language").selectOption("fyt");
  await app.button("Add a file").click();
  await app.field("File name").fill("lib.fyt");
  await app.field("File content").fill('greeting = "included";');
  expect(await app.run()).toBe("included");
});

test("the tour loads and runs each step", async ({ app }) => {
  await app.button("Tour").click();
  for (const [index, { title, source, args, stdin }] of TOUR.entries()) {
    if (index > 0) await app.button("Next").click();
    expect(await app.texts("#tour h3")).toEqual([title]);
    expect(await app.result()).toBe(run(source, { args: args?.split(" "), input: stdin }).stdout);
  }
  expect(await app.button("Next").isEnabled()).toBe(false);
  await app.button("Back").click();
  expect(await app.source()).toBe(TOUR.at(-2).source);

  // Looking a command up does not undo the exercise.
  await app.type(";; 1");
  await app.button("Commands").click();
  await app.button("Tour").click();
  expect(await app.source()).toBe(";; 1");
});

test("the table lists the commands of the dialect, and is searched by sign or by word", async ({ app }) => {
  const listed = () => app.texts("#commands th[scope=row]");
  await app.button("Commands").click();
  expect(await listed()).toEqual([...SPELLINGS.cy.keys()]);
  await app.page.keyboard.type("(<");
  expect(await listed()).toEqual(["(<", "(<>"]);
  await app.field("Search the commands").fill("Remainder");
  expect(await listed()).toEqual(["%"]);
  await app.field("Search the commands").fill("zebra");
  expect(await app.texts("#commands-table")).toEqual(["No command matches."]);

  await app.field("Search the commands").fill("");
  await app.menu("Language").selectOption("cy-classic");
  expect(await listed()).toEqual([...SPELLINGS["cy-classic"].keys()]);
});
