// Dates and times as text. Nothing here depends on the machine's time zone.

/** The milliseconds of a day. */
export const DAY_MS = 86_400_000;

const twoDigits = (value: number): string => String(value).padStart(2, "0");

/** The decimals of a second, with their point. Nothing for a whole second. */
export function fractionText(parts: number | bigint, digits: number): string {
  return parts ? `.${String(parts).padStart(digits, "0").replace(/0+$/, "")}` : "";
}

/** Whole seconds as "09:30:00". The hours go on past 24. */
export function clockText(seconds: number): string {
  return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60].map(twoDigits).join(":");
}

/** A time of day or a duration, given in milliseconds. */
export function durationText(ms: number): string {
  const length = Math.abs(ms);
  return `${ms < 0 ? "-" : ""}${clockText(Math.floor(length / 1000))}${fractionText(length % 1000, 3)}`;
}

/** The day that is so many days after 1970-01-01. */
export function dayText(days: number): string {
  return new Date(days * DAY_MS).toISOString().slice(0, -"T00:00:00.000Z".length);
}

/** A moment, given in milliseconds since 1970. Midnight is only a day. */
export function momentText(ms: number): string {
  const days = Math.floor(ms / DAY_MS);
  const time = ms - days * DAY_MS;
  return time === 0 ? dayText(days) : `${dayText(days)}T${durationText(time)}`;
}

const ISO_DURATION = /^(-)?P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/;

/** Spreadsheets count in fractions of a day, which leaves errors below a second. */
export function rounded(ms: number, keepsFraction: boolean): number {
  return keepsFraction ? Math.round(ms) : Math.round(ms / 1000) * 1000;
}

/** An ISO date, time or both, in the spelling of all others. Any other text stays as it is. */
export function isoDateText(saved: string, keepsFraction: boolean): string {
  const isTime = /^\d\d:/.test(saved);
  const full = isTime ? `1970-01-01T${saved}` : saved;
  const ms = rounded(Date.parse(/T[\d:.]+$/.test(full) ? `${full}Z` : full), keepsFraction);
  if (Number.isNaN(ms) || !/^\d{4}-\d\d-\d\d(T|$)/.test(full)) return saved;
  return isTime ? durationText(ms) : momentText(ms);
}

/** "36:30:00" for "PT36H30M", and nothing for a text that is no ISO duration. */
export function isoDurationText(saved: string, keepsFraction: boolean): string | undefined {
  const [found, minus, days = 0, hours = 0, minutes = 0, seconds = 0] = ISO_DURATION.exec(saved) ?? [];
  if (!found) return undefined;
  const length = ((Number(days) * 24 + Number(hours)) * 60 + Number(minutes)) * 60 + Number(seconds);
  return durationText(rounded(length * 1000, keepsFraction) * (minus ? -1 : 1));
}
