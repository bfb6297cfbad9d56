// `cy2js repl`: gathers lines into entries, and hands each to the evaluator.
import type { Dialect } from "../../service/commands.js";
import { listingOf } from "../../service/listing.js";
import { decode, nearest } from "../../service/text.js";
import { describeCommands } from "../commands.js";
import { type ExitCode, Failure, reportingFailure, SUCCESS } from "../failure.js";
import { type InputFlags, loadLanguage, readCyInput, readInput } from "../input.js";
import { print, printBytes } from "../output.js";
import { notify, printDiagnostics } from "../terminal.js";
import { complete } from "./complete.js";
import { Evaluator, Exhausted } from "./evaluator.js";
import { FYT_DIRECTIVES, FYT_OVERVIEW } from "./fyt-help.js";
import { DIRECTIVES, type Directive, helpOn } from "./help.js";
import { CANCELLED, ENDED, Prompt } from "./prompt.js";
import type { Outcome, ReplLanguage, Submission } from "./protocol.js";

declare const PACKAGE_VERSION: string;

/** A wait for a pipe or a device cannot be interrupted, so at last Ctrl-C ends the process. */
const LAST_INTERRUPT = 3;

function showJavaScript(source: string, dialect: Dialect): void {
  const { main, diagnostics } = listingOf(source, "<repl>", dialect);
  if (main === undefined) printDiagnostics(diagnostics);
  else print(main);
}

class Repl {
  private readonly prompt: Prompt;
  private readonly directives: string[];
  private evaluator: Evaluator;
  /** The lines of an entry that is not finished. */
  private pending = "";
  private entryCount = 0;
  /** The source of all that has run without an error. */
  private transcript = "";
  private isOver = false;

  constructor(private readonly language: ReplLanguage) {
    this.directives = Object.keys(language === "fyt" ? FYT_DIRECTIVES : DIRECTIVES);
    const vocabulary = {
      isFyt: language === "fyt",
      directives: this.directives,
      keysOf: (path: string) => this.evaluator.keysOf(path),
    };
    this.prompt = new Prompt((line) => complete(line, vocabulary), this.interrupt);
    this.evaluator = this.newEvaluator();
  }

  async run(file: string | undefined): Promise<void> {
    process.on("SIGINT", this.interrupt);
    try {
      if (this.prompt.isTerminal) print(`cy2js ${PACKAGE_VERSION}. Type .help for help; Ctrl-D leaves.\n`);
      if (file !== undefined) await this.load(file);
      while (!this.isOver) await reportingFailure(() => this.step().then(() => SUCCESS));
    } finally {
      this.prompt.close();
      await this.evaluator.close();
    }
  }

  private async step(): Promise<void> {
    const line = await this.prompt.ask(this.pending ? "... " : this.language === "fyt" ? "fyt> " : "cy> ");
    if (line === CANCELLED) this.pending = "";
    else if (line === ENDED) {
      this.isOver = true;
      if (this.prompt.isTerminal) print("\n");
      if (this.pending) await this.enter("final");
    } else {
      const [, word, argument] = (!this.pending && /^\s*[.:]([a-z]+)(?:\s+(.*?))?\s*$/.exec(line)) || [];
      if (word) return this.direct(`.${word}`, argument ?? "");
      if (!this.pending && line.trim() === "") return;
      this.pending += `${line}\n`;
      await this.enter("partial");
    }
  }

  private async enter(kind: Submission["kind"]): Promise<void> {
    const source = this.pending;
    const outcome = await this.submit({ name: `<entry ${this.entryCount + 1}>`, source, kind });
    if (outcome === "unfinished") return;
    this.pending = "";
    this.entryCount++;
    if (this.prompt.isTerminal && /^(help|exit|quit)\n$/.test(source))
      print("Type .help for help, or .exit to leave.\n");
  }

  private async submit(submission: Submission): Promise<Outcome> {
    try {
      const outcome = await this.evaluator.evaluate(submission);
      if (outcome === "done")
        this.transcript += `${decode(submission.source)
          .replace(/^#!\/[^#\n]*\n/, "")
          .trimEnd()}\n`;
      if (outcome === "closed") this.isOver = true;
      return outcome;
    } catch (error) {
      if (!(error instanceof Exhausted)) throw error;
      notify("out of memory; starting again with an empty namespace");
      await this.clear();
      return "failed";
    }
  }

  private async direct(word: string, argument: string): Promise<void> {
    const { language, directives } = this;
    const dialect = language === "fyt" ? undefined : language;
    const actions: Record<Directive, () => unknown> = {
      ".help": () => print(dialect ? helpOn(argument, dialect) : FYT_OVERVIEW),
      ".commands": () => dialect && print(describeCommands(dialect)),
      ".names": async () => printBytes(`${(await this.evaluator.keysOf("")).join(" ")}\n`),
      ".js": () => dialect && showJavaScript(argument || this.transcript, dialect),
      ".load": () => this.load(argument),
      ".clear": () => this.clear(),
      ".exit": () => {
        this.isOver = true;
      },
    };
    const name = /^\.q(uit)?$/.test(word) ? ".exit" : word;
    if (directives.includes(name)) return void (await actions[name as Directive]());
    const meant = nearest(name, directives);
    throw new Failure(
      `there is no ${word}; ${meant ? `did you mean ${meant}?` : ".help lists what there is"}`,
    );
  }

  private async load(path: string): Promise<void> {
    if (path === "" || path === "-") throw new Failure("loading needs the name of a file");
    const { source } = await (this.language === "fyt"
      ? readInput(path, { lang: "fyt" })
      : readCyInput(".load", path, {}));
    await this.submit({ name: path, source, kind: "file" });
  }

  private async clear(): Promise<void> {
    await this.evaluator.close();
    this.evaluator = this.newEvaluator();
    this.transcript = "";
  }

  private newEvaluator(): Evaluator {
    return new Evaluator(this.language, (prompt) => this.prompt.readLine(prompt));
  }

  private readonly interrupt = (): void => {
    const { evaluator, prompt } = this;
    const isIdle = !evaluator.isBusy && !this.pending && prompt.isBlank;
    if (evaluator.isBusy ? evaluator.interrupt() >= LAST_INTERRUPT : !prompt.isTerminal) {
      prompt.close();
      process.off("SIGINT", this.interrupt).kill(process.pid, "SIGINT");
    }
    prompt.cancel();
    if (isIdle) print("Ctrl-D or .exit leaves.\n");
  };
}

export async function repl(file: string | undefined, flags: InputFlags): Promise<ExitCode> {
  const { name, title } = await loadLanguage({ lang: flags.lang, filename: file ?? "" });
  if (name === "ispish" || name === "boodew") throw new Failure(`repl serves CY and fyt, not ${title}`);
  await new Repl(name).run(file);
  return SUCCESS;
}
