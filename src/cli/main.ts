#!/usr/bin/env node
import { reportingFailure } from "./failure.js";
import { exactArguments } from "./file-names.js";
import { runCommand } from "./program.js";

const status = await reportingFailure(() => runCommand(exactArguments()));
// A program under `cy2js run` sets the exit code itself.
if (status !== 0) process.exitCode = status;
