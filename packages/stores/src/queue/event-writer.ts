import { randomUUID } from "node:crypto";
import { toJson } from "@smolact/base";
import type { AgentEvent } from "@smolact/core";
import type { Redis } from "ioredis";
import type { Connection } from "../redis/connection";

const KEPT_EVENTS = 10_000;
const KEPT_SECONDS = 24 * 60 * 60;

// KEYS are the stream and the run's notes. ARGV is a writer, the number of its batch, and events.
const ADD_ONCE = `if tonumber(redis.call("hget", KEYS[2], ARGV[1]) or 0) >= tonumber(ARGV[2]) then return end
for i = 3, #ARGV do redis.call("xadd", KEYS[1], "MAXLEN", "~", ${KEPT_EVENTS}, "*", "event", ARGV[i]) end
redis.call("hset", KEYS[2], ARGV[1], ARGV[2])
redis.call("expire", KEYS[1], ${KEPT_SECONDS})`;

/** Adds a run's events to its stream, in order and once each, however long Redis is away. */
export class EventWriter {
  readonly #name = `events-${randomUUID()}`;
  readonly #keys: string[];
  readonly #redis: Promise<Redis>;
  #waiting: string[] = [];
  #batches = 0;
  #written: Promise<void> = Promise.resolve();

  constructor(
    connection: Connection,
    runId: string,
    private readonly onError: (error: Error) => void,
  ) {
    this.#redis = connection.client();
    this.#keys = [connection.key("events", runId), connection.key("notes", runId)];
  }

  add(event: AgentEvent): void {
    if (event.type === "model_start") return;
    this.#waiting.push(JSON.stringify(toJson(event)));
    if (this.#waiting.length === 1)
      this.#written = this.#written.then(() => this.#write()).catch(this.onError);
  }

  /** Resolves once Redis has every event so far. */
  flush(): Promise<void> {
    return this.#written;
  }

  async #write(): Promise<void> {
    const events = this.#waiting.splice(0);
    const redis = await this.#redis;
    await redis.call("eval", [ADD_ONCE, 2, ...this.#keys, this.#name, ++this.#batches, ...events]);
  }
}
