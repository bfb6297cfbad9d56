// What docs/editors.md says of VS Code, done in VS Code.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { ROOT } from "../support/process.js";
import { test } from "./vscode.js";

const SHOP = `# What the items cost in all, less a discount in percent. #
= total {
	= sum 0
	~ items { = sum + sum * _.price _.count }
	:= - sum / * sum discount 100
}

= basket (
	[ name "tea" price 450 count 2 ]
	[ name "cup" price 1200 count 1 ]
)
+) basket [ name "pot" price 3100 count 1 ]

= due : total [ items basket discount 10 ]
? > due 0 { ; %% "\\(basket.0.name) and more: \\(due:%5d)" } .
;; $ baskt
`;

const example = (name) => readFileSync(join(ROOT, "examples", name), "utf8");

test("a warning, a hover and the operand at the caret are shown", async ({ vscode }) => {
  await vscode.open("shop.cy", SHOP);
  await vscode.sees('[id="status.editor.mode"]').toBe("CY");
  await vscode.page.locator(".squiggly-warning").waitFor();

  await vscode.goTo(14, 10);
  await vscode.command("Show or Focus Hover");
  await vscode.sees(".monaco-hover").toMatch(/total: a block What the items cost.* Reads: items, discount/);
  await vscode.screenshot("hover");
  await vscode.press("Escape");

  await vscode.theme("light");
  await vscode.goTo(12, 11);
  await vscode.command("Trigger Parameter Hints");
  await vscode.sees(".parameter-hints-widget .signature").toBe("+) LIST V");
  await vscode.sees(".parameter-hints-widget .parameter.active").toBe("V");
  await vscode.screenshot("operand-light");
  await vscode.theme("dark");
});

test("a command's operands are lit, beside the JavaScript", async ({ vscode }) => {
  await vscode.open("basket.cy", SHOP);
  await vscode.command("View: Toggle Primary Side Bar Visibility");
  await vscode.command("CY: Show JavaScript");
  await expect.poll(async () => (await vscode.lines("basket.cy.js")).join("\n")).toContain("discount");
  await vscode.goTo(16, 8);
  await vscode.command("Go to Next Problem (Error, Warning, Info)");
  await vscode.sees(".marker-widget").toContain("basket");
  await vscode.goTo(5, 8);
  await vscode.command("Trigger Symbol Highlight");
  await expect.poll(() => vscode.page.locator(".view-overlays .wordHighlight").count()).toBe(2);
  await vscode.screenshot("editors", { clip: { x: 48, y: 35, width: 1152, height: 480 } });
  await vscode.command("View: Toggle Primary Side Bar Visibility");
});

test("a quick fix mends a mistake", async ({ vscode }) => {
  await vscode.open("fix.cy", ";; ( 1 2)");
  await vscode.page.locator(".squiggly-error").waitFor();
  await vscode.goTo(1, 9);
  await vscode.command("Auto Fix");
  await expect.poll(() => vscode.lines("fix.cy")).toEqual([";; ( 1 2 )"]);
});

test("the brackets of commands are no brackets", async ({ vscode }) => {
  await vscode.open("brackets.cy", '= l ( 1 ) +) l 2 ;; (> l 1 ;; -( l ; "]" # ( #\n]\n');
  await vscode.sees(".view-line .unexpected-closing-bracket").toBe("]");
  await vscode.sees('.view-line [class*="bracket-highlighting-"]').toBe("(\n)");
});

test("a plain word finds a command, and a path its keys", async ({ vscode }) => {
  await vscode.open("typing.cy", "= box [ width 1 height 2 ]\n");
  await vscode.goTo(2);
  await vscode.page.keyboard.type(";; length");
  await vscode.sees(".suggest-widget .monaco-list-row.focused").toMatch(/^\$ .*length/);
  await vscode.screenshot("completion");
  await vscode.press("Tab");
  await vscode.page.keyboard.type(" box.");
  await vscode.sees(".suggest-widget .monaco-list-row .label-name").toBe("width\nheight");
  await vscode.press("Tab");
  await expect.poll(() => vscode.lines("typing.cy")).toContain(";; $ box.width");
});

test("a rename goes from a call's key into the block, or says why not", async ({ vscode }) => {
  await vscode.open("rename.cy", "= twice {: * n 2 }\n= n : twice [ n 4 ]\n;; [ shown n ]\n");
  await vscode.goTo(2, 15);
  await vscode.press("F2");
  await vscode.page.locator(".rename-input:focus").fill("size");
  await vscode.press("Enter");
  await expect
    .poll(() => vscode.lines("rename.cy"))
    .toEqual(["= twice {: * size 2 }", "= n : twice [ size 4 ]", ";; [ shown n ]", ""]);

  await vscode.goTo(3, 7);
  await vscode.press("F2");
  await vscode.sees(".monaco-editor-overlaymessage").toContain("line 3 shows its map");
});

test("the file runs in a terminal, and its JavaScript follows it", async ({ vscode }) => {
  await vscode.open("my program.cy", '; "who?" ; + "hello, " << _< "ln"\n');
  await vscode.command("CY: Show JavaScript");
  const javascript = async () => (await vscode.lines("my program.cy.js")).join("\n");
  await expect.poll(javascript).toMatch(/function main\(.*hello, /s);
  await vscode.goTo(2);
  await vscode.page.keyboard.insertText('; "goodbye"');
  await expect.poll(javascript).toContain("goodbye");

  await vscode.command("CY: Run File");
  await vscode.sees(".terminal-wrapper.active .xterm-rows").toContain("who?");
  await vscode.page.locator(".terminal-wrapper.active .xterm-helper-textarea").focus();
  await vscode.page.keyboard.type("you\n");
  await vscode.sees(".terminal-wrapper.active .xterm-rows").toContain("hello, you goodbye");
  await vscode.screenshot("run");
  await vscode.command("View: Toggle Panel Visibility");
});

test.for([
  ["fyt", "fyt/shapes.fyt"],
  ["ispish", "ispish/primes.isp"],
  ["Boodew", "boodew/primes.bdw"],
])("%s is known, and checked", async ([title, name], { vscode }) => {
  await vscode.open(name, `${example(name).split("\n").slice(0, 20).join("\n")}\n(`);
  await vscode.sees('[id="status.editor.mode"]').toBe(title);
  await vscode.page.locator(".squiggly-error, .squiggly-warning").first().waitFor();
  await vscode.screenshot(title);
});
