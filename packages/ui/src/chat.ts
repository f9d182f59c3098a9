import { posix } from "node:path";
import { messageOf, unlessAborted } from "@smolact/base";
import {
  type AgentEvent,
  type Decision,
  listRuns,
  type MultiStepAgent,
  type PendingCall,
  type RunOptions,
  type RunResult,
  type Session,
  type Step,
  type StoredRun,
  textOf,
} from "@smolact/core";
import type { Artifact } from "@smolact/executors";
import { askers } from "./approvals";
import { HttpError } from "./http-error";
import type { ChatState, Update } from "./protocol";
import { answerOf, updatesOf, updatesOfStep } from "./updates";
import type { Attachments } from "./uploads";

export type Agent = Pick<MultiStepAgent, "session" | "store" | "name">;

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

  constructor(
    private readonly agent: Agent,
    id: string,
    past: StoredRun[],
  ) {
    this.#session = agent.session({ id });
    for (const run of past) {
      this.title ||= run.task;
      this.usedAt = run.startedAt;
      this.log.push({ type: "task", run: run.runId, text: run.task, files: [] });
      for (const step of run.steps) {
        for (const update of updatesOfStep(step)) this.log.push({ ...update, run: run.runId });
        this.#offerArtifacts(run.runId, step);
      }
      if (run.state === "unfinished") this.log.push({ type: "failure", text: "This run was stopped." });
      else if (run.state === "success" || run.state === "max_steps")
        this.log.push({ ...answerOf(run), run: run.runId });
    }
    this.#rest(past.at(-1)?.pending);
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

  decide(id: string, decision: Decision): void {
    const waiting = this.#waiting.get(id);
    if (!waiting) throw new HttpError(409, "That call is no longer waiting.");
    if (waiting.settle) waiting.settle(decision);
    else this.#drive((options) => this.#session.resume({ ...options, decisions: { [id]: decision } }));
  }

  stop(): void {
    this.#controller.abort(new Error("Stopped."));
  }

  close(): Promise<void> {
    this.closed = true;
    for (const wake of this.watchers) wake();
    return this.#session.close();
  }

  #drive(
    start: (options: Pick<RunOptions, "signal" | "onEvent">) => Promise<RunResult>,
    show = (_run: string): void => {},
  ): void {
    this.#controller = new AbortController();
    this.usedAt = Date.now();
    this.#waiting.clear();
    this.#setState("running");
    const onEvent = (event: AgentEvent): void => {
      show(event.runId);
      for (const update of updatesOf(event)) this.#add({ ...update, run: event.runId });
      if (event.type === "step") this.#offerArtifacts(event.runId, event.step);
      if (event.type === "approval") this.#expect(event.call);
    };
    start({ signal: this.#controller.signal, onEvent }).then(
      (result) => this.#rest(result.pending),
      async (error) => {
        show(`failed ${this.log.length}`);
        this.#add({ type: "failure", text: messageOf(error) });
        // A run that was stopped before it wrote anything is still paused.
        const stored = this.agent.store
          ? await listRuns(this.agent.store, this.#session.id).catch(() => [])
          : [];
        this.#rest(stored.at(-1)?.pending);
      },
    );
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

  #rest(pending: PendingCall[] = []): void {
    for (const id of this.#expected.splice(0)) askers.delete(id);
    for (const call of pending) this.#waiting.set(call.id, { call });
    this.#setState(pending.length > 0 ? "paused" : "idle");
  }

  #setState(state: ChatState): void {
    this.state = state;
    const questions = [...this.#waiting.values()].map(({ call: { id, tool, input, asksUser = false } }) => ({
      id,
      tool,
      asksUser,
      text: asksUser ? textOf(Object(input).question ?? input) : JSON.stringify(input, null, 2),
    }));
    this.#add({ type: "state", state, questions });
  }

  #add(update: Update): void {
    this.log.push(update);
    for (const wake of this.watchers) wake();
  }
}
