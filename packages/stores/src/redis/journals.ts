import { randomUUID } from "node:crypto";
import { type Json, messageOf } from "@smolact/base";
import { checkId, type HeldJournal, type RunStore, StoreError } from "@smolact/core";
import { type Connection, isLost, succeedsSoon } from "./connection";
import { APPEND, DELETE, HOLD, KEYS, RELEASE, RENEW } from "./scripts";

const POSITION = /^([0-9a-f-]{36}):([1-9]\d{0,14})$/;
const FIRST_PAGE = 64;
const LONGEST_PAGE = 2000;
const PAGE_CHARACTERS = 4 * 2 ** 20;

const heldError = (id: string): StoreError =>
  new StoreError("held", `The run "${id}" is being driven by someone else.`);

function isId(name: string): boolean {
  try {
    return checkId(name) === name;
  } catch {
    return false;
  }
}

function parse(id: string, item: string, index: number): Json {
  try {
    return JSON.parse(item);
  } catch {
    throw new StoreError("unreadable", `Entry ${index + 1} of the journal "${id}" is damaged.`);
  }
}

/** The journals behind a connection that someone else opens and closes. */
export class Journals implements RunStore {
  constructor(private readonly connection: Connection) {}

  async hold(id: string, { after }: { after?: string } = {}): Promise<HeldJournal> {
    const { connection } = this;
    const { closed, leaseMs } = connection;
    const token = randomUUID();
    const run = this.#scriptsOf(id, token);
    await connection.client();
    const [, afterMark = "", afterLength = 0] = POSITION.exec(String(after)) ?? [];
    let renewal: NodeJS.Timeout | undefined;
    let failure: unknown;
    const release = async (): Promise<void> => {
      clearInterval(renewal);
      if (closed.aborted) return;
      // A lock that cannot be given back lapses. An outage that has been waited for once is not waited for again.
      const released = run(RELEASE).catch(() => {});
      await (isLost(failure) ? succeedsSoon(released) : released);
    };
    try {
      const taken = (await run(HOLD, [afterMark, afterLength])) as [number, number, string] | null;
      if (!taken) throw heldError(id);
      let [from, length, mark] = taken;
      renewal = setInterval(() => {
        if (closed.aborted) clearInterval(renewal);
        else run(RENEW).catch(() => {});
      }, leaseMs / 4).unref();
      const entries = from > 0 && from === length ? [] : await this.#read(id, from);
      if (from + entries.length !== length)
        throw new StoreError("lost", `The journal "${id}" changed while it was being read.`);

      const add = async (items: string[]): Promise<void> => {
        if (failure) throw failure;
        closed.throwIfAborted();
        const outcome = await run(APPEND, [length, ...items]);
        if (outcome === "lapsed")
          throw new StoreError(
            "lost",
            `The lock on the run "${id}" has lapsed, so another process may have taken it over.`,
          );
        if (outcome === "changed")
          throw new StoreError(
            "lost",
            `The journal "${id}" is not as this process left it. Redis may have lost its last writes.`,
          );
        length += items.length;
        if (items.length > 0) mark = token;
      };
      let written: Promise<unknown> = Promise.resolve();
      return {
        entries,
        partial: from > 0,
        position: () => `${mark}:${length}`,
        async append(more) {
          const items = more.map((entry) => JSON.stringify(entry));
          const added = written.then(() => add(items));
          written = added.catch((error) => (failure = error));
          await added;
        },
        release,
      };
    } catch (error) {
      failure = error;
      await release();
      throw error;
    }
  }

  read(id: string): Promise<Json[]> {
    return this.#read(id, 0);
  }

  async list(): Promise<string[]> {
    const start = `${this.connection.prefix}:journal:`;
    const match = `${start.replace(/[*?[\]\\]/g, "\\$&")}*`;
    const names = new Set<string>();
    let cursor = "0";
    do {
      const [next, keys] = await this.connection.send((redis) =>
        redis.scan(cursor, "MATCH", match, "COUNT", 1000, "TYPE", "list"),
      );
      for (const key of keys) names.add(key.slice(start.length));
      cursor = next;
    } while (cursor !== "0");
    return [...names].filter(isId).sort();
  }

  async delete(id: string): Promise<void> {
    if ((await this.#scriptsOf(id, "")(DELETE)) === null) throw heldError(id);
  }

  #scriptsOf(id: string, token: string): (script: string, args?: (string | number)[]) => Promise<unknown> {
    const { connection } = this;
    const keys = KEYS.map((kind) => connection.key(kind, id));
    return (script, args = []) =>
      connection.send((redis) =>
        redis.call("eval", [script, keys.length, ...keys, token, connection.leaseMs, ...args]),
      );
  }

  /** Reads in pages, since Redis serves nobody else while it copies a reply. */
  async #read(id: string, from: number): Promise<Json[]> {
    const key = this.connection.key("journal", id);
    const entries: Json[] = [];
    for (let count = FIRST_PAGE; ; ) {
      const start = from + entries.length;
      const page = await this.connection
        .send((redis) => redis.lrange(key, start, start + count - 1))
        .catch((error) => {
          if (!messageOf(error).startsWith("WRONGTYPE")) throw error;
          throw new StoreError("unreadable", `The key "${key}" is not a journal of smolact.`);
        });
      entries.push(...page.map((item, index) => parse(id, item, start + index)));
      if (page.length < count) return entries;
      const characters = page.reduce((sum, item) => sum + item.length, 0);
      count = Math.min(Math.ceil((count * PAGE_CHARACTERS) / characters), LONGEST_PAGE);
    }
  }
}
