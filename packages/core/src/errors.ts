import type { Step } from "./memory/steps";
import type { Usage } from "./model";

/** Why a provider gave no reply. */
export type ModelErrorKind =
  "auth" | "quota" | "rate" | "overflow" | "refusal" | "network" | "server" | "request";

/** A model call failed. The message says what to do, and never holds a key. */
export class ModelError extends Error {
  override readonly name = "ModelError";

  constructor(
    readonly kind: ModelErrorKind,
    message: string,
    /** The HTTP status, if there was one. */
    readonly status?: number,
  ) {
    super(message);
  }
}

/** A run could not go on. It carries the work done so far, and `cause` is what stopped it. */
export class AgentError extends Error {
  override readonly name = "AgentError";
  readonly runId: string;
  readonly steps: Step[];
  readonly usage: Usage;

  constructor(
    readonly kind: "model" | "executor" | "callback" | "budget",
    message: string,
    run: { id: string; steps: Step[]; usage: Usage },
    options?: ErrorOptions,
  ) {
    super(message, options);
    this.runId = run.id;
    this.steps = run.steps;
    this.usage = run.usage;
  }
}
