import type { StoreError } from "@smolact/core";
import type { Connection } from "../redis/connection";

/** What workers and clients tell each other of a run, beside its job. A run need have none of these. */
export interface Notes {
  /** When the journal that workers keep was begun, which tells it from one of the same id in another store. */
  startedAt?: number;
  /** The `StoreError` that the job last failed with. BullMQ keeps only a message. */
  failure?: Pick<StoreError, "kind" | "message">;
  /** Asks for `withoutVariables`, as long as the journal has this many entries. */
  giveUpAt?: number;
}

/** The notes of a run. */
export async function readNotes(connection: Connection, runId: string): Promise<Notes> {
  const fields = await connection.send((redis) => redis.hgetall(connection.key("notes", runId)));
  return Object.fromEntries(Object.entries(fields).map(([name, text]) => [name, JSON.parse(text)]));
}

/** Sets one note, or with `undefined` removes it. */
export async function writeNote<Name extends keyof Notes>(
  connection: Connection,
  runId: string,
  name: Name,
  value: Notes[Name],
): Promise<void> {
  const key = connection.key("notes", runId);
  await connection.send((redis) =>
    value === undefined ? redis.hdel(key, name) : redis.hset(key, name, JSON.stringify(value)),
  );
}
