// Reads a request's JSON within limits, and checks its fields.

import { isPlainObject } from "@smolact/base";
import { HttpError } from "../http-error";

const MAX_DEPTH = 200;
const MAX_ID_LENGTH = 256;

/** The error for a request that is wrong in itself. */
export function badRequest(cause: string): HttpError {
  return new HttpError(400, cause);
}

/** `name` says where in the body the value is, for the error. */
export function objectAt(name: string, value: unknown): Record<string, unknown> {
  if (isPlainObject(value)) return value;
  throw badRequest(`${name} must be an object.`);
}

/** Each object of a list, after its name. */
export function objectsAt(name: string, value: unknown): [string, Record<string, unknown>][] {
  if (!Array.isArray(value)) throw badRequest(`${name} must be a list.`);
  return value.map((item, index) => [`${name}[${index}]`, objectAt(`${name}[${index}]`, item)]);
}

/** A text, which may be empty. */
export function textAt(name: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw badRequest(`${name} must be a text.`);
}

/** A text, or nothing for `null` too. */
export function optionalTextAt(name: string, value: unknown): string | undefined {
  return value === undefined || value === null ? undefined : textAt(name, value);
}

/** A short text that is not empty. */
export function idAt(name: string, value: unknown): string {
  if (typeof value === "string" && value && value.length <= MAX_ID_LENGTH) return value;
  throw badRequest(`${name} must be a text of 1 to ${MAX_ID_LENGTH} characters.`);
}

async function textOfBody(request: Request, maxBytes: number): Promise<string> {
  const tooLarge = new HttpError(413, `A request may have ${maxBytes.toLocaleString("en")} bytes.`);
  if (Number(request.headers.get("content-length")) > maxBytes) throw tooLarge;
  const reader = request.body?.getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let length = 0;
  try {
    for (let piece = await reader?.read(); piece?.value; piece = await reader?.read()) {
      length += piece.value.length;
      // Cancelling would close the socket on some servers, before the client has the 413.
      if (length > maxBytes) throw tooLarge;
      text += decoder.decode(piece.value, { stream: true });
    }
    return text + decoder.decode();
  } catch (error) {
    throw error === tooLarge ? error : badRequest("The body broke off, or is not UTF-8.");
  } finally {
    reader?.releaseLock();
  }
}

/** Looks at the text, since to parse millions of brackets would itself take seconds. */
function checkDepth(json: string): void {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    if (character === '"') inString = !inString;
    else if (character === "\\") at++;
    else if (inString) continue;
    else if (character === "[" || character === "{") depth++;
    else if (character === "]" || character === "}") depth--;
    if (depth > MAX_DEPTH) throw badRequest(`JSON may nest ${MAX_DEPTH} deep.`);
  }
}

/** Parses JSON from a client. */
export function jsonAt(name: string, json: string): unknown {
  checkDepth(json);
  try {
    return JSON.parse(json);
  } catch {
    throw badRequest(`${name} is not JSON.`);
  }
}

/** The JSON object in a request, which is refused as soon as it passes the limit. */
export async function readBody(request: Request, maxBytes: number): Promise<Record<string, unknown>> {
  // Another site can post a form with the user's cookies, but cannot send this type without CORS.
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get("content-type") ?? ""))
    throw new HttpError(415, "The content type must be application/json.");
  return objectAt("The body", jsonAt("The body", await textOfBody(request, maxBytes)));
}
