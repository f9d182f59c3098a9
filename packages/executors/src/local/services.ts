import type { Files } from "../files/files";
import type { Path } from "../javascript/operands";
import type { DoneMessage, ImageMessage } from "../protocol/messages";

export const URL_PARTS =
  "href origin protocol username password host hostname port pathname search hash".split(" ");
export const PATH_METHODS =
  "basename dirname extname format isAbsolute join normalize parse relative resolve".split(" ");

/** A value as far as printing shows it. The guest draws it, and the worker has Node format a look-alike. */
export type ValueDescription = string | number | boolean | null | ObjectDescription;

export interface ObjectDescription {
  kind: string;
  /** The class, or null for an object with no prototype. */
  name?: string | null;
  text?: string;
  size?: number;
  items?: ValueDescription[];
  fields?: [key: ValueDescription, value: ValueDescription][];
  tag?: string;
  /** What the object's own `toString` says, for `%s`. */
  string?: string;
}

/** All that the guest can ask of the world outside its heap. */
export interface Services {
  print(text: string): void;
  format(style: "log" | "table" | "dir", values: ValueDescription[], depth: number): string;
  call(id: number, name: string, input: string): void;
  /** Adds an image to the step. */
  image(source: unknown): ImageMessage;
  /** Ends the step. */
  finish(done: Omit<DoneMessage, "type">): void;
  /** Throws, past every `catch` and `finally`, out of the code that is running. The step goes on. */
  unwind(): void;
  random(bytes: number): Uint8Array;
  files(operation: keyof Files, args: unknown[]): unknown;
  /** Gives the id under which a module's code can be loaded. */
  resolve(specifier: string, parent: string | null): string;
  /** The values at a line of this source that a `TypeError` may be about. */
  operands(source: string, line: number, message: string): Path[];
  intl(type: string, setup: unknown[] | null, member: string, args: unknown[]): unknown;
  localize(value: unknown, method: string, args: unknown[]): string;
  url(input: string, base?: string, part?: string, value?: string): Record<string, string>;
  parseQuery(query: string): [string, string][];
  formatQuery(pairs: [string, string][]): string;
  path(method: string, args: unknown[]): unknown;
  toBytes(text: string, encoding: string): Uint8Array;
  toText(bytes: Uint8Array, encoding: string): string;
  decodeText(bytes: Uint8Array, label: string, options: { fatal: boolean; ignoreBOM: boolean }): string;
}

/** The functions that the engine hands to the guest. */
export interface Natives {
  /** Calls one of the `Services`, with encoded arguments. An empty answer means that the code has to stop. */
  request(service: keyof Services, args: string): string;
  /** Apart from `request`, because a sort calls it very often. */
  collate(setup: string, a: string, b: string): number;
  /** Milliseconds east of UTC at a time, which is local if `isLocal` is 1. */
  zoneOffset(ms: number, isLocal: number): number;
  /** Runs the engine's parser, and gives a text that names no zone the right offset. */
  parseDate(parse: (text: string) => number, text: string): number;
  loadModule(id: string): (...scope: unknown[]) => void;
  /** 0 is pending, 1 fulfilled, 2 rejected. */
  promiseState(promise: unknown): number;
  promiseResult(promise: unknown): unknown;
}

/** What the worker calls in the guest. */
export interface GuestApi {
  /** Here and in `settle`, a value is encoded text. If `isMade` is 1, it is `made`, and the text is only its start. */
  define(variables: string, isMade: 0 | 1, made?: unknown): void;
  /** Gives 1 if code has changed none of the built-ins that the guest stands on. */
  areBuiltInsIntact(): number;
  begin(file: string, source: string, sites: string, functions: string, maxValueBytes: number): void;
  /** Resets the built-ins that code has changed, and prints which. Gives 0 if there were none. */
  repair(): number;
  /** Makes the guest behave as that edition of it did. Release 0.1.0 is 0. */
  useCorrections(edition: number): void;
  /** Keeps a long session from growing by the code of each step. */
  forgetOldSources(): void;
  /** Takes the promise of the step's script. */
  watch(script: Promise<{ value: unknown }>): void;
  settle(id: number, ok: number, value: string, isMade: 0 | 1, made?: unknown): void;
  wake(): void;
  fail(error: unknown): void;
  trackRejection(promise: object, reason: unknown, handled: number): void;
  /** Called when no job is left. Ends the step if it can, else gives the time to the next timer, or -1. */
  idle(timeLeftMs: number): number;
}
