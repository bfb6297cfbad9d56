import { writeFileSync } from "node:fs";

const COMPLEMENT = new Uint8Array(128);
for (const [i, code] of Buffer.from("ACGTUMRWSYKVHDBN").entries())
  COMPLEMENT[code] = "TGCAAKYWSRMBDHVN".charCodeAt(i);

class Random {
  seed = 42;
  next() {
    return (this.seed = (this.seed * 3877 + 29573) % 139968);
  }
}

function generate(random, codes, n) {
  const bases = Buffer.alloc(n);
  for (let i = 0; i < n; i++)
    bases[i] = codes.charCodeAt(Math.floor((random.next() * codes.length) / 139968));
  return bases;
}

function reverse(bases) {
  const result = Buffer.alloc(bases.length);
  for (let i = 0; i < bases.length; i++) result[bases.length - 1 - i] = COMPLEMENT[bases[i]];
  return result;
}

function print(name, bases) {
  const text = bases.toString("latin1");
  const lines = [`>${name}`];
  for (let i = 0; i < text.length; i += 60) lines.push(text.slice(i, i + 60));
  writeFileSync(1, `${lines.join("\n")}\n`, "latin1");
}

const random = new Random();
for (const { name, share, codes } of [
  { name: "ONE plain bases", share: 2, codes: "ACGT" },
  { name: "TWO ambiguity codes", share: 3, codes: "ACGTUMRWSYKVHDBN" },
  { name: "THREE rich in A and T", share: 5, codes: "AAACCGGTTT" },
]) {
  print(name, reverse(generate(random, codes, share * Number(process.argv[2]))));
}
