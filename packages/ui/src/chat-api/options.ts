import { requireCount } from "@smolact/base";
import type { Context, RunOptions } from "@smolact/core";
import type { Artifact } from "@smolact/executors";
import type { Attachments, Upload } from "../uploads";

type Awaitable<T> = T | Promise<T>;

/** Whose chat a request is for. */
export interface ChatIdentity {
  userId: string;
  chatId: string;
}

/** The most that a request may hold. */
export interface Limits {
  /** Of a request's body. Default: 20 MB. */
  maxBodyBytes: number;
  /** Of one file. Default: 10 MB. */
  maxFileBytes: number;
  /** In one message. Default: 10. */
  maxFiles: number;
  /** Characters in the text of a new message. Default: 100,000. */
  maxTextLength: number;
}

/** The options that both handlers take. Only `identify` is required. */
export interface HandlerOptions extends Partial<Limits> {
  /** The id of the signed-in user. Nothing means 401. It must leave the request's body unread. */
  identify(request: Request): Awaitable<string | number | null | undefined>;
  /** The run's `context`. It is asked for again when an approval comes. */
  context?(request: Request, chat: ChatIdentity): Awaitable<Context>;
  /** Tools that only this request's run has. */
  tools?(request: Request, chat: ChatIdentity): Awaitable<RunOptions["tools"]>;
  /** Makes more variables of a message's files. `readAttachments` of smolact/tools reads them as `--file` does. */
  attach?(files: Upload[]): Awaitable<Attachments>;
  /** Where the client gets a file that code wrote to a writable mount. With no URL, the file is not sent. */
  fileUrl?(file: Artifact, chat: ChatIdentity): Awaitable<string | undefined>;
  /** Gets what failed: a provider, a store, a tool. A text that it returns is shown in place of a general one. */
  onError?(error: unknown): unknown;
  /** With `false`, the answer is sent only once it stands, so nothing is ever taken back. */
  streamAnswer?: boolean;
}

/** Options that have been checked, with their defaults. */
export type Settings = HandlerOptions & Limits;

/** Throws for options that cannot work. */
export function settingsOf(options: HandlerOptions): Settings {
  if (typeof options?.identify !== "function")
    throw new TypeError("A chat handler needs identify: a function from a request to the id of its user.");
  const { maxBodyBytes = 20e6, maxFileBytes = 10e6, maxFiles = 10, maxTextLength = 100_000 } = options;
  const limits = { maxBodyBytes, maxFileBytes, maxFiles, maxTextLength };
  for (const [name, value] of Object.entries(limits)) if (value !== 0) requireCount(name, value);
  return { ...options, ...limits };
}
