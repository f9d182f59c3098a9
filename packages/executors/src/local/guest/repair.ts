import { decode, encode } from "@smolact/base/values";
import type { CodeError } from "../../executor";
import type { GuestApi } from "../services";
import { restoreBuiltIns } from "./built-ins";
import { correct } from "./corrections";
import { describeValue } from "./describe-value";
import { reporting } from "./errors";
import { tell } from "./host";

/** Resets the built-ins that code has changed, and prints which. Gives 0 if there were none. */
export function repair(): number {
  const names = restoreBuiltIns();
  if (names) tell("print", `[The sandbox needs these built-ins as they were, and has reset them: ${names}.]`);
  return names.length;
}

/** An old block fails as it did, so only a correction makes this repair. */
export const recovery = { repair: (): number => 0 };

/** Tries what printing, calling a tool and ending a step stand on. */
function works(): boolean {
  try {
    const sample = { list: [new Map([[1, 2]])] };
    describeValue(sample, { depth: 2 });
    Promise.resolve().then();
    return (decode(encode(sample)) as typeof sample).list[0]?.get(1) === 2;
  } catch {
    return false;
  }
}

/** A step may have failed in the guest's code. Then the next would too, unless the built-ins are reset. */
export function repairAfterFailures(api: GuestApi): void {
  const { explain } = reporting;
  const { idle } = api;
  correct(recovery, { repair });
  correct(reporting, {
    explain(thrown: unknown, prefix: string): CodeError {
      if (!works()) repair();
      return explain(thrown, prefix);
    },
  });
  correct(api, {
    idle(timeLeftMs: number): number {
      // If every object is a thenable, no script ends, and nothing is thrown.
      if ("then" in Object.prototype) repair();
      return idle(timeLeftMs);
    },
  });
}
