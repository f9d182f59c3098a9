import type { Media, Message } from "@smolact/core";
import type { Failure } from "./failure";
import { BAD_MEDIA, NO_SUCH_MEDIA, TOO_MUCH_MEDIA } from "./wordings";

/** What is left out of a request. */
export interface MediaLimits {
  /** How many of each type are sent, the newest first. */
  most: Record<Media["type"], number>;
  /** The fingerprints of single ones. */
  refused: readonly string[];
}

const REMEMBERED = 1000;
const MOST_GUESSES = 4;
const fingerprints = new WeakMap<Media, string>();

/** Media that come back from a store are new objects, so they are known by their content. */
function fingerprint(media: Media): string {
  let print = fingerprints.get(media);
  if (print === undefined) {
    let hash = 0;
    for (let at = 0; at < media.data.length; at++)
      hash = (Math.imul(hash, 31) + media.data.charCodeAt(at)) | 0;
    print = `${media.mimeType} ${media.data.length} ${hash}`;
    fingerprints.set(media, print);
  }
  return print;
}

export function mediaOf(messages: Message[]): Media[] {
  return messages.flatMap((message) => (message.role === "user" ? (message.media ?? []) : []));
}

/** The messages with a note in the place of each image or audio clip that is past the limits. */
export function withinLimits(messages: Message[], { most, refused }: MediaLimits): Message[] {
  const room = { ...most };
  const fit = (message: Message): Message => {
    if (message.role !== "user" || !message.media?.length) return message;
    const kept: Media[] = [];
    let { content } = message;
    for (const media of message.media.toReversed()) {
      if (room[media.type] > 0 && !refused.includes(fingerprint(media))) {
        room[media.type]--;
        kept.unshift(media);
      } else {
        const what = media.type === "image" ? "An image" : "Audio";
        content += `\n[${what} is left out here: your server does not take it. Do not guess what it holds.]`;
      }
    }
    return { ...message, content, media: kept.length > 0 ? kept : undefined };
  };
  return messages.toReversed().map(fit).toReversed();
}

/** What one model's server has taken and refused. */
export class RefusedMedia {
  limits: MediaLimits = { most: { image: Infinity, audio: Infinity }, refused: [] };
  #taken: string[] = [];

  /** Tighter limits to try in turn, if the failure is about these media. */
  remedies({ kind, status, body, text }: Failure, sent: Media[], limits: MediaLimits): MediaLimits[] {
    const error = body || text;
    const isTooManyBytes = status === 413 && !/token/i.test(error);
    if (!isTooManyBytes && kind !== "request" && kind !== "server") return [];
    const named = sent.filter(({ type }) => error.toLowerCase().includes(type));
    const media = named.length > 0 && !/either text or/.test(error) ? named : sent;
    // A model that takes only one of the two takes images.
    const type = media.some((each) => each.type === "audio") ? "audio" : "image";
    const count = media.filter((each) => each.type === type).length;
    const atMost = (most: number): MediaLimits[] => [{ ...limits, most: { ...limits.most, [type]: most } }];
    if (count === 0) return [];
    if (TOO_MUCH_MEDIA.test(error)) {
      const stated = Number(/(?:at most|up to|maximum of|more than) (\d+)/i.exec(error)?.[1]);
      return atMost(stated < count ? stated : Math.floor(count / 2));
    }
    if (NO_SUCH_MEDIA.test(error)) return atMost(0);
    if (!isTooManyBytes && !BAD_MEDIA.test(error)) return [];

    // Errors seldom say which one it is. Each new one is left out alone, then all new ones, then all.
    const all = media.toSorted((a, b) => b.data.length - a.data.length).map(fingerprint);
    const fresh = all.filter((print) => !this.#taken.includes(print));
    const guesses = [...fresh.slice(0, MOST_GUESSES).map((print) => [print]), fresh, all];
    const distinct = new Map(
      guesses.filter((guess) => guess.length > 0).map((guess) => [String(guess), guess]),
    );
    return [...distinct.values()].map((guess) => ({ ...limits, refused: [...limits.refused, ...guess] }));
  }

  /** Keeps the limits that led to a reply. */
  learn({ most, refused }: MediaLimits, sent: Media[]): void {
    const known = this.limits;
    this.limits = {
      most: { image: Math.min(most.image, known.most.image), audio: Math.min(most.audio, known.most.audio) },
      refused: [...new Set([...known.refused, ...refused])].slice(-REMEMBERED),
    };
    if (sent.length > 0)
      this.#taken = [...new Set([...this.#taken, ...sent.map(fingerprint)])].slice(-REMEMBERED);
  }
}
