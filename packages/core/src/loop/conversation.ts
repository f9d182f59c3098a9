import { groupHistory } from "../memory/given-history";
import { Memory, type MemoryChange, type MemoryState } from "../memory/memory";
import { References, type ReferencesState } from "../memory/references";
import { messagesOf, type NativeCall, type Step } from "../memory/steps";
import type { Message, ToolCall } from "../model/model";
import { withUniqueIds } from "../replies/read-calls";
import { Toolbox } from "../tools/toolbox";
import type { AgentConfig } from "./settings";
import { SharedSandbox } from "./shared-sandbox";

type Closable = { close(): Promise<void> };

/** A conversation between two tasks, apart from its sandbox and its workers. */
export interface ConversationState {
  memory: MemoryState;
  references: ReferencesState;
  callIds: string[];
}

/** What lasts from task to task in a session. A lone run has one to itself. */
export class Conversation {
  readonly memory = new Memory();
  readonly references = new References();
  readonly sandbox = new SharedSandbox();
  readonly toolbox: Toolbox;
  readonly #callIds = new Set<string>();
  #instructions?: string;
  readonly #workers = new Map<object, Closable>();

  constructor(
    readonly id: string,
    agent: AgentConfig,
    /** Whether it may have more than one task. */
    readonly isSession: boolean,
  ) {
    this.toolbox = new Toolbox(agent.tools, agent.maxDeclaredTools);
  }

  addStep(step: Step): void {
    this.memory.addStep(messagesOf(step));
    if (step.type === "action") this.#noteCalls(step.nativeCalls);
  }

  save(): ConversationState {
    return { memory: this.memory.save(), references: this.references.save(), callIds: [...this.#callIds] };
  }

  restore({ memory, references, callIds }: ConversationState): void {
    this.memory.restore(memory);
    this.references.restore(references);
    for (const id of callIds) this.#callIds.add(id);
  }

  addHistory(history: readonly Message[]): void {
    const rename = (calls: ToolCall[]): ToolCall[] => {
      const unique = withUniqueIds(calls, this.#callIds);
      this.#noteCalls(unique);
      return unique;
    };
    for (const messages of groupHistory(history, rename)) this.memory.add(messages);
  }

  /** Rebuilds memory as a change that was stored did. */
  apply(change: MemoryChange): void {
    this.memory.apply(change);
    const [first] = "add" in change ? change.add.messages : [];
    if (first?.role === "assistant") this.#noteCalls(first.toolCalls);
  }

  /** Notes the instructions that hold now, and returns whether an earlier run in this process had others. */
  changeInstructions(instructions: string): boolean {
    const before = this.#instructions ?? instructions;
    this.#instructions = instructions;
    return before !== instructions;
  }

  #noteCalls(calls: ToolCall[] = []): void {
    for (const { id } of calls) this.#callIds.add(id);
  }

  withUniqueIds(calls: NativeCall[]): NativeCall[] {
    return withUniqueIds(calls, this.#callIds);
  }

  /** The session of a persistent worker, at any depth below this conversation. */
  workerSession<Session extends Closable>(worker: object, open: () => Session): Session {
    if (!this.#workers.has(worker)) this.#workers.set(worker, open());
    return this.#workers.get(worker) as Session;
  }

  async close(): Promise<void> {
    await Promise.all([this.sandbox, ...this.#workers.values()].map((each) => each.close()));
  }
}
