import type { Sandbox } from "@smolact/executors";
import { findMedia, type Media } from "../media";
import { Memory } from "../memory/memory";
import type { ActionStep } from "../memory/steps";
import type { Toolbox } from "../tools/toolbox";
import type { Run } from "./run";
import type { Session } from "./session";

const MAX_IMAGES_PER_STEP = 10;

/** What lasts from task to task in a session. A lone run has one to itself. */
export class Conversation {
  readonly memory = new Memory();
  /** What a native call can name in the place of a value: additional arguments and media. */
  readonly values = new Map<string, unknown>();
  /** The ids of native calls so far. Providers refuse a history in which one appears twice. */
  readonly callIds = new Set<string>();
  /** What the model was to be told of each stored task's data, by the id of its run. */
  readonly provided = new Map<string, string>();
  /** The sessions of persistent workers, at any depth below this conversation. */
  readonly workers = new Map<object, Session>();
  sandbox?: Sandbox;
  /** Something that the model has to hear as soon as it can. */
  notice?: string;
  /** The step that is being carried out. */
  acting?: { run: Run; step: ActionStep };
  readonly #mediaNames = new Map<string, string>();

  constructor(
    readonly id: string,
    readonly toolbox: Toolbox,
  ) {}

  get hasMedia(): boolean {
    return this.#mediaNames.size > 0;
  }

  nameOf(media: Media): string {
    const name = this.#mediaNames.get(media.data) ?? `${media.type}_${this.#mediaNames.size + 1}`;
    this.#mediaNames.set(media.data, name);
    this.values.set(name, media);
    return name;
  }

  /** Gives the media of a stored result their names again. */
  recall(result: unknown): void {
    for (const media of findMedia(result)) this.nameOf(media);
  }

  /** Shows the model each image in a tool's result, the first time that it turns up. */
  noteMedia(result: unknown, step: ActionStep): void {
    for (const { type, mimeType, data } of findMedia(result)) {
      const media = { type, mimeType, data };
      if (type === "image" && !this.#mediaNames.has(data) && step.media.length < MAX_IMAGES_PER_STEP)
        step.media.push(media);
      this.nameOf(media);
    }
  }
}
