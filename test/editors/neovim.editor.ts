// The set-up that docs/editors.md gives for Neovim, in Neovim.
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { CLI, inFolder, ROOT } from "../support/process.js";
import { installed } from "./programs.js";

const [, SET_UP] = /```lua\n(.*?)```/s.exec(readFileSync(join(ROOT, "docs/editors.md"), "utf8"));

const SESSION = `
local function await(what, find)
  local found
  assert(vim.wait(120000, function() found = find() return found end, 20), "never got " .. what)
  return found
end
local function open(name)
  vim.cmd.edit(name)
  return await("a diagnostic in " .. name, function() return vim.diagnostic.get(0)[1] end)
end
local function change(act)
  local tick = vim.b.changedtick
  act()
  await("a change", function() return vim.b.changedtick > tick end)
end
local seen = {}

local warning = open("a.cy")
seen.warned = vim.api.nvim_buf_get_text(0, warning.lnum, warning.col, warning.end_lnum, warning.end_col, {})[1]
seen.colour = await("a colour", function()
  vim.cmd.redraw()
  return (vim.lsp.semantic_tokens.get_at_pos(0, 0, 2) or {})[1]
end).type

vim.fn.search("n 4")
change(function() vim.lsp.buf.rename("size") end)
change(function() vim.lsp.buf.format({ async = true }) end)
vim.fn.search(": \\\\zstwice")
vim.lsp.buf.hover()
local window = await("a hover", function() return vim.b.lsp_floating_preview end)
seen.hover = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, 1, true)[1]
seen.lines = vim.api.nvim_buf_get_lines(0, 0, -1, true)

seen.others = vim.tbl_map(function(name) return open(name).source end, { "a.fyt", "a.isp", "a.bdw" })
io.stdout:write(vim.json.encode(seen))
`;

const FILES = {
  "init.lua": SET_UP,
  "session.lua": SESSION,
  "bin/cy2js": `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
  "a.cy": '= twice {: * n 2 }\n; "🍵"   ;; : twice [ n 4 ] ;; twise\n',
  "a.fyt": "x = ,;",
  "a.isp": "PRINT [ 1",
  "a.bdw": "ecko 1",
};

test("the documented set-up gives diagnostics, colours, rename, formatting and hover", () =>
  inFolder(FILES, (cwd) => {
    chmodSync(join(cwd, "bin/cy2js"), 0o755);
    const env = { HOME: cwd, PATH: join(cwd, "bin") + delimiter + process.env.PATH };
    const args = ["--headless", "-n", "-i", "NONE", "-u", "init.lua", "-l", "session.lua"];
    const output = execFileSync(installed("nvim/bin/nvim"), args, {
      cwd,
      env,
      encoding: "utf8",
      stdio: "pipe",
    });
    expect(JSON.parse(output)).toEqual({
      warned: "twise",
      colour: "function",
      hover: "**twice**: a block",
      lines: ["= twice {: * size 2 }", '; "🍵" ;; : twice [ size 4 ] ;; twise'],
      others: ["cy2js", "cy2js", "cy2js"],
    });
  }));
