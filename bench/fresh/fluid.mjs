const N = 40,
  ONE = 4096,
  ROW = N + 2;
const field = () => new Int32Array(ROW * ROW);
const u = field(),
  v = field(),
  dye = field(),
  u0 = field(),
  v0 = field(),
  dye0 = field();
const pressure = field(),
  spread = field();

function project() {
  for (let y = 1; y <= N; y++) {
    for (let x = 1, i = y * ROW + 1; x <= N; x++, i++) {
      spread[i] = Math.trunc((u[i - 1] - u[i + 1] + v[i - ROW] - v[i + ROW]) / 2);
    }
  }
  pressure.fill(0);
  for (let pass = 0; pass < 20; pass++) {
    for (let y = 1; y <= N; y++) {
      for (let x = 1, i = y * ROW + 1; x <= N; x++, i++) {
        const around = pressure[i - 1] + pressure[i + 1] + pressure[i - ROW] + pressure[i + ROW];
        pressure[i] = Math.trunc((spread[i] + around) / 4);
      }
    }
  }
  for (let y = 1; y <= N; y++) {
    for (let x = 1, i = y * ROW + 1; x <= N; x++, i++) {
      u[i] -= Math.trunc((pressure[i + 1] - pressure[i - 1]) / 2);
      v[i] -= Math.trunc((pressure[i + ROW] - pressure[i - ROW]) / 2);
    }
  }
}

const clamp = (x) => Math.min(Math.max(x, ONE / 2), N * ONE + ONE / 2);
const mix = (a, b, t) => a + Math.trunc(((b - a) * t) / ONE);

function advect(to, from) {
  for (let y = 1; y <= N; y++) {
    for (let x = 1, i = y * ROW + 1; x <= N; x++, i++) {
      const px = clamp(x * ONE - u0[i]),
        py = clamp(y * ONE - v0[i]);
      const corner = Math.floor(py / ONE) * ROW + Math.floor(px / ONE);
      const top = mix(from[corner], from[corner + 1], px % ONE);
      const bottom = mix(from[corner + ROW], from[corner + ROW + 1], px % ONE);
      to[i] = mix(top, bottom, py % ONE);
    }
  }
}

const jets = [
  { x: 6, y: 18, u: 2, v: 0 },
  { x: 34, y: 23, u: -2, v: 0 },
  { x: 20, y: 36, u: 0, v: -1 },
];
const frames = Number(process.argv[2]);
for (let frame = 0; frame < frames; frame++) {
  for (const jet of jets) {
    const i = jet.y * ROW + jet.x;
    u[i] = jet.u * ONE;
    v[i] = jet.v * ONE + ((frame % 7) - 3) * 512;
    dye[i] = 24 * ONE;
  }
  project();
  u0.set(u);
  v0.set(v);
  dye0.set(dye);
  advect(u, u0);
  advect(v, v0);
  advect(dye, dye0);
  project();
}

let mass = 0,
  energy = 0;
for (let y = 1; y <= N; y++) {
  let line = "";
  for (let x = 1, i = y * ROW + 1; x <= N; x++, i++) {
    mass += dye[i];
    energy += u[i] * u[i] + v[i] * v[i];
    line += " .:-=+*%@"[Math.floor(dye[i] / ONE)] ?? "@";
  }
  console.log(line);
}
console.log(`mass ${mass}, energy ${energy}`);
