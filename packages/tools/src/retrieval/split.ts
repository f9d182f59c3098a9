const BREAKS = [/\n\s*\n/g, /\n/g, /[.!?。！？]\s?/g, /\s/g];

/** Cuts a text into pieces of at most `size` characters, at the best break in each one's second half. Neighbours share about `overlap`. */
export function split(text: string, size: number, overlap: number): string[] {
  const pieces: string[] = [];
  for (let start = 0; ; ) {
    if (text.length - start <= size)
      return [...pieces, text.slice(start)].map((piece) => piece.trim()).filter(Boolean);
    const earliest = start + Math.max(size >> 1, overlap + 1);
    const window = text.slice(earliest, start + size);
    const last = BREAKS.map((pattern) => [...window.matchAll(pattern)].at(-1)).find(Boolean);
    const end = last ? earliest + last.index + last[0].length : start + size;
    pieces.push(text.slice(start, end));
    // The next piece starts at a word, if the overlap has one.
    start = end - overlap + text.slice(end - overlap, end).search(/\s/) + 1;
  }
}
