import { randomUUID } from "node:crypto";
import { onAbort, unlessAborted } from "@smolact/base";
import { journalIdOf } from "../durable/history";
import { Journal } from "../durable/journal";
import { admit, type ResumeOptions, recall, type Task } from "../durable/stored-task";
import type { AgentEvent, RunResult } from "../events";
import type { Conversation } from "./conversation";
import { callers, Run, type RunOptions } from "./run";
import type { Settings } from "./settings";

type Listener = (event: AgentEvent) => void;
/** A new task, or the id of one to go on with. */
type Request = Task | { resume: string; options: ResumeOptions };

/** What a session needs of its agent. */
export interface Driver {
  settings: Settings;
  publish(event: AgentEvent, own?: Listener): void;
  converse(id: string): Conversation;
  solve(run: Run): Promise<RunResult>;
}

/** A series of tasks that share memory and sandbox variables. Overlapping runs wait their turn. */
export interface Session<Output = unknown> {
  /** With a store, a session of this id goes on from here in any process. */
  readonly id: string;
  run(task: string, options?: RunOptions): Promise<RunResult<Output>>;
  stream(task: string, options?: RunOptions): AsyncGenerator<AgentEvent<Output>, void>;
  /** Goes on with the last task of a stored session. */
  resume(options?: ResumeOptions): Promise<RunResult<Output>>;
  /** Aborts unfinished runs and frees the sandbox. */
  close(): Promise<void>;
}

export class QueuedSession<Output> implements Session<Output> {
  readonly id: string;
  readonly #controllers = new Set<AbortController>();
  #conversation?: Conversation;
  /** The length of the journal as this session left it. */
  #seen = 0;
  #queue: Promise<unknown> = Promise.resolve();
  #closed = false;

  /** A `lone` session holds one run, which has its id. */
  constructor(
    private readonly driver: Driver,
    id: string = randomUUID(),
    private readonly lone = false,
  ) {
    this.id = id;
  }

  run(task: string, options: RunOptions = {}): Promise<RunResult<Output>> {
    return this.#enqueue({ task, options });
  }

  resume(options: ResumeOptions = {}): Promise<RunResult<Output>> {
    return this.#enqueue({ resume: this.id, options });
  }

  /** Leaving the loop early aborts the run. */
  async *stream(task: string, options: RunOptions = {}): AsyncGenerator<AgentEvent<Output>, void> {
    const events: AgentEvent[] = [];
    const controller = new AbortController();
    let wake = (): void => {};
    let finished = false;
    const result = this.#enqueue({ task, options }, controller, (event) => {
      events.push(event);
      wake();
    });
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
      if (!finished) controller.abort();
      await settled;
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    for (const controller of this.#controllers) controller.abort(new Error("The session was closed."));
    await this.#queue;
    await this.#forget();
  }

  async #enqueue(
    request: Request,
    controller = new AbortController(),
    listener?: Listener,
  ): Promise<RunResult<Output>> {
    if (this.#closed) throw new Error("The session was closed.");
    const { signal } = request.options;
    const stopListening = onAbort(signal, () => controller.abort(signal?.reason));
    const earlier = this.#queue;
    const result = unlessAborted(earlier, controller.signal).then(() =>
      this.#take(request, controller, listener),
    );
    this.#queue = Promise.allSettled([earlier, result]).then(() => {});
    this.#controllers.add(controller);
    try {
      return (await result) as RunResult<Output>;
    } finally {
      this.#controllers.delete(controller);
      stopListening();
    }
  }

  async #take(request: Request, controller: AbortController, listener?: Listener): Promise<RunResult> {
    const { signal } = request.options;
    const store = signal && callers.has(signal) ? undefined : this.driver.settings.store;
    if (!store && "resume" in request) throw new TypeError("Only an agent with a store can resume a run.");
    if (!store) return this.#solve(request as Task, controller, listener);

    const journal = await Journal.open(store, "resume" in request ? journalIdOf(this.id) : this.id);
    let result: RunResult | undefined;
    try {
      const task =
        "resume" in request
          ? recall(journal, request.resume, request.options)
          : admit(journal, this.id, !this.lone, request);
      if ("state" in task) return task;
      // Another process has gone on with the session meanwhile.
      if (journal.length !== this.#seen) await this.#forget();
      journal.stop = (reason) => controller.abort(reason);
      result = await this.#solve(task, controller, listener, journal);
      this.#seen = journal.length;
      return result;
    } finally {
      // After a pause or a failure, the journal alone says where the session stands.
      await Promise.all([journal.close(), (!result || result.state === "paused") && this.#forget()]);
    }
  }

  async #solve(
    { task, options }: Task,
    controller: AbortController,
    own?: Listener,
    journal?: Journal,
  ): Promise<RunResult> {
    const { settings, publish, converse, solve } = this.driver;
    this.#conversation ??= converse(journalIdOf(this.id));
    const listener = (event: AgentEvent): void => {
      publish(event, options.onEvent);
      own?.(event);
    };
    const run = new Run(task, options, {
      settings,
      conversation: this.#conversation,
      controller,
      journal,
      listener,
    });
    return solve(run).finally(() => run.end());
  }

  async #forget(): Promise<void> {
    const { sandbox, workers } = this.#conversation ?? {};
    this.#conversation = undefined;
    await Promise.all([sandbox, ...(workers?.values() ?? [])].map((each) => each?.close()));
  }
}
