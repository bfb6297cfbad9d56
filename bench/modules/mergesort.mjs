import { pathToFileURL } from "node:url";

const { sort } = await import(pathToFileURL(process.argv[2]));
const l = [];
for (let i = 0, x = 1; i < Number(process.argv[3]); i++) {
  x = (x * 48271) % 2147483647;
  l.push(x % 1000000);
}
console.log(sort({ l }).reduce((check, value) => (check * 31 + value) % 1000003, 0));
