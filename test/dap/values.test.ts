import { describe, test } from "vitest";
import { debugging } from "./client.js";

const SHOP = `= stock ( [ price 4 name "抹茶" ] )
= none . = big 9007199254740993 = out _>
= queue () ~ 5000 { +) queue _ } ~ 2999 { -( queue }
= table [] ~ 300 { = k %% "\\(_:%03d)" = table..k _ }
= ring [ a 1 ] = ring.self ring
= double {: * n 2 } = spin { ~ { +) items 1 } }
~ stock {
	;; ( $ stock ring.a _.price $ queue )
}`;

function paused(work) {
  return debugging(SHOP, async (client) => {
    await client.breakAt(8);
    await client.start();
    return work(client);
  });
}

describe.concurrent("a paused program", () => {
  test("shows its namespace and its cursor as `;;` would, in pages", ({ expect }) =>
    paused(async (client) => {
      const variables = await client.variables();
      expect(Object.keys(variables).join(" ")).toBe(
        "Args big double k none out queue ring spin stock table _",
      );
      expect(variables).toMatchObject({
        stock: '( [ name "抹茶" price 4 ] )',
        none: "NOVALUE",
        big: "9007199254740993",
        double: "$CBLOCK",
        ring: "[ a 1 self [ ... ] ]",
        queue: expect.stringMatching(/^\( 2999 3000 .{80,140} \.\.\. \)$/),
        _: '[ name "抹茶" price 4 ]',
      });
      const names = await client.entries((await client.scopes())[0]);
      const [queue, table] = ["queue", "table"].map((wanted) => names.find(({ name }) => name === wanted));
      expect([queue.indexedVariables, table.indexedVariables]).toEqual([2001, 300]);
      expect(await client.entries(queue, { filter: "indexed", start: 2000, count: 100 })).toMatchObject([
        { name: "2000", value: "4999", evaluateName: "queue.2000" },
      ]);
      expect(await client.entries(table, { filter: "indexed", start: 100, count: 1 })).toMatchObject([
        { name: "100", value: "100" },
      ]);
    }));

  test("evaluates CY, and is as it was after a watch, a hover, or what is wrong or endless", ({ expect }) =>
    paused(async (client) => {
      expect(await client.evaluate("stock.0.name", "hover")).toBe('"抹茶"');
      expect(await client.evaluate("> $ stock 0")).toBe("TRUE");
      expect(await client.evaluate(": double [ n _.price ]")).toBe("8");
      expect(await client.evaluate('-( queue -) stock = ring.a 5 ; "hidden" ~ ( 1 ) . $ queue')).toBe("2000");
      await client.evaluate('- ring "a"', "hover");
      await expect(client.evaluate("-) stock", "hover")).rejects.toThrow("may have an effect");
      await expect(client.evaluate("+ 1 totl", "repl")).rejects.toThrow("`totl` is NOVALUE");
      await expect(client.evaluate("+ 1", "repl")).rejects.toThrow("`+`");
      await expect(client.evaluate("{", "repl")).rejects.toThrow("never closed");
      await expect(client.evaluate("= ring.a 7 !! ring / 1 0", "repl")).rejects.toThrow("division by zero");
      await expect(client.evaluate("+) stock 1 ~ stock { ~ { } }", "repl")).rejects.toThrow("did not end");
      await expect(client.evaluate("= f { : f __ } : f __", "repl")).rejects.toThrow("nested too deeply");
      expect([await client.go(), client.output.stdout]).toEqual([undefined, "( 1 1 4 2001 )\n"]);
    }));

  test("keeps what the console does, and a variable that is set", ({ expect }) =>
    paused(async (client) => {
      expect(await client.evaluate('; "said" -( queue', "repl")).toBe("2999");
      const [namespace, cursor] = await client.scopes();
      const set = ({ variablesReference }, name, value) =>
        client.request("setVariable", { variablesReference, name, value });
      expect(await set(namespace, "ring", '[ a + "é" k ]')).toMatchObject({ value: '[ a "é299" ]' });
      await set((await client.entries(cursor))[0], "price", "( )");
      await expect(set(cursor, "_", "1")).rejects.toThrow("only a loop");
      await expect(set(namespace, "ring", "/ 1 0")).rejects.toThrow("division by zero");
      await client.go();
      expect(client.output.stdout).toBe('said\n( 1 "é299" ( ) 2000 )\n');
    }));
});
