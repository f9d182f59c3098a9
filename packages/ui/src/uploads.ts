import { decodeText, signatureOf } from "@smolact/base";
import { audio, image, type Media } from "@smolact/core";
import { HttpError } from "./http-error";

/** A file that a visitor sent. The name is theirs, so it is no path. */
export interface Upload {
  name: string;
  bytes: Uint8Array;
}

/** What a run gets of some files. `note` is added to the task. */
export interface Attachments {
  additionalArgs?: Record<string, unknown>;
  media?: Media[];
  note?: string;
}

/** A file as an image or audio, if its content is either. */
export function mediaOf(bytes: Uint8Array): Media | undefined {
  const signature = signatureOf(bytes);
  if (signature === "image") return image(bytes);
  return signature === "audio" ? audio(bytes) : undefined;
}

function textOrBytes(bytes: Uint8Array): string | Uint8Array {
  if (signatureOf(bytes)) return bytes;
  const { text } = decodeText(bytes);
  return text.includes("\0") ? bytes : text.replace(/\r\n?/g, "\n");
}

/** Images and audio go to the model. The rest are in the variable `files`, by name, as text or else as bytes. */
export function attachPlainly(uploads: Upload[]): Attachments {
  const [files, media] = [new Map<string, string | Uint8Array>(), [] as Media[]];
  for (const { name, bytes } of uploads) {
    const found = mediaOf(bytes);
    if (files.has(name)) throw new Error(`Two files are named ${name}.`);
    if (found) media.push(found);
    else files.set(name, textOrBytes(bytes));
  }
  return { media, additionalArgs: files.size > 0 ? { files: Object.fromEntries(files) } : {} };
}

/** The form in a request, which is refused as soon as it passes the limit. */
export async function formOf(request: Request, maxBytes: number): Promise<FormData> {
  const tooLarge = new HttpError(
    413,
    `A message and its files may have ${maxBytes.toLocaleString("en")} bytes.`,
  );
  if (Number(request.headers.get("content-length")) > maxBytes) throw tooLarge;
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
    length += chunk.length;
    if (length > maxBytes) throw tooLarge;
    chunks.push(chunk);
  }
  const headers = { "content-type": request.headers.get("content-type") ?? "" };
  return new Response(Buffer.concat(chunks), { headers })
    .formData()
    .catch(() => Promise.reject(new HttpError(400, "The request is not a form.")));
}
