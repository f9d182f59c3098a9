import { Buffer } from "./buffer";
import { checkIndex, outOfRange } from "./buffer-arguments";
import { correct } from "./corrections";

type Access = (this: Uint8Array, ...args: unknown[]) => unknown;

const MAX_INTEGER_BYTES = 6;

function checkValue(value: number | bigint, bits: number, signed: boolean): void {
  const min = signed ? -(2 ** (bits - 1)) : 0;
  const fits =
    typeof value === "bigint"
      ? (signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value)) === value
      : !(value < min || value > min + 2 ** bits - 1);
  if (!fits) throw outOfRange("value", `>= ${min} and < ${min + 2 ** bits}`, value);
}

function checkSize(size: unknown): number {
  if (size === 0) throw outOfRange("byteLength", `>= 1 and <= ${MAX_INTEGER_BYTES}`, size);
  return checkIndex("byteLength", size, MAX_INTEGER_BYTES);
}

/** Node's names for unsigned numbers come in two spellings. */
function define(name: string, method: Access): void {
  for (const spelling of new Set([name, name.replace("UInt", "Uint")]))
    correct(Buffer.prototype, { [spelling]: method });
}

/** Adds Node's checks to a pair such as `readUInt16BE` and `writeUInt16BE`. */
function correctFixedSize(type: string): void {
  const read: Access = Reflect.get(Buffer.prototype, `read${type}`);
  const write: Access = Reflect.get(Buffer.prototype, `write${type}`);
  const integerBits = Number(/\d+/.exec(type)?.[0] ?? 0);
  const size = integerBits / 8 || (type.startsWith("Float") ? 4 : 8);
  const isBig = type.startsWith("Big");
  const signed = !type.includes("UInt");
  define(`read${type}`, function (at = 0) {
    return read.call(this, checkIndex("offset", at, this.length - size));
  });
  define(`write${type}`, function (given, at = 0) {
    const value = isBig ? (given as bigint) : +(given as number);
    if (integerBits > 0) checkValue(value, integerBits, signed);
    return write.call(this, value, checkIndex("offset", at, this.length - size));
  });
}

/** A pair such as `readIntLE` and `writeIntLE`, which are told the number of bytes. */
function addAnySize(type: string): void {
  const signed = !type.startsWith("U");
  const place = (index: number, size: number): number => (type.endsWith("LE") ? index : size - 1 - index);
  define(`read${type}`, function (offset, byteLength) {
    const size = checkSize(byteLength);
    const at = checkIndex("offset", offset, this.length - size);
    let value = 0;
    for (let i = 0; i < size; i++) value += (this[at + place(i, size)] as number) * 256 ** i;
    return signed && value >= 256 ** size / 2 ? value - 256 ** size : value;
  });
  define(`write${type}`, function (given, offset, byteLength) {
    const size = checkSize(byteLength);
    const value = +(given as number);
    checkValue(value, size * 8, signed);
    const at = checkIndex("offset", offset, this.length - size);
    for (let i = 0; i < size; i++) this[at + place(i, size)] = Math.floor(Math.trunc(value) / 256 ** i);
    return at + size;
  });
}

/** Completes the methods that read, write and swap numbers. */
export function correctBufferNumbers(): void {
  for (const name of Object.getOwnPropertyNames(Buffer.prototype))
    if (name.startsWith("read")) correctFixedSize(name.slice("read".length));
  for (const type of ["IntLE", "IntBE", "UIntLE", "UIntBE"]) addAnySize(type);
  for (const size of [2, 4, 8]) {
    define(`swap${size * 8}`, function () {
      if (this.length % size !== 0)
        throw new RangeError(`Buffer size must be a multiple of ${size * 8}-bits`);
      for (let at = 0; at < this.length; at += size) this.subarray(at, at + size).reverse();
      return this;
    });
  }
}
