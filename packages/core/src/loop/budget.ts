import { formatCost, type Usage } from "../model/usage";
import type { RunSettings } from "./settings";

/** What a run and its workers have spent, held against its `tokenBudget` and `costBudget`. */
export class Budget {
  /** Unlike a run's usage, this has estimates for a model that reports nothing. */
  #tokens = 0;
  #usd = 0;
  #hasUnknownCost = false;

  constructor(private readonly limits: Pick<RunSettings, "tokenBudget" | "costBudget">) {}

  spend(usage: Usage | undefined, estimateTokens: () => number): void {
    const reported = (usage?.inputTokens ?? 0) + (usage?.outputTokens ?? 0);
    if (this.limits.tokenBudget) this.#tokens += reported || estimateTokens();
    this.#usd += usage?.costUsd ?? 0;
    this.#hasUnknownCost ||= usage?.costUsd === undefined;
  }

  /** Why no further model call may start, if none may. */
  get problem(): string | undefined {
    const { tokenBudget, costBudget } = this.limits;
    if (tokenBudget && this.#tokens >= tokenBudget)
      return `The run has used ${this.#tokens} tokens of its budget of ${tokenBudget}.`;
    if (!costBudget || costBudget === Number.POSITIVE_INFINITY) return undefined;
    if (this.#usd >= costBudget)
      return `The run has cost ${formatCost(this.#usd)} of its budget of ${formatCost(costBudget)}.`;
    if (!this.#hasUnknownCost) return undefined;
    return "costBudget cannot be kept, as a model call had no known cost. Give every model its prices, the workers' too, and use a server that counts tokens.";
  }
}
