import { pathToFileURL } from "node:url";

const { fib } = await import(pathToFileURL(process.argv[2]));
console.log(fib({ n: Number(process.argv[3]) }));
