import { ask, install } from "./host";

type Source = string | ArrayBuffer | ArrayLike<number> | { type: "Buffer"; data: number[] };

/** The everyday part of Node's Buffer. Node itself does the encodings. */
// @ts-expect-error Buffer.from differs from Uint8Array.from, as it does in Node
export class Buffer extends Uint8Array {
  static override from(source: Source, encodingOrOffset?: string | number, length?: number): Buffer {
    if (typeof source === "string")
      return new Buffer(ask("toBytes", source, String(encodingOrOffset || "utf8")));
    if (source instanceof ArrayBuffer) return new Buffer(source, encodingOrOffset as number, length);
    if (typeof source !== "object" || source === null)
      throw new TypeError("Buffer.from takes text, bytes or an array.");
    return new Buffer("data" in source ? source.data : source);
  }

  static alloc(size: number, fill: string | number = 0, encoding?: string): Buffer {
    if (typeof fill === "number") return new Buffer(size).fill(fill);
    const pattern = Buffer.from(fill, encoding);
    return new Buffer(size).map((_, index) => pattern[index % pattern.length] ?? 0) as Buffer;
  }

  static allocUnsafe(size: number): Buffer {
    return new Buffer(size);
  }

  static isBuffer(value: unknown): value is Buffer {
    return value instanceof Buffer;
  }

  static byteLength(source: string | ArrayBufferView, encoding?: string): number {
    return (typeof source === "string" ? Buffer.from(source, encoding) : source).byteLength;
  }

  static concat(parts: Uint8Array[], length = parts.reduce((sum, part) => sum + part.length, 0)): Buffer {
    const whole = new Buffer(length);
    let at = 0;
    for (const part of parts) at += Buffer.prototype.copy.call(part, whole, at);
    return whole;
  }

  static compare(a: Uint8Array, b: Uint8Array): number {
    const at = a.findIndex((byte, index) => byte !== b[index]);
    return Math.sign(at < 0 ? a.length - b.length : (a[at] as number) - (b[at] ?? -1));
  }

  override toString(encoding = "utf8", start?: number, end?: number): string {
    return ask("toText", this.subarray(start, end), encoding);
  }

  override slice(start?: number, end?: number): Buffer {
    return this.subarray(start, end) as Buffer;
  }

  toJSON(): { type: "Buffer"; data: number[] } {
    return { type: "Buffer", data: [...this] };
  }

  compare(other: Uint8Array): number {
    return Buffer.compare(this, other);
  }

  equals(other: Uint8Array): boolean {
    return Buffer.compare(this, other) === 0;
  }

  copy(target: Uint8Array, at = 0, start = 0, end = this.length): number {
    const part = this.subarray(start, Math.min(end, start + target.length - at));
    target.set(part, at);
    return part.length;
  }

  write(text: string, at: number | string = 0, encoding?: string): number {
    return typeof at === "string"
      ? Buffer.from(text, at).copy(this)
      : Buffer.from(text, encoding).copy(this, at);
  }
}

const SIZES = {
  Int8: 1,
  UInt8: 1,
  Int16: 2,
  UInt16: 2,
  Int32: 4,
  UInt32: 4,
  BigInt64: 8,
  BigUInt64: 8,
  Float: 4,
  Double: 8,
};

// readUInt16BE, writeDoubleLE and the rest.
for (const [type, size] of Object.entries(SIZES)) {
  const native = type.replace("UInt", "Uint").replace("Float", "Float32").replace("Double", "Float64");
  const access = (bytes: Uint8Array, verb: string, ...args: unknown[]): unknown =>
    Reflect.apply(
      Reflect.get(DataView.prototype, verb + native),
      new DataView(bytes.buffer, bytes.byteOffset, bytes.length),
      args,
    );
  for (const order of size === 1 ? [""] : ["LE", "BE"]) {
    install(Buffer.prototype, {
      [`read${type}${order}`](this: Uint8Array, at = 0): unknown {
        return access(this, "get", at, order === "LE");
      },
      [`write${type}${order}`](this: Uint8Array, value: unknown, at = 0): number {
        access(this, "set", at, value, order === "LE");
        return at + size;
      },
    });
  }
}
