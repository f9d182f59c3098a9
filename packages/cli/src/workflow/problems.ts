/** A mistake, and the keys that lead to it. */
export interface Problem {
  path: (string | number)[];
  message: string;
}

/** A workflow file has mistakes. The message has a line for each: `file:line: cause`. */
export class WorkflowError extends Error {
  override readonly name = "WorkflowError";

  constructor(
    readonly file: string,
    readonly problems: { line: number; message: string }[],
  ) {
    super(problems.map(({ line, message }) => `${file}:${line}: ${message}`).join("\n"));
  }
}

/** A mistake that shows only when a part is made. */
export class PartError extends Error {
  constructor(
    readonly path: Problem["path"],
    cause: unknown,
  ) {
    super(cause instanceof Error ? cause.message : String(cause), { cause });
  }
}
