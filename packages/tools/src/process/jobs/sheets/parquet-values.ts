// Turns Parquet's types into numbers, text, lists and objects, and loses no digit on the way.
import { isUtf8 } from "node:buffer";
import type { ParquetParsers, SchemaElement, SchemaTree } from "hyparquet";
import { clockText, dayText, fractionText } from "./times";

/** What reading a column reports to. */
interface Report {
  note(text: string): void;
  countCharacters(amount: number): void;
}

type Convert = (value: unknown) => unknown;

/** The decimals of a second in each unit, by Parquet's names and by pandas'. */
const DIGITS: Record<string, number> = { s: 0, ms: 3, us: 6, ns: 9, MILLIS: 3, MICROS: 6, NANOS: 9 };
const MIDNIGHT = "T00:00:00";

function spanText(ticks: bigint, digits: number): string {
  if (ticks < 0n) return `-${spanText(-ticks, digits)}`;
  const second = 10n ** BigInt(digits);
  return clockText(Number(ticks / second)) + fractionText(ticks % second, digits);
}

function timestampText(ticks: bigint, digits: number): string {
  const day = 86_400n * 10n ** BigInt(digits);
  const time = ((ticks % day) + day) % day;
  return `${dayText(Number((ticks - time) / day))}T${spanText(time, digits)}`;
}

/** In place of hyparquet's own, which make a `Date` and so drop all below a millisecond. */
export const PARSERS: Partial<ParquetParsers> = {
  timestampFromMilliseconds: (ticks) => timestampText(ticks, 3),
  timestampFromMicroseconds: (ticks) => timestampText(ticks, 6),
  timestampFromNanoseconds: (ticks) => timestampText(ticks, 9),
  dateFromDays: dayText,
};

function decimalText(stored: unknown, scale: number): string {
  const whole =
    stored instanceof Uint8Array
      ? BigInt.asIntN(stored.length * 8, BigInt(`0x0${Buffer.from(stored).toString("hex")}`))
      : BigInt(stored as number | bigint);
  const size = whole < 0n ? -whole : whole;
  const one = 10n ** BigInt(scale);
  return `${whole < 0n ? "-" : ""}${size / one}${fractionText(size % one, scale)}`;
}

/** Whether a number has the same digits as this text of an integer or a decimal. */
function fitsNumber(text: string): boolean {
  if (text.length <= 15) return true;
  if (!text.includes(".")) return Number.isSafeInteger(Number(text));
  return text.replace(/^[-0.]+|\./g, "").length <= 15 || String(Number(text)) === text;
}

/** The 1.1 that was stored, and not the 1.100000023841858 that 32 bits make of it. */
function shortestFloat(value: number): number {
  for (let digits = 6; digits < 10; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

function plain(value: unknown, report: Report): unknown {
  if (value === undefined || value === null || Number.isNaN(value)) return null;
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value === "string") report.countCharacters(value.length);
  if (typeof value !== "object") return value;
  if (value instanceof Uint8Array)
    return plain(Buffer.from(value).toString(isUtf8(value) ? "utf8" : "hex"), report);
  if (Array.isArray(value)) return value.map((item) => plain(item, report));
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [plain(key, report), plain(item, report)]),
  );
}

/** Makes hyparquet give an element's values as they are stored, and returns what converts them better than it does. */
function takeOver(element: SchemaElement): Convert | undefined {
  const { converted_type: older, logical_type: type } = element;
  if (older === "DECIMAL" || type?.type === "DECIMAL") {
    const scale = type?.type === "DECIMAL" ? type.scale : (element.scale ?? 0);
    element.converted_type = undefined;
    return (value) => {
      const text = decimalText(value, scale);
      return fitsNumber(text) ? Number(text) : text;
    };
  }
  const unit = type?.type === "TIME" ? type.unit : /^TIME_(\w+)/.exec(older ?? "")?.[1];
  if (unit) return (value) => spanText(BigInt(value as number), DIGITS[unit] ?? 0);
  if (older === "ENUM") element.converted_type = "UTF8";
  return element.type === "FLOAT" ? (value) => shortestFloat(value as number) : undefined;
}

/** Applies `takeOver` to each leaf of a field, through the lists, maps and structs that hyparquet assembles. */
function converter({ element, children }: SchemaTree, isItem = false): Convert {
  const present =
    (convert: Convert): Convert =>
    (value) =>
      value === undefined || value === null ? null : convert(value);
  const each = (convert: Convert): Convert =>
    present((list) => (Array.isArray(list) ? list.map(convert) : convert(list)));
  const [inner] = children;
  if (element.repetition_type === "REPEATED" && !isItem)
    return each(converter({ element, children } as SchemaTree, true));
  if (!inner) return present(takeOver(element) ?? ((value) => value));
  if (element.logical_type?.type === "VARIANT") return (value) => value;
  if (element.converted_type === "LIST")
    return each(
      inner.children.length === 1 ? converter(inner.children[0] as SchemaTree) : converter(inner, true),
    );
  const mapValue = element.converted_type === "MAP" ? inner.children[1] : undefined;
  const anyField = mapValue && converter(mapValue);
  const fields = new Map(anyField ? [] : children.map((child) => [child.element.name, converter(child)]));
  return present((object) =>
    Object.fromEntries(
      Object.entries(object as object).map(([key, value]) => [
        key,
        (anyField ?? fields.get(key))?.(value) ?? value,
      ]),
    ),
  );
}

/** pandas keeps days as timestamps, so a column in which all are at midnight is one of days. */
function asDaysIfWhole(values: unknown[]): unknown[] {
  const areDays = values.every((value) => value === null || String(value).endsWith(MIDNIGHT));
  return areDays ? values.map((value) => value && String(value).slice(0, -MIDNIGHT.length)) : values;
}

/** A column has one type, so if one of its numbers had to be text, all are. */
function asTextIfLong(values: unknown[], report: Report): unknown[] {
  const long = values.find((value) => typeof value === "string");
  if (!long) return values;
  report.note(`is text, as ${long} has more digits than a number holds.`);
  return values.map((value) => (value === null ? null : String(value)));
}

/** Prepares a field for reading, and returns what makes plain values of the column that hyparquet then gives. */
export function columnReader(
  field: SchemaTree,
  durationUnit: string | undefined,
  report: Report,
): (raw: unknown[]) => unknown[] {
  const { type, logical_type: logical, converted_type: older } = field.element;
  const meaning = logical?.type ?? older ?? "";
  const convert = converter(field);
  const durationDigits = DIGITS[durationUnit ?? ""];
  return (raw) => {
    if (durationDigits !== undefined && type === "INT64" && !meaning)
      return raw.map((value) => (typeof value === "bigint" ? spanText(value, durationDigits) : null));
    if (meaning !== "DECIMAL" && raw.some((value) => value instanceof Uint8Array && !isUtf8(value))) {
      report.note("holds bytes, which are given in hexadecimal.");
      return raw.map((value) => plain(value && Buffer.from(value as Uint8Array).toString("hex"), report));
    }
    const values = raw.map((value) => plain(convert(value), report));
    const isUtc = logical?.type === "TIMESTAMP" ? logical.isAdjustedToUTC : meaning.startsWith("TIMESTAMP");
    if (isUtc) report.note("is in UTC.");
    if (type === "INT96" || meaning.startsWith("TIMESTAMP")) return asDaysIfWhole(values);
    const isExact = meaning === "DECIMAL" || (type === "INT64" && !meaning.startsWith("TIME"));
    return isExact ? asTextIfLong(values, report) : values;
  };
}
