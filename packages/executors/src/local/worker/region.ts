import type { Region } from "../setup";
import { formatter } from "./intl";

// A process has one locale and one zone. These replace them while a block runs under its recorded ones.

const LAST_TIME_MS = 8.64e15;
const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;

/** The arguments of an `Intl` constructor or a locale method, with the recorded defaults spelled out. */
export function withRegion(args: unknown[], { locale, zone }: Partial<Region>, isDate: boolean): unknown[] {
  let [locales, options] = args;
  // Last in the list, it is also the fallback for a locale that Node does not know.
  if (locale) locales = [...Intl.getCanonicalLocales((locales ?? []) as string[]), locale];
  if (zone && isDate) options = { ...Object(options), timeZone: Object(options).timeZone ?? zone };
  return [locales, options];
}

function zoneName(
  ms: number,
  locale: string | undefined,
  timeZone: string | undefined,
  style: string,
): string {
  const setup = JSON.stringify([locale, { timeZone, timeZoneName: style }]);
  const parts = (formatter("DateTimeFormat", setup) as Intl.DateTimeFormat).formatToParts(ms);
  return parts.find(({ type }) => type === "timeZoneName")?.value ?? "";
}

function offsetMs(ms: number, zone: string | undefined): number {
  const name = zoneName(Math.max(-LAST_TIME_MS, Math.min(ms, LAST_TIME_MS)), "en-US", zone, "longOffset");
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(.)(\d+):(\d+)(?::(\d+))?/.exec(name) ?? [];
  return (sign === "+" ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

/** Minutes west of UTC, as `getTimezoneOffset` gives them. */
export function zoneOffset(ms: number, zone?: string): number {
  return zone ? Math.trunc(-offsetMs(ms, zone) / MINUTE_MS) : new Date(ms).getTimezoneOffset();
}

/** Milliseconds east of UTC. `getTimezoneOffset` drops the seconds that old offsets have. */
export function exactOffset(ms: number, zone?: string): number {
  if (zone) return offsetMs(ms, zone);
  const date = new Date(Math.max(DAY_MS - LAST_TIME_MS, Math.min(ms, LAST_TIME_MS - DAY_MS)));
  const wall = new Date(0);
  wall.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  wall.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds());
  return wall.getTime() - date.getTime();
}

/** The offset of a local time. One that a change of the clocks skips or repeats has that from before the change. */
export function offsetOfLocal(local: number, zone?: string): number {
  const before = exactOffset(local - DAY_MS, zone);
  if (exactOffset(local - before, zone) === before) return before;
  const after = exactOffset(local + DAY_MS, zone);
  return exactOffset(local - after, zone) === after ? after : before;
}

/** What `toString` or `toTimeString` of a date gives in that region. */
export function dateText(date: Date, method: string, { locale, zone }: Partial<Region>): string {
  const ms = date.getTime();
  if (Number.isNaN(ms)) return "Invalid Date";
  const offset = offsetMs(ms, zone);
  const [weekday, day, month, year, clock] = new Date(ms + offset).toUTCString().replace(",", "").split(" ");
  const digits = new Date(Math.abs(offset)).toISOString().slice(11, 16).replace(":", "");
  const time = `${clock} GMT${offset < 0 ? "-" : "+"}${digits} (${zoneName(ms, locale, zone, "long")})`;
  return method === "toTimeString" ? time : `${weekday} ${month} ${day} ${year} ${time}`;
}
