import type { Step } from "../memory/steps";
import type { Usage } from "../model/usage";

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
