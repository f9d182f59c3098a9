import type { Message } from "../model/model";
import { cap, textOf } from "./text";

const CHARACTERS_PER_TOKEN = 3.5;
const TOKENS_PER_IMAGE = 1000;

/** Messages that stay or go together, so that a call is never parted from its result. */
export interface Entry {
  messages: Message[];
  tokens: number;
  /** The current task, and word of variables and of changed tools. */
  kept?: "task" | "always";
}

/** With its steps, these rebuild a memory: an entry is added, or all are replaced. */
export type MemoryChange = { add: Omit<Entry, "tokens"> } | { reset: Omit<Entry, "tokens">[] };

export function estimateTokens(messages: Message[]): number {
  let tokens = 0;
  for (const message of messages) {
    tokens += 4 + message.content.length / CHARACTERS_PER_TOKEN;
    if (message.role === "user") tokens += (message.media?.length ?? 0) * TOKENS_PER_IMAGE;
    if (message.role === "assistant" && message.toolCalls)
      tokens += textOf(message.toolCalls).length / CHARACTERS_PER_TOKEN;
  }
  return Math.ceil(tokens);
}

function entryOf(messages: Message[], kept?: Entry["kept"]): Entry {
  return { messages, tokens: estimateTokens(messages), kept };
}

/** What the model is sent. It grows only at its end, until it has to shrink. */
export class Memory {
  #changes?: MemoryChange[];
  #entries: Entry[] = [];
  #messages: Message[] = [];
  #estimate = 0;
  /** How many real tokens there are to an estimated one, by the provider's last count. */
  #scale = 1;

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  get messages(): Message[] {
    return this.#messages.slice();
  }

  get tokens(): number {
    return this.#estimate * this.#scale;
  }

  /** The number of characters that come to about this many tokens. */
  charactersIn(tokens: number): number {
    return Math.floor((tokens / this.#scale) * CHARACTERS_PER_TOKEN);
  }

  calibrate(inputTokens: number): void {
    this.#scale = Math.min(Math.max(inputTokens / this.#estimate, 1), 4);
  }

  add(messages: Message[], kept?: Entry["kept"]): void {
    this.#changes?.push({ add: { messages, kept } });
    if (kept === "task") for (const entry of this.#entries) if (entry.kept === "task") entry.kept = undefined;
    this.#append(entryOf(messages, kept));
  }

  addStep(messages: Message[]): void {
    this.#append(entryOf(messages));
  }

  /** What has changed, besides steps, since this was last called. Nothing is kept before the first call. */
  takeChanges(): MemoryChange[] {
    const changes = this.#changes ?? [];
    this.#changes = [];
    return changes;
  }

  apply(change: MemoryChange): void {
    if ("add" in change) this.add(change.add.messages, change.add.kept);
    else this.#rebuild(change.reset.map(({ messages, kept }) => entryOf(messages, kept)));
  }

  /** The oldest entries that have to go for the rest to fit. The newest step stays. */
  surplus(targetTokens: number): Entry[] {
    const newest = this.#entries.findLastIndex((entry) => entry.messages[0]?.role === "assistant");
    const task = this.#entries.findIndex((entry) => entry.kept === "task");
    let tokens = this.tokens;
    return this.#entries.slice(0, Math.max(newest, task)).filter((entry) => {
      if (entry.kept || tokens <= targetTokens) return false;
      tokens -= entry.tokens * this.#scale;
      return true;
    });
  }

  /** Puts a note where these entries were. */
  replace(entries: Entry[], note: string): void {
    const gone = new Set(entries);
    const replacement = entryOf([{ role: "user", content: note }]);
    const replaced = this.#entries.map((entry) => (entry === entries.at(-1) ? replacement : entry));
    this.#rebuild(replaced.filter((entry) => !gone.has(entry)));
  }

  /** The last resort: shortens the steps that are left. Returns whether that freed anything. */
  squeeze(targetTokens: number): boolean {
    const before = this.#estimate;
    const results = this.#entries.flatMap((entry) => (entry.kept ? [] : entry.messages));
    const length = results.reduce((sum, message) => sum + message.content.length, 0);
    const share = 1 - this.charactersIn(this.tokens - targetTokens) / length;
    const shorten = (message: Message): Message =>
      results.includes(message)
        ? { ...message, content: cap(message.content, Math.max(message.content.length * share, 200)) }
        : message;
    this.#rebuild(this.#entries.map(({ messages, kept }) => entryOf(messages.map(shorten), kept)));
    return this.#estimate < before;
  }

  #rebuild(entries: Entry[]): void {
    const reset = entries.map(({ messages, kept }) => ({ messages, kept }));
    this.#changes &&= [{ reset }];
    this.#entries = [];
    this.#messages = [];
    this.#estimate = 0;
    for (const entry of entries) this.#append(entry);
  }

  #append(entry: Entry): void {
    this.#entries.push(entry);
    this.#estimate += entry.tokens;
    for (const message of entry.messages) {
      const last = this.#messages.at(-1);
      if (last?.role !== "user" || message.role !== "user") {
        this.#messages.push(message);
        continue;
      }
      // Some chat templates refuse two user messages in a row.
      const media = [...(last.media ?? []), ...(message.media ?? [])];
      const content = `${last.content}\n\n${message.content}`;
      this.#messages.splice(-1, 1, { role: "user", content, ...(media.length > 0 && { media }) });
    }
  }
}
