import type { Message } from "../model/model";
import { cap, textOf } from "./text";

const CHARACTERS_PER_TOKEN = 3.5;
const TOKENS_PER_IMAGE = 1000;
/** Past the first number of steps' images, only the second stay. They go in batches, so that caches hit in between. */
const MAX_STEP_IMAGES = 5;
const KEPT_STEP_IMAGES = 3;
/** The part of a shrunk history that word of earlier tasks' variables may take. */
const SHARE_OF_VARIABLES = 0.25;

/** Messages that stay or go together, so that a call is never parted from its result. */
export interface Entry {
  messages: Message[];
  tokens: number;
  /** Why it stays when history shrinks: it is the current task, the system prompt, or word of variables or of a changed agent. */
  kept?: "task" | "always" | "variables" | "setup";
  /** What such word is about. Once later word covers all of these, this may go. */
  names?: string[];
}

/** With its steps, these rebuild a memory: an entry is added, or all are replaced. */
export type MemoryChange = { add: StoredEntry } | { reset: StoredEntry[] };
type StoredEntry = Omit<Entry, "tokens">;

export interface MemoryState {
  entries: StoredEntry[];
  scale: number;
}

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

function entryOf({ messages, kept, names }: StoredEntry): Entry {
  // Version 1 of the journal kept word of variables "always".
  const isOldNote = kept === "always" && messages[0]?.role === "user";
  return { messages, tokens: estimateTokens(messages), kept: isOldNote ? "variables" : kept, names };
}

/** Counts the images that tools and code made. Those that came with a task are the user's, and stay. */
function stepImagesIn({ messages }: Entry): number {
  const last = messages.at(-1);
  return messages[0]?.role === "assistant" && last?.role === "user" ? (last.media?.length ?? 0) : 0;
}

/** What the model is sent. It grows only at its end, until it has to shrink. */
export class Memory {
  #changes?: MemoryChange[];
  #entries: Entry[] = [];
  #messages: Message[] = [];
  #estimate = 0;
  #stepImages = 0;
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

  add(messages: Message[], kept?: Entry["kept"], names?: string[]): void {
    this.#changes?.push({ add: { messages, kept, names } });
    if (kept === "task") for (const entry of this.#entries) if (entry.kept === "task") entry.kept = undefined;
    this.#append(entryOf({ messages, kept, names }));
  }

  addStep(messages: Message[]): void {
    this.#append(entryOf({ messages }));
  }

  /** What has changed, besides steps, since this was last called. Nothing is kept before the first call. */
  takeChanges(): MemoryChange[] {
    const changes = this.#changes ?? [];
    this.#changes = [];
    return changes;
  }

  apply(change: MemoryChange): void {
    if ("add" in change) this.add(change.add.messages, change.add.kept, change.add.names);
    else this.#rebuild(change.reset.map(entryOf));
  }

  save(): MemoryState {
    return { entries: this.#entries.map(({ tokens: _, ...entry }) => entry), scale: this.#scale };
  }

  restore({ entries, scale }: MemoryState): void {
    this.apply({ reset: entries });
    this.#scale = scale;
  }

  /** The oldest entries that have to go for the rest to fit. The newest step stays. */
  surplus(targetTokens: number): Entry[] {
    const newest = this.#entries.findLastIndex((entry) => entry.messages[0]?.role === "assistant");
    const task = this.#entries.findIndex((entry) => entry.kept === "task");
    const kept = this.#stillKept(targetTokens * SHARE_OF_VARIABLES);
    let tokens = this.tokens;
    return this.#entries.slice(0, Math.max(newest, task)).filter((entry) => {
      if (kept.has(entry) || tokens <= targetTokens) return false;
      tokens -= entry.tokens * this.#scale;
      return true;
    });
  }

  /** Puts a note where these entries were. */
  replace(entries: Entry[], note: string): void {
    const gone = new Set(entries);
    const replacement = entryOf({ messages: [{ role: "user", content: note }] });
    const replaced = this.#entries.map((entry) => (entry === entries.at(-1) ? replacement : entry));
    this.#rebuild(replaced.filter((entry) => !gone.has(entry)));
  }

  /** Puts a note in the place of the images of all but the newest steps. The last step that has any keeps them all. */
  dropOldImages(note: string): void {
    if (this.#stepImages <= MAX_STEP_IMAGES) return;
    const withImages = this.#entries.filter((entry) => stepImagesIn(entry) > 0);
    const dropped = new Set<Entry>();
    let left = this.#stepImages;
    for (const entry of withImages.slice(0, -1)) {
      if (left <= KEPT_STEP_IMAGES) break;
      left -= stepImagesIn(entry);
      dropped.add(entry);
    }
    if (dropped.size === 0) return;
    const withoutImages = (message: Message): Message =>
      message.role === "user" && message.media
        ? { role: "user", content: `${message.content}\n${note}` }
        : message;
    this.#rebuild(
      this.#entries.map((entry) =>
        dropped.has(entry) ? entryOf({ ...entry, messages: entry.messages.map(withoutImages) }) : entry,
      ),
    );
  }

  /** The last resort: shortens the steps that are left. Returns whether that freed anything. */
  squeeze(targetTokens: number): boolean {
    const before = this.#estimate;
    const results = this.#entries.flatMap((entry) =>
      entry.kept && entry.kept !== "variables" ? [] : entry.messages,
    );
    const length = results.reduce((sum, message) => sum + message.content.length, 0);
    const share = 1 - this.charactersIn(this.tokens - targetTokens) / length;
    const shorten = (message: Message): Message =>
      results.includes(message)
        ? { ...message, content: cap(message.content, Math.max(message.content.length * share, 200)) }
        : message;
    this.#rebuild(this.#entries.map((entry) => entryOf({ ...entry, messages: entry.messages.map(shorten) })));
    return this.#estimate < before;
  }

  /** Of word on one name only the newest is kept, and of word on variables only so many tokens. */
  #stillKept(roomForVariables: number): Set<Entry> {
    const covered = new Set<string>();
    let room = roomForVariables;
    const kept = this.#entries.toReversed().filter((entry) => {
      const names = entry.names?.map((name) => `${entry.kept} ${name}`);
      if (!entry.kept || names?.every((name) => covered.has(name))) return false;
      const isNewest = room === roomForVariables;
      for (const name of names ?? []) covered.add(name);
      if (entry.kept !== "variables") return true;
      room -= entry.tokens * this.#scale;
      return isNewest || room >= 0;
    });
    return new Set(kept);
  }

  #rebuild(entries: Entry[]): void {
    const reset = entries.map(({ tokens: _, ...entry }) => entry);
    this.#changes &&= [{ reset }];
    this.#entries = [];
    this.#messages = [];
    this.#estimate = 0;
    this.#stepImages = 0;
    for (const entry of entries) this.#append(entry);
  }

  #append(entry: Entry): void {
    this.#entries.push(entry);
    this.#estimate += entry.tokens;
    this.#stepImages += stepImagesIn(entry);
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
