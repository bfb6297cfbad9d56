import { expect, test } from "vitest";
import { splitArguments } from "../../playground/src/project/project.js";
import { TOUR } from "../../playground/src/project/tour.js";
import { run } from "../../src/index.js";

const OUTPUTS = {
  "Commands come first": "Hello from CY\n7\n14\n",
  "Names and formats": "12 by 5 makes 60\nwhich is 0x3c in hexadecimal\n",
  Branches: "No coat today.\nwater\n",
  "Loops and the cursor": "ready\nsteady\n*\n**\n***\n****\n",
  Lists: '( "Ada" "Bob" "Cleo" )\nAda is served, Bob is next\n2\n',
  "Maps and paths": "apples: 7\nfigs: 12\npears: 3\nNOVALUE\n0\n",
  "Blocks are functions": "144\n3\n",
  "Returns and recursion": "2432902008176640000\n",
  "Input and files": "wrote 42 to sum.txt\n",
  Eval: "13\n-1\n42\nTRUE\n",
};

test.for(TOUR)(
  "$title prints what it teaches, and draws no warning",
  ({ title, source, args = "", stdin }) => {
    const result = run(source, { lang: "cy", args: splitArguments(args), input: stdin });
    expect(result).toMatchObject({ exitCode: 0, stdout: OUTPUTS[title], stderr: "", diagnostics: [] });
  },
);
