import { once } from "node:events";
import { readdirSync } from "node:fs";
import { describe, test } from "vitest";
import { compileAndRun } from "../support/process.js";
import { debugging, withAdapter } from "./client.js";

describe.concurrent("launch", () => {
  test("runs with its arguments, folder and environment, and leaves no file", async ({ expect }) => {
    const source = ';; (> Args 1 ; << <~ "data" "ln" >> _>! "ln" "aside" ;; _?';
    const settings = { args: ["抹茶", "-x"], env: { CY_SEED: "4" }, files: { data: "read\n" } };
    const { stdout } = await compileAndRun(source, settings);
    await debugging(
      source,
      async (client) => {
        expect(await client.start()).toBeUndefined();
        expect(client).toMatchObject({ output: { stdout, stderr: "aside\n" }, exitCode: 0 });
        expect(readdirSync(client.folder).sort()).toEqual(["data", "prog.cy"]);
      },
      settings,
    );
  });

  test("shows a compile error with its place, and says what a launch lacks", ({ expect }) =>
    withAdapter("= a 1\n;; 1.5", async (client) => {
      await expect(client.request("launch", {})).rejects.toThrow('needs "program"');
      await expect(client.request("launch", { program: `${client.path}x` })).rejects.toThrow("no such file");
      await expect(client.request("stackTrace")).rejects.toThrow("no program has been launched");
      await expect(client.request("launch", { program: client.path })).rejects.toThrow(/prog.cy:2:4: error/);
      expect(client.events.at(-1).body).toMatchObject({
        category: "stderr",
        source: { path: client.path },
        line: 2,
        column: 4,
      });
    }));

  test("gives each line of output while the program is still running", ({ expect }) =>
    debugging('; "working" ~ { }', async (client) => {
      await client.request("configurationDone");
      await client.until("output", () => client.output.stdout !== "");
      expect(client.output.stdout).toBe("working\n");
    }));

  test("binds breakpoints that come before it", ({ expect }) =>
    withAdapter('; "a"\n; "b"', async (client) => {
      const [{ id }] = await client.breakAt(2);
      await client.request("configurationDone");
      await client.request("launch", { program: client.path });
      expect(await client.stopped()).toMatchObject({ reason: "breakpoint", hitBreakpointIds: [id] });
      expect(client.events.find(({ event }) => event === "breakpoint").body.breakpoint).toMatchObject({
        id,
        verified: true,
      });
      expect(client.output.stdout).toBe("a\n");
    }));

  test("a program reads its input in the editor's terminal", ({ expect }) =>
    debugging(
      '= name << _< "ln"\n; name',
      async (client) => {
        await client.breakAt(2);
        client.terminal.child.stdin.write("Ada\n");
        await client.start();
        expect(await client.evaluate("name")).toBe('"Ada"');
        await client.go();
        await client.terminal.closed;
        expect([client.terminal.text, client.exitCode]).toEqual(["Ada\n", 0]);
      },
      { console: "integratedTerminal" },
    ));

  test("an error pauses once, at its token, with its message, and then ends as it would", async ({
    expect,
  }) => {
    const source = '= f {\n\t:= + n totl\n}\n; "first"\n: f [ n 1 ]';
    const { stderr } = await compileAndRun(source);
    await debugging(
      source,
      async (client) => {
        const stop = await client.start();
        expect(stop).toMatchObject({
          reason: "exception",
          text: expect.stringContaining("`totl` is NOVALUE"),
        });
        expect(await client.frames()).toMatchObject([{ name: "f", line: 2, column: 5 }, { line: 5 }]);
        expect((await client.request("exceptionInfo")).description).toBe(stop.text);
        expect([await client.variables(), client.output.stdout]).toEqual([
          { n: "1", _: "NOVALUE" },
          "first\n",
        ]);
        await expect(client.evaluate('+ n "x"')).rejects.toThrow("needs");
        expect(await client.go()).toBeUndefined();
        expect([client.output.stderr.split("\n")[0], client.exitCode]).toEqual([
          expect.stringContaining(stop.text),
          1,
        ]);
        expect(client.output.stderr.split(": ")[0]).toBe(stderr.split(": ")[0]);
      },
      { program: "prog.cy" },
    );
  });

  test("unless errors are not to pause", ({ expect }) =>
    debugging("/ 1 0", async (client) => {
      await client.request("setExceptionBreakpoints", { filters: [] });
      expect([await client.start(), client.exitCode]).toEqual([undefined, 1]);
    }));

  test.for([
    ["ending the debugging", (client) => client.request("disconnect")],
    ["the adapter's death", (client) => client.adapter.kill("SIGKILL")],
  ])("%s ends an endless program", ([, end], { expect }) =>
    debugging(
      '>> _>! "ln" "running" ~ { }',
      async (client) => {
        await Promise.all([once(client.terminal.child.stderr, "data"), client.request("configurationDone")]);
        await end(client);
        expect(await client.terminal.closed).toEqual([null, "SIGKILL"]);
        await client.closed;
      },
      { console: "integratedTerminal" },
    ),
  );
});
