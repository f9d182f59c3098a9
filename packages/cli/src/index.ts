export type { Workflow, WorkflowOptions } from "./workflow/build";
export { loadWorkflow, validateWorkflow } from "./workflow/load";
export { WorkflowError } from "./workflow/problems";

/** Runs the command line, and ends the process. An app that only loads workflows does not load it. */
export async function main(): Promise<never> {
  return (await import("./main")).main();
}
