import { fromBase64, toBase64, toHex } from "@smolact/base";

// The encodings of Node's Buffer, as forgiving of bad input as Node is.

interface Codec {
  toBytes(text: string): Uint8Array;
  toText(bytes: Uint8Array): string;
}

const UNITS_PER_CALL = 8192;

function unitsOf(text: string): Uint16Array {
  return new Uint16Array(text.length).map((_, at) => text.charCodeAt(at));
}

function fromUnits(units: Uint8Array | Uint16Array): string {
  let text = "";
  for (let at = 0; at < units.length; at += UNITS_PER_CALL)
    text += String.fromCharCode(...units.subarray(at, at + UNITS_PER_CALL));
  return text;
}

/** Node reads hex and base64 by the low byte of each character. */
function narrowed(text: string): string {
  return /[\u0100-\uffff]/.test(text) ? fromUnits(latin1.toBytes(text)) : text;
}

function readBase64(text: string): Uint8Array {
  const [unpadded = ""] = narrowed(text).split("=", 1);
  const digits = unpadded
    .replace(/[^\w+/-]/g, "")
    .replaceAll("-", "+")
    .replaceAll("_", "/");
  return new Uint8Array(fromBase64(digits.length % 4 === 1 ? digits.slice(0, -1) : digits));
}

function readHex(text: string): Uint8Array {
  const [digits = ""] = narrowed(text).split(/[^\da-f]/i, 1);
  return new Uint8Array(digits.length >> 1).map((_, at) =>
    Number.parseInt(digits.slice(at * 2, at * 2 + 2), 16),
  );
}

const utf8: Codec = {
  toBytes: (text) => new TextEncoder().encode(text),
  toText: (bytes) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes),
};
const latin1: Codec = { toBytes: (text) => new Uint8Array(unitsOf(text)), toText: fromUnits };
const utf16: Codec = {
  toBytes: (text) => new Uint8Array(unitsOf(text).buffer),
  toText: (bytes) => fromUnits(new Uint16Array(new Uint8Array(bytes).buffer, 0, bytes.length >> 1)),
};

const CODECS: Record<string, Codec> = {
  utf8,
  "utf-8": utf8,
  latin1,
  binary: latin1,
  ascii: { toBytes: latin1.toBytes, toText: (bytes) => fromUnits(bytes.map((byte) => byte & 0x7f)) },
  utf16le: utf16,
  "utf-16le": utf16,
  ucs2: utf16,
  "ucs-2": utf16,
  hex: { toBytes: readHex, toText: toHex },
  base64: { toBytes: readBase64, toText: toBase64 },
  base64url: {
    toBytes: readBase64,
    toText: (bytes) => toBase64(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""),
  },
};

function codec(encoding = "utf8"): Codec {
  const name = String(encoding).toLowerCase();
  if (Object.hasOwn(CODECS, name)) return CODECS[name] as Codec;
  throw Object.assign(new TypeError(`Unknown encoding: ${encoding}`), { code: "ERR_UNKNOWN_ENCODING" });
}

/** Text as bytes, in one of the encodings of Node's Buffer. */
export function toBytes(text: string, encoding?: string): Uint8Array {
  return codec(encoding).toBytes(text);
}

/** Bytes as text, in one of the encodings of Node's Buffer. */
export function toText(bytes: Uint8Array, encoding?: string): string {
  return bytes.length === 0 ? "" : codec(encoding).toText(bytes);
}

/** The size of text in UTF-8. */
export function byteLength(text: string): number {
  return utf8.toBytes(text).length;
}

/** Gives a test of whether `count` words of `memory`, from `at` on, are those of `other` from `otherAt` on. */
export function wordComparer(
  memory: ArrayBufferLike,
  other: ArrayBufferLike,
): (at: number, otherAt: number, count: number) => boolean {
  const [ours, theirs] = [new Int32Array(memory), new Int32Array(other)];
  return (at, otherAt, count) => {
    for (let word = 0; word < count; word++) if (ours[at + word] !== theirs[otherAt + word]) return false;
    return true;
  };
}
