function main(size) {
  let total = 0;
  for (let y = 0; y < size; y++) {
    const ci = Math.trunc((y * 12288) / size) - 6144;
    for (let x = 0; x < size; x++) {
      const cr = Math.trunc((x * 12288) / size) - 8192;
      let zr = 0,
        zi = 0;
      for (let i = 0; i < 100; i++) {
        const rr = Math.trunc((zr * zr) / 4096),
          ii = Math.trunc((zi * zi) / 4096);
        if (rr + ii > 16384) break;
        zi = Math.trunc((zr * zi) / 2048) + ci;
        zr = rr - ii + cr;
        total++;
      }
    }
  }
  console.log(String(total));
}
main(Number(process.argv[2]));
