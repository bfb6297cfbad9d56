#!/usr/bin/env node
import { loadCommand } from "./load.js";

const status = await loadCommand(new URL("chunks/command.cjs", import.meta.url)).main();
// A program under `cy2js run` sets the exit code itself.
if (status !== 0) process.exitCode = status;
