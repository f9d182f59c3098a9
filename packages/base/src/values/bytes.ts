type ViewConstructor = new (buffer: ArrayBuffer) => ArrayBufferView;

export const TYPED_ARRAYS: ReadonlyMap<string, ViewConstructor> = new Map(
  [
    Int8Array,
    Uint8Array,
    Uint8ClampedArray,
    Int16Array,
    Uint16Array,
    Int32Array,
    Uint32Array,
    Float32Array,
    Float64Array,
    BigInt64Array,
    BigUint64Array,
  ].map((type) => [type.name, type as ViewConstructor]),
);

// QuickJS has these natively. Node 20 has Buffer in their place, and an older browser has neither.
const native = Uint8Array as unknown as {
  fromBase64?(text: string): Uint8Array<ArrayBuffer>;
  prototype: { toBase64?(): string };
};

/** Bytes as base64. */
export function toBase64(bytes: Uint8Array): string {
  if (native.prototype.toBase64) return native.prototype.toBase64.call(bytes);
  if (typeof Buffer === "function")
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64");
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += 8192)
    pieces.push(String.fromCharCode(...bytes.subarray(at, at + 8192)));
  return btoa(pieces.join(""));
}

/** The bytes get a buffer of their own, never a slice of Node's shared pool. */
export function fromBase64(text: string): ArrayBuffer {
  if (native.fromBase64) return native.fromBase64(text).buffer;
  if (typeof Buffer === "function") return new Uint8Array(Buffer.from(text, "base64")).buffer;
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0)).buffer;
}
