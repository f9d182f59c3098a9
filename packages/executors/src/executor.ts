import type { Json } from "@smolact/base";

/** A function of the host that sandboxed code calls by name. `signal` aborts when its step has ended. */
export type HostFunction = { call(input: unknown, context: { signal: AbortSignal }): unknown }["call"];

/** What the host puts into a sandbox. Both become global names. */
export interface SandboxGlobals {
  functions?: Record<string, HostFunction>;
  variables?: Record<string, unknown>;
}

/** A fault of the code. `message` is written for the model: it has the line, the cause and the line's text. */
export interface CodeError {
  kind: "syntax" | "forbidden" | "runtime" | "limit";
  message: string;
}

/** What came of running one block of code. */
export interface CodeResult {
  logs: string;
  /** The final answer, else the last expression's value if it is small enough data to copy. */
  value?: unknown;
  /** The last expression's value as a REPL would print it. */
  preview?: string;
  isFinalAnswer: boolean;
  error?: CodeError;
  /** Figures that the code drew, or made with `image`, as base64. */
  images?: { mimeType: string; data: string }[];
  /** Files that this block wrote. */
  artifacts?: Artifact[];
  /** The sandbox had to start afresh. */
  variablesLost?: boolean;
}

/** A file that code wrote. */
export interface Artifact {
  /** As the code sees it. */
  path: string;
  hostPath: string;
  size: number;
  /** Milliseconds since 1970. With the size, it tells whether the file has been replaced since. */
  modifiedAt: number;
}

/** The record of one block's dealings with the world, from which a sandbox can be rebuilt. */
export interface Tape {
  /** What an earlier run of this block recorded. It is played first. */
  readonly recorded: readonly Json[];
  /** Whether the block is to stop where the recording does. */
  readonly closed: boolean;
  /** Resolves once the entry is durable. */
  record(entry: Json): Promise<void>;
  /** Says that all of the recording has been played, and that the code did the same again. */
  caughtUp(): void;
}

/** Options of one block. `functions` replaces the sandbox's functions, and `variables` adds to its variables. */
export interface BlockOptions extends SandboxGlobals {
  signal?: AbortSignal;
  /** For an executor that `replays`. */
  tape?: Tape;
  /** Told when the code starts to compute, and when it has nothing left to do but wait. */
  onBusy?(busy: boolean): void;
}

/** One isolated set of variables. Blocks run one after another. */
export interface Sandbox {
  /** Runs a block. Faults of the code are returned; an abort or a failure of the executor rejects. */
  run(code: string, options?: BlockOptions): Promise<CodeResult>;
  /** Its variables between two blocks, for `Executor.restore`. Gives nothing if they take more than `maxBytes`. */
  save?(maxBytes: number): Promise<Uint8Array | undefined>;
  close(): Promise<void>;
}

/** Configuration that says where code runs. Each run opens a sandbox of its own. */
export interface Executor {
  readonly language: "javascript" | "python";
  /** Tells the model what its code can reach: imports, files, the network. */
  readonly description?: string;
  /** Whether its code has the function `image`, so that the model is told of it. */
  readonly hasImage?: boolean;
  /** Whether its sandboxes take a `tape`, so that a stored run can go on from the middle of a block. */
  readonly replays?: boolean;
  open(options?: SandboxGlobals): Promise<Sandbox>;
  /** Opens a sandbox as `save` left one. Gives nothing if the image is of another build, or of other settings or packages. */
  restore?(image: Uint8Array, options?: Pick<SandboxGlobals, "functions">): Promise<Sandbox | undefined>;
  /** A copy that also allows these imports. Executors that do not restrict imports leave it out. */
  withImports?(names: readonly string[]): Executor;
}
