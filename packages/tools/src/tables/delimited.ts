const SEPARATORS = [",", ";", "\t", "|"];
const SAMPLE = 100_000;

type Papa = typeof import("papaparse");

/** The value that most rows have. Of two that are as common, the larger. */
export function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** How well a separator makes a table of the text, from 0 to a little over 1. */
function fitness(papa: Papa, sample: string, delimiter: string): number {
  const { data, errors } = papa.parse<string[]>(sample, {
    delimiter,
    newline: "\n",
    preview: 200,
    skipEmptyLines: "greedy",
  });
  const split = data.filter((row) => row.length > 1);
  // Below a header that it does not split, it may be only a mark inside numbers, or a comma in some of the texts.
  const belowHeader = data[0]?.length === 1;
  if (belowHeader && (split.length < 2 || split.length * 3 < data.length || !/\p{L}/u.test(String(split[0]))))
    return 0;
  const width = commonest(split.map((row) => row.length));
  const share = (split.filter((row) => row.length === width).length + split.length) / 2 / (data.length || 1);
  const splitsQuotes =
    errors.length > 0 || split.some((row) => row.some((cell) => /"[,;\t|]|[,;\t|]"/.test(cell)));
  if (!share) return share;
  const fit = share * (splitsQuotes ? 0.9 : 1);
  // Of two that fit, the wider table wins, and a comma loses: it is the likelier to be part of a cell.
  const widthBonus = Math.min(width, 20) / 100;
  const delimiterBonus = delimiter === "," ? 0 : 0.015;
  return fit + widthBonus + delimiterBonus;
}

/** The cells of CSV and its kin. */
export async function readDelimited(
  given: string,
  chosen?: string,
): Promise<{ grid: string[][]; separator: string }> {
  const { default: papa } = await import("papaparse");
  // Old programs end a file with a Ctrl-Z.
  let text = (given.endsWith("\x1a") ? given.slice(0, -1) : given).replace(/\r+\n?/g, (ending) =>
    ending.endsWith("\n") ? "\n" : "\n".repeat(ending.length),
  );
  const declared = /^"?sep=(.)"?[^\n]*\n/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const sample = text.slice(0, SAMPLE);
  const scores = SEPARATORS.map((each) => fitness(papa, sample, each));
  const best = Math.max(...scores) > 0 ? SEPARATORS[scores.indexOf(Math.max(...scores))] : undefined;
  // A file of one column is split at nothing.
  const separator = chosen ?? declared?.[1] ?? best ?? "\x1f";
  // People type a space after the separator, also before a quote.
  if (/^[,;]$/.test(separator) && sample.includes(`${separator} "`)) {
    text = text.replace(new RegExp(`"(?:[^"]|"")*"|${separator} +(?=")`, "g"), (match) =>
      match[0] === '"' ? match : separator,
    );
  }
  const { data, errors } = papa.parse<string[]>(text, { delimiter: separator, newline: "\n" });
  const [error] = errors;
  // A tab cannot be typed into a cell, so files of tabs often leave their quotes unescaped.
  if (error && separator === "\t")
    return { grid: text.split("\n").map((line) => line.split("\t")), separator };
  if (error) {
    const line = text.slice(0, error.index).split("\n").length + Number(Boolean(declared));
    throw new SyntaxError(
      `Line ${line} has a quote that is not closed properly. Inside a quoted cell, a quote is written twice.`,
    );
  }
  return { grid: data, separator };
}
