function bounce() {
  this.x += this.dx;
  this.y += this.dy;
  if (this.x < 0 || this.x > 1000) (this.dx = 0 - this.dx), this.hits++;
  if (this.y < 0 || this.y > 1000) (this.dy = 0 - this.dy), this.hits++;
}
function wrap() {
  this.x = (this.x + this.dx + 1000) % 1000;
  this.y = (this.y + this.dy + 1000) % 1000;
}
const balls = Array.from({ length: 100 }, (_, i) => ({
  x: i * 7,
  y: i * 9,
  dx: (i % 11) - 5,
  dy: (i % 7) - 3,
  hits: 0,
  step: i % 3 === 0 ? wrap : bounce,
}));
for (let n = Number(process.argv[2]); n > 0; n--) for (const ball of balls) ball.step();
console.log(String(balls.reduce((sum, b) => sum + b.hits + b.x + b.y, 0)));
