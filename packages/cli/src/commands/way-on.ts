import { type RunResult, type StoredRun, waitingIn } from "@smolact/core";
import { hasDataPeers } from "@smolact/tools";
import { mayHoldTable } from "../arguments/attach";
import { agentWords } from "../arguments/flags";
import type { Invocation } from "../arguments/invocation";

const quoted = (word: string): string =>
  /^[\w./:,=@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** A password is not to end up in a log. */
const withoutPassword = (word: string): string =>
  word.replace(/(?<=:\/\/)[^/]*@/, "PASSWORD@").replace(/(?<=[?&]\w*password=)[^&]*/gi, "PASSWORD");

/** The command that resumes a run with this invocation's agent and store. */
export function resumeCommand(invocation: Invocation, runId: string, ...options: string[]): string {
  const { flags, workflow, storeAt = "" } = invocation;
  // The data tools read the files themselves, which a store does not keep.
  const tables = workflow || !hasDataPeers() ? [] : (flags.file ?? []).filter(mayHoldTable);
  const files = tables.flatMap((path) => ["--file", path]);
  const words = [...(workflow ? [workflow] : []), ...agentWords(flags), ...files, "--store", storeAt];
  return ["smolact", "resume", runId, ...options, ...words.map(withoutPassword)].map(quoted).join(" ");
}

/** For a run that is not finished, shows the calls that wait and the command that goes on. */
export function tellWayOn(invocation: Invocation, runId: string, run: StoredRun | RunResult): void {
  if (run.state !== "paused" && run.state !== "unfinished") return;
  const waiting = waitingIn(run);
  for (const { id, tool, input } of waiting)
    invocation.tell(`${id} waits for a decision: ${tool} ${JSON.stringify(input)}`);
  const decision = waiting.some((call) => call.asksUser) ? ["--answer", "CALL=TEXT"] : ["--approve", "all"];
  invocation.tell(`To go on: ${resumeCommand(invocation, runId, ...(waiting.length > 0 ? decision : []))}`);
}
