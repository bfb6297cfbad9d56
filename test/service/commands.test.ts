import { expect, test } from "vitest";
import { commandsOf, findCommands } from "../../src/service/commands.js";

test.each([
  ["if", "cy", "?"],
  ["while", "cy", "~"],
  ["while", "cy-classic", "~?"],
  ["Length", "cy", "$"],
  ["function", "cy", "{ {: :"],
  ["print", "cy", "; ;;"],
  ["remaind", "cy", "%"],
  ["open end", "cy", "->> <->>"],
  ["(<", "cy", "(< (<>"],
  ["zebra", "cy", ""],
])("%s finds in %s: %s", (query, dialect, spellings) => {
  const found = findCommands(query, dialect).map(({ spelling }) => spelling[dialect]);
  expect(found.join(" ")).toBe(spellings);
});

test("an empty query finds every command", () => {
  expect(findCommands(" ", "cy")).toEqual(commandsOf("cy"));
});
