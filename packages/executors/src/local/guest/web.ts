import { fromJson, toJson } from "@smolact/base/values";
import { ask } from "./host";

export function structuredClone<T>(value: T): T {
  try {
    return fromJson(toJson(value, { ignoreToJson: true })) as T;
  } catch (error) {
    throw error instanceof TypeError ? new DOMException(error.message, "DataCloneError") : error;
  }
}

export function bytesOf(source: ArrayBufferLike | ArrayBufferView): Uint8Array {
  return ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
}

export class TextEncoder {
  readonly encoding = "utf-8";

  encode(text = ""): Uint8Array {
    return ask("toBytes", `${text}`, "utf8");
  }
}

export class TextDecoder {
  readonly encoding: string;
  readonly fatal: boolean;
  readonly ignoreBOM: boolean;
  #held: number[] = [];

  constructor(label = "utf-8", { fatal = false, ignoreBOM = false } = {}) {
    this.encoding = label.toLowerCase().replace("utf8", "utf-8");
    this.fatal = fatal;
    this.ignoreBOM = ignoreBOM;
    this.decode();
  }

  decode(source: ArrayBufferLike | ArrayBufferView = new Uint8Array(), { stream = false } = {}): string {
    let bytes = bytesOf(source);
    if (this.#held.length > 0) bytes = Uint8Array.from([...this.#held, ...bytes]);
    const end = stream && this.encoding === "utf-8" ? wholeCharacters(bytes) : bytes.length;
    this.#held = [...bytes.subarray(end)];
    return ask("decodeText", bytes.subarray(0, end), this.encoding, {
      fatal: this.fatal,
      ignoreBOM: this.ignoreBOM,
    });
  }
}

/** The length of a chunk of UTF-8 without the character that it may end in the middle of. */
export function wholeCharacters(bytes: Uint8Array): number {
  const start = bytes.findLastIndex((byte) => byte >> 6 !== 2);
  const length = Math.clz32(~((bytes[start] ?? 0) << 24));
  return start + length > bytes.length ? start : bytes.length;
}
