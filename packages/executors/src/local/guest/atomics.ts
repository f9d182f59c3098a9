import { install } from "./host";

// The engine is built without threads, and so without Atomics. With one thread, plain reads and writes are atomic.

type Cells = Record<number, number> & { length: number };

function indexIn(cells: Cells, index: number): number {
  const kind = Object.prototype.toString.call(cells);
  if (!ArrayBuffer.isView(cells) || !/[iI]nt\d+Array/.test(kind))
    throw new TypeError("Atomics takes an integer typed array.");
  const at = Math.trunc(+index) || 0;
  if (at < 0 || at >= cells.length) throw new RangeError("Invalid atomic access index");
  return at;
}

function integer(cells: Cells, value: number): number {
  return (typeof cells[0] === "bigint" ? BigInt(value) : Math.trunc(+value) || 0) as number;
}

function update(combine: (old: number, value: number) => number): unknown {
  return (cells: Cells, index: number, value: number): number => {
    const at = indexIn(cells, index);
    const old = cells[at] as number;
    cells[at] = combine(old, integer(cells, value));
    return old;
  };
}

export const atomics = {};
install(atomics, {
  add: update((a, b) => a + b),
  sub: update((a, b) => a - b),
  and: update((a, b) => a & b),
  or: update((a, b) => a | b),
  xor: update((a, b) => a ^ b),
  exchange: update((_, b) => b),
  load: (cells: Cells, index: number) => cells[indexIn(cells, index)],
  store(cells: Cells, index: number, value: number): number {
    const at = indexIn(cells, index);
    const stored = integer(cells, value);
    cells[at] = stored;
    return stored;
  },
  compareExchange(cells: Cells, index: number, expected: number, value: number): number {
    const at = indexIn(cells, index);
    const old = cells[at] as number;
    // Writing the expected value wraps it to the cell's width.
    cells[at] = integer(cells, expected);
    cells[at] = cells[at] === old ? integer(cells, value) : old;
    return old;
  },
  isLockFree: (size: number) => [1, 2, 4, 8].includes(Math.trunc(size)),
  notify: () => 0,
  wait(): never {
    throw new TypeError("Atomics.wait cannot be called here: there is no other thread.");
  },
});
