// A browser: a pool of Web Workers. Most pages may share no memory with them, so nothing reaches one that computes.
import type { Host } from "./host";
import { poolFor } from "./pools";
import type { PoolLimits } from "./settings";
import type { Line, LineEvents } from "./thread";
import type { Runtime } from "./thread-pool";
import type { WebReply } from "./turns";

interface WebWorker {
  onmessage(event: { data: WebReply }): void;
  onerror(event: { message?: string; preventDefault(): void }): void;
  postMessage(message: unknown, transfer: ArrayBuffer[]): void;
  terminate(): void;
}

declare const Worker: new (url: string) => WebWorker;
declare const navigator: { hardwareConcurrency?: number };

const REFUSED =
  'The browser did not start its Web Worker. A Content-Security-Policy has to allow "worker-src blob:".';

function startWorker(url: string): WebWorker {
  if (typeof Worker === "undefined") throw new Error("This runtime has no Web Workers.");
  try {
    return new Worker(url);
  } catch (cause) {
    throw new Error(`${REFUSED} ${cause}`, { cause });
  }
}

let programUrl: string | undefined;

async function connect(events: LineEvents): Promise<Line> {
  const { default: program } = await import("#sandbox/web-worker.cjs");
  programUrl ??= URL.createObjectURL(new Blob([program], { type: "text/javascript" }));
  const worker = startWorker(programUrl);
  let deadline = 0;
  worker.onmessage = ({ data }) => {
    if (data.type === "deadline") deadline = data.at;
    else if (data.type === "failed") events.failed(new Error(data.message));
    else events.reply(data);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    // The event of a worker that was never loaded has no message.
    events.failed(new Error(event.message ?? REFUSED));
  };
  return {
    post: (message, transfer) => worker.postMessage(message, transfer),
    deadline: () => deadline,
    end: () => worker.terminate(),
  };
}

/** Unlike a timer, a message is not held back in a hidden tab. */
function soon(work: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener("message", () => {
    port1.close();
    work();
  });
  port1.start();
  port2.postMessage(undefined);
}

let runtime: Runtime | undefined;

/** The host of a new sandbox. */
export function getHost(limits?: PoolLimits): Host {
  runtime ??= {
    connect,
    cores: navigator.hardwareConcurrency ?? 2,
    soon,
    every: (ms, work) => setInterval(work, ms),
  };
  return poolFor(runtime, limits);
}
