// Hands the guest what comes from outside: variables, the results of tools and the end of a timer's wait.
import type { SandboxState, Turn } from "../turns";
import type { Engine } from "./engine";

/** From this many characters it pays to make a value without the guest. */
const LARGE_VALUE = 50_000;
/** The guest keeps the start of a result, to show it in an error. */
const SHOWN_START = 1000;

/** An input of a turn, other than code. */
export type Delivery = Exclude<Turn["inputs"][number], { type: "run" }>;

/** The guest that a delivery is for. */
export interface Receiver {
  engine: Engine;
  state: SandboxState;
  /** Whether the block replays a tape of release 0.1.0. */
  isOldBlock: boolean;
  /** Like the engine's own, but it may repair built-ins that code has changed. */
  call: Engine["call"];
}

/** Makes the guest behave as that edition of it did. */
export function useEdition({ engine, state }: Pick<Receiver, "engine" | "state">, edition: number): void {
  if (state.edition !== edition) engine.useCorrections(edition);
  state.edition = edition;
}

/** Calls the guest with a value as its last argument. An old block may have run out of memory in the guest's decoder. */
function callWithValue(guest: Receiver, encoded: string, ...call: Parameters<Engine["call"]>): void {
  const made = encoded.length >= LARGE_VALUE && !guest.isOldBlock ? guest.engine.make(encoded) : undefined;
  try {
    if (made) guest.call(...call, encoded.slice(0, SHOWN_START), 1, made);
    else guest.call(...call, encoded, 0);
  } finally {
    made?.dispose();
  }
}

/** Enters the engine with one input, and throws what the engine throws. */
export function deliver(guest: Receiver, input: Delivery): void {
  // Variables may come ahead of an old block, which counts on the operations that making a Buffer took.
  if (input.type === "define" && input.variables.includes('"Buffer"')) useEdition(guest, 0);
  if (input.type === "wake") guest.engine.call("wake");
  else if (input.type === "define") callWithValue(guest, input.variables, "define");
  else if (input.ok) callWithValue(guest, input.value, "settle", input.id, 1);
  else guest.call("settle", input.id, 0, input.value, 0);
}
