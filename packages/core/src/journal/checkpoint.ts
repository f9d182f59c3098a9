// A session as it stood after a turn, so that the next need not replay the earlier ones. It is only ever a cache.

import { fromJson, type Json, sha256, toJson } from "@smolact/base";
import type { ConversationState } from "../loop/conversation";
import type { Run } from "../loop/run";
import type { RunStore } from "./run-store";
import type { Setup } from "./setup";

/** Raise it whenever what a checkpoint holds changes its form or its meaning. The executor checks its own image. */
const VERSION = 1;
const MAX_BYTES = 64 * 2 ** 20;
/** The checksum comes first, then the length of the JSON, the JSON, and the sandbox's image. */
const CHECKSUM_BYTES = 32;
const JSON_START = CHECKSUM_BYTES + 4;

/** A place in a journal, after a finished task, with what a reader would have learned up to there. */
export interface Bookmark {
  /** The number of entries. */
  length: number;
  /** Tells the last of them from that of a journal which was deleted and made again. */
  last: string;
  /** The store's own name for the place. */
  position?: string;
  tasks: number;
  /** The hashes of shared values. */
  values: string[];
  setup: Setup;
}

export interface Checkpoint {
  bookmark: Bookmark;
  state: Json;
  image?: Uint8Array;
}

/** Gives nothing if there is none, or if it is damaged or cannot be read. */
export async function readCheckpoint(store: RunStore, id: string): Promise<Checkpoint | undefined> {
  try {
    const bytes = await store.readCache?.(id);
    if (!bytes) return undefined;
    const checksum = sha256().update(bytes.subarray(CHECKSUM_BYTES)).digest();
    if (checksum.some((byte, index) => byte !== bytes[index])) return undefined;
    const jsonEnd = JSON_START + new DataView(bytes.buffer, bytes.byteOffset).getUint32(CHECKSUM_BYTES);
    const { version, ...rest } = JSON.parse(new TextDecoder().decode(bytes.subarray(JSON_START, jsonEnd)));
    const image = jsonEnd < bytes.length ? bytes.subarray(jsonEnd) : undefined;
    return version === VERSION ? { ...rest, image } : undefined;
  } catch {
    return undefined;
  }
}

/** Writes none if the sandbox cannot be saved, or if it would all be too large. An older one then stays, and still holds. */
export async function writeCheckpoint(store: RunStore, run: Run, bookmark: Bookmark): Promise<void> {
  const { agent, conversation } = run;
  const state = toJson(conversation.save(), { maxSize: MAX_BYTES });
  const json = new TextEncoder().encode(JSON.stringify({ version: VERSION, bookmark, state }));
  const room = MAX_BYTES - JSON_START - json.length;
  const image = agent.kind.executor ? await conversation.sandbox.save(room) : new Uint8Array();
  if (!image || image.length > room) return;
  const bytes = new Uint8Array(JSON_START + json.length + image.length);
  new DataView(bytes.buffer).setUint32(CHECKSUM_BYTES, json.length);
  bytes.set(json, JSON_START);
  bytes.set(image, JSON_START + json.length);
  bytes.set(sha256().update(bytes.subarray(CHECKSUM_BYTES)).digest());
  await store.writeCache?.(conversation.id, bytes);
}

/** Puts a new conversation where the checkpoint was. Returns whether this agent could take it. */
export async function loadCheckpoint(
  { agent, conversation, signal, toolNames }: Run,
  { state, image }: Checkpoint,
): Promise<boolean> {
  const { executor } = agent.kind;
  if (Boolean(executor) !== Boolean(image)) return false;
  if (executor && image) {
    const restored = await conversation.sandbox.restore(executor, toolNames, image, signal);
    if (!restored) return false;
  }
  conversation.restore(fromJson(state) as ConversationState);
  return true;
}
