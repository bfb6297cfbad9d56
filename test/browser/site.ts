// Builds the playground, and serves the folder as any static host would, under a path of its own.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";

const BASE = "/some/where/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

export default async function setUp({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "cy2js-playground-"));
  const build = ["node_modules/vite/bin/vite.js", "build", "playground", "--outDir", folder, "-l", "warn"];
  execFileSync(process.execPath, build, {
    env: { ...process.env, NODE_ENV: "production" },
    stdio: "inherit",
  });

  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const name = pathname.slice(BASE.length) || "index.html";
    try {
      if (!pathname.startsWith(BASE)) throw new Error("outside the site");
      const content = readFileSync(join(folder, name));
      response
        .writeHead(200, { "content-type": TYPES[extname(name)] ?? "application/octet-stream" })
        .end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  provide("site", `http://127.0.0.1:${server.address().port}${BASE}`);
  provide("folder", folder);
  return () => {
    server.close();
    rmSync(folder, { recursive: true, force: true });
  };
}
