// One user's chat, for the length of one request.

import { pause, sha256, toHex } from "@smolact/base";
import {
  type AgentEvent,
  listTurns,
  type MultiStepAgent,
  type RunOptions,
  type RunResult,
  type StoredTurn,
  StoreError,
} from "@smolact/core";
import { taskAsWritten, withAttachments } from "./attach";
import { explain, TOOL_FAILED } from "./errors";
import { documentsIn, fileOfDocument, fileOfMedia, filesOfRun } from "./files";
import type { ChatIdentity, Settings } from "./options";
import { documentsAfter, ONLY_FILES, type Plan, planWithoutStore, planWithStore } from "./plan-turn";
import type { ChatFile, ChatMessage, ChatRequest, ShownTurn, Update } from "./protocol";
import { isRefused, isSameInput, stepOfCall, TurnView, type ViewSetup } from "./turn-view";

/** A run that was stopped takes a moment to let go of its chat, so a request waits this long for it. */
const BUSY_WAITS_MS = [50, 100, 200, 400, 800];

type Given = Pick<RunOptions, "context" | "tools"> & { signal: AbortSignal };

/** JSON keeps the two apart, so that no pair of a user and a chat spells another. Stored chats depend on this. */
function sessionIdOf({ userId, chatId }: ChatIdentity): string {
  const pair = JSON.stringify([userId, chatId]);
  return `chat-${toHex(sha256().update(pair).digest())}`;
}

function messageOfTurn(turn: StoredTurn, earlier: StoredTurn[]): ChatMessage {
  const task = taskAsWritten(turn);
  const had = documentsAfter(earlier);
  const added = Object.entries(documentsIn(turn)).filter(
    ([name, content]) => !Object.hasOwn(had, name) || !isSameInput(had[name], content),
  );
  return {
    id: turn.label ?? `${turn.runId}.task`,
    role: "user",
    text: task === ONLY_FILES ? "" : task,
    files: [
      ...(turn.media ?? []).map(fileOfMedia),
      ...added.map(([name, content]) => fileOfDocument(content, name)),
    ],
  };
}

/** Runs, shows and deletes the turns of a chat. All that it knows is in the agent's store. */
export class Chat {
  readonly #id: string;

  constructor(
    private readonly agent: MultiStepAgent,
    private readonly settings: Settings,
    private readonly identity: ChatIdentity,
  ) {
    this.#id = sessionIdOf(identity);
  }

  async show(): Promise<ShownTurn[]> {
    const turns = (await this.#turns()).filter(({ dropped }) => !dropped);
    const shown: ShownTurn[] = [];
    for (const [index, turn] of turns.entries()) {
      const updates: Update[] = [];
      const view = new TurnView({ send: (update) => updates.push(update), explain: () => TOOL_FAILED });
      view.start(turn.runId);
      view.catchUp(turn);
      view.end(turn, await this.#filesOf(turn));
      shown.push({ runId: turn.runId, message: messageOfTurn(turn, turns.slice(0, index)), updates });
    }
    return shown;
  }

  async delete(): Promise<void> {
    await this.agent.store?.delete(this.#id);
  }

  /** Rejects only if nothing has been sent, so that the failure can still have a status. */
  async answer(request: ChatRequest, given: Given, send: ViewSetup["send"]): Promise<void> {
    const { agent, settings } = this;
    for (let tries = 0; ; tries++) {
      const plan = agent.store
        ? planWithStore(request, await this.#turns(), settings)
        : planWithoutStore(request, settings);
      const view = this.#viewFor(plan, request, send);
      try {
        return await this.#carryOut(plan, given, view);
      } catch (error) {
        if (view.hasStarted)
          return view.fail(
            given.signal.aborted ? "The answer was stopped." : explain(error, settings).message,
          );
        const wait = BUSY_WAITS_MS[tries];
        if (!(error instanceof StoreError && error.kind === "held") || wait === undefined) throw error;
        await pause(wait, given.signal);
      }
    }
  }

  #viewFor(plan: Plan, request: ChatRequest, send: ViewSetup["send"]): TurnView {
    const { settings } = this;
    const setup: ViewSetup = {
      send,
      streamAnswer: settings.streamAnswer,
      explain: ({ tool, error }) =>
        explain(new Error(`The tool ${tool} failed: ${error}`), settings, TOOL_FAILED).message,
    };
    if ("task" in plan) return new TurnView(setup);
    const { turn, decisions } = plan;
    const step = Math.min(...Object.keys(decisions).map((id) => stepOfCall(turn.runId, id)));
    const decided = turn.asked.map((call) => ({ ...call, decision: call.decision ?? decisions[call.id] }));
    const refused = new Set(decided.filter(isRefused).map(({ id }) => id));
    return new TurnView({ ...setup, refused, resumes: { step, calls: request.shownCalls } });
  }

  async #carryOut(plan: Plan, given: Given, view: TurnView): Promise<void> {
    const onEvent = (event: AgentEvent): void => {
      if (!view.hasStarted) {
        view.start(event.runId);
        if ("turn" in plan) view.catchUp(plan.turn);
      }
      view.follow(event);
    };
    const result = await this.#run(plan, { ...given, onEvent });
    if (!view.hasStarted) {
      // The same decisions have come before, and the turn is over.
      const stored = (await this.#turns()).find(({ runId }) => runId === result.runId);
      view.start(result.runId);
      if (stored) view.catchUp(stored);
    }
    view.end(result, await this.#filesOf(result));
  }

  async #run(plan: Plan, options: Given & Pick<RunOptions, "onEvent">): Promise<RunResult> {
    const { agent } = this;
    if ("turn" in plan) return agent.resume(plan.turn.runId, { ...options, decisions: plan.decisions });
    const { task, options: planned } = await withAttachments(plan, this.settings);
    if (!agent.store) return agent.run(task, { ...planned, ...options });
    const session = agent.session({ id: this.#id });
    try {
      return await session.run(task, { ...planned, ...options });
    } finally {
      await session.close();
    }
  }

  async #turns(): Promise<StoredTurn[]> {
    return this.agent.store ? listTurns(this.agent.store, this.#id) : [];
  }

  async #filesOf(run: RunResult | StoredTurn): Promise<ChatFile[]> {
    if (run.state === "paused" || run.state === "unfinished") return [];
    return filesOfRun(run, (file) => this.settings.fileUrl?.(file, this.identity));
  }
}
