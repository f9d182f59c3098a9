import { messageOf, pause, unlessAborted } from "@smolact/base";
import { Failure } from "./failure";
import type { SignIn } from "./sign-in";

/** Time for a server that is being restarted to listen again. */
const WAITS_MS = [250, 500, 1000];
const MAX_SIGN_INS = 3;
const MAY_HAVE_RUN = "The call may have run, so it was not repeated.";

/** What decides whether a request is made again. */
export interface RetryOptions {
  signIn?: SignIn;
  signal?: AbortSignal;
  /** Whether to wait for a server that does not listen. */
  waits: boolean;
  /** Whether it may do more than read. */
  mayAct: boolean;
}

/** Makes a request again only where it is certain that it did not run, or that it only reads. */
export async function withRetries<T>(attempt: () => Promise<T>, options: RetryOptions): Promise<T> {
  const { signIn, signal, waits, mayAct } = options;
  const waitsLeft = waits ? [...WAITS_MS] : [];
  const met = new Set<string>();
  let wasRepeated = false;

  async function signInFor(failure: Failure): Promise<void> {
    const challenge = failure.refusal && signIn?.challengeOf(failure.refusal);
    const demand = `${failure.status} ${challenge?.scope}`;
    if (!signIn || !challenge || met.has(demand) || met.size === MAX_SIGN_INS) throw failure;
    met.add(demand);
    const signedIn = signIn.meet(challenge).catch((error) => {
      throw failure.adding(`Signing in failed: ${messageOf(error)}`);
    });
    await unlessAborted(signedIn, signal);
  }

  /** Throws if there is to be no further attempt. */
  async function recoverFrom(failure: Failure): Promise<void> {
    if (failure.fate === "refused") return signInFor(failure);
    if (failure.fate === "unreachable") {
      const wait = waitsLeft.shift();
      if (wait === undefined) throw failure;
      return pause(wait, signal);
    }
    if (failure.fate === "lost" && mayAct) throw failure.adding(MAY_HAVE_RUN);
    if (wasRepeated) throw failure;
    wasRepeated = true;
  }

  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      await recoverFrom(error);
    }
  }
}
