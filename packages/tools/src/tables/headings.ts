// Headers of more than one row: groups above names, and units below them.
import { columnKinds, filled, isValue, type Kind, kindOf, label, type Row, textsOverValues } from "./cells";
import type { NumberedRows } from "./stacked";

/** The names of the columns, and the first and last index of the rows that they take. */
export interface Headings {
  names: string[];
  top: number;
  bottom: number;
}

const MAX_LEVELS = 3;
const UNIT = new RegExp(
  [
    String.raw`^[([].+[)\]]$`,
    String.raw`[%‰°µμΩ²³\p{Sc}]`,
    String.raw`^\p{L}{1,5}\d?( ?[/·*] ?\p{L}{1,5}\^?-?\d?)+$`,
    "^[kMGmcdnuh]?(m[23]?|g|s|[lL]|Wh?|V|A|Pa|Hz|J|N|B|bar|mol|cal)$",
    "^(t|h|K|C|F|min|sec|ha|ft|in|mi|lbs?|oz|mph|rpm|pp[mb]|psi|dB|pcs|deg ?[CF]?|degrees?(_\\w+)?|USD|EUR|GBP|CHF|JPY|UTC)$",
    "^(years?|days?|hours?|minutes|seconds|percent|count|units?|met(er|re)s|tonnes|(thousand|million)s?)$",
  ].join("|"),
  "u",
);

const hasTwins = (names: string[]): boolean => new Set(names.filter(Boolean)).size < filled(names);

/** Each group's name stands over the names up to the next group. */
function join(groups: string[], names: string[]): string[] {
  let group = "";
  return Array.from({ length: Math.max(groups.length, names.length) }, (_, index) => {
    const [own = "", name = ""] = [groups[index], names[index]];
    if (!name) {
      group = "";
      return own;
    }
    group = own || group;
    return group && group !== name ? `${group} ${name}` : name;
  });
}

/** Whether a row names groups of the columns that the next row names. A title has no such pattern. */
function isGroupRow(groups: string[], names: string[]): boolean {
  const starts = groups.flatMap((group, index) => (group && group !== groups[index - 1] ? [index] : []));
  const spans = starts.filter((start) => names[start] && names[start + 1] && !starts.includes(start + 1));
  if (
    spans.length === 0 ||
    starts.every((start) => start === 0) ||
    groups.some((group) => group.endsWith(":"))
  )
    return false;
  if (hasTwins(names)) return new Set(join(groups, names)).size > new Set(names).size;
  const namesGaps = starts.some((start) => !names[start]);
  return namesGaps || hasTwins(groups) || (spans.length > 1 && spans.length === starts.length && !groups[0]);
}

/** Whether a row has headings, and no data, in the columns of values. */
function isSubheader(row: string[], kinds: Kind[]): boolean {
  const over = row.filter((cell, index) => cell && isValue(kinds[index]));
  const isPeriods = hasTwins(over) && over.every((cell) => /^(19|20)\d\d$/.test(cell));
  return over.length > 1 && (isPeriods || over.every((cell) => kindOf(cell) === "text"));
}

function isUnitRow(row: string[], kinds: Kind[]): boolean {
  const texts = textsOverValues(row, kinds);
  const units = texts.filter((text) => text.length < 30 && UNIT.test(text));
  if (units.length === 0 || units.length * 2 < texts.length || row.some((cell) => isValue(kindOf(cell))))
    return false;
  // One mark beside a name, such as "(closed)", is a row of data.
  const others = row.filter(
    (cell, index) => kindOf(cell) === "text" && !isValue(kinds[index]) && !UNIT.test(cell),
  );
  return units.length > 1 || others.length === 0;
}

/** The header that has the row at `start`. */
export function readHeadings({ rows, numbers }: NumberedRows, start: number, notes: string[]): Headings {
  const labels = (index: number): string[] => (rows[index] ?? []).map(label);
  const touches = (index: number): boolean => numbers[index] === (numbers[index - 1] as number) + 1;
  const kindsBelow = (index: number): Kind[] => columnKinds(rows.slice(index + 1, index + 30) as Row[]);
  let names = labels(start);
  let [top, bottom] = [start, start];
  if (/^[-:=+ ]*-{3}[-:=+ ]*$/.test(labels(start + 1).join(""))) {
    if (labels(start + 1).every((cell) => cell === "" || cell.length > 1))
      return { names, top, bottom: bottom + 1 };
  }
  while (bottom - top + 1 < MAX_LEVELS && touches(bottom + 1)) {
    const next = labels(bottom + 1);
    const kinds = kindsBelow(Math.min(bottom + 2, rows.length - 2));
    if (bottom + 2 >= rows.length || !isSubheader(next, kinds) || !isGroupRow(names, next)) break;
    names = join(names, next);
    bottom++;
  }
  while (bottom - top + 1 < MAX_LEVELS && top > 0 && touches(top) && isGroupRow(labels(top - 1), names)) {
    top--;
    names = join(labels(top), names);
  }

  const next = labels(bottom + 1);
  const kinds = kindsBelow(bottom + 1);
  // pandas gives the names of its index a row of their own.
  if (bottom > top && filled(next) === 1 && next[0] && kindOf(next[0]) === "text" && !labels(bottom)[0]) {
    names[0] = next[0];
    bottom++;
  }
  if (bottom > top)
    notes.push(
      `Rows ${numbers[top]} to ${numbers[bottom]} were joined into one header. If one of them is the header alone, pass headerRow.`,
    );
  if (isUnitRow(labels(bottom + 1), kindsBelow(bottom + 1))) {
    bottom++;
    const units = labels(bottom).flatMap((unit, index) => (unit ? [`${names[index]}: ${unit}`] : []));
    notes.push(
      `Row ${numbers[bottom]} was read as units: ${JSON.stringify(units.join(", ").slice(0, 1000))}. If it is data, pass headerRow: ${numbers[start]}.`,
    );
  } else if (bottom === top && isSubheader(next, kinds)) {
    notes.push(
      `Row ${numbers[bottom + 1]} has text above numbers, and was kept as data. If it is the header, pass headerRow: ${numbers[bottom + 1]}.`,
    );
  }
  return { names, top, bottom };
}
