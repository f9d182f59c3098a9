import { isPlainObject } from "@smolact/base";
import type { Media } from "@smolact/core";
import { readText } from "../../files/read-text";

/** The protocol's `BlobResourceContents`. */
export interface BlobResource {
  uri?: string;
  mimeType?: string;
  /** Base64. */
  blob: string;
}

const TEXT_TYPE =
  /^text\/|[/+-](json|jsonl|ndjson|xml|yaml|toml|csv|sql|javascript|typescript|sh|graphql|rfc822)$/;
const UNKNOWN_TYPE = /^(\w+\/octet-stream)?$/;
/** Providers refuse a request that holds another kind of image. */
const SHOWN_IMAGE = /^image\/(png|jpeg|gif|webp)$/;

const typeOf = ({ mimeType }: BlobResource): string =>
  String(mimeType ?? "")
    .replace(/;.*/s, "")
    .trim()
    .toLowerCase();

/** Whether a value is a resource whose contents are in base64. */
export function isBlob(value: unknown): value is BlobResource {
  return isPlainObject(value) && typeof value.blob === "string";
}

/** The bytes of a blob, in memory of their own: a small `Buffer` shares its memory with others. */
export function bytesOf({ blob }: BlobResource): Uint8Array {
  return new Uint8Array(Buffer.from(blob, "base64"));
}

/** The image or audio in a blob, if it is either. */
export function mediaOf(resource: BlobResource): Media | undefined {
  const mimeType = typeOf(resource);
  if (SHOWN_IMAGE.test(mimeType)) return { type: "image", mimeType, data: resource.blob };
  return mimeType.startsWith("audio/") ? { type: "audio", mimeType, data: resource.blob } : undefined;
}

/** The text that a blob holds, if it does. `note` says that its encoding was guessed. */
export async function textIn(resource: BlobResource): Promise<{ text: string; note?: string } | undefined> {
  const type = typeOf(resource);
  const isText = TEXT_TYPE.test(type);
  if (!isText && !UNKNOWN_TYPE.test(type)) return undefined;
  const bytes = bytesOf(resource);
  const charset = /;\s*charset="?([\w-]+)/i.exec(String(resource.mimeType))?.[1];
  const read = await readText(bytes, charset)
    .catch(() => readText(bytes))
    .catch(() => undefined);
  if (!read) return undefined;
  // Any bytes can be read in some encoding, so those of no known type have to be plainly text.
  if (!isText && (read.note || /[^\P{Cc}\t\n\r\f]/u.test(read.text))) return undefined;
  if (!read.note) return { text: read.text };
  return { text: read.text, note: read.note.replace(" If letters look wrong, pass its encoding.", "") };
}
