import { unlessAborted } from "@smolact/executors";
import type { AgentEvent, RunResult } from "../events";
import type { Conversation } from "./conversation";
import type { Run, RunOptions } from "./run";

type Listener = (event: AgentEvent) => void;

/** What a session needs of its agent. */
export interface Driver {
  start(task: string, options: RunOptions, listener?: Listener): Run;
  solve(run: Run): Promise<RunResult>;
}

/** A series of tasks that share memory and sandbox variables. Overlapping runs wait their turn. */
export interface Session<Output = unknown> {
  run(task: string, options?: RunOptions): Promise<RunResult<Output>>;
  stream(task: string, options?: RunOptions): AsyncGenerator<AgentEvent<Output>, void>;
  /** Aborts unfinished runs and frees the sandbox. */
  close(): Promise<void>;
}

export class QueuedSession<Output> implements Session<Output> {
  readonly #runs = new Set<Run>();
  #queue: Promise<unknown> = Promise.resolve();
  #closed = false;

  constructor(
    private readonly conversation: Conversation,
    private readonly driver: Driver,
  ) {}

  async run(task: string, options: RunOptions = {}): Promise<RunResult<Output>> {
    return this.#enqueue(this.driver.start(task, options));
  }

  /** Leaving the loop early aborts the run. */
  async *stream(task: string, options: RunOptions = {}): AsyncGenerator<AgentEvent<Output>, void> {
    const events: AgentEvent[] = [];
    let wake = (): void => {};
    let finished = false;
    const run = this.driver.start(task, options, (event) => {
      events.push(event);
      wake();
    });
    const result = this.#enqueue(run);
    const settled = Promise.allSettled([result]).then(() => {
      finished = true;
      wake();
    });
    try {
      while (events.length > 0 || !finished) {
        if (events.length > 0) yield* events.splice(0) as AgentEvent<Output>[];
        else await new Promise<void>((resolve) => (wake = resolve));
      }
      await result;
    } finally {
      if (!finished) run.abort();
      await settled;
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    for (const run of this.#runs) run.abort(new Error("The session was closed."));
    await this.#queue;
    await this.conversation.sandbox?.close();
  }

  async #enqueue(run: Run): Promise<RunResult<Output>> {
    if (this.#closed) run.abort(new Error("The session was closed."));
    const earlier = this.#queue;
    const result = unlessAborted(earlier, run.signal).then(() => this.driver.solve(run));
    this.#queue = Promise.allSettled([earlier, result]).then(() => {});
    this.#runs.add(run);
    try {
      return (await result) as RunResult<Output>;
    } finally {
      this.#runs.delete(run);
      run.end();
    }
  }
}
