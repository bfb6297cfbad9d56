#!/usr/bin/env node
import { readFileSync, writeFileSync } from "node:fs";
import { Command } from "commander";
import { type CompileOptions, compile } from "../index.js";
import { formatDiagnostic } from "../source/render.js";

new Command("cy2js")
  .argument("<file>")
  .option("--lang <name>")
  .option("--source-map <kind>")
  .option("--interpret")
  .option("--no-optimize")
  .action((filename: string, options: CompileOptions) => {
    const { code, diagnostics } = compile(readFileSync(filename), { ...options, filename });
    for (const diagnostic of diagnostics) writeFileSync(2, formatDiagnostic(diagnostic));
    if (code === undefined) process.exitCode = 1;
    else process.stdout.write(code);
  })
  .parse();
