import { randomUUID } from "node:crypto";
import type { Json } from "@smolact/base";
import { checkId, type HeldJournal, type RunStore, StoreError } from "@smolact/core";
import { Database, type Row } from "./database";
import type { PostgresOptions } from "./options";
import { statementsFor } from "./statements";

const PAGE_ENTRIES = 2000;
const PAGE_BYTES = 4 << 20;
const CACHE_BYTES = 64 << 20;

/** Groups items into pages of about `PAGE_BYTES`. A larger item is a page by itself. */
function* pagesOf<T>(items: T[], sizeOf: (item: T) => number): Generator<{ page: T[]; bytes: number }> {
  let page: T[] = [];
  let bytes = 0;
  for (const item of items) {
    if (page.length === PAGE_ENTRIES || (page.length > 0 && bytes + sizeOf(item) > PAGE_BYTES)) {
      yield { page, bytes };
      page = [];
      bytes = 0;
    }
    page.push(item);
    bytes += sizeOf(item);
  }
  if (page.length > 0) yield { page, bytes };
}

const damaged = (id: string, how: string): StoreError =>
  new StoreError("unreadable", `The journal of "${id}" is damaged: ${how}.`);

/** Keeps journals in PostgreSQL, in tables that it creates. Leases go by the database's clock. */
export class PostgresStore implements RunStore {
  readonly #database: Database;
  readonly #sql: ReturnType<typeof statementsFor>;
  #tables?: Promise<void>;
  /** Absent with `cache: false`. */
  declare readCache?: RunStore["readCache"];
  /** Absent with `cache: false`. */
  declare writeCache?: RunStore["writeCache"];

  constructor(options: PostgresOptions) {
    this.#database = new Database(options ?? {});
    const { prefix = "smolact", cache = true } = options;
    this.#sql = statementsFor(prefix);
    if (!cache) return;
    // A cache is not worth waiting an outage out for.
    this.readCache = async (id) => {
      const [row] = await this.#query(this.#sql.readCache, [checkId(id)], {
        once: true,
        bytes: CACHE_BYTES / 16,
      });
      return row?.bytes === undefined ? undefined : Buffer.from(row.bytes, "base64");
    };
    this.writeCache = async (id, bytes) => {
      await this.#query(this.#sql.writeCache, [checkId(id), bytes], { once: true, bytes: bytes.length });
    };
  }

  async hold(id: string, { after = "" }: { after?: string } = {}): Promise<HeldJournal> {
    const { leaseMs } = this.#database;
    const { token, run } = await this.#claim(id);
    const lease = [id, token, leaseMs];
    const renew = (): Promise<unknown> => this.#query(this.#sql.renew, lease, { once: true }).catch(() => {});
    const renewal = setInterval(renew, leaseMs / 8).unref();
    let length = Number(run.length);
    // No two holds have the same token, so the last entry's writer tells this journal from any other.
    let position = `${length}:${run.writer}`;
    let hasFailed = false;

    const appendNow = async (entries: Json[]): Promise<void> => {
      const lines = entries.map((entry) => JSON.stringify(entry));
      for (const { page, bytes } of pagesOf(lines, (line) => line.length)) {
        const values = [...lease, length, length + page.length, page.join("\n")];
        const [added] = await this.#query(this.#sql.append, values, { bytes });
        if (!added) throw new StoreError("lost", `Another process has taken over the run "${id}".`);
        length += page.length;
        position = `${length}:${token}`;
      }
    };
    // An append that failed may yet have landed, so every later one fails with it.
    let appended = Promise.resolve();
    const append = (entries: Json[]): Promise<void> => {
      appended = appended.then(() => appendNow(entries));
      appended.catch(() => {
        hasFailed = true;
      });
      return appended;
    };
    // A lock that cannot be given back lapses, so that is no reason to fail a run whose entries are all stored.
    const release = async (): Promise<void> => {
      clearInterval(renewal);
      await this.#query(this.#sql.release, [id, token], { once: hasFailed }).catch(() => {});
    };

    try {
      const start = after === position ? length : await this.#lengthAt(run, after);
      const entries = await this.#entries(id, run, start);
      if (!entries) throw damaged(id, "some of its entries are missing");
      return { entries, partial: start > 0, position: () => position, append, release };
    } catch (error) {
      hasFailed = true;
      await release();
      throw error;
    }
  }

  async read(id: string): Promise<Json[]> {
    let incomplete: string | undefined;
    // A journal may be deleted, and made again, between two pages.
    for (;;) {
      const [run] = await this.#query(this.#sql.run, [checkId(id)]);
      if (!run) return [];
      if (run.journal === incomplete) throw damaged(id, "some of its entries are missing");
      const entries = await this.#entries(id, run, 0);
      if (entries) return entries;
      incomplete = run.journal;
    }
  }

  async list(): Promise<string[]> {
    return (await this.#query(this.#sql.list)).map(({ id }) => String(id)).sort();
  }

  async delete(id: string): Promise<void> {
    const { token } = await this.#claim(id);
    await this.#query(this.#sql.delete, [id, token]);
  }

  /** Closes the store's own connections. A pool that it was given stays open. */
  close(): Promise<void> {
    return this.#database.close();
  }

  async #claim(id: string): Promise<{ token: string; run: Row }> {
    const token = randomUUID();
    const [run] = await this.#query(this.#sql.hold, [checkId(id), token, this.#database.leaseMs]);
    if (!run) throw new StoreError("held", `The run "${id}" is being driven by someone else.`);
    return { token, run };
  }

  /** How many entries come before a position, or 0 if it is not one of this journal's. */
  async #lengthAt(run: Row, position: string): Promise<number> {
    const [, length, writer] = /^(\d{1,9}):([\da-f-]{36})$/.exec(position) ?? [];
    if (!writer) return 0;
    const [found] = await this.#query(this.#sql.wrote, [run.journal, length, writer]);
    return found ? Number(length) : 0;
  }

  /** The entries after the first `start`, or `undefined` if some are gone. */
  async #entries(id: string, { journal, length }: Row, start: number): Promise<Json[] | undefined> {
    const entries: Json[] = [];
    for (let done = start; done < Number(length); ) {
      const end = Math.min(done + PAGE_ENTRIES, Number(length));
      const sizes = await this.#query(this.#sql.sizes, [journal, done, end]);
      if (sizes.length < end - done) return undefined;
      for (const { page, bytes } of pagesOf(sizes, ({ size }) => Number(size))) {
        const rows = await this.#query(this.#sql.entries, [journal, done, done + page.length], { bytes });
        if (rows.length < page.length) return undefined;
        for (const { entry } of rows) {
          done++;
          try {
            entries.push(JSON.parse(String(entry)));
          } catch {
            throw damaged(id, `entry ${done} is not JSON`);
          }
        }
      }
    }
    return entries;
  }

  async #query(...statement: Parameters<Database["query"]>): Promise<Row[]> {
    this.#tables ??= this.#createTables().catch((error) => {
      this.#tables = undefined;
      throw error;
    });
    await this.#tables;
    return this.#database.query(...statement);
  }

  /** It looks first, as even CREATE TABLE IF NOT EXISTS needs the right to create. */
  async #createTables(): Promise<void> {
    const [exist] = await this.#database.query(this.#sql.hasTables);
    if (!exist) await this.#database.query(this.#sql.createTables);
  }
}
