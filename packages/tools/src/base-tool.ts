import { Tool } from "@smolact/core";

/** Options of every tool in the toolbox. */
export interface BaseToolOptions {
  /** For when an agent has two tools of one kind. */
  name?: string;
  /** The longest that a call may take. */
  timeoutMs?: number;
  needsApproval?: Tool["needsApproval"];
}

/** Gives the toolbox's tools their shared options. */
export abstract class BaseTool<Input, Output> extends Tool<Input, Output> {
  readonly name: string;
  override readonly timeoutMs: number;
  override readonly needsApproval: Tool["needsApproval"];
  override readonly idempotent: boolean = true;

  constructor(name: string, options: BaseToolOptions, timeoutMs = 30_000) {
    super();
    this.name = options.name ?? name;
    this.timeoutMs = options.timeoutMs ?? timeoutMs;
    this.needsApproval = options.needsApproval;
  }
}

/** All that the toolbox needs of a call's context. It may be left out when a tool is called by hand. */
export interface Call {
  signal?: AbortSignal;
}

/** One part of a long text. */
export function pageOf(
  text: string,
  page: number,
  length: number,
): { content: string; page: number; pages: number } {
  const pages = Math.max(1, Math.ceil(text.length / length));
  if (page < 1 || page > pages)
    throw new RangeError(`There is no page ${page}. The pages are 1 to ${pages}.`);
  const edge = (at: number): number => at + Number(/[\udc00-\udfff]/.test(text[at] ?? ""));
  return { content: text.slice(edge((page - 1) * length), edge(page * length)), page, pages };
}
