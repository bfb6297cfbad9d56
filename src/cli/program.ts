// The command line. Each action loads its own code, so that a call pays only for what it uses.
import { existsSync } from "node:fs";
import { Command, CommanderError, Option } from "commander";
import { hostIsTerminal } from "../../runtime/shared/host.js";
import { nearest } from "../source/nearest.js";
import type { CompileFlags } from "./compile.js";
import { type ExitCode, Failure, reportingFailure, SUCCESS, WRONG_CALL } from "./failure.js";
import { exactArguments } from "./file-names.js";
import { EXAMPLES } from "./help.js";
import { print } from "./output.js";
import { printError, STDOUT } from "./terminal.js";

declare const PACKAGE_VERSION: string;

interface RootFlags extends CompileFlags {
  tokens?: boolean;
  commands?: boolean;
}

/** Commander drops the value of an action, so each one hands its exit code to this. */
type Finish = (status: ExitCode) => void;

function languageOption(): Option {
  return new Option("--lang <name>", "cy, cy-classic, fyt, ispish or boodew (default: by the file)");
}

function dialectOption(): Option {
  return new Option("--lang <name>", "cy or cy-classic (default: by the file)");
}

function withCodeOptions(command: Command): Command {
  return command
    .addOption(languageOption())
    .option("--no-optimize", "keep every variable and call of CY or fyt as written")
    .option("--interpret", "run all of CY or Boodew in its interpreter");
}

async function rootAction(files: string[], flags: RootFlags, root: Command): Promise<ExitCode> {
  if (flags.commands) {
    if (files.length > 0) throw new Failure("-c lists the commands of CY and takes no file");
    return (await import("./commands.js")).listCommands(flags);
  }
  if (files.length === 0) root.help({ error: true });
  if (!flags.tokens) return (await import("./compile.js")).compile(files, flags);
  if (files.length > 1) throw new Failure("-t takes one file");
  return (await import("./tokens.js")).listTokens(files[0], flags);
}

/** Lets `cy2js --lang fyt run FILE` mean what it seems to, and refuses a flag that would be ignored. */
function handOnOptions(root: Command, subcommand: Command): void {
  for (const option of root.options) {
    const key = option.attributeName();
    if (root.getOptionValueSource(key) !== "cli") continue;
    const isShared = subcommand.options.some(({ long }) => long === option.long);
    if (!isShared) throw new Failure(`${subcommand.name()} has no option ${option.long}`);
    subcommand.setOptionValueWithSource(key, root.getOptionValue(key), "cli");
  }
}

function defineRoot(finish: Finish): Command {
  // Commander's defaults would ask process.stdout, and so make a pipe non-blocking.
  const width = (): number => (hostIsTerminal(STDOUT) && process.stdout.columns) || 80;
  const root = new Command("cy2js")
    .description("Compiles CY, fyt, ispish and Boodew to one self-contained JavaScript file.")
    .usage("[options] <files...>\n       cy2js <command> [options] ...")
    .configureOutput({
      writeOut: print,
      writeErr: printError,
      outputError: (text, write) => write(text.replace(/^error:/, "cy2js:")),
      getOutHelpWidth: width,
      getErrHelpWidth: width,
      getOutHasColors: () => false,
      getErrHasColors: () => false,
    })
    .exitOverride()
    .enablePositionalOptions()
    .helpOption("-h, --help", "show this help")
    .helpCommand("help [command]", "show the help of a command")
    .hook("preSubcommand", handOnOptions)
    .argument("[files...]", "files, folders or patterns; - is standard input")
    .option("-o, --output <file>", "write to a file, not to standard output")
    .addOption(new Option("--out-dir <folder>", "write NAME.js there for each input").conflicts("output"))
    .addOption(
      new Option("--source-map <kind>", "where the map goes")
        .choices(["inline", "external", "none"])
        .default("inline"),
    );
  const writing = ["output", "outDir", "watch"];
  return withCodeOptions(root)
    .option("--module", "make an ES module of CY, for JavaScript to import")
    .option("--declaration", "also write the module's types, as NAME.d.ts")
    .option("-w, --watch", "compile again whenever a source changes")
    .option("-r, --run", "as in cyvm: the same as the command run")
    .addOption(new Option("-t, --tokens", "as in cyvm: list the tokens of a file").conflicts(writing))
    .addOption(
      new Option("-c, --commands", "as in cyvm: list the commands of CY").conflicts([...writing, "tokens"]),
    )
    .version(PACKAGE_VERSION, "-V, --version", "show the version")
    .addHelpText("after", EXAMPLES.compile)
    .action(async (files, flags) => finish(await rootAction(files, flags, root)));
}

function defineSubcommands(root: Command, finish: Finish): void {
  const subcommand = (name: Exclude<keyof typeof EXAMPLES, "compile">, description: string): Command =>
    root.command(name).description(description).addHelpText("after", EXAMPLES[name]);

  withCodeOptions(subcommand("run", "compile a program and run it"))
    .argument("[file]", "the program; - is standard input")
    .argument("[args...]", "its arguments")
    .option("-e, --eval <code>", "run this code, not a file")
    .addOption(new Option("-w, --watch", "run again whenever a source changes").conflicts("eval"))
    .passThroughOptions()
    .action(async (_file, _args, flags, { args }) =>
      finish(await (await import("./run.js")).run(args, flags)),
    );

  subcommand("check", "report errors and warnings without compiling")
    .argument("<files...>", "files, folders or patterns; - is standard input")
    .addOption(
      new Option("--format <kind>", "the form of the report").choices(["text", "json"]).default("text"),
    )
    .option("--module", "take CY files as modules")
    .option("--strict", "exit with 1 on a warning too")
    .option("--fix", "mend the mistakes that have a sure fix, and report the rest")
    .addOption(languageOption())
    .action(async (files, flags) => finish(await (await import("./check.js")).check(files, flags)));

  subcommand("fmt", "space and indent CY files in the one style")
    .argument("<files...>", "files, folders or patterns; - is standard input")
    .option("--check", "change nothing, and exit with 1 if a file would change")
    .addOption(dialectOption())
    .action(async (files, flags) => finish(await (await import("./fmt.js")).fmt(files, flags)));

  subcommand("types", "write the TypeScript types of CY modules")
    .argument("<files...>", "files, folders or patterns; - is standard input")
    .addOption(dialectOption())
    .action(async (files, flags) => finish(await (await import("./types.js")).writeTypes(files, flags)));

  subcommand("repl", "try CY or fyt line by line")
    .argument("[file]", "a program to run first")
    .addOption(new Option("--lang <name>", "cy, cy-classic or fyt (default: by the file, or cy)"))
    .action(async (file, flags) => finish(await (await import("./repl/repl.js")).repl(file, flags)));

  subcommand("explain", "show which operands each command of CY takes")
    .argument("[file]", "the program; - is standard input")
    .option("--ir [pass]", "show the compiler's IR instead: at the end, or after that pass")
    .addOption(dialectOption())
    .action(async (file, flags) => finish(await (await import("./explain.js")).explainFile(file, flags)));

  subcommand("lsp", "serve an editor, as a language server")
    .option("--stdio", "speak over standard streams, as it always does")
    .addOption(new Option("--clientProcessId <id>", "end when this process does").hideHelp())
    .action(async () => (await import("../lsp/server.js")).serve(PACKAGE_VERSION));

  subcommand("dap", "serve an editor, as a debug adapter").action(async () =>
    (await import("../dap/server.js")).serve(),
  );
}

/** Any word could be a file to compile, so commander cannot tell a mistyped subcommand by itself. */
function refuseMistyped(word: string, names: string[]): void {
  if (!/^[a-z]+$/i.test(word) || existsSync(word)) return;
  if (/^(build|compile)$/.test(word)) throw new Failure("compiling needs no command: write `cy2js FILE`");
  const meant = word === "format" ? "fmt" : nearest(word, names);
  if (meant) throw new Failure(`there is no command or file ${word}; did you mean \`cy2js ${meant}\`?`);
}

/** cyvm's `-r` becomes the subcommand, which alone leaves the rest of the line to the program. */
function withRunSubcommand(args: string[], names: string[]): string[] {
  const spellings = ["-r", "--run"];
  const at = args.findIndex((arg) => [...spellings, ...names, "--"].includes(arg));
  return spellings.includes(args[at]) ? ["run", ...args.toSpliced(at, 1)] : args;
}

async function runCommand(args: string[]): Promise<ExitCode> {
  let outcome: ExitCode = SUCCESS;
  const finish: Finish = (status) => {
    outcome = status;
  };
  const root = defineRoot(finish);
  defineSubcommands(root, finish);
  const names = [...root.commands.map((command) => command.name()), "help"];
  if (!names.includes(args[0])) refuseMistyped(args[0] ?? "", names);
  try {
    await root.parseAsync(withRunSubcommand(args, names), { from: "user" });
    return outcome;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? SUCCESS : WRONG_CALL;
  }
}

export function main(args = exactArguments()): Promise<ExitCode> {
  return reportingFailure(() => runCommand(args));
}
