import { posix } from "node:path";
import { messageOf, unlessAborted } from "@smolact/base";
import {
  type AgentEvent,
  type Decision,
  type MultiStepAgent,
  type PendingCall,
  type RunOptions,
  type RunResult,
  refuseWaiting,
  type Session,
  type Step,
  type StoredRun,
  StoreError,
  textOf,
  waitingIn,
} from "@smolact/core";
import type { Artifact } from "@smolact/executors";
import { askers } from "./approvals";
import { HttpError } from "./http-error";
import type { ChatState, Update } from "./protocol";
import { standingOf, turnsOf } from "./stored-chat";
import { answerOf, updatesOf, updatesOfStep } from "./updates";
import type { Attachments } from "./uploads";

export type Agent = Pick<MultiStepAgent, "session" | "store" | "name">;

const STOPPED = new Error("Stopped.");

/** One session, and all that the page has been told of it. A run goes on whether or not anyone watches. */
export class Chat {
  readonly log: Update[] = [];
  readonly artifacts: Artifact[] = [];
  readonly watchers = new Set<() => void>();
  state: ChatState = "idle";
  title = "";
  usedAt = Date.now();
  closed = false;
  readonly #session: Session;
  /** A call that waits in place has `settle`. Any other has paused the run. */
  readonly #waiting = new Map<string, { call: PendingCall; settle?(decision: Decision): void }>();
  readonly #expected: string[] = [];
  #controller = new AbortController();
  /** Settles once the chat has come to rest. */
  #driving = Promise.resolve();
  /** Where the store stood when the log last agreed with it. */
  #standing = "";
  /** What changed, if the last run cannot be resumed as it was. */
  #diverged?: string;

  constructor(
    private readonly agent: Agent,
    id: string,
    past: StoredRun[],
  ) {
    this.#session = agent.session({ id });
    this.#draw(past);
    this.#rest(past.at(-1));
  }

  /** Catches up with what another process has done to a chat that is at rest here. */
  async refresh(): Promise<void> {
    if (!this.agent.store || this.state === "running") return;
    const driving = this.#driving;
    const past = await this.#stored();
    if (driving !== this.#driving || standingOf(past.at(-1)) === this.#standing) return;
    this.#redraw(past);
    this.#rest(past.at(-1));
  }

  send(text: string, files: string[], { note, ...attachments }: Attachments): void {
    if (this.state !== "idle")
      throw new HttpError(
        409,
        this.state === "paused" ? "Decide on the call that waits first." : "The agent is still at work.",
      );
    this.title ||= text;
    let shown = false;
    const show = (run: string): void => {
      if (!shown) this.#add({ type: "task", run, text, files });
      shown = true;
    };
    this.#drive(
      (options) => this.#session.run(note ? `${text}\n\n${note}` : text, { ...attachments, ...options }),
      show,
    );
  }

  async decide(id: string, decision: Decision): Promise<void> {
    await this.refresh();
    const waiting = this.#waiting.get(id);
    if (!waiting) throw new HttpError(409, "That call is no longer waiting, so this decision was not taken.");
    this.#waiting.delete(id);
    if (waiting.settle) waiting.settle(decision);
    else this.#drive((options) => this.#session.resume({ ...options, decisions: { [id]: decision } }));
  }

  async goOnWithoutVariables(): Promise<void> {
    await this.refresh();
    if (this.#diverged === undefined) throw new HttpError(409, "This chat has gone on already.");
    this.#drive((options) => this.#session.resume({ ...options, withoutVariables: true }));
  }

  /** Resolves once the stop is stored. */
  async stop(): Promise<void> {
    if (this.state === "paused") await this.refresh();
    if (this.state === "paused") this.#drive(() => Promise.reject(STOPPED));
    this.#controller.abort(STOPPED);
    await this.#driving;
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const wake of this.watchers) wake();
    await Promise.all([this.#session.close(), this.#driving]);
  }

  #stored(): Promise<StoredRun[]> {
    return turnsOf(this.agent.store, this.#session.id);
  }

  #draw(past: StoredRun[]): void {
    this.title = past[0]?.task ?? this.title;
    for (const run of past) {
      this.usedAt = run.startedAt;
      this.#add({ type: "task", run: run.runId, text: run.task, files: [] });
      for (const step of run.steps) {
        for (const update of updatesOfStep(step)) this.#add({ ...update, run: run.runId });
        this.#offerArtifacts(run.runId, step);
      }
      if (run.state === "success" || run.state === "max_steps")
        this.#add({ ...answerOf(run), run: run.runId });
      else if (run !== past.at(-1) || waitingIn(run).length === 0)
        this.#add({ type: "failure", text: "This run was stopped." });
    }
  }

  #redraw(past: StoredRun[]): void {
    this.#add({ type: "clear" });
    this.#draw(past);
  }

  #drive(
    start: (options: Pick<RunOptions, "signal" | "onEvent">) => Promise<RunResult>,
    show = (_run: string): void => {},
  ): void {
    this.#controller = new AbortController();
    this.usedAt = Date.now();
    this.#waiting.clear();
    this.#diverged = undefined;
    this.#setState("running");
    const { signal } = this.#controller;
    let heard = false;
    const onEvent = (event: AgentEvent): void => {
      heard = true;
      show(event.runId);
      for (const update of updatesOf(event)) this.#add({ ...update, run: event.runId });
      if (event.type === "step") this.#offerArtifacts(event.runId, event.step);
      if (event.type === "approval") this.#expect(event.call);
    };
    this.#driving = start({ signal, onEvent })
      .then(async (result) => {
        // A stop may have come just as the run paused.
        if (result.state === "paused" && signal.aborted) throw STOPPED;
        // Another process had finished the run.
        if (!heard) this.#redraw(await this.#stored());
        this.#rest(result);
      })
      .catch((error) => this.#fail(error, signal.aborted, show));
  }

  async #fail(error: unknown, stopped: boolean, show: (run: string) => void): Promise<void> {
    const { store } = this.agent;
    const kind = error instanceof StoreError ? error.kind : undefined;
    let text =
      kind === "held"
        ? `Nothing was done, as another server has this chat. ${messageOf(error)}`
        : messageOf(error);
    if (stopped && store)
      await refuseWaiting(store, this.#session.id, "The run was stopped.").catch((cause) => {
        text = `The stop could not be stored, so a call may still wait. ${messageOf(cause)}`;
      });
    if (this.closed) return this.#rest();
    const past = await this.#stored().catch(() => undefined);
    const last = past?.at(-1);
    if (past && kind === "decided") this.#redraw(past);
    show(`failed ${this.log.length}`);
    const isOpen = last?.state === "paused" || last?.state === "unfinished";
    if (kind === "diverged" && isOpen) return this.#rest(last, text);
    this.#add({ type: "failure", text });
    this.#rest(last);
    // The log lacks what the other process did.
    if (kind === "held" || kind === "lost") this.#standing = "";
  }

  /** `approve` is called after the event. If it is `approveInUI`, it finds this. */
  #expect(call: PendingCall): void {
    askers.set(call.id, (signal) => {
      const decision = new Promise<Decision>((settle) => this.#waiting.set(call.id, { call, settle }));
      this.#setState("running");
      return unlessAborted(decision, signal).finally(() => {
        this.#waiting.delete(call.id);
        this.#setState(this.state);
      });
    });
    this.#expected.push(call.id);
  }

  #offerArtifacts(run: string, step: Step): void {
    for (const artifact of step.type === "action" ? (step.artifacts ?? []) : []) {
      this.#add({
        type: "artifact",
        run,
        index: this.artifacts.push(artifact) - 1,
        name: posix.basename(artifact.path),
        size: artifact.size,
      });
    }
  }

  #rest(last?: StoredRun | RunResult, diverged?: string): void {
    const pending = waitingIn(last);
    this.#standing = standingOf(last);
    this.#diverged = diverged;
    for (const id of this.#expected.splice(0)) askers.delete(id);
    this.#waiting.clear();
    if (diverged === undefined) for (const call of pending) this.#waiting.set(call.id, { call });
    this.#setState(pending.length > 0 || diverged !== undefined ? "paused" : "idle");
  }

  #setState(state: ChatState): void {
    this.state = state;
    const questions = [...this.#waiting.values()].map(({ call: { id, tool, input, asksUser = false } }) => ({
      id,
      tool,
      asksUser,
      text: asksUser ? textOf(Object(input).question ?? input) : JSON.stringify(input, null, 2),
    }));
    this.#add({ type: "state", state, questions, diverged: this.#diverged });
  }

  #add(update: Update): void {
    this.log.push(update);
    for (const wake of this.watchers) wake();
  }
}
