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

// QuickJS has these natively. Node 20 has Buffer in their place.
const native = Uint8Array as unknown as {
  fromBase64?(text: string): Uint8Array<ArrayBuffer>;
  prototype: { toBase64?(): string };
};

export function toBase64(bytes: Uint8Array): string {
  return (
    native.prototype.toBase64?.call(bytes) ??
    Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64")
  );
}

/** The bytes get a buffer of their own, never a slice of Node's shared pool. */
export function fromBase64(text: string): ArrayBuffer {
  return (native.fromBase64?.(text) ?? new Uint8Array(Buffer.from(text, "base64"))).buffer;
}
