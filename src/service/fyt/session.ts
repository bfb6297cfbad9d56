// fyt's interactive mode. Each entry is compiled by itself, and all run on one copy of the runtime.
import type * as fytSession from "../../../runtime/fyt/session.js";
import type { show } from "../../../runtime/fyt/show.js";
import type { Value } from "../../../runtime/fyt/values.js";
import { sourceBytes } from "../../../runtime/shared/bytes.js";
import type { Host } from "../../../runtime/shared/embedded-host.js";
import type { run } from "../../../runtime/shared/run.js";
import { withFrames } from "../../../runtime/shared/stack.js";
import type { CheckOptions } from "../../api.js";
import * as b from "../../codegen/js/builders.js";
import { Linker } from "../../codegen/js/link.js";
import { spell } from "../../codegen/js/names.js";
import { print } from "../../codegen/js/print.js";
import { pieces } from "../../generated/fyt-runtime.js";
import { generate } from "../../languages/fyt/generate/generate.js";
import type { Helper } from "../../languages/fyt/generate/output.js";
import { BUILTINS } from "../../languages/fyt/lower/ir.js";
import { entryPlan } from "../../languages/fyt/lower/plan.js";
import type { Program } from "../../languages/fyt/parse/ast.js";
import { parse } from "../../languages/fyt/parse/parse.js";
import { tokenize } from "../../languages/fyt/parse/tokenize.js";
import { withSource } from "../../pipeline.js";
import { openString, unexpected } from "../../source/catalogue/fyt.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import { SourceFile } from "../../source/file.js";
import { REPORTERS, type Reporters, SessionReports } from "./reports.js";

/** Makes a function of `code`, whose stack frames name `filename`. */
export type Load = (
  code: string,
  parameters: string[],
  filename: string,
) => (...values: unknown[]) => unknown;

type Runtime = Record<string, unknown> &
  typeof fytSession &
  Reporters & { show: typeof show; run: typeof run };

/** Whether the only fault is that the text ends inside a string or a bracket. */
export function isOpen(text: string | Uint8Array, filename: string, diagnostics: Diagnostic[]): boolean {
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error?.span.file !== filename) return false;
  if (error.code !== unexpected.code) return error.code === openString.code;
  const source = new SourceFile(filename, text);
  const tokens = tokenize(source);
  const count = (brackets: RegExp): number => tokens.filter((token) => brackets.test(token.text)).length;
  const [end, { start }] = [source.position(tokens[tokens.length - 1].start), error.span];
  return start.line === end.line && start.column === end.column && count(/^[([{]/) > count(/^[)\]}]/);
}

export class Session {
  private readonly runtime: Runtime;
  private readonly reports: SessionReports;

  constructor(
    host: Host,
    isInterrupted: () => boolean,
    private readonly load: Load,
  ) {
    const names = [...(Object.keys(pieces) as Helper[]), ...REPORTERS, "fail" as const, "run" as const];
    const code = `"use strict";\n${new Linker(pieces).link(names, "embedded")}\nreturn { ${names.join(", ")} };`;
    this.runtime = load(code, ["host"], "fyt-runtime")(host) as Runtime;
    this.runtime.supervisor.isInterrupted = isInterrupted;
    this.reports = new SessionReports(this.runtime);
  }

  /** The variables of the global frame. */
  names(): string[] {
    const assigned = [...this.runtime.sessionVariables].filter(([, { value }]) => value !== undefined);
    return [...new Set([...assigned.map(([name]) => name), ...BUILTINS.keys(), "$BASED"])].sort();
  }

  poll(): void {
    this.runtime.poll();
  }

  /** `run` reports an error as a program would. It gives the bytes of the entry's value, if it is shown. */
  read(
    text: string | Uint8Array,
    options: CheckOptions,
  ): { run?: (isShown: boolean) => string | undefined; diagnostics: Diagnostic[] } {
    const { result: main, diagnostics } = withSource(text, options, (source, found) =>
      this.compile(parse(source, found, options)),
    );
    return { run: main && ((isShown) => this.run(main, isShown)), diagnostics };
  }

  private compile(program: Program): () => Value | undefined {
    const { body, linker } = generate(entryPlan(program, this.names()));
    const main = b.arrow([], body);
    spell(main);
    const { code, marks } = print([b.statement(b.literal("use strict")), b.returns(main)]);
    const helpers = linker.spellings();
    const make = this.load(code, [...helpers.values()], this.reports.add(program.at.source, marks));
    return make(...Array.from(helpers.keys(), (name) => this.runtime[name])) as () => Value | undefined;
  }

  private run(main: () => Value | undefined, isShown: boolean): string | undefined {
    const { runtime, reports } = this;
    let shown: string | undefined;
    const evaluate = (): void => {
      const value = runtime.runEntry(main);
      if (isShown && value !== undefined) shown = sourceBytes(runtime.show(value));
    };
    withFrames(() => runtime.run(evaluate, (error) => reports.describe(error)), String);
    return shown;
  }
}
