import { isPlainObject } from "@smolact/base";

const MAX_DEPTH = 40;
const MAX_VALUES = 2_000_000;
const MAX_TEXT = 50_000_000;
const DAY_MS = 86_400_000;
const WITH_OFFSET = /^(\d{4}-\d\d-\d\d[T ][\d:.]+)([+-]\d\d:?\d\d)$/;

/** A part of a spec, or a row. */
export type Part = Record<string, unknown>;

/** `new Date("2024-03-01")` is a midnight in UTC, and `new Date(2024, 2, 1)` a local one. Both mean 1 March. */
function dateText(date: Date, isUtc = areUtcDays([date])): string | null {
  if (Number.isNaN(date.getTime())) return null;
  const clock = new Date(date.getTime() - (isUtc ? 0 : date.getTimezoneOffset() * 60_000));
  return clock.toISOString().replace(/(T00:00:00\.000)?Z$/, "");
}

function areUtcDays(column: unknown[]): boolean {
  return column.every((cell) => !(cell instanceof Date && cell.getTime() % DAY_MS));
}

/** How to write the dates of a column with no time zone. Times with several offsets can only be compared in UTC. */
function dateWriter(column: unknown[]): (cell: unknown) => unknown {
  const isUtc = areUtcDays(column);
  const zoned = column.flatMap((cell) => (typeof cell === "string" && WITH_OFFSET.test(cell) ? [cell] : []));
  const offsets = new Set(zoned.map((cell) => cell.replace(WITH_OFFSET, "$2")));
  const dropsOffset = offsets.size === 1 || zoned.every((cell) => /[T ]00:00(:00(\.0+)?)?[+-]/.test(cell));
  return (cell) => {
    if (cell instanceof Date) return dateText(cell, isUtc);
    return dropsOffset && typeof cell === "string" ? cell.replace(WITH_OFFSET, "$1") : cell;
  };
}

/** A copy of a spec as JSON can hold it, within the limits of size. */
export function plainSpec(spec: Part): Part {
  let values = 0;
  let text = 0;

  function copyList(list: unknown[], depth: number): unknown[] {
    const writers = new Map<string, (cell: unknown) => unknown>();
    const write = (cell: unknown, name: string): unknown => {
      if (!(cell instanceof Date) && !(typeof cell === "string" && WITH_OFFSET.test(cell))) return cell;
      const writer = writers.get(name) ?? dateWriter(list.map((row) => (row as Part | null)?.[name]));
      writers.set(name, writer);
      return writer(cell);
    };
    return Array.from(list, (item) => copy(item, depth, write));
  }

  function copy(value: unknown, depth: number, write = (cell: unknown, _name: string) => cell): unknown {
    if (typeof value === "string") text += value.length;
    if (++values > MAX_VALUES || text > MAX_TEXT)
      throw new RangeError(
        `A spec may hold ${MAX_VALUES} values and ${MAX_TEXT} characters. Aggregate the rows first.`,
      );
    if (depth > MAX_DEPTH) throw new RangeError(`A spec may be nested ${MAX_DEPTH} deep.`);
    if (typeof value === "bigint") return Number(value);
    if (value instanceof Date) return dateText(value);
    if (Array.isArray(value)) return copyList(value, depth + 1);
    if (typeof value !== "object" || value === null) return value;
    if (!isPlainObject(value))
      throw new TypeError(`A spec holds lists and plain objects, but has a ${value.constructor?.name}.`);
    const entries = Object.entries(value).filter(([, cell]) => cell !== undefined);
    return Object.fromEntries(entries.map(([name, cell]) => [name, copy(write(cell, name), depth + 1)]));
  }

  return copy(spec, 0) as Part;
}
