import { pathToFileURL } from "node:url";

const { add } = await import(pathToFileURL(process.argv[2]));

function callOften() {
  let sum = 0;
  for (let i = 0; i < 10_000_000; i++) sum = add({ a: sum, b: i }) % 1000003;
  return sum;
}

const start = process.cpuUsage();
const sum = callOften();
const { user, system } = process.cpuUsage(start);
console.log(`${sum} ${(user + system) / 1e6}`);
