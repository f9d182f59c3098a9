import { onAbort } from "@smolact/base";
import type { Artifact } from "@smolact/executors";
import type { Media } from "../media";
import type { ToolCallRecord } from "../memory/steps";
import type { Tool, ToolContext } from "../tools/tool";
import type { Call } from "./call-tool";

const contexts = new WeakMap<AbortSignal, CallContext>();

/** What a tool has to say beside its result. */
type Remarks = Pick<ToolCallRecord, "warning" | "aside">;

const remarksOutsideRuns = new WeakMap<AbortSignal, Remarks>();

/** A signal costs as much as all the rest of a step, so it is made only for a tool that asks for it. */
class CallContext implements ToolContext {
  declare readonly signal: AbortSignal;
  readonly context: ToolContext["context"];
  readonly runId: string;
  readonly callId: string;
  readonly #call: Call;
  #controller?: AbortController;
  #workers = 0;
  #questions = 0;

  /** An own field, so that a copy of the context has it too. */
  static readonly #SIGNAL = {
    enumerable: true,
    get(this: CallContext): AbortSignal {
      return this.#open().signal;
    },
  };

  constructor(call: Call) {
    this.context = call.run.context;
    this.runId = call.run.id;
    this.callId = call.record.id;
    this.#call = call;
    Object.defineProperty(this, "signal", CallContext.#SIGNAL);
  }

  get call(): Call {
    return this.#call;
  }

  nextWorkerId(): string {
    this.#workers++;
    return `${this.callId}.w${this.#workers}`;
  }

  nextQuestionId(): string {
    this.#questions++;
    return `${this.callId}.q${this.#questions}`;
  }

  abort(reason: unknown): void {
    this.#open().abort(reason);
  }

  #open(): AbortController {
    this.#controller ??= new AbortController();
    contexts.set(this.#controller.signal, this);
    return this.#controller;
  }
}

/** The tool call that a signal belongs to. A run that is given such a signal is a worker of the run that made the call. */
export function callerOf(
  signal?: AbortSignal,
): Pick<CallContext, "call" | "nextWorkerId" | "nextQuestionId"> | undefined {
  return signal && contexts.get(signal);
}

/** Tells the listeners what a running tool has printed. */
export function reportOutput({ signal, callId }: ToolContext, text: string): void {
  callerOf(signal)?.call.run.emit({ type: "tool_output", id: callId, text });
}

/** For a tool that is called with this signal and by no run. The object is filled in as the tool runs. */
export function collectRemarks(signal: AbortSignal): Remarks {
  const remarks: Remarks = {};
  remarksOutsideRuns.set(signal, remarks);
  return remarks;
}

function remarksOf(signal: AbortSignal): Remarks | undefined {
  return callerOf(signal)?.call.record ?? remarksOutsideRuns.get(signal);
}

/** Has the model shown more than the result of a running tool. Unlike a warning, this holds no answer back. */
export function showCaller(signal: AbortSignal, aside: (string | Media)[]): void {
  const remarks = remarksOf(signal);
  if (remarks && aside.length > 0) remarks.aside = [...(remarks.aside ?? []), ...aside];
}

/** Has the model told something beside the result of a running tool, which stays as it is. */
export function warnCaller(signal: AbortSignal, warning: string): void {
  const remarks = remarksOf(signal);
  if (remarks) remarks.warning = warning;
}

/** Lists a file that a running tool wrote among the artifacts of its step. */
export function reportArtifact(signal: AbortSignal, artifact: Artifact): void {
  const record = callerOf(signal)?.call.record;
  if (record) record.artifacts = [...(record.artifacts ?? []), artifact];
}

/** Runs a tool until it returns, its time is up, or the call is no longer wanted. */
export async function executeTool(call: Call, tool: Tool, input: unknown): Promise<unknown> {
  const { signal } = call;
  signal.throwIfAborted();
  const context = new CallContext(call);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopListening = (): void => {};
  try {
    return await new Promise((resolve, reject) => {
      const abort = (reason: unknown): void => {
        reject(reason);
        context.abort(reason);
      };
      const timeOut = (): void =>
        abort(new Error(`${tool.name} took longer than its limit of ${tool.timeoutMs} ms.`));
      stopListening = onAbort(signal, () => abort(signal.reason));
      if (tool.timeoutMs && tool.timeoutMs < 2 ** 31) timer = setTimeout(timeOut, tool.timeoutMs);
      Promise.resolve(tool.execute(input, context)).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    stopListening();
  }
}
