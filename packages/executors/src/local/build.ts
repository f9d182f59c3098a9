import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { ownFile } from "@smolact/base/node";

let known: string | undefined;

/** A digest of the engine, the guest and the worker. Addresses and counts of operations hold for one build only. */
export function buildId(): string {
  if (known) return known;
  const file: string | URL = ownFile("#worker", import.meta.url);
  const worker = typeof file === "string" ? pathToFileURL(file) : file;
  const hash = createHash("sha256");
  for (const name of ["quickjs.wasm", "guest.js", worker]) hash.update(readFileSync(new URL(name, worker)));
  known = hash.digest("base64url").slice(0, 16);
  return known;
}
