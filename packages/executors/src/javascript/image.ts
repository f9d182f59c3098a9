import { decodeText } from "@smolact/base";
import { fromBase64, toBase64 } from "@smolact/base/values";
import type { ImageMessage } from "../protocol/messages";
import { isSvg, standaloneSvg } from "./svg";

const MAX_BYTES = 20_000_000;
const TAKES = "image takes the bytes of a PNG, JPEG, GIF or WebP file, or the text of an SVG";
const SIGNATURES: [RegExp, string][] = [
  [/^\x89PNG\r\n/, "image/png"],
  [/^\xff\xd8\xff/, "image/jpeg"],
  [/^GIF8[79]a/, "image/gif"],
  [/^RIFF.{4}WEBP/s, "image/webp"],
];

function checkSize(size: number): void {
  if (size > MAX_BYTES) throw new RangeError(`An image may have ${MAX_BYTES} bytes, but this has ${size}.`);
}

function fromSvg(text: string): ImageMessage {
  const bytes = new TextEncoder().encode(standaloneSvg(text));
  return { type: "image", mimeType: "image/svg+xml", data: toBase64(bytes) };
}

function fromText(text: string): ImageMessage {
  checkSize(text.length);
  if (isSvg(text)) return fromSvg(text);
  throw new TypeError(
    `${TAKES}, but got the text ${JSON.stringify(text.slice(0, 40))}. Read a file first, and decode base64 with Buffer.from.`,
  );
}

function fromBytes(bytes: Uint8Array): ImageMessage {
  checkSize(bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  const mimeType = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  if (mimeType) return { type: "image", mimeType, data: toBase64(bytes) };
  const { text } = decodeText(bytes);
  if (isSvg(text)) return fromSvg(text);
  throw new TypeError(`${TAKES}, but these ${bytes.length} bytes are none of them.`);
}

/** What `image(source)` gives in code. The type is told from the content alone. */
export function imageOf(source: unknown): ImageMessage {
  if (typeof source === "string") return fromText(source);
  if (source instanceof ArrayBuffer) return fromBytes(new Uint8Array(source));
  if (ArrayBuffer.isView(source))
    return fromBytes(new Uint8Array(source.buffer, source.byteOffset, source.byteLength));
  const { type, data } = Object(source);
  // A tool's result, such as a chart, is an image already.
  if (type === "image" && typeof data === "string") return fromBytes(new Uint8Array(fromBase64(data)));
  const kind = Object.prototype.toString.call(source).slice("[object ".length, -1);
  throw new TypeError(`${TAKES}, but got a value of type ${kind}.`);
}
