import type { GuestMessage, HostMessage } from "../protocol/messages";

// A container speaks the protocol as JSON, one message a line, on standard input and output. Its first
// process is a supervisor, which relays to a guest that it can kill. These messages are added for that.

export type ToContainer =
  | HostMessage
  /** Kills the guest and all that it started, and runs this source as the next. Answered by `started`. */
  | { type: "start"; source: string; memoryMb?: number; maxValueBytes: number; timeoutMs: number }
  /** Asks the guest to end its step. */
  | { type: "interrupt" }
  | { type: "kill" }
  | { type: "write"; path: string; data: string; append: boolean }
  /** Asks for the files in these folders that the host does not have. Answered by `file`s, then `collected`. */
  | { type: "collect"; folders: string[] };

export type FromContainer =
  | GuestMessage
  | { type: "started" }
  /** Sent every so often while the code does nothing but wait for a tool. */
  | { type: "waiting" }
  /** The guest is gone. `code` is 128 and up for a signal. */
  | { type: "exit"; code: number }
  | { type: "file"; path: string; data: string; append: boolean }
  | { type: "collected" };

/** Bytes of a file in one message. */
export const CHUNK = 512 * 1024;

/** Joins chunks of text into lines. A line past `maxLength` is dropped, and reported as `undefined`. */
export function lineReader(
  onLine: (line: string | undefined) => void,
  maxLength = Number.POSITIVE_INFINITY,
): (chunk: string) => void {
  let rest = "";
  let skipping = false;
  return (chunk) => {
    const pieces = chunk.split("\n");
    for (const [index, piece] of pieces.entries()) {
      if (!skipping) rest += piece;
      if (rest.length > maxLength) {
        [rest, skipping] = ["", true];
        onLine(undefined);
      }
      if (index === pieces.length - 1) return;
      const line = rest;
      [rest, skipping] = ["", false];
      if (line) onLine(line);
    }
  };
}

type Check = (value: unknown) => boolean;
const text: Check = (value) => typeof value === "string";
const flag: Check = (value) => typeof value === "boolean";
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const shaped =
  (fields: Record<string, Check>): Check =>
  (value) =>
    typeof value === "object" &&
    value !== null &&
    Object.keys(value).every((key) => Object.hasOwn(fields, key)) &&
    Object.entries(fields).every(([key, check]) => check(Reflect.get(value, key)));
const matches =
  (pattern: RegExp): Check =>
  (value) =>
    typeof value === "string" && pattern.test(value);
const base64 = matches(/^[A-Za-z\d+/=]*$/);
const image = shaped({ mimeType: matches(/^image\/png$/), data: base64 });

const SHAPES = new Map(
  Object.entries({
    print: { text },
    image: { mimeType: matches(/^image\/(png|jpeg|gif|webp|svg\+xml)$/), data: base64 },
    call: { id: Number.isSafeInteger, name: matches(/^.{1,200}$/), input: text },
    done: {
      value: optional(text),
      preview: optional(text),
      isFinalAnswer: optional(flag),
      lost: optional(flag),
      error: optional(shaped({ kind: matches(/^(syntax|forbidden|runtime|limit)$/), message: text })),
      images: optional((value) => Array.isArray(value) && value.length <= 20 && value.every(image)),
    },
    started: {},
    waiting: {},
    exit: { code: Number.isInteger },
    file: { path: text, data: text, append: flag },
    collected: {},
  } satisfies Record<FromContainer["type"], object>).map(([type, fields]) => [
    type,
    shaped({ ...(fields as object), type: text }),
  ]),
);

/** A line from a container is untrusted. This gives nothing for one that is not exactly a message. */
export function parseMessage(line: string): FromContainer | undefined {
  try {
    const message = JSON.parse(line);
    return SHAPES.get(message.type)?.(message) ? message : undefined;
  } catch {
    return undefined;
  }
}
