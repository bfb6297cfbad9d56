// Each snapshot shows a program above its JavaScript. Read the difference before you accept one.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { mainOf } from "../support/passes.js";
import { ROOT } from "../support/process.js";

function snapshot(source, options) {
  return `\`\`\`cy\n${source}\`\`\`\n\n\`\`\`js\n${mainOf(source, options)}\`\`\`\n`;
}

for (const folder of ["examples", "bench/cy"]) {
  for (const file of readdirSync(join(ROOT, folder)).filter((name) => name.endsWith(".cy"))) {
    test(`${folder}/${file}`, async () => {
      const path = `snapshots/${folder.split("/")[0]}-${file.replace(".cy", ".md")}`;
      await expect(snapshot(readFileSync(join(ROOT, folder, file), "utf8"))).toMatchFileSnapshot(path);
    });
  }
}

test("without the optimiser every variable and call stays as written", async () => {
  const source = `${readFileSync(join(ROOT, "bench/cy/fib.cy"), "utf8")}= unused { ; "kept" }\n`;
  await expect(snapshot(source, { optimize: false })).toMatchFileSnapshot("snapshots/unoptimised.md");
});
