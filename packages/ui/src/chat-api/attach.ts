// The app's `attach`, which reads a message's files further than the variable `files` has them.

import type { StoredTurn } from "@smolact/core";
import type { Settings } from "./options";
import type { NewTask } from "./plan-turn";

/** Parts what the user wrote from what the model is told of the files. Stored chats depend on this. */
const NOTE_HEADING = "\n\n(About the attached files)\n";

/** A task with what `attach` makes of its files. `files` stays, since a stored chat shows its files from there. */
export async function withAttachments(plan: NewTask, { attach }: Settings): Promise<NewTask> {
  const { task, options, uploads } = plan;
  if (!attach || uploads.length === 0) return plan;
  const { additionalArgs, media = [], note } = await attach(uploads);
  return {
    uploads,
    task: note ? `${task}${NOTE_HEADING}${note}` : task,
    options: {
      ...options,
      media: [...(options.media ?? []), ...media],
      additionalArgs: { ...additionalArgs, ...options.additionalArgs },
    },
  };
}

/** A turn's task without the note on its files. */
export function taskAsWritten({ task, additionalArgs }: StoredTurn): string {
  const at = additionalArgs?.files ? task.lastIndexOf(NOTE_HEADING) : -1;
  return at === -1 ? task : task.slice(0, at);
}
