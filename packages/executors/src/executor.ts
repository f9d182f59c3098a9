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
  /** Figures that the code drew, as base64. */
  images?: { mimeType: string; data: string }[];
  /** Files in writable mounts that are new or changed. */
  artifacts?: Artifact[];
}

/** A file that code wrote. */
export interface Artifact {
  /** As the code sees it. */
  path: string;
  hostPath: string;
  size: number;
}

/** One isolated set of variables. Blocks run one after another. */
export interface Sandbox {
  /**
   * Runs a block. Faults of the code are returned; an abort or a failure of the executor rejects.
   * `functions` replaces the sandbox's functions, and `variables` adds to its variables.
   */
  run(code: string, options?: SandboxGlobals & { signal?: AbortSignal }): Promise<CodeResult>;
  close(): Promise<void>;
}

/** Configuration that says where code runs. Each run opens a sandbox of its own. */
export interface Executor {
  readonly language: "javascript" | "python";
  /** Tells the model what its code can reach: imports, files, the network. */
  readonly description?: string;
  open(options?: SandboxGlobals): Promise<Sandbox>;
  /** A copy that also allows these imports. Executors that do not restrict imports leave it out. */
  withImports?(names: readonly string[]): Executor;
}
