// What the fallback interpreter is given: the dialect's commands and the program's tokens.
import type * as js from "estree";
import { SPELLINGS } from "../commands/commands.js";
import type { BlockToken, Token, TokenTree } from "../parse/tokens.js";
import { type Range, textOf } from "../source/file.js";
import * as b from "./js/builders.js";
import type { Helper, Module } from "./module.js";

function commandTable({ linker }: Module, { dialect }: TokenTree): js.Expression {
  const entries = Array.from(SPELLINGS[dialect], ([spelling, { name, effect, arity }]) =>
    b.property(
      spelling,
      effect === "special" ? b.array([b.literal(name), b.literal(arity)]) : linker.use(name as Helper),
    ),
  );
  return linker.call("loadCommands", b.object(entries));
}

function tokenTable({ linker, program }: Module, { root }: TokenTree): js.Expression {
  const [texts, extents]: js.Expression[][] = [[], []];
  const names = new Map(
    program.blocks.flatMap(({ token, name, isOutlined }) => (isOutlined ? [] : [[token.index, name]])),
  );
  const add = ({ start, end }: Range, text: string): void => {
    texts.push(b.literal(text));
    extents.push(b.literal(start), b.literal(end - start));
  };
  const addBlock = ({ tokens, close }: BlockToken): void => {
    for (let i = 0; i < tokens.length; i++) {
      const token = tokens[i];
      add(token, token.kind === "string" ? `"${token.value}` : textOf(token));
      if (token.kind !== "block") continue;
      const [command, target]: (Token | undefined)[] = [tokens[i - 2], tokens[i - 1]];
      const isNamed =
        command?.kind === "command" && command.command.name === "declare" && target?.kind === "symbol";
      if (isNamed && !names.has(token.index)) names.set(token.index, target.text.replace(/.*\.(?=.)/, ""));
      addBlock(token);
    }
    add(close, "}");
  };
  addBlock(root);
  const named = Array.from(names, ([index, name]) => b.property(String(index), b.literal(name)));
  return linker.call("loadTokens", b.array(texts), b.array(extents), b.object(named));
}

export function interpreterTables(module: Module, tree: TokenTree): js.Statement[] {
  return [b.statement(commandTable(module, tree)), b.statement(tokenTable(module, tree))];
}
