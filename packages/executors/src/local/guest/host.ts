import { decode, defineField, encode } from "@smolact/base/values";
import type { Natives, Services } from "../services";

/** Filled in at boot. */
export const natives = {} as Natives;

function answer<K extends keyof Services>(service: K, args: string): ReturnType<Services[K]> {
  const [ok, value] = decode(natives.request(service, args) || halt()) as [boolean, ReturnType<Services[K]>];
  if (!ok && !(value instanceof Error)) {
    tell("finish", { error: { kind: "limit", message: Object(value).limit } });
    halt();
  }
  if (!ok) throw value;
  return value;
}

/** Calls a service of the worker. */
export function ask<K extends keyof Services>(
  service: K,
  ...args: Parameters<Services[K]>
): ReturnType<Services[K]> {
  return answer(service, encode(args));
}

/** The same, but quicker, for arguments that are plain JSON. */
export function tell<K extends keyof Services>(
  service: K,
  ...args: Parameters<Services[K]>
): ReturnType<Services[K]> {
  return answer(service, JSON.stringify(args));
}

/** Waits for the interrupt that follows `finish` or `unwind`. No `catch` or `finally` sees it. */
export function halt(): never {
  for (;;);
}

/** Adds members the way built-ins have them: writable, and not enumerable. */
export function install(target: object, members: object): void {
  for (const [name, value] of Object.entries(members)) defineField(target, name, value, false);
}
