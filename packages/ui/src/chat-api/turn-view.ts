// Decides what a client sees of a turn, from its events as it runs or from its record.

import { fromJson, type Json } from "@smolact/base";
import {
  type AgentEvent,
  type AskedCall,
  isMedia,
  isSameDecision,
  type RunResult,
  type StepSoFar,
  type StoredTurn,
  type ToolCallRecord,
  textOf,
  waitingIn,
} from "@smolact/core";
import type { ChatFile, ShownCall, Update } from "./protocol";

/** A recorded value as plain JSON, which is all that a client can hold. */
export function plainOf(recorded: Json | undefined): unknown {
  if (Object(recorded).$ === "preview") return Object(recorded).v;
  const value = fromJson(recorded ?? null) ?? null;
  if (typeof value === "string" || typeof value === "bigint") return String(value);
  try {
    return JSON.parse(textOf(value));
  } catch {
    return textOf(value);
  }
}

/** Whether two inputs are equal, whatever the order of their keys. */
export function isSameInput(a: unknown, b: unknown): boolean {
  return isSameDecision({ answer: a }, { answer: b });
}

/** The number of the turn's step in which a call was made, also by a worker. */
export function stepOfCall(runId: string, callId: string): number {
  return Number.parseInt(callId.slice(runId.length + 1), 10);
}

/** Whether a person said no to a call. */
export function isRefused({ decision }: AskedCall): boolean {
  return decision !== undefined && "approved" in decision && !decision.approved;
}

/** What a view starts from. */
export interface ViewSetup {
  send(update: Update): void;
  /** What the client is told of a tool's error. */
  explain(call: ToolCallRecord): string;
  streamAnswer?: boolean;
  /** For a turn that goes on: the step that the client has begun to show, its calls, and those that were refused. */
  resumes?: { step: number; calls: Map<string, ShownCall> };
  refused?: Set<string>;
}

/** One turn as one client sees it. Nothing that the client has is sent again. */
export class TurnView {
  readonly #calls: Map<string, ShownCall>;
  readonly #open = new Set<string>();
  readonly #send: ViewSetup["send"];
  #runId = "";
  #step: number;
  #reasoned = false;
  #reply = "";
  #text = "";
  #takenBack = "";
  #answered = false;

  constructor(private readonly setup: ViewSetup) {
    this.#send = setup.send;
    this.#calls = new Map(setup.resumes?.calls);
    this.#step = setup.resumes?.step ?? 0;
  }

  get hasStarted(): boolean {
    return this.#runId !== "";
  }

  start(runId: string): void {
    this.#runId = runId;
    this.#send({ type: "start", runId, resumes: this.setup.resumes !== undefined });
  }

  /** Shows what the store has of a turn, from the step at which the client stands. */
  catchUp(turn: StoredTurn): void {
    const steps: StepSoFar[] = turn.steps.filter((step) => step.type === "action");
    if (turn.openStep) steps.push(turn.openStep);
    for (const { number, reasoning, code, language = "javascript", toolCalls } of steps) {
      if (number < this.#step) continue;
      this.#beginStep(number);
      this.#reason(reasoning);
      if (code !== undefined) this.#code(code, language);
      const asked = turn.asked.filter(({ id }) => stepOfCall(turn.runId, id) === number);
      const ofWorkers = asked.filter(
        ({ id, hasPaused }) => hasPaused && !toolCalls.some((call) => call.id === id),
      );
      for (const call of [...toolCalls, ...ofWorkers]) {
        this.#call(call);
        const wasRefused = asked.some((each) => each.id === call.id && isRefused(each));
        const hasEnded = wasRefused || call.output !== undefined || call.error !== undefined;
        if (hasEnded) this.#result(call, wasRefused);
      }
    }
  }

  follow(event: AgentEvent): void {
    if (event.path.length > 0) this.#followWorker(event);
    else if (event.type === "step_start" && event.kind === "action") this.#beginStep(event.number);
    else if (event.type === "delta") this.#reason(event.reasoning);
    else if (event.type === "answer_delta") this.#answer(event.text, event.restart);
    else if (event.type === "code") this.#code(event.code, event.language);
    else if (event.type === "tool_call") this.#call(event);
    else if (event.type === "tool_result") this.#result(event.call);
    else if (event.type === "step") this.#answered = event.step.type === "action" && event.step.isFinalAnswer;
    else if (event.type === "model_end") {
      this.#reply = event.reply?.content ?? "";
      if (!this.#reasoned) this.#reason(event.reply?.reasoning);
    }
  }

  /** Approvals are asked for only now: until the run has paused, the agent's own `approve` may yet decide. */
  end(run: RunResult | StoredTurn, files: ChatFile[]): void {
    const { output, state, usage } = run;
    const isText = output !== undefined && !isMedia(output) && !(output instanceof Uint8Array);
    const answer = isText ? textOf(output) : "";
    if (!answer.startsWith(this.#text)) this.#takeBack();
    this.#write(answer.slice(this.#text.length));
    for (const file of files) this.#send({ type: "file", file });

    const isForUser = ({ id }: { id: string }): boolean =>
      !("asked" in run) || run.asked.some((call) => call.id === id && call.hasPaused);
    const waiting = waitingIn(run)
      .filter(isForUser)
      .map((call) => ({ ...call, input: plainOf(call.input) }));
    for (const { id, tool, input } of waiting) {
      // A hook or a repair may have changed the input since the call was shown.
      const shown = this.#calls.get(id);
      if (!shown || !isSameInput(shown.input, input)) this.#send({ type: "call", id, tool, input });
      this.#open.delete(id);
    }
    const held = waiting.length > 0 ? [...this.#open] : [];
    if (waiting.length === 0) this.#cutOff();
    this.#send({ type: "end", state, usage, waiting, held });
  }

  fail(text: string): void {
    this.#takeBack();
    this.#cutOff();
    this.#send({ type: "error", text });
  }

  /** A worker's calls are not kept in the chat, but for those that a person had to decide. */
  #followWorker(event: AgentEvent): void {
    const { path } = event;
    if (event.type === "run_start") this.#send({ type: "worker", path });
    if (event.type === "tool_call" && !event.replayed) this.#send({ type: "worker", path, tool: event.tool });
    if (event.type === "tool_result" && this.#calls.has(event.call.id)) this.#result(event.call);
  }

  get #stepId(): string {
    return `${this.#runId}.${this.#step}`;
  }

  /** Whether the client had the start of this step from an earlier request. */
  get #isResumedStep(): boolean {
    return this.#step === this.setup.resumes?.step;
  }

  #beginStep(number: number): void {
    if (number <= this.#step) return;
    this.#step = number;
    this.#reasoned = false;
    this.#takenBack = "";
    this.#send({ type: "step", id: this.#stepId });
  }

  #reason(text?: string): void {
    if (!text || this.#isResumedStep) return;
    this.#reasoned = true;
    this.#send({ type: "reasoning", id: `${this.#stepId}.reasoning`, text });
  }

  /** The last piece is left to `end`, which knows whether the answer is text or a file. */
  #answer(text: string, restart?: boolean): void {
    if (this.#answered || this.#isResumedStep || this.setup.streamAnswer === false) return;
    if (restart) this.#takeBack();
    this.#write(text);
  }

  #write(text: string): void {
    this.#text += text;
    if (text) this.#send({ type: "text", text });
  }

  #takeBack(): void {
    if (!this.#text) return;
    this.#takenBack = this.#text.trim();
    this.#text = "";
    this.#send({ type: "take_back" });
  }

  #notePreamble(): void {
    if (this.#takenBack && this.#reply.trimStart().startsWith(this.#takenBack))
      this.#send({ type: "preamble" });
    this.#takenBack = "";
  }

  #code(code: string, language: string): void {
    this.#notePreamble();
    if (!this.#isResumedStep) this.#send({ type: "code", id: `${this.#stepId}.code`, code, language });
  }

  #call({ id, tool, input: recorded }: Pick<ToolCallRecord, "id" | "tool" | "input">): void {
    this.#notePreamble();
    if (!this.#calls.has(id)) {
      const input = plainOf(recorded);
      this.#calls.set(id, { input, hasResult: false });
      this.#send({ type: "call", id, tool, input });
    }
    if (!this.#calls.get(id)?.hasResult) this.#open.add(id);
  }

  #result(call: ToolCallRecord, wasRefused = this.setup.refused?.has(call.id)): void {
    const { id } = call;
    const shown = this.#calls.get(id);
    if (!shown || shown.hasResult) return;
    this.#calls.set(id, { ...shown, hasResult: true });
    this.#open.delete(id);
    if (wasRefused) this.#send({ type: "refused", id });
    else if (call.error === undefined) this.#send({ type: "result", id, output: plainOf(call.output) });
    else this.#send({ type: "call_failed", id, text: this.setup.explain(call) });
  }

  #cutOff(): void {
    for (const id of this.#open)
      this.#send({ type: "call_failed", id, text: "The call has no known result." });
    this.#open.clear();
  }
}
