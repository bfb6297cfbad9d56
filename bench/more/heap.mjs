class Heap {
  slots = [];

  push(value) {
    const { slots } = this;
    let i = slots.length;
    slots.push(value);
    while (i > 0) {
      const parent = (i - 1) >> 1;
      if (slots[parent] <= value) break;
      slots[i] = slots[parent];
      i = parent;
    }
    slots[i] = value;
  }

  pop() {
    const { slots } = this;
    const top = slots[0];
    const last = slots.pop();
    let i = 0;
    for (let child = 1; child < slots.length; child = i * 2 + 1) {
      if (child + 1 < slots.length && slots[child + 1] < slots[child]) child++;
      if (slots[child] >= last) break;
      slots[i] = slots[child];
      i = child;
    }
    if (slots.length > 0) slots[i] = last;
    return top;
  }
}
const heap = new Heap();
let check = 0;
for (let n = Number(process.argv[2]), x = 1; n > 0; n--) {
  for (let i = 0; i < 500; i++) heap.push((x = (x * 48271) % 2147483647) % 1000000);
  for (let i = 0; i < 500; i++) check = (check * 31 + heap.pop()) % 1000003;
}
console.log(String(check));
