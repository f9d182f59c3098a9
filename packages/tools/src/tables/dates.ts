const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const TIME = /(?:[ T,]+(\d{1,2}):(\d\d)(:\d\d(?:\.\d+)?)? ?([AP]M)?)?$/i.source;
const NUMERIC = new RegExp(`^(\\d{1,4})([-/.])(\\d{1,2})\\2(\\d{1,4})${TIME}`, "i");
const NAMED = new RegExp(
  `^(?:(\\d{1,2})[- ]([a-z]{3,9})\\.?|([a-z]{3,9})\\.? (\\d{1,2})),?[- ](\\d{4})${TIME}`,
  "i",
);

export type DateOrder = "dmy" | "mdy";
const ORDERS: DateOrder[] = ["dmy", "mdy"];

function iso(
  year: unknown,
  month: unknown,
  day: unknown,
  [hour, minute, second = ":00", half]: (string | undefined)[],
): string | undefined {
  const date = [year, month, day].map((part) => String(part).padStart(2, "0")).join("-");
  const time = Date.parse(date);
  if (String(year).length !== 4 || Number.isNaN(time) || new Date(time).toISOString().slice(0, 10) !== date)
    return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  return hour === undefined ? date : `${date}T${String(hours).padStart(2, "0")}:${minute}${second}`;
}

function read(cell: string, order: DateOrder): string | undefined {
  const [, a = "", mark, b, c, ...time] = NUMERIC.exec(cell) ?? [];
  if (mark && a.length === 4) return iso(a, b, c, time);
  // Dots are written only where the day comes first.
  if (mark) return order === "dmy" ? iso(c, b, a, time) : mark === "." ? undefined : iso(c, a, b, time);
  const [, dayFirst, nameSecond, nameFirst, daySecond, year, ...namedTime] = NAMED.exec(cell) ?? [];
  const name = (nameSecond ?? nameFirst)?.toLowerCase();
  return (
    name &&
    iso(year, MONTHS.findIndex((month) => month.startsWith(name)) + 1, dayFirst ?? daySecond, namedTime)
  );
}

/** If all cells are dates, the ways to read them as ISO text. With two, the column does not say which comes first. */
export function asDates(
  cells: string[],
): { orders: DateOrder[]; doubtful?: string; read: typeof read } | undefined {
  // ISO text is left as it is, and at no cost.
  if (cells.every((cell) => /^\d{4}-\d\d-\d\d/.test(cell))) return undefined;
  // A column of text shows itself in its first cell, before all of it is sorted into a set.
  if (!ORDERS.some((order) => read(cells[0] as string, order))) return undefined;
  const unique = [...new Set(cells)];
  const known = { dmy: new Map<string, string | undefined>(), mdy: new Map<string, string | undefined>() };
  // Days repeat, and reading one costs far more than looking it up.
  function readOnce(cell: string, order: DateOrder): string | undefined {
    if (!known[order].has(cell)) known[order].set(cell, read(cell, order));
    return known[order].get(cell);
  }
  const orders = ORDERS.filter((order) => unique.every((cell) => readOnce(cell, order)));
  const doubtful =
    orders.length > 1 ? unique.find((cell) => readOnce(cell, "dmy") !== readOnce(cell, "mdy")) : undefined;
  return orders.length > 0 ? { orders, doubtful, read: readOnce } : undefined;
}
