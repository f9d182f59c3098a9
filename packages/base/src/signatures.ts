// Tells a file's format by its bytes. It needs no Node, so the readers, the page and the chat handlers all ask here.

const MEDIA: [RegExp, string][] = [
  [/^\x89PNG/, "image/png"],
  [/^\xff\xd8\xff/, "image/jpeg"],
  [/^GIF8/, "image/gif"],
  [/^RIFF.{4}WEBP/s, "image/webp"],
  [/^RIFF.{4}WAVE/s, "audio/wav"],
  [/^(ID3|\xff[\xe2-\xfb])/, "audio/mpeg"],
  [/^OggS/, "audio/ogg"],
  [/^fLaC/, "audio/flac"],
];

/** `compound` is the container of Office's formats from before 2007. `binary` has no reader. */
type Signature = "image" | "audio" | "pdf" | "zip" | "gzip" | "compound" | "workbook" | "parquet" | "binary";

const CONTAINERS: [string, Signature][] = [
  ["PK\x03\x04", "zip"],
  ["PK\x05\x06", "zip"],
  ["\x1f\x8b\x08", "gzip"],
  ["\xd0\xcf\x11\xe0", "compound"],
  // Excel 2 to 4 wrote a sheet with no container.
  ["\x09\x00\x04\x00", "workbook"],
  ["\x09\x02\x06\x00", "workbook"],
  ["\x09\x04\x06\x00", "workbook"],
];

/** How far into a file a PDF's header is looked for. */
const SEARCHED_BYTES = 16_384;

function startOf(bytes: Uint8Array, length: number): string {
  return Reflect.apply(String.fromCharCode, undefined, bytes.subarray(0, length));
}

/** The MIME type of the image or audio that these bytes start like. */
export function mediaTypeOf(bytes: Uint8Array): string | undefined {
  const start = startOf(bytes, 12);
  return MEDIA.find(([signature]) => signature.test(start))?.[1];
}

/** Where a PDF starts in these bytes, or -1. Servers and mail programs put warnings and headers before it. */
export function startOfPdf(bytes: Uint8Array): number {
  const start = startOf(bytes, SEARCHED_BYTES);
  if (start.startsWith("%PDF-")) return 0;
  const at = start.search(/%PDF-\d\.\d[^\r\n]{0,20}[\r\n][\s\S]{0,1024}?\d\s+\d+\s+obj/);
  if (at === -1) return -1;
  // A text or a program that quotes a PDF is still a text. A PDF ends as one, or has streams that are not text.
  const end = startOf(bytes.subarray(-1024), 1024);
  return /%%EOF[\s\0]*$/.test(end) || hasControlBytes(bytes.subarray(at, at + SEARCHED_BYTES)) ? at : -1;
}

function hasControlBytes(bytes: Uint8Array): boolean {
  return bytes.some((byte) => byte < 9 || (byte > 13 && byte < 27));
}

/** The format that the bytes show, or nothing for what may be a text. */
export function signatureOf(bytes: Uint8Array): Signature | undefined {
  const start = startOf(bytes, 262);
  const container = CONTAINERS.find(([signature]) => start.startsWith(signature));
  if (container) return container[1];
  // A tar file holds other files as they are, so it could be taken for the first of them.
  if (start.endsWith("\0ustar")) return "binary";
  // These signatures are letters, with which a heading such as "ID3" or "PAR1" may start too.
  const isBinary = hasControlBytes(bytes.subarray(0, 512));
  if (isBinary && /^PAR[1E]/.test(start)) return "parquet";
  const mediaType = isBinary ? mediaTypeOf(bytes) : undefined;
  if (mediaType) return mediaType.startsWith("image/") ? "image" : "audio";
  return startOfPdf(bytes) === -1 ? undefined : "pdf";
}
