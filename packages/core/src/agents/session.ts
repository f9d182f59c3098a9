import { onAbort, randomId, unlessAborted } from "@smolact/base";
import type { SessionPlace } from "../journal/journal";
import type { RunStore } from "../journal/run-store";
import { journalIdOf, loadJournal } from "../journal/stored-runs";
import { lateHistory, newTask, type ResumeOptions, type Task, taskToResume } from "../journal/stored-task";
import { Conversation } from "../loop/conversation";
import { directEffects, type Effects } from "../loop/effects";
import type { AgentEvent, RunResult } from "../loop/events";
import { callerOf } from "../loop/execute-tool";
import { runLoop } from "../loop/loop";
import { Run, type RunOptions } from "../loop/run";
import type { AgentConfig } from "../loop/settings";

/** A new task, or the id of one to go on with. */
type Request = Task | { resume: string; options: ResumeOptions };

/** What a session needs of its agent. */
export interface SessionOwner {
  config(): Promise<AgentConfig>;
  store?: RunStore;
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
  readonly #controllers = new Set<AbortController>();
  #conversation?: Conversation;
  #current?: { run: Run; controller: AbortController };
  #place?: SessionPlace;
  #queue: Promise<unknown> = Promise.resolve();
  #closed = false;

  /** A `lone` session holds one run, which has its id, and frees its sandbox after it. */
  constructor(
    private readonly owner: SessionOwner,
    readonly id: string = randomId(),
    private readonly lone = false,
  ) {}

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
    const onEvent = (event: AgentEvent): void => {
      events.push(event);
      wake();
      return options.onEvent?.(event);
    };
    const result = this.#enqueue({ task, options: { ...options, onEvent } }, controller);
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

  async #enqueue(request: Request, controller = new AbortController()): Promise<RunResult<Output>> {
    if (this.#closed) throw new Error("The session was closed.");
    const { signal } = request.options;
    const stopListening = onAbort(signal, () => controller.abort(signal?.reason));
    const refuses = "task" in request && request.options.refusePending;
    if (refuses && this.#current?.run.isWaiting)
      this.#current.controller.abort(new Error("A new task took its place."));
    const earlier = this.#queue;
    let turn = unlessAborted(earlier, controller.signal);
    const call = callerOf(signal)?.call;
    if (call && this.#controllers.size > 0) turn = call.run.effects.awaitWorker(call, turn);
    const result = turn.then(() => this.#take(request, controller));
    this.#queue = Promise.allSettled([earlier, result]).then(() => {});
    this.#controllers.add(controller);
    try {
      return (await result) as RunResult<Output>;
    } finally {
      this.#controllers.delete(controller);
      stopListening();
      if (this.lone) await this.close();
    }
  }

  async #take(request: Request, controller: AbortController): Promise<RunResult> {
    const resumes = "resume" in request;
    // Whether a worker's steps are stored is up to its manager.
    const store = callerOf(request.options.signal) ? undefined : this.owner.store;
    if (!store && resumes) throw new TypeError("Only an agent with a store can resume a run.");
    if (!store) {
      const { before, history } = (request as Task).options;
      if (before !== undefined)
        throw new TypeError("Only a session with a store can go back to before a turn.");
      if (history?.length && this.#conversation?.memory.isEmpty === false) throw lateHistory();
      return this.#solve(request as Task, controller, () => directEffects);
    }

    const { Journal, RecordedEffects } = await loadJournal();
    const id = resumes ? journalIdOf(this.id) : this.id;
    const journal = await Journal.open(store, id, {
      signal: controller.signal,
      resume: resumes ? request.options : undefined,
      place: this.#place,
      useCache: resumes || !this.lone,
    });
    let result: RunResult | undefined;
    try {
      const task = resumes
        ? await taskToResume(journal, request.resume, request.options)
        : await newTask(journal, this.id, !this.lone, request);
      if ("state" in task) return task;
      // Another process has gone on with the session meanwhile, or it goes back.
      if (!journal.place || task.options.before !== undefined) await this.#forget();
      result = await this.#solve(task, journal.controller, (run) => new RecordedEffects(run, journal));
      this.#place = journal.place;
      return result;
    } finally {
      // After a pause or a failure, the journal alone says where the session stands.
      const isCurrent = result !== undefined && result.state !== "paused";
      await Promise.all([journal.close(), isCurrent ? undefined : this.#forget()]);
    }
  }

  async #solve(
    { task, options }: Task,
    controller: AbortController,
    effectsOf: (run: Run) => Effects,
  ): Promise<RunResult> {
    const caller = callerOf(options.signal);
    const id = caller?.nextWorkerId() ?? options.runId ?? randomId();
    const agent = await this.owner.config();
    this.#conversation ??= new Conversation(journalIdOf(this.id), agent, !this.lone);
    const conversation = this.#conversation;
    const setup = { id, agent, conversation, caller: caller?.call, controller, effectsOf };
    const run = new Run(task, options, setup);
    this.#current = { run, controller };
    return runLoop(run).finally(() => run.end());
  }

  async #forget(): Promise<void> {
    const conversation = this.#conversation;
    this.#conversation = undefined;
    this.#place = undefined;
    await conversation?.close();
  }
}
