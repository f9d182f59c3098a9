// The measure of Python's difflib.SequenceMatcher: take the longest common run, and go on at either side of it.

/** The characters from `from` up to, and without, `to`. */
interface Span {
  from: number;
  to: number;
}

interface Run {
  inA: number;
  inB: number;
  length: number;
}

const LONG_TEXT = 200;

/** Where each character stands. In a long text, difflib leaves out those that make up over about 1% of it. */
function positionsIn(text: string[]): Map<string, number[]> {
  const positions = new Map<string, number[]>();
  for (const [at, character] of text.entries()) {
    const list = positions.get(character) ?? [];
    list.push(at);
    positions.set(character, list);
  }
  const most = text.length < LONG_TEXT ? Infinity : Math.floor(text.length / 100) + 1;
  return new Map([...positions].filter(([, list]) => list.length <= most));
}

/** Of equally long runs, the first. It is found among `positions`, and then grows over the characters that they leave out. */
function longestRun(a: string[], b: string[], positions: Map<string, number[]>, ofA: Span, ofB: Span): Run {
  let best: Run = { inA: ofA.from, inB: ofB.from, length: 0 };
  let lengthsBefore = new Map<number, number>();
  for (let endA = ofA.from; endA < ofA.to; endA++) {
    const lengths = new Map<number, number>();
    for (const endB of positions.get(a[endA] as string) ?? []) {
      if (endB < ofB.from || endB >= ofB.to) continue;
      const length = (lengthsBefore.get(endB - 1) ?? 0) + 1;
      lengths.set(endB, length);
      if (length > best.length) best = { inA: endA - length + 1, inB: endB - length + 1, length };
    }
    lengthsBefore = lengths;
  }
  let { inA, inB, length } = best;
  while (inA > ofA.from && inB > ofB.from && a[inA - 1] === b[inB - 1]) {
    inA--;
    inB--;
    length++;
  }
  while (inA + length < ofA.to && inB + length < ofB.to && a[inA + length] === b[inB + length]) length++;
  return { inA, inB, length };
}

/** `SequenceMatcher(None, first, second).ratio()`, from 0 to 1. The order of the two can matter. */
export function similarity(first: string, second: string): number {
  const a = [...first];
  const b = [...second];
  if (a.length + b.length === 0) return 1;
  const positions = positionsIn(b);
  const open: [Span, Span][] = [
    [
      { from: 0, to: a.length },
      { from: 0, to: b.length },
    ],
  ];
  let matched = 0;
  for (const [ofA, ofB] of open) {
    const { inA, inB, length } = longestRun(a, b, positions, ofA, ofB);
    if (length === 0) continue;
    matched += length;
    open.push([
      { from: ofA.from, to: inA },
      { from: ofB.from, to: inB },
    ]);
    open.push([
      { from: inA + length, to: ofA.to },
      { from: inB + length, to: ofB.to },
    ]);
  }
  return (2 * matched) / (a.length + b.length);
}
