import type { CodeError } from "../executor";

/** An error as the model reads it: the line's number, what is wrong, and the line's text. */
export function withLine(message: string, source: string, line: number, place = `Line ${line}`): string {
  const text = source.split("\n")[line - 1]?.trim() ?? "";
  return `${place}: ${message}${text && `\n  ${text.length > 200 ? `${text.slice(0, 200)}…` : text}`}`;
}

/** Why a block is not run at all. */
export class Refusal extends Error {
  constructor(
    readonly kind: CodeError["kind"],
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}
