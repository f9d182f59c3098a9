import type { AgentEvent } from "../loop/events";
import { consoleListener, type Terminal } from "./console";
import type { TracingOptions } from "./tracing";

/** The listeners that come with the library. */
export interface ListenerOptions {
  /** Prints each run, to standard output or to the stream given. */
  verbose?: boolean | Terminal;
  /** Sends spans to OpenTelemetry, through `@opentelemetry/api`. */
  tracing?: boolean | TracingOptions;
}

/** Returns what has to be awaited before the first run, since tracing loads its API on first use. */
export function attachListeners(
  { verbose, tracing }: ListenerOptions,
  listen: (listener: (event: AgentEvent) => void) => void,
): () => Promise<void> {
  if (verbose) listen(consoleListener(verbose === true ? process.stdout : verbose));
  return async () => {
    if (tracing) listen(await (await import("./tracing")).tracingListener(tracing === true ? {} : tracing));
  };
}
