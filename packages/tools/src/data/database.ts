import type { ChildProcess } from "node:child_process";
import { missingPeer } from "@smolact/base";
import { ask, type Jobs, startProcess } from "../process/isolated";

/** DuckDB in a process of its own. It does one thing at a time, and keeps the app alive only while it does. */
export class Database {
  #isOpen = true;

  private constructor(
    private readonly child: ChildProcess,
    private readonly maxMemoryMb: number,
  ) {
    child.on("error", () => this.close());
    child.on("exit", () => this.close());
  }

  static async open(maxMemoryMb: number, signal: AbortSignal): Promise<Database> {
    // DuckDB has no network, and with extra certificates Node takes three times as long to start.
    const child = await startProcess([], { ...process.env, NODE_EXTRA_CA_CERTS: undefined });
    const database = new Database(child, maxMemoryMb);
    try {
      await database
        .do("openDuckDb", [maxMemoryMb], signal)
        .catch(missingPeer("QueryTool", "@duckdb/node-api"));
      return database;
    } catch (error) {
      database.close();
      throw error;
    }
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** If the signal aborts, the process is ended, as nothing else stops every query. */
  async do<Job extends keyof Jobs>(
    job: Job,
    args: Parameters<Jobs[Job]>,
    signal: AbortSignal,
  ): Promise<Awaited<ReturnType<Jobs[Job]>>> {
    signal.throwIfAborted();
    const crashed = `The query needs more than its limit of ${this.maxMemoryMb} MB of memory, or crashed.`;
    if (!this.#isOpen) throw new Error(crashed);
    this.child.ref();
    this.child.channel?.ref();
    try {
      return await ask(this.child, job, args, crashed, signal);
    } catch (error) {
      // After an internal error DuckDB refuses all work, and memory that ran out is best given back whole.
      const isSpent = /^(INTERNAL|FATAL|Out of Memory) Error/.test((error as Error).message);
      if (signal.aborted || isSpent) this.close();
      if (!/^Out of Memory Error/.test((error as Error).message)) throw error;
      throw new RangeError(`The query needs more than its limit of ${this.maxMemoryMb} MB of memory.`);
    } finally {
      this.child.unref();
      this.child.channel?.unref();
    }
  }

  close(): void {
    this.#isOpen = false;
    this.child.kill("SIGKILL");
  }
}
