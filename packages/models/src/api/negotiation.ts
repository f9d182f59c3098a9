import type { ModelRequest } from "@smolact/core";
import type { Failure } from "./failure";
import { REQUEST_QUIRKS } from "./history";
import type { Body, Quirk } from "./quirks";
import { type MediaLimits, mediaOf, RefusedMedia, withinLimits } from "./refused-media";
import { isStaleReasoning } from "./stale-reasoning";

/** What a model object has learned of its server. */
export class Lessons<B> {
  readonly ofBody = new Set<Quirk<B>>();
  readonly ofRequest = new Set<Quirk<ModelRequest>>();
  readonly media = new RefusedMedia();
  /** The `providerData` of histories whose reasoning was refused. Later reasoning is still sent. */
  readonly stale = new WeakSet<object>();
}

/** Fields that the adapter fills in, or renames. A change to any other undoes a setting of the user's. */
const OWN_FIELD = /^(messages|input|prompt|tool_?choice|stream_options|include|max_\w+|.*format)$/i;

/** The fields that differ, each with what became of it. */
function differences(before: unknown, after: unknown): [field: string, change: string][] {
  const [old, now] = [before, after] as [Body, Body];
  return Object.keys({ ...old, ...now }).flatMap((field): [string, string][] => {
    const value = JSON.stringify(now[field]);
    if (field === "prefix" || value === JSON.stringify(old[field])) return [];
    if (value === undefined) return [[field, `left out ${field}`]];
    return [[field, value.length > 40 ? `changed ${field}` : `set ${field} to ${value}`]];
  });
}

function applyAll<T>(quirks: Iterable<Quirk<T>>, start: T): T {
  return [...quirks].reduce((result, quirk) => quirk.apply(result), start);
}

/** Applies the first quirk that the error asks for and that changes something, and says what it changed. */
function tryQuirks<T>(
  quirks: readonly Quirk<T>[],
  applied: Set<Quirk<T>>,
  error: string,
  value: T,
): string | undefined {
  for (const quirk of quirks) {
    if (applied.has(quirk) || !quirk.when(error)) continue;
    const changes = differences(value, quirk.apply(value));
    if (changes.length === 0) continue;
    applied.add(quirk);
    return changes.map(([, change]) => change).join(" and ");
  }
  return undefined;
}

/** One request, changed step by step until its server takes it. */
export class Negotiation<B> {
  readonly #ofBody = new Set<Quirk<B>>();
  readonly #ofRequest = new Set<Quirk<ModelRequest>>();
  #limits: MediaLimits;
  #guesses: MediaLimits[] = [];
  #wasStale = false;
  #plain?: B;
  #body?: B;

  constructor(
    private readonly original: ModelRequest,
    private readonly lessons: Lessons<B>,
    private readonly toBody: (request: ModelRequest) => B,
  ) {
    this.#limits = lessons.media.limits;
  }

  /** The body to send next. */
  body(): B {
    for (const quirk of this.lessons.ofBody) this.#ofBody.add(quirk);
    for (const quirk of this.lessons.ofRequest) this.#ofRequest.add(quirk);
    this.#plain = this.toBody(this.#request());
    this.#body = applyAll(this.#ofBody, this.#plain);
    return this.#body;
  }

  /** What the latest body lacks of the user's settings and media. */
  losses(): string[] {
    const changes = this.#ofBody.size > 0 ? differences(this.#plain, this.#body) : [];
    const fields = changes.filter(([field]) => !OWN_FIELD.test(field)).map(([, change]) => change);
    return [...fields, ...this.#lostMedia()];
  }

  /** Changes the request to suit a failure, and says how. Gives nothing if no change would help. */
  concede(failure: Failure, quirks: readonly Quirk<B>[]): string | undefined {
    const { kind, body: error } = failure;
    const request = this.#request();
    const remedies = this.lessons.media.remedies(failure, mediaOf(request.messages), this.#limits);
    if (remedies.length > 0) {
      if (this.#guesses.length === 0) this.#guesses = remedies;
      this.#limits = this.#guesses.shift() as MediaLimits;
      return this.#lostMedia().join();
    }
    const change = kind === "request" && this.#body && tryQuirks(quirks, this.#ofBody, error, this.#body);
    if (change) {
      this.#wasStale ||= isStaleReasoning(error);
      return change;
    }
    // llama.cpp's server gives a 500 for a schema that it cannot read.
    const mayBeOurs = kind === "request" || kind === "server";
    return mayBeOurs ? tryQuirks(REQUEST_QUIRKS, this.#ofRequest, error, request) : undefined;
  }

  /** Only a change that led to a reply is worth remembering. */
  succeed(): void {
    for (const quirk of this.#ofBody) if (!quirk.once) this.lessons.ofBody.add(quirk);
    for (const quirk of this.#ofRequest) this.lessons.ofRequest.add(quirk);
    this.lessons.media.learn(this.#limits, mediaOf(this.#request().messages));
    if (!this.#wasStale) return;
    for (const message of this.original.messages)
      if (message.role === "assistant" && message.providerData) this.lessons.stale.add(message.providerData);
  }

  #request(): ModelRequest {
    const messages = withinLimits(this.original.messages, this.#limits).map((message) =>
      message.role === "assistant" && message.providerData && this.lessons.stale.has(message.providerData)
        ? { ...message, providerData: undefined }
        : message,
    );
    return applyAll(this.#ofRequest, { ...this.original, messages });
  }

  #lostMedia(): string[] {
    const all = mediaOf(this.original.messages).length;
    const lost = all && all - mediaOf(withinLimits(this.original.messages, this.#limits)).length;
    return lost > 0 ? [`put a note in the place of ${lost} of ${all} images and audio clips`] : [];
  }
}
