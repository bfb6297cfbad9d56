// What the fallback interpreter is given: the dialect's commands and the program's tokens.
import type * as js from "estree";
import { SPELLINGS } from "../../commands/commands.js";
import { flatten, tokenColumns } from "../../parse/flatten.js";
import type { TokenTree } from "../../parse/tokens.js";
import * as b from "../js/builders.js";
import type { Module } from "./module.js";

function commandTable({ linker }: Module, { dialect }: TokenTree): js.Expression {
  const entries = Array.from(SPELLINGS[dialect], ([spelling, { name, effect, arity }]) =>
    b.property(
      spelling,
      effect === "special" ? b.array([b.literal(name), b.literal(arity)]) : linker.use(name),
    ),
  );
  return linker.call("loadCommands", b.object(entries));
}

function tokenTable({ linker, program }: Module, { root }: TokenTree): js.Expression {
  const tokens = flatten(root);
  const { texts, extents } = tokenColumns(tokens);
  const { blocks, namedBlocks = blocks } = program;
  const names = new Map(
    namedBlocks.flatMap(({ token, name, isOutlined }) => (isOutlined ? [] : [[token.index, name]])),
  );
  tokens.forEach(({ name }, index) => {
    if (name && !names.has(index)) names.set(index, name);
  });
  const named = Array.from(names, ([index, name]) => b.property(String(index), b.literal(name)));
  return linker.call(
    "loadTokens",
    b.array(texts.map(b.literal)),
    b.array(extents.map(b.literal)),
    b.object(named),
  );
}

export function interpreterTables(module: Module, tree: TokenTree): js.Statement[] {
  return [b.statement(commandTable(module, tree)), b.statement(tokenTable(module, tree))];
}
