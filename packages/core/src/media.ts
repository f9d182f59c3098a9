import { mediaTypeOf, toBase64 } from "@smolact/base";

/** An image or audio, as plain data. Make one with `image` or `audio`. */
export interface Media {
  type: "image" | "audio";
  mimeType: string;
  /** Base64. */
  data: string;
}

function media(type: Media["type"], bytes: Uint8Array, given?: string): Media {
  if (!ArrayBuffer.isView(bytes))
    throw new TypeError(`${type}() takes bytes: ${type}(await readFile(path)).`);
  const buffer = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const mimeType = given ?? mediaTypeOf(buffer);
  if (!mimeType?.startsWith(`${type}/`)) {
    throw new TypeError(
      `These bytes are no ${type} format that is known. Pass the MIME type as the second argument.`,
    );
  }
  return { type, mimeType, data: toBase64(buffer) };
}

/** An image for a task, a tool's result or an answer. PNG, JPEG, GIF and WebP are recognised. */
export function image(bytes: Uint8Array, mimeType?: string): Media {
  return media("image", bytes, mimeType);
}

/** Audio for a task, a tool's result or an answer. WAV, MP3, Ogg and FLAC are recognised. */
export function audio(bytes: Uint8Array, mimeType?: string): Media {
  return media("audio", bytes, mimeType);
}

export function isMedia(value: unknown): value is Media {
  const { type, mimeType, data } = (value ?? {}) as Partial<Media>;
  return (type === "image" || type === "audio") && typeof mimeType === "string" && typeof data === "string";
}

/** Providers refuse a request that holds an SVG. */
export function isSvg({ mimeType }: Media): boolean {
  return /^image\/svg/i.test(mimeType);
}

const MAX_SEARCHED = 500;

/** The media in a value. The search is breadth first and bounded, so a large table costs nothing. */
export function findMedia(value: unknown): Media[] {
  const queue = [value];
  const found: Media[] = [];
  for (const item of queue) {
    const hasParts = typeof item === "object" && item !== null && !ArrayBuffer.isView(item);
    if (isMedia(item)) found.push(item);
    else if (hasParts && queue.length < MAX_SEARCHED)
      queue.push(...(Array.isArray(item) ? item : Object.values(item)).slice(0, MAX_SEARCHED));
  }
  return found;
}
