// Each question that the server asks of a lane: a call of the service, and its result in the protocol's terms.
import type * as lsp from "vscode-languageserver-types";
import { CompletionItemKind, DocumentHighlightKind, SymbolKind } from "vscode-languageserver-types";
import { compile, format, formatDiagnostic } from "../index.js";
import { commandAt, isWritten, selectionsAt } from "../service/editor/caret.js";
import { coloursOf } from "../service/editor/colours.js";
import { type Completion, completeAt } from "../service/editor/complete.js";
import { hoverAt } from "../service/editor/describe.js";
import type { CyFile, Depth } from "../service/editor/file.js";
import { isGiven } from "../service/editor/names.js";
import { rename } from "../service/editor/rename.js";
import { signatureAt } from "../service/editor/signature.js";
import { foldsOf, type Heading, headingsOf } from "../service/editor/structure.js";
import { tokensOf } from "../service/tokens.js";
import type { Document } from "./document.js";
import { checkDocument, optionsFor, toFinding } from "./findings.js";
import { encodeTokens } from "./semantic-tokens.js";

const COMPLETION_KINDS: Record<Completion["kind"], CompletionItemKind> = {
  name: CompletionItemKind.Variable,
  block: CompletionItemKind.Function,
  key: CompletionItemKind.Field,
  command: CompletionItemKind.Operator,
};

const SYMBOL_KINDS: Record<Heading["kind"], SymbolKind> = {
  block: SymbolKind.Function,
  map: SymbolKind.Object,
  name: SymbolKind.Variable,
  key: SymbolKind.Field,
};

/** Some clients cannot decode a longer chain. */
const MAX_SELECTIONS = 100;

function markdown(value: string): lsp.MarkupContent {
  return { kind: "markdown", value };
}

/** For a question about the place of the caret in CY. Elsewhere it has no answer. */
function atCaret<Result, More = object>(
  answer: (document: Document, file: CyFile, offset: number, params: More) => Result | undefined,
): (document: Document, depth: Depth, params: More & { position: lsp.Position }) => Result | null {
  return (document, depth, params) => {
    const file = document.cy(depth);
    return (file && answer(document, file, document.offsetAt(params.position), params)) ?? null;
  };
}

function toSymbol(
  document: Document,
  { name, kind, detail, at, extent, children }: Heading,
): lsp.DocumentSymbol {
  const ranges = { range: document.rangeOf(extent), selectionRange: document.rangeOf(at) };
  return {
    name,
    kind: SYMBOL_KINDS[kind],
    detail,
    ...ranges,
    children: children.map((child) => toSymbol(document, child)),
  };
}

export const ANSWERS = {
  syntaxErrors: (document: Document) =>
    (document.cy("syntax")?.diagnostics() ?? [])
      .map((found) => toFinding(document, found))
      .filter(({ isSyntaxError }) => isSyntaxError),

  diagnostics: checkDocument,

  /** Reads the file now, for the questions to come. */
  prepare: (document: Document, depth: Depth) => void document.cy(depth)?.names,

  hover: atCaret((document, file, offset): lsp.Hover | undefined => {
    const hover = hoverAt(file, offset);
    return hover && { contents: markdown(hover.markdown), range: document.rangeOf(hover.at) };
  }),

  signatureHelp: atCaret((_, file, offset) => {
    const found = signatureAt(file, offset);
    const signatures = found?.forms.map(
      ({ label, operands }): lsp.SignatureInformation => ({
        label,
        documentation: markdown(found.help),
        parameters: operands.map(({ start, end, help }) => ({ label: [start, end], documentation: help })),
      }),
    );
    return found && signatures && { signatures, activeSignature: found.form, activeParameter: found.operand };
  }),

  completion: atCaret((document, file, offset): lsp.CompletionList | undefined => {
    const found = completeAt(file, offset);
    if (!found) return undefined;
    const range = document.rangeOf(found.at);
    const items = found.items.map(({ text, kind, detail, help, plainWord }, rank) => ({
      label: text,
      labelDetails: plainWord ? { description: plainWord } : undefined,
      kind: COMPLETION_KINDS[kind],
      detail,
      documentation: help ? markdown(help) : undefined,
      filterText: plainWord,
      sortText: `${rank}`.padStart(6, "0"),
      textEdit: { range, newText: text },
    }));
    // Further letters find other commands.
    return { isIncomplete: true, items };
  }),

  highlights: atCaret((document, file, offset): lsp.DocumentHighlight[] | undefined => {
    const { Read, Write, Text } = DocumentHighlightKind;
    const mention = file.names.at(offset);
    if (mention) {
      return file.names
        .referencesOf(mention)
        .map((each) => ({ range: document.rangeOf(each), kind: isGiven(each) ? Write : Read }));
    }
    const command = commandAt(file, offset);
    const operands = command?.operands
      .filter(isWritten)
      .map(({ extent }) => ({ range: document.rangeOf(extent), kind: Read }));
    return command && operands && [{ range: document.rangeOf(command.token), kind: Text }, ...operands];
  }),

  definition: atCaret((document, { names }, offset): lsp.Location[] | undefined => {
    const mention = names.at(offset);
    return (
      mention &&
      names.definitionsOf(mention).map((each) => ({ uri: document.uri, range: document.rangeOf(each) }))
    );
  }),

  references: atCaret(
    (document, { names }, offset, params: { context?: lsp.ReferenceContext }): lsp.Location[] | undefined => {
      const mention = names.at(offset);
      if (!mention) return undefined;
      const omitted = new Set(
        params.context?.includeDeclaration === false ? names.definitionsOf(mention) : [],
      );
      const references = names.referencesOf(mention).filter((each) => !omitted.has(each));
      return references.map((each) => ({ uri: document.uri, range: document.rangeOf(each) }));
    },
  ),

  rename: atCaret((document, file, offset, { newName }: { newName?: string }) => {
    const renaming = rename(file, offset, newName);
    if ("refusal" in renaming) return renaming;
    return {
      at: document.rangeOf(renaming.at),
      ranges: renaming.places.map((place) => document.rangeOf(place)),
    };
  }),

  selectionRanges(document: Document, depth: Depth, { positions }: { positions: lsp.Position[] }) {
    const file = document.cy(depth);
    if (!file) return null;
    return positions.map((position) => {
      const ranges = selectionsAt(file, document.offsetAt(position)).slice(0, MAX_SELECTIONS);
      const link = (parent: lsp.SelectionRange | undefined, range: lsp.Range): lsp.SelectionRange => ({
        range,
        parent,
      });
      return ranges
        .map((range) => document.rangeOf(range))
        .reduceRight(link, undefined) as lsp.SelectionRange;
    });
  },

  semanticTokens(document: Document, depth: Depth): lsp.SemanticTokens {
    const file = document.cy(depth);
    return encodeTokens(
      document,
      file ? coloursOf(file) : tokensOf(document.source.text, document.lang ?? "cy"),
    );
  },

  symbols(document: Document, depth: Depth): lsp.DocumentSymbol[] | null {
    const file = document.cy(depth);
    return file ? headingsOf(file).map((heading) => toSymbol(document, heading)) : null;
  },

  folds(document: Document, depth: Depth): lsp.FoldingRange[] | null {
    const file = document.cy(depth);
    if (!file) return null;
    const folds = foldsOf(file).map(({ at, kind }) => {
      const { start, end } = document.rangeOf(at);
      return {
        startLine: start.line,
        endLine: end.line - Number(kind === "brackets"),
        kind: kind === "comment" ? kind : undefined,
      };
    });
    return folds
      .filter(({ startLine, endLine }) => startLine < endLine)
      .sort((a, b) => a.startLine - b.startLine);
  },

  formatting(document: Document): lsp.TextEdit[] | null {
    const { text, source, isCy, dialect } = document;
    const newText = isCy ? format(text, { lang: dialect }).code : undefined;
    if (newText === undefined) return null;
    return newText === source.content
      ? []
      : [{ range: document.rangeOf({ start: 0, end: source.text.length }), newText }];
  },

  /** The compiled program, or else why there is none, as a comment. */
  javascript(document: Document): string {
    const { code, diagnostics } = compile(document.text, { ...optionsFor(document), sourceMap: "none" });
    return (
      code ??
      diagnostics
        .map((each) => formatDiagnostic(each))
        .join("")
        .replace(/^(?!$)/gm, "// ")
    );
  },
};

export type Answers = typeof ANSWERS;
