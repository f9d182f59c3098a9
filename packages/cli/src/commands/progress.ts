import { type AgentEvent, consoleListener } from "@smolact/core";

/**
 * Prints a run on standard error, but for its failure. The command reports that as it ends, and a worker's failure
 * is in its manager's step.
 */
export function progressListener(options?: { withAnswer: boolean }): (event: AgentEvent) => void {
  const print = consoleListener(process.stderr, options);
  return (event) => {
    if (event.type !== "run_end" || event.result) print(event);
  };
}
