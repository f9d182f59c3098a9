// Excel stores dates, times and codes such as 02134 as plain numbers. Only a cell's format tells them apart.
import type { Value } from "./sheet";
import { DAY_MS, durationText, momentText, rounded } from "./times";

/** Quoted and escaped text, padding, and brackets other than those of elapsed time, such as a colour. */
const LITERALS = /"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]|general|standard/gi;
/** The serial numbers of 1970-01-01. */
const EPOCH = { 1900: 25_569, 1904: 24_107 };
/** The serial number of 10000-01-01. */
const END_OF_CALENDAR = 2_958_466;

/** How a workbook shows its numbers. */
export interface Display {
  system: keyof typeof EPOCH;
  show(format: string, value: number): string;
  /** Numbers and dates are wanted as the text that the sheet shows. */
  asShown?: boolean;
}

/** The function that reads a count of days, for a format with these lowercase codes. */
export function timeReader(codes: string, system: Display["system"]): (serial: number) => Value {
  const isElapsed = codes.includes("[");
  const hasDay = /[dy]/.test(codes) || !/[hs]/.test(codes);
  const showsFraction = /s\]?[.,]0/.test(codes);
  return (serial) => {
    if (Math.abs(serial) >= END_OF_CALENDAR) return serial;
    const ms = rounded(serial * DAY_MS, showsFraction);
    // A format such as h:mm is also used for sums of hours, and to show only the time of a full date.
    if (isElapsed || (!hasDay && serial < 366)) return durationText(ms);
    if (system === 1900 && serial >= 0 && serial < 1) return durationText(ms);
    // Excel counts a 29 February 1900, which never was.
    const leap = system === 1900 && serial > 0 && serial < 60 ? 1 : 0;
    return momentText(ms + (leap - EPOCH[system]) * DAY_MS);
  };
}

function codeReader(format: string, { show }: Display): (value: number) => Value {
  return (value) => {
    if (!Number.isSafeInteger(value) || value < 0) return value;
    const shown = show(format, value).trim();
    return shown === String(value) ? value : shown;
  };
}

/** The codes by which a format shows a positive number. */
const codesOf = (format: string): string => format.replace(LITERALS, "").toLowerCase().split(";")[0] ?? "";

/** Whether a format fills a whole number up with zeros, as for a postal code. */
export function isPadded(format: string): boolean {
  return format === "00" || /^[- ()]*(0[- ()]*){3,}$|^0#[- #]*$/.test(codesOf(format));
}

/** The text that is shown for a number, unless the format has rounded it or hidden its sign. */
export function asTyped(value: number, shown: string): Value {
  const isPercent = shown.includes("%");
  const meant = isPercent ? Number((value * 100).toPrecision(15)) : value;
  if (/\d/.test(shown) && Number(shown.replace(/[^-\d.]/g, "")) === meant) return shown.trim();
  return isPercent ? `${meant}%` : value;
}

function shownReader(format: string, isTime: boolean, { show, system }: Display): (value: number) => Value {
  if (isTime) return (serial) => show(format, serial + (serial >= 1 ? EPOCH[1900] - EPOCH[system] : 0));
  return (value) => asTyped(value, show(format, value));
}

/** The function that gives a number of this format its meaning. */
export function numberReader(format: string, display: Display): (value: number) => Value {
  const codes = codesOf(format);
  const isTime = /[dmyhs]/.test(codes) && !/#|(?<![.,0])0/.test(codes);
  // Excel's default date is shown as each reader's system likes, so the file does not say how it was typed.
  const isKnown = codes !== "" && !/^m\/d\/yy( h:mm)?$/.test(format);
  if (display.asShown && isKnown) return shownReader(format, isTime, display);
  if (isTime) return timeReader(codes, display.system);
  return isPadded(format) ? codeReader(format, display) : (value) => value;
}

/** The built-in formats that Excel gives to what people type. */
const EXACT_FORMATS: Record<number, string> = {
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  15: "d-mmm-yy",
  18: "h:mm AM/PM",
  20: "h:mm",
  22: "m/d/yy h:mm",
};

/** A format of the same kind as the built-in one of this number. From 27 on, most are East Asian or Thai. */
export function builtInFormat(id: number): string {
  const within = (first: number, last: number): boolean => id >= first && id <= last;
  const exact = EXACT_FORMATS[id];
  if (exact) return exact;
  if (id === 46 || id === 79) return "[h]:mm:ss";
  if (id === 47 || id === 80) return "mm:ss.0";
  if (within(18, 21) || within(32, 33) || [45, 75, 76, 78].includes(id)) return "h:mm:ss";
  if (within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81)) return "yyyy-mm-dd";
  return "General";
}
