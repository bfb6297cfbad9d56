// Whole numbers, as in the CY program, with the same square root by Newton's method.
const { trunc } = Math;

class Body {
  constructor(x, y, z, vx, vy, vz, mass) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.vx = vx;
    this.vy = vy;
    this.vz = vz;
    this.mass = mass;
  }
  drift() {
    this.x = (this.x + this.vx) % 10000000;
    this.y = (this.y + this.vy) % 10000000;
    this.z = (this.z + this.vz) % 10000000;
  }
}

function root(n) {
  let x = 40000;
  for (let better; (better = (x + ((n / x) | 0)) >> 1) < x; ) x = better;
  return x;
}

function pull(a, b) {
  const dx = ((b.x - a.x) / 1000) | 0,
    dy = ((b.y - a.y) / 1000) | 0,
    dz = ((b.z - a.z) / 1000) | 0;
  const square = dx * dx + dy * dy + dz * dz + 10000;
  const cube = trunc((square * root(square)) / 1000);
  a.vx += trunc((dx * b.mass) / cube);
  b.vx -= trunc((dx * a.mass) / cube);
  a.vy += trunc((dy * b.mass) / cube);
  b.vy -= trunc((dy * a.mass) / cube);
  a.vz += trunc((dz * b.mass) / cube);
  b.vz -= trunc((dz * a.mass) / cube);
}

const bodies = [
  new Body(0, 0, 0, 0, 0, 0, 40000000),
  new Body(4841000, -1160000, -103000, 21000, 88000, -800, 38000),
  new Body(8343000, 4124000, -403000, -31000, 57000, 260, 11000),
  new Body(2894000, -5111000, -223000, 71000, 41000, -340, 1700),
  new Body(5379000, -5919000, 179000, 52000, 47000, -1100, 2000),
];

function advance() {
  for (let i = 0; i < bodies.length; i++)
    for (let j = i + 1; j < bodies.length; j++) pull(bodies[i], bodies[j]);
  for (const body of bodies) body.drift();
}

for (let steps = Number(process.argv[2]); steps > 0; steps--) advance();
for (const { x, y, z } of bodies) console.log(`${x} ${y} ${z}`);
