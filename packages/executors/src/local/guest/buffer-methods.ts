import { Buffer } from "./buffer";
import {
  checkBytes,
  checkIndex,
  isEncoding,
  isWide,
  outOfRange,
  patternOf,
  wrongType,
} from "./buffer-arguments";
import { correctBufferNumbers } from "./buffer-numbers";
import { correct } from "./corrections";
import { bytesOf, wholeCharacters } from "./web";

// Where Node's Buffer differs from a Uint8Array, or refuses what that takes.

const { fill, indexOf, lastIndexOf } = Uint8Array.prototype;
const { copy, toString: decode } = Buffer.prototype;

const whole = (value: unknown): number => Math.floor(Number(value)) || 0;

function search(bytes: Uint8Array, forwards: boolean, [value, offset, named]: unknown[]): number {
  const encoding = typeof offset === "string" ? offset : named;
  const pattern = patternOf(value, encoding);
  let at = typeof offset === "string" ? Number.NaN : Math.trunc(Number(offset));
  if (Number.isNaN(at)) at = forwards ? 0 : bytes.length;
  if (at < 0) at += bytes.length;
  if (pattern.length === 0) return Math.max(0, Math.min(at, bytes.length));
  if (forwards) at = Math.max(at, 0);
  const unit = typeof value !== "number" && isWide(encoding) ? 2 : 1;
  if (at > 0 && at < bytes.length) at -= at % unit;
  while (at >= 0) {
    at = (forwards ? indexOf : lastIndexOf).call(bytes, pattern[0] as number, at);
    if (at < 0 || (at % unit === 0 && pattern.every((byte, index) => byte === bytes[at + index]))) return at;
    at += forwards ? 1 : -1;
  }
  return -1;
}

/** How many of these bytes fit in `room` with no character cut in two. */
function fitting(bytes: Uint8Array, room: number, encoding: unknown): number {
  if (bytes.length <= room) return bytes.length;
  if (isWide(encoding)) return room - (room % 2);
  return room > 0 && /^utf-?8$/i.test(String(encoding || "utf8"))
    ? wholeCharacters(bytes.subarray(0, room))
    : room;
}

const methods: ThisType<Buffer> & Record<string, (...args: unknown[]) => unknown> = {
  indexOf(...args) {
    return search(this, true, args);
  },
  lastIndexOf(...args) {
    return search(this, false, args);
  },
  includes(...args) {
    return search(this, true, args) >= 0;
  },
  fill(value, ...args) {
    const encoding = typeof value === "string" && typeof args.at(-1) === "string" ? args.pop() : undefined;
    const start = checkIndex("offset", args[0] ?? 0);
    const end = checkIndex(
      "end",
      args[0] === undefined ? this.length : (args[1] ?? this.length),
      this.length,
    );
    if (value === "" || (typeof value !== "string" && !ArrayBuffer.isView(value)))
      return fill.call(this, value as number, start, end);
    const pattern = typeof value === "string" ? patternOf(value, encoding) : bytesOf(value).slice();
    if (pattern.length === 0 && start < end) throw wrongType("value", "at least one byte long");
    for (let at = start; at < end; at++) this[at] = pattern[(at - start) % pattern.length] as number;
    return this;
  },
  write(text, ...args) {
    if (typeof text !== "string") throw wrongType("string", "a string");
    const encoding = typeof args.at(-1) === "string" ? args.pop() : undefined;
    const at = checkIndex("offset", args[0] ?? 0, this.length);
    const room = Math.min(checkIndex("length", args[1] ?? this.length, this.length), this.length - at);
    const bytes = patternOf(text, encoding);
    return copy.call(bytes, this, at, 0, fitting(bytes, room, encoding));
  },
  toString(encoding: unknown = "utf8", start: unknown = 0, end: unknown = Number.POSITIVE_INFINITY) {
    return decode.call(this, `${encoding}`, Math.max(whole(start), 0), Math.max(whole(end), 0));
  },
  toLocaleString(...args) {
    return Reflect.apply(this.toString, this, args);
  },
  copy(target, targetStart = 0, sourceStart = 0, sourceEnd = Number.POSITIVE_INFINITY) {
    const bytes = checkBytes("target", target);
    const at = checkIndex("targetStart", whole(targetStart));
    const start = checkIndex("sourceStart", whole(sourceStart), this.length);
    if (whole(sourceEnd) < 0) throw outOfRange("sourceEnd", ">= 0", sourceEnd);
    return at >= bytes.length ? 0 : copy.call(this, bytes, at, start, whole(sourceEnd));
  },
  compare(target, targetStart = 0, targetEnd, sourceStart = 0, sourceEnd) {
    const part = (bytes: Uint8Array, start: unknown, end: unknown = bytes.length): Uint8Array =>
      bytes.subarray(checkIndex("start", start), checkIndex("end", end, bytes.length));
    const other = part(checkBytes("target", target), targetStart, targetEnd);
    return Buffer.compare(part(this, sourceStart, sourceEnd), other);
  },
  equals(other) {
    return Buffer.compare(this, checkBytes("otherBuffer", other)) === 0;
  },
};

function from(source: unknown, encodingOrOffset?: unknown, length?: number): Buffer {
  if (typeof source === "string")
    return Buffer.from(source, typeof encodingOrOffset === "string" ? encodingOrOffset : undefined);
  if (source instanceof ArrayBuffer || source instanceof SharedArrayBuffer)
    return new Buffer(source as ArrayBuffer, encodingOrOffset as number, length);
  if (typeof source === "object" && source !== null) {
    const inner: unknown = source.valueOf?.();
    if (inner !== source && (typeof inner === "string" || Object(inner) === inner))
      return from(inner, encodingOrOffset, length);
    if ("length" in source) return new Buffer(typeof source.length === "number" ? (source as []) : []);
    const { type, data } = source as { type?: unknown; data?: unknown };
    if (type === "Buffer" && Array.isArray(data)) return new Buffer(data);
    const text: unknown = Object(source)[Symbol.toPrimitive]?.("string");
    if (typeof text === "string") return from(text, encodingOrOffset);
  }
  throw wrongType("value", "a string, a Buffer, an ArrayBuffer or an array");
}

function alloc(size: unknown, value?: unknown, encoding?: unknown): Buffer {
  const bytes = new Buffer(checkIndex("size", typeof size === "number" && size > 0 ? whole(size) : size));
  if (value === undefined || bytes.length === 0) return bytes;
  return Reflect.apply(bytes.fill, bytes, [value, 0, bytes.length, encoding]);
}

const statics = {
  from,
  alloc,
  allocUnsafe: (size: unknown) => alloc(size),
  allocUnsafeSlow: (size: unknown) => alloc(size),
  isBuffer: Buffer.isBuffer,
  isEncoding,
  of: (...bytes: number[]) => new Buffer(bytes),
  compare: (a: unknown, b: unknown) => Buffer.compare(checkBytes("buf1", a), checkBytes("buf2", b)),
  byteLength(source: unknown, encoding?: unknown): number {
    if (typeof source === "string")
      return Buffer.byteLength(source, isEncoding(encoding) ? encoding : "utf8");
    const { byteLength } = Object(source);
    if (typeof byteLength !== "number") throw wrongType("string", "a string, a Buffer or an ArrayBuffer");
    return byteLength;
  },
  concat(parts: unknown, length?: unknown): Buffer {
    if (!Array.isArray(parts)) throw wrongType("list", "an array");
    const checked = parts.map((part, index) => checkBytes(`list[${index}]`, part));
    if (parts.length === 0 || length === undefined) return Buffer.concat(checked);
    return Buffer.concat(checked, checkIndex("length", length));
  },
  [Symbol.species]: Buffer,
};

/** `new Buffer("text")` is deprecated, but still written. */
function NodeBuffer(source: unknown, encodingOrOffset?: unknown, length?: number): Buffer {
  return typeof source === "number" ? alloc(source) : from(source, encodingOrOffset, length);
}

/** Makes each method of `Buffer` give what Node's gives. */
export function correctBuffer(): void {
  Object.defineProperties(NodeBuffer, { name: { value: "Buffer" }, prototype: { value: Buffer.prototype } });
  Object.assign(NodeBuffer, statics);
  correct(globalThis, { Buffer: NodeBuffer });
  correct(Buffer.prototype, { ...methods, constructor: NodeBuffer });
  correctBufferNumbers();
}
