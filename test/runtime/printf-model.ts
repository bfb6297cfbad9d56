// One conversion of C's printf for a 64-bit argument, written for plainness. It agrees with glibc's.

const BITS = { hh: 8, h: 16, "": 32, l: 64, ll: 64, j: 64, z: 64, t: 64 };
export const SIZES = Object.keys(BITS);

export function formatOf({ flags, width, precision, size, letter }) {
  return `%${flags}${width || ""}${precision === undefined ? "" : `.${precision}`}${size}${letter}`;
}

export function printfModel({ flags, width, precision, size, letter }, argument) {
  const has = (flag) => flags.includes(flag);
  let [sign, digits] = ["", String.fromCharCode(Number(BigInt.asUintN(8, argument)))];
  if (letter !== "c") {
    const isSigned = "di".includes(letter);
    const value = (isSigned ? BigInt.asIntN : BigInt.asUintN)(BITS[size], argument);
    const base = { o: 8n, x: 16n, X: 16n }[letter] ?? 10n;
    const alphabet = letter === "X" ? "0123456789ABCDEF" : "0123456789abcdef";
    digits = "";
    for (let rest = value < 0n ? -value : value; rest > 0n; rest /= base)
      digits = alphabet[rest % base] + digits;
    while (digits.length < (precision ?? 1)) digits = `0${digits}`;
    if (has("#") && letter === "o" && !digits.startsWith("0")) digits = `0${digits}`;
    if (has("#") && base === 16n && value !== 0n) sign = `0${letter}`;
    if (isSigned && has(" ")) sign = " ";
    if (isSigned && has("+")) sign = "+";
    if (value < 0n) sign = "-";
  }
  const missing = Math.max(0, width - sign.length - digits.length);
  if (has("-")) return sign + digits + " ".repeat(missing);
  if (has("0") && precision === undefined && letter !== "c") return sign + "0".repeat(missing) + digits;
  return " ".repeat(missing) + sign + digits;
}
