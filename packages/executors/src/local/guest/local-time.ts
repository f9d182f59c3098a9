import { correct } from "./corrections";
import { install, natives } from "./host";

// The engine takes the zone's offset at a local time as if that time were UTC, and knows only whole minutes.

type Method = (this: Date, ...args: unknown[]) => number;

/** Since 1973 every zone is a whole number of minutes from UTC. */
const WHOLE_MINUTES_SINCE = 94_694_400_000;
const ISO_IN_UTC = /^\d{4}-\d\d-\d\d(T[\d:.]+Z)?$/;
const FIELDS = ["FullYear", "Month", "Date", "Hours", "Minutes", "Seconds", "Milliseconds"];

const { getTime, setTime, [Symbol.toPrimitive]: ordinaryPrimitive } = Date.prototype;
const { parse: engineParse, UTC, now } = Date;
const native = (name: string): Method => Reflect.get(Date.prototype, name);

/** A date whose UTC fields are the local ones of this time. */
function wallClock(time: number): Date {
  return new Date(Number.isNaN(time) ? time : time + natives.zoneOffset(time, 0));
}

function fromWallClock(local: number): number {
  return Number.isNaN(local) ? local : local - natives.zoneOffset(local, 1);
}

function parse(value: unknown): number {
  const text = `${value}`;
  return ISO_IN_UTC.test(text) ? engineParse(text) : natives.parseDate(engineParse, text);
}

function timeOf(value: unknown): unknown {
  if (typeof value === "string") return parse(value);
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  if (Symbol.toPrimitive in value) return timeOf(Object(value)[Symbol.toPrimitive]("default"));
  return timeOf(ordinaryPrimitive.call(value, "number"));
}

function LocalDate(...args: unknown[]): unknown {
  if (!new.target) return new Date().toString();
  let time = args[0];
  if (args.length === 0) time = now();
  else if (args.length > 1) time = fromWallClock(Reflect.apply(UTC, Date, args));
  else if (typeof time !== "number") time = timeOf(time);
  return new.target === LocalDate ? new Date(time as number) : Reflect.construct(Date, [time], new.target);
}

function correctGetter(field: string): void {
  const [local, utc] = [native(`get${field}`), native(`getUTC${field}`)];
  correct(Date.prototype, {
    [`get${field}`](this: Date): number {
      const time = getTime.call(this);
      return time < WHOLE_MINUTES_SINCE ? utc.call(wallClock(time)) : local.call(this);
    },
  });
}

function correctSetter(field: string): void {
  const utc = native(`setUTC${field}`);
  correct(Date.prototype, {
    [`set${field}`](this: Date, ...args: unknown[]): number {
      return setTime.call(this, fromWallClock(utc.apply(wallClock(getTime.call(this)), args)));
    },
  });
}

/** Makes local times those of Node: the earlier of two in an overlap, and the later side of a gap. */
export function correctLocalTime(): void {
  Object.defineProperties(LocalDate, {
    name: { value: "Date" },
    length: { value: 7 },
    prototype: { value: Date.prototype, writable: false },
  });
  install(LocalDate, { now, parse, UTC });
  correct(globalThis, { Date: LocalDate });
  for (const field of FIELDS) correctSetter(field);
  for (const field of [...FIELDS, "Day"]) correctGetter(field);
  correct(Date.prototype, {
    constructor: LocalDate,
    setYear(this: Date, year: number): number {
      const whole = Math.trunc(year);
      return this.setFullYear(whole >= 0 && whole <= 99 ? 1900 + whole : whole);
    },
  });
}
