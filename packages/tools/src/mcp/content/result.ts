// What the result of an MCP tool becomes.

import { isPlainObject } from "@smolact/base";
import { cap, findMedia, isMedia, type Media, showCaller, textOf } from "@smolact/core";
import { isBlob, mediaOf, textIn } from "./blob";
import { Repeats } from "./repeats";

type Aside = (string | Media)[];

/** An aside is stored with its step, and the model is shown less than this. */
const MAX_ASIDE = 200_000;

/** A part of `content` as code gets it. A blob stays, with its text before it. */
async function valueOfPart(part: unknown): Promise<unknown> {
  if (!isPlainObject(part)) return part;
  if (isMedia(part)) return { type: part.type, mimeType: part.mimeType, data: part.data };
  if (part.type === "text") return part.text ?? "";
  if (!isBlob(part.resource)) return part.resource ?? part;
  const { blob, ...rest } = part.resource;
  return { ...rest, ...(await textIn(part.resource)), blob };
}

/** A value as a model can take it in, which base64 is not. */
function shownAs(value: unknown): string | Media {
  if (isMedia(value)) return value;
  if (!isBlob(value)) return textOf(value);
  const { blob, ...rest } = value;
  const size = "text" in rest ? undefined : Buffer.byteLength(blob, "base64");
  return mediaOf(value) ?? textOf({ ...rest, size });
}

/** The parts that add something to a structured result. */
function besideStructured(structured: unknown, parts: unknown[], values: unknown[]): Aside {
  const repeats = new Repeats(structured);
  const seen = new Set(findMedia(structured).map(({ data }) => data));
  const isNews = (value: unknown, index: number): boolean => {
    if (typeof value === "string") return value.trim() !== "" && !repeats.has(value);
    if (isMedia(value)) return !seen.has(value.data);
    if (isBlob(value) && ("text" in value || mediaOf(value))) return true;
    return !repeats.has(parts[index]);
  };
  const shown = values.filter(isNews).map(shownAs);
  return shown.map((each) => (typeof each === "string" ? cap(each, MAX_ASIDE) : each));
}

function messageOfFailure(structured: unknown, values: unknown[]): string {
  const lines = values.map((value) => textOf(shownAs(value)));
  const isSaid = (line: string): boolean => new Repeats(structured).isWhole(line);
  if (structured !== undefined && structured !== null && !lines.some(isSaid)) lines.push(textOf(structured));
  return lines.join("\n") || "The tool failed.";
}

/** The value of a `CallToolResult`. What the value leaves out is shown to the model of the call that `signal` belongs to. */
export async function resultOf(result: Record<string, unknown>, signal?: AbortSignal): Promise<unknown> {
  const { content, structuredContent: structured, isError } = result;
  const parts: unknown[] = Array.isArray(content) ? content : [];
  const values = await Promise.all(parts.map(valueOfPart));
  const show = (aside: Aside): void => signal && showCaller(signal, aside);

  if (isError) {
    show(values.map(shownAs).filter(isMedia));
    throw new Error(messageOfFailure(structured, values));
  }
  if (structured !== undefined) {
    const aside = besideStructured(structured, parts, values);
    // Some servers write null for a field that they leave out.
    if (structured !== null || aside.length === 0) {
      show(aside);
      return structured;
    }
  }
  show(values.filter(isBlob).flatMap((blob) => mediaOf(blob) ?? []));
  if (values.every((value) => typeof value === "string")) return values.join("\n");
  return values.length === 1 ? values[0] : values;
}
