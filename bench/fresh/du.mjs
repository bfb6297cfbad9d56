import { readFileSync, writeFileSync } from "node:fs";

class Folder {
  bytes = 0;
  files = 0;
  children = new Map();
  child(name) {
    let folder = this.children.get(name);
    if (!folder) this.children.set(name, (folder = new Folder()));
    return folder;
  }
}

function human(bytes) {
  let tenths = bytes * 10,
    unit = 0;
  for (; tenths >= 10240; unit++) tenths = Math.floor(tenths / 1024);
  return `${String(Math.floor(tenths / 10)).padStart(4)}.${tenths % 10}${"BKMGT"[unit]}`;
}

const least = Number(process.argv[3]) * 1024;
const report = [];

function walk(folder, path) {
  let { bytes, files } = folder;
  for (const name of [...folder.children.keys()].sort()) {
    const inner = walk(folder.children.get(name), `${path}/${name}`);
    bytes += inner.bytes;
    files += inner.files;
  }
  if (bytes >= least) report.push(`${human(bytes)} ${String(files).padStart(7)} ${path}\n`);
  return { bytes, files };
}

const lines = readFileSync(0, "latin1").split("\n", Number(process.argv[2]));
if (lines.at(-1) === "") lines.pop();
const root = new Folder();
for (const line of lines) {
  let folder = root;
  for (const name of line.split(" ", 3)) folder = folder.child(name);
  folder.bytes += line.length ** 2;
  folder.files++;
}
walk(root, ".");
writeFileSync(1, report.join(""), "latin1");
