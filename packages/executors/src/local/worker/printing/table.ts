import library, { formatWithOptions, inspect } from "node-inspect-extracted";

/** The library has this, but does not declare it. */
const { getStringWidth } = library as unknown as { getStringWidth(text: string): number };

/** A heading and its cells, of which some may be missing. */
type Column = [heading: string, cells: string[]];

function cell(value: unknown): string {
  const isPlain = typeof value === "object" && value !== null && !Array.isArray(value);
  const isWide = isPlain && !ArrayBuffer.isView(value) && Object.keys(value).length > 2;
  return inspect(value, { depth: isWide ? -1 : 0, maxArrayLength: 3, breakLength: Number.POSITIVE_INFINITY });
}

function columnsOfCollection(rows: Map<unknown, unknown> | Set<unknown>): Column[] {
  const values = Array.from(rows.values(), cell);
  const keys: Column[] = rows instanceof Map ? [["Key", Array.from(rows.keys(), cell)]] : [];
  return [["(iteration index)", values.map((_, index) => String(index))], ...keys, ["Values", values]];
}

function columnsOfObject(rows: object, wanted?: string[]): Column[] {
  const fields: Record<string, string[]> = Object.create(null);
  const primitives: string[] = [];
  for (const [index, row] of Object.values(rows).entries()) {
    const isPrimitive = Object(row) !== row;
    if (isPrimitive && !wanted) primitives[index] = cell(row);
    for (const key of wanted ?? (isPrimitive ? [] : Object.keys(row))) {
      fields[key] ??= [];
      fields[key][index] = !isPrimitive && Object.hasOwn(row, key) ? cell(row[key]) : "";
    }
  }
  const values: Column[] = primitives.length > 0 ? [["Values", primitives]] : [];
  return [["(index)", Object.keys(rows)], ...Object.entries(fields), ...values];
}

function draw(columns: Column[]): string {
  const height = columns[0]?.[1].length ?? 0;
  const widths = columns.map(([heading, cells]) =>
    cells.reduce((widest, text) => Math.max(widest, getStringWidth(text)), getStringWidth(heading)),
  );
  const rule = (left: string, middle: string, right: string): string =>
    left + widths.map((width) => "─".repeat(width + 2)).join(middle) + right;
  const padded = (text: string, at: number): string =>
    text + " ".repeat((widths[at] as number) - getStringWidth(text));
  const line = (texts: string[]): string => `│ ${texts.map(padded).join(" │ ")} │`;
  return [
    rule("┌", "┬", "┐"),
    line(columns.map(([heading]) => heading)),
    rule("├", "┼", "┤"),
    ...Array.from({ length: height }, (_, row) => line(columns.map(([, cells]) => cells[row] ?? ""))),
    rule("└", "┴", "┘"),
  ].join("\n");
}

/** The text of Node's `console.table`. */
export function table(rows: unknown, wanted?: string[]): string {
  if (wanted !== undefined && !Array.isArray(wanted))
    throw new TypeError('The "properties" argument must be an instance of Array.');
  if (typeof rows !== "object" || rows === null) return formatWithOptions({}, rows);
  const isCollection = rows instanceof Map || rows instanceof Set;
  return draw(isCollection ? columnsOfCollection(rows) : columnsOfObject(rows, wanted));
}
