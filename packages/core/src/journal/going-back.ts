// A new task may leave earlier ones behind: by going back to before them, or by refusing their calls that wait.

import type { Run } from "../loop/run";
import { cap } from "../memory/text";
import { fill } from "../prompts";
import type { EntryOf } from "./entries";
import type { History } from "./history";
import type { Journal } from "./journal";
import { describeCalls } from "./open-step";

/** The entries that refuse each call which waits in a journal's last task. */
export function refusalsIn(past: History, reason: string): EntryOf<"decision">[] {
  return past.waiting(past.tasks.at(-1)?.run ?? "").map(({ id }) => {
    return {
      type: "decision",
      run: past.calls.get(id)?.ask?.run ?? "",
      id,
      decision: { approved: false, reason },
    };
  });
}

/** Refuses the calls that a new task leaves waiting, so that no late approval seems to count. */
export function refuseLeftCalls({ options, parent }: Run, journal: Journal): void {
  if (parent || (!options.refusePending && options.before === undefined)) return;
  for (const entry of refusalsIn(journal.past, "A new task took its place.")) journal.write(entry);
}

/** Tells the model what the turns did that were dropped between the `kept` one before a task and that task. */
export function noteDroppedTurns(
  run: Run,
  past: History,
  kept?: EntryOf<"run">,
  task?: EntryOf<"run">,
): void {
  const { prompts, maxObservationLength } = run.agent;
  const dropped = past.tasks.slice(kept ? past.tasks.indexOf(kept) + 1 : 0, task && past.tasks.indexOf(task));
  const ids = new Set<string | undefined>(dropped.map((each) => each.run));
  const made = [...past.calls.values()].filter(({ call }) => call && ids.has(past.taskOf(call.run)));
  const files = past
    .entriesOf(dropped)
    .flatMap((entry) => (entry.type === "step" && entry.step.type === "action" && entry.step.artifacts) || [])
    .map(({ path }) => `\nwrote ${path}`);
  const calls = describeCalls(made, 200) + [...new Set(files)].join("");
  if (!calls) return;
  const content = fill(prompts.turnsDropped, { calls: cap(calls, maxObservationLength) });
  run.conversation.memory.add([{ role: "user", content }]);
}
