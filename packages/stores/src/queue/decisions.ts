import { fromJson, messageOf, toJson } from "@smolact/base";
import { type Decision, isSameDecision, StoreError } from "@smolact/core";
import type { Connection } from "../redis/connection";

/** By the id of the call. */
type Decisions = ReadonlyMap<string, Decision>;

// ARGV has pairs of a call and a decision. The same text may be there already, if this is sent twice.
const ADD_ALL_OR_NONE = `for i = 1, #ARGV, 2 do
  if (redis.call("hget", KEYS[1], ARGV[i]) or ARGV[i + 1]) ~= ARGV[i + 1] then return 0 end
end
for i = 1, #ARGV, 2 do redis.call("hset", KEYS[1], ARGV[i], ARGV[i + 1]) end
return 1`;

// ARGV is a call and the decision that a worker read, which may have been replaced since.
const DROP = `if redis.call("hget", KEYS[1], ARGV[1]) == ARGV[2] then redis.call("hdel", KEYS[1], ARGV[1]) end`;

/** The decisions that wait in Redis for a worker to put them in the journal. */
export class QueuedDecisions {
  readonly #key: string;
  #texts: Record<string, string> = {};

  constructor(
    private readonly connection: Connection,
    runId: string,
  ) {
    this.#key = connection.key("decisions", runId);
  }

  async read(): Promise<Decisions> {
    this.#texts = await this.connection.send((redis) => redis.hgetall(this.#key));
    return new Map(
      Object.entries(this.#texts).map(([id, text]) => [id, fromJson(JSON.parse(text)) as Decision]),
    );
  }

  /** Adds all of them, or none if someone else has decided on one of their calls. */
  async add(decisions: Decisions): Promise<boolean> {
    const pairs = [...decisions].flatMap(([id, decision]) => [id, JSON.stringify(toJson(decision))]);
    return (await this.connection.send((redis) => redis.eval(ADD_ALL_OR_NONE, 1, this.#key, ...pairs))) === 1;
  }

  /** Removes a decision as it was last read. */
  async drop(id: string): Promise<void> {
    await this.connection.send((redis) => redis.eval(DROP, 1, this.#key, id, this.#texts[id] ?? ""));
  }
}

/** Those on calls that `others` has no decision for. */
export function without(decisions: Decisions, others: Decisions): Decisions {
  return new Map([...decisions].filter(([id]) => !others.has(id)));
}

/** Rejects a decision that differs from the one that its call has. */
export function requireAgreement(decisions: Decisions, earlier: Decisions): void {
  for (const [id, decision] of decisions) {
    const first = earlier.get(id);
    if (first && !isSameDecision(first, decision))
      throw new StoreError("decided", `The call "${id}" has another decision already, and the first stands.`);
  }
}

/** The call whose decision `resume` has refused with this error, if that is what happened. */
export function refusedIn(error: unknown, decisions: Decisions): string | undefined {
  if (!(error instanceof TypeError || error instanceof RangeError)) return undefined;
  const [, id] = /decision for "?([^\s"]+)/.exec(messageOf(error)) ?? [];
  return id !== undefined && decisions.has(id) ? id : undefined;
}
