import { isPlainObject } from "@smolact/base";
import { findMedia, type Media } from "../media";

const MAX_DEPTH = 3;

export interface ReferencesState {
  values: Map<string, unknown>;
  mediaNames: string[];
}

/** The values that a model can pass on as `"$name"`: a task's additional arguments, and media. */
export class References {
  readonly #values = new Map<string, unknown>();
  readonly #mediaNames = new Map<string, string>();

  get hasMedia(): boolean {
    return this.#mediaNames.size > 0;
  }

  save(): ReferencesState {
    return { values: this.#values, mediaNames: [...this.#mediaNames.values()] };
  }

  restore({ values, mediaNames }: ReferencesState): void {
    for (const [name, value] of values) this.#values.set(name, value);
    for (const name of mediaNames) this.#mediaNames.set(Object(values.get(name)).data ?? name, name);
  }

  set(name: string, value: unknown): void {
    this.#values.set(name, value);
  }

  nameOf(media: Media): string {
    const name = this.#mediaNames.get(media.data) ?? `${media.type}_${this.#mediaNames.size + 1}`;
    this.#mediaNames.set(media.data, name);
    this.#values.set(name, media);
    return name;
  }

  /** What stands for media in a text. */
  mention(media: Media): string {
    return `[${media.mimeType}. To pass it on, write "$${this.nameOf(media)}".]`;
  }

  /** Names the media in a result, and returns those that are new. */
  addMediaOf(result: unknown): Media[] {
    const added: Media[] = [];
    for (const { type, mimeType, data } of findMedia(result)) {
      const media = { type, mimeType, data };
      if (!this.#mediaNames.has(data)) added.push(media);
      this.nameOf(media);
    }
    return added;
  }

  resolve(input: unknown, depth = 0): unknown {
    if (this.#values.size === 0 || depth > MAX_DEPTH) return input;
    if (typeof input === "string" && input.startsWith("$") && this.#values.has(input.slice(1)))
      return this.#values.get(input.slice(1));
    const inner = (item: unknown): unknown => this.resolve(item, depth + 1);
    if (Array.isArray(input)) return input.map(inner);
    if (!isPlainObject(input)) return input;
    return Object.fromEntries(Object.entries(input).map(([key, item]) => [key, inner(item)]));
  }
}
