const WIDE = /[^\0-\xff]/;
const LONGEST_NUMBER = 5;

/** Writes numbers and strings as QuickJS stores them, into a buffer that grows. */
export class ByteWriter {
  #bytes: Uint8Array;
  #view: DataView;
  #length = 0;

  constructor(capacity: number) {
    this.#bytes = new Uint8Array(capacity);
    this.#view = new DataView(this.#bytes.buffer);
  }

  get written(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  byte(value: number): void {
    this.#reserve(1);
    this.#bytes[this.#length++] = value;
  }

  /** LEB128, of 32 bits. */
  unsigned(value: number): void {
    this.#reserve(LONGEST_NUMBER);
    let rest = value >>> 0;
    for (; rest > 0x7f; rest >>>= 7) this.#bytes[this.#length++] = rest | 0x80;
    this.#bytes[this.#length++] = rest;
  }

  /** Leaves room for a number that is not known yet, and gives its place. */
  gap(): number {
    this.#reserve(LONGEST_NUMBER);
    this.#length += LONGEST_NUMBER;
    return this.#length - LONGEST_NUMBER;
  }

  /** Writes LEB128 into a gap, padded to its length. */
  fill(gap: number, value: number): void {
    for (let i = 0; i < LONGEST_NUMBER; i++)
      this.#bytes[gap + i] = (value >>> (7 * i)) | (i < LONGEST_NUMBER - 1 ? 0x80 : 0);
  }

  signed(value: number): void {
    this.unsigned((value << 1) ^ (value >> 31));
  }

  float(value: number): void {
    this.#reserve(8);
    this.#view.setFloat64(this.#length, value, true);
    this.#length += 8;
  }

  /** Latin-1 if that can hold it, else UTF-16. */
  text(value: string): void {
    const isWide = WIDE.test(value);
    this.unsigned(value.length * 2 + Number(isWide));
    this.#reserve(value.length * 2);
    const bytes = this.#bytes;
    let at = this.#length;
    for (let i = 0; i < value.length; i++) {
      const unit = value.charCodeAt(i);
      bytes[at++] = unit;
      if (isWide) bytes[at++] = unit >> 8;
    }
    this.#length = at;
  }

  #reserve(count: number): void {
    if (this.#length + count <= this.#bytes.length) return;
    const larger = new Uint8Array(2 * (this.#length + count));
    larger.set(this.#bytes);
    this.#bytes = larger;
    this.#view = new DataView(larger.buffer);
  }
}
