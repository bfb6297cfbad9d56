import { pathToFileURL } from "node:url";

const { solve } = await import(pathToFileURL(process.argv[2]));
console.log(solve({ placed: [], size: Number(process.argv[3]), row: 0 }));
