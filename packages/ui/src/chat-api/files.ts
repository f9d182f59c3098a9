// Files on their way from a message to a run, and from a run to a message.

import { fromBase64, isPlainObject, messageOf, signatureOf, toBase64 } from "@smolact/base";
import { audio, findMedia, image, type Media, type Step } from "@smolact/core";
import type { Artifact } from "@smolact/executors";
import { HttpError } from "../http-error";
import { attachPlainly, mediaOf, type Upload } from "../uploads";
import type { Limits } from "./options";
import type { ChatFile } from "./protocol";
import { badRequest } from "./read-body";

/** The files that are neither images nor audio, by name, as a run's variable `files` has them. */
export type Documents = Record<string, string | Uint8Array>;

const BYTES = "application/octet-stream";
const MEDIA_TYPES = new Map([
  ["csv", "text/csv"],
  ["gif", "image/gif"],
  ["jpeg", "image/jpeg"],
  ["jpg", "image/jpeg"],
  ["json", "application/json"],
  ["md", "text/markdown"],
  ["pdf", "application/pdf"],
  ["png", "image/png"],
  ["txt", "text/plain"],
  ["webp", "image/webp"],
  ["xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"],
]);

function mediaTypeOf(filename: string): string {
  return MEDIA_TYPES.get(filename.split(".").at(-1)?.toLowerCase() ?? "") ?? BYTES;
}

/** No other URL is fetched: it could name a host that only the server can reach. */
function bytesOf(name: string, url: string, maxBytes: number): Uint8Array {
  const head = /^data:[^,]{0,200};base64,/i.exec(url)?.[0];
  if (!head) throw badRequest(`The file ${name} must be sent as base64 data. No URL is fetched.`);
  const data = url.slice(head.length).replace(/={1,2}$/, "");
  if (Math.floor(data.length * 0.75) > maxBytes)
    throw new HttpError(413, `The file ${name} has more than ${maxBytes.toLocaleString("en")} bytes.`);
  if (/[^A-Za-z0-9+/]/.test(data) || data.length % 4 === 1)
    throw badRequest(`The file ${name} is not valid base64.`);
  return new Uint8Array(fromBase64(data));
}

/** Images and audio are for the model, and the rest for code. `uploads` are those others as they were sent. */
export function readFiles(
  files: ChatFile[],
  limits: Limits,
): { media: Media[]; documents: Documents; uploads: Upload[] } {
  if (files.length > limits.maxFiles)
    throw new HttpError(413, `A message may have ${limits.maxFiles} files.`);
  const media: Media[] = [];
  const others: Upload[] = [];
  try {
    for (const [index, { url, mediaType, filename }] of files.entries()) {
      const name = filename || `file-${index + 1}`;
      if (name.length > 255) throw badRequest("The name of a file may have 255 characters.");
      const bytes = bytesOf(name, url, limits.maxFileBytes);
      const found = mediaOf(bytes);
      if (found) media.push(found);
      else if (signatureOf(bytes)) others.push({ name, bytes });
      else if (/^image\/(png|jpeg|gif|webp)$/i.test(mediaType)) media.push(image(bytes));
      else if (/^audio\/(x-)?(wav|mpeg|mp3|ogg|flac)$/i.test(mediaType)) media.push(audio(bytes));
      else others.push({ name, bytes });
    }
    return { media, documents: documentsIn(attachPlainly(others)), uploads: others };
  } catch (error) {
    if (error instanceof HttpError) throw error;
    throw badRequest(`A file cannot be read. ${messageOf(error).replace(/ Pass the MIME type.*/, "")}`);
  }
}

/** The documents that a run was given. */
export function documentsIn(run?: { additionalArgs?: Record<string, unknown> }): Documents {
  const files = run?.additionalArgs?.files;
  return isPlainObject(files) ? (files as Documents) : {};
}

/** An image or audio as a client gets it. */
export function fileOfMedia({ mimeType, data }: Media): ChatFile {
  return { mediaType: mimeType, url: `data:${mimeType};base64,${data}` };
}

/** A document as a client gets it. */
export function fileOfDocument(content: string | Uint8Array, filename?: string): ChatFile {
  const mediaType = mediaTypeOf(filename ?? "");
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return { mediaType, filename, url: `data:${mediaType};base64,${toBase64(bytes)}` };
}

/** The answer's media, or else those that its tools gave, and then the files that code wrote. */
export async function filesOfRun(
  { output, steps }: { output: unknown; steps: Step[] },
  urlOf: (file: Artifact) => string | undefined | Promise<string | undefined>,
): Promise<ChatFile[]> {
  const actions = steps.filter((step) => step.type === "action");
  const answered = findMedia(output);
  const media = answered.length > 0 ? answered : actions.flatMap((step) => step.media);
  const files = [...new Map(media.map((each) => [each.data, each])).values()].map(fileOfMedia);
  if (output instanceof Uint8Array) files.push(fileOfDocument(output));
  const written = new Map(actions.flatMap((step) => step.artifacts ?? []).map((file) => [file.path, file]));
  for (const [path, file] of written) {
    const url = await urlOf(file);
    if (url) files.push({ url, mediaType: mediaTypeOf(path), filename: path.split("/").at(-1) });
  }
  return files;
}
