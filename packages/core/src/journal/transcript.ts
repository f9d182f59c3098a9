import { messagesOf } from "../memory/steps";
import type { Message } from "../model/model";
import { entriesOf } from "./entries";
import { History, journalIdOf } from "./history";
import type { RunStore } from "./run-store";

/** Every message of a stored run, from the system prompt on, with nothing summarised. A session's earlier tasks come first. */
export async function transcriptOf(store: RunStore, runId: string): Promise<Message[]> {
  const id = journalIdOf(runId);
  const history = new History(entriesOf(id, await store.read(id)));
  const tasks = history.tasks.slice(0, history.tasks.findIndex(({ run }) => run === runId) + 1);
  return tasks
    .flatMap(({ run }) => history.of(run, "step"))
    .flatMap(({ step, memory }) => [
      ...memory.flatMap((change) => ("add" in change ? change.add.messages : [])),
      ...messagesOf(step),
    ]);
}
