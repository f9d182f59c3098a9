import { lazily } from "@smolact/base";

const importGuest = /* @__PURE__ */ lazily(() => import("#sandbox/guest.cjs"));

let known: string | undefined;

/** Gives the guest's program, and makes `buildId` known. */
export async function loadGuest(): Promise<string> {
  const { default: guest } = await importGuest();
  known = guest.build;
  return guest.source;
}

/**
 * A digest of the engine, the guest and the interpreter, the same on every runtime. Addresses and counts of
 * operations hold for one build only.
 */
export function buildId(): string {
  if (!known) throw new Error("The guest has not been loaded.");
  return known;
}
