export function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (const [i, letter] of a.split("").entries()) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(
        Math.min(
          (row[j] as number) + Number(letter !== b[j]),
          (row[j + 1] as number) + 1,
          (next[j] as number) + 1,
        ),
      );
    row = next;
  }
  return row.at(-1) as number;
}

/** Advice for a name that is not known: the nearest that is, or else all of them. */
export function suggest(name: string, known: readonly string[]): string {
  const plain = (text: string): string => text.slice(0, 100).toLowerCase().replace(/[_-]/g, "");
  const [best] = known
    .map((each) => ({ each, far: distance(plain(name), plain(each)) }))
    .sort((a, b) => a.far - b.far);
  if (best && best.far <= Math.max(2, name.length / 3)) return `Did you mean "${best.each}"?`;
  return best ? `Choose from: ${known.join(", ")}.` : "There are none to choose from.";
}
