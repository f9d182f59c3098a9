import { Failure } from "./failure";
import { type Dialect, Session, type SessionSetup } from "./session";

const NOT_STREAMABLE = [400, 404, 405];
const NEWER_SDK =
  "For the revision 2026-07-28 of the protocol, run: npm install @modelcontextprotocol/client";

const namesNewRevision = ({ message, data }: Failure): boolean =>
  `${message} ${JSON.stringify(data)}`.includes("2026-07-28");

/** What to try after a failure, if anything. */
function nextDialect(
  { sdk, server }: SessionSetup,
  { handshake, sse }: Dialect,
  failure: Failure,
): Dialect | undefined {
  const { code, status = 0, fate } = failure;
  if ("command" in server) {
    // The server's own errors have numbers for codes. A program that has ended or is silent is not started again.
    const refusedHandshake = sdk.isModern && handshake === "legacy" && typeof code === "number";
    return refusedHandshake ? { handshake: "modern" } : undefined;
  }
  if (sse || fate === "unreachable" || status === 401 || status === 403) return undefined;
  if (NOT_STREAMABLE.includes(status))
    return server.transport ? undefined : { handshake: "legacy", sse: true };
  // An older server may meet the question for its revision with a crash, nonsense or silence.
  return handshake === "auto" ? { handshake: "legacy" } : undefined;
}

/** A program gets the old handshake first, since some end at any other first request, and starting one is slow. */
function firstDialect({ sdk, server }: SessionSetup): Dialect {
  if ("command" in server) return { handshake: "legacy" };
  if (server.transport === "sse") return { handshake: "legacy", sse: true };
  return { handshake: sdk.isModern ? "auto" : "legacy" };
}

/** Finds the transport and the revision that a server speaks. */
export async function openSession(setup: SessionSetup, dialect = firstDialect(setup)): Promise<Session> {
  try {
    setup.closed.throwIfAborted();
    return await new Session(setup, dialect).connect();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    if (!setup.sdk.isModern && namesNewRevision(error)) throw error.adding(NEWER_SDK);
    const next = nextDialect(setup, dialect, error);
    if (!next) throw error;
    return openSession(setup, next).catch((later) => {
      // The later try was a guess, so its failure says less, unless it shows the way on.
      throw [401, 403].includes(later.status) ? later : error;
    });
  }
}
