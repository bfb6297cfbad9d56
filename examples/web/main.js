import { toRoman } from "./roman.cy";

const input = document.querySelector("#number");

function show() {
  const n = input.valueAsNumber;
  const roman = Number.isSafeInteger(n) ? toRoman({ n }) : undefined;
  document.querySelector("#numeral").textContent = roman?.text ?? "";
  document.querySelector("#sum").textContent =
    roman?.parts.map(({ letters, value }) => `${letters} (${value})`).join(" + ") ??
    "The Romans had no numeral for that.";
}

input.addEventListener("input", show);
show();
