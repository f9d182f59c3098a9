import type { CodeError, CodeResult, Tape } from "../executor";

// The whole conversation between the host and a sandbox. Values travel as the text made by `encode`.

/** How a call of a host function ended: with its value, or with the error that it threw. */
export interface ResultMessage {
  type: "result";
  id: number;
  ok: boolean;
  value: string;
}

/** `define` and `run` are each answered by one `done`. */
export type HostMessage =
  { type: "define"; variables: string } | { type: "run"; code: string; functions: string[] } | ResultMessage;

export interface CallMessage {
  type: "call";
  id: number;
  name: string;
  input: string;
}

/** An image that code made with `image`, which is also what that returns. `data` is base64. */
export interface ImageMessage {
  type: "image";
  mimeType: string;
  data: string;
}

/** Of a step's images, this many leave the sandbox. */
export const MAX_IMAGES = 10;

export interface DoneMessage {
  type: "done";
  value?: string;
  preview?: string;
  isFinalAnswer?: boolean;
  error?: CodeError;
  images?: CodeResult["images"];
  /** The guest is beyond use, and its variables with it. */
  lost?: boolean;
}

export type GuestMessage = { type: "print"; text: string } | ImageMessage | CallMessage | DoneMessage;

/** The host's end of a line to a program that runs code. */
export interface Guest {
  send(message: HostMessage, tape?: Tape): void;
  /** Ends the current step and sends nothing more about it. Resolves to whether the variables survived. */
  interrupt(): Promise<boolean>;
  close(): Promise<void>;
}

export interface GuestListener {
  receive(message: GuestMessage): void;
  /** Whether the code is computing, or only waits. */
  busy(busy: boolean): void;
  /** The code has made or changed what is at this path of a mount. */
  wrote(path: string): void;
  /** The executor itself failed, through no fault of the code. */
  fail(error: unknown): void;
}
