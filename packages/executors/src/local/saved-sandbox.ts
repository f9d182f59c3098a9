import { decode, encode } from "@smolact/base/values";
import { toBytes, toText } from "../bytes-node";
import type { HostState } from "../protocol/guest-sandbox";
import { buildId } from "./build";
import { digest } from "./reads";
import { mountNames, type Settings } from "./settings";
import type { MemoryImage, SavedGuest } from "./turns";

// The bytes of a saved sandbox: the length of the header, the header, padding to a whole word, and the memory's runs.

/** All that a sandbox is between two blocks, but for its settings and its functions. */
interface SavedSandbox {
  host: HostState;
  guest: SavedGuest;
}

const WORD = 4;
const WASM_PAGE = 65_536;

/** Limits, locale and zone are left out, since a replay would run under the recorded ones. */
function stampOf({ authorizedImports, mounts }: Settings): string {
  return digest(JSON.stringify([buildId(), authorizedImports.toSorted(), mountNames(mounts)]));
}

function runsStart(headerBytes: number): number {
  return WORD + Math.ceil(headerBytes / WORD) * WORD;
}

/** Gives nothing if it takes more than `maxBytes`. */
export function pack(
  { host, guest }: SavedSandbox,
  settings: Settings,
  maxBytes: number,
): Uint8Array | undefined {
  const { runs, size } = guest.image;
  let header: Uint8Array;
  try {
    const rest = { ...guest, image: { size, words: runs.length } };
    header = toBytes(JSON.stringify({ stamp: stampOf(settings), host: encode(host, maxBytes), guest: rest }));
  } catch {
    // The given variables are too large, or their owner has since changed them into what cannot be copied.
    return undefined;
  }
  const start = runsStart(header.length);
  if (start + runs.byteLength > maxBytes) return undefined;
  const bytes = new Uint8Array(start + runs.byteLength);
  new DataView(bytes.buffer).setUint32(0, header.length, true);
  bytes.set(header, WORD);
  bytes.set(new Uint8Array(runs.buffer), start);
  return bytes;
}

/** Gives nothing for bytes that this build did not pack under such settings. */
export function unpack(bytes: Uint8Array, settings: Settings): SavedSandbox | undefined {
  try {
    const length = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength).getUint32(0, true);
    const { stamp, host, guest } = JSON.parse(toText(bytes.subarray(WORD, WORD + length)));
    if (stamp !== stampOf(settings)) return undefined;
    // A copy, since it is handed over to a thread.
    const runs = new Int32Array(new Uint8Array(bytes.subarray(runsStart(length))).buffer);
    const image = { size: guest.image.size, runs };
    if (runs.length !== guest.image.words || !isWellFormed(image)) return undefined;
    return { host: decode(host) as HostState, guest: { ...guest, image } };
  } catch {
    return undefined;
  }
}

function isWellFormed({ size, runs }: MemoryImage): boolean {
  let at = 0;
  while (at < runs.length) {
    const position = runs[at] as number;
    const count = runs[at + 1] ?? 0;
    if (position < 0 || count <= 0 || (position + count) * WORD > size) return false;
    at += 2 + count;
  }
  return at === runs.length && size % WASM_PAGE === 0;
}
