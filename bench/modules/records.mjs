import { pathToFileURL } from "node:url";

const { same } = await import(pathToFileURL(process.argv[2]));
const value = Array.from({ length: Number(process.argv[3]) }, (_, id) => ({
  id,
  name: `item ${id}`,
  sold: id % 2 === 0,
}));

const start = process.cpuUsage();
const copy = same({ value });
const { user, system } = process.cpuUsage(start);
console.log(`${JSON.stringify(copy) === JSON.stringify(value)} ${(user + system) / 1e6}`);
