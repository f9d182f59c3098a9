import { catchUp, type ThreadMessage } from "../turns";
import { type EngineParts, type RunnerHost, TurnRunner } from "./turn-runner";

declare const WebAssembly: { compile(bytes: Uint8Array): Promise<object> };

interface ThreadHost extends RunnerHost, Pick<EngineParts, "stackBytes"> {
  decode(base64: string): Uint8Array;
}

/** Gives the function that takes the pool's messages to a thread. */
export function serve(host: ThreadHost): (message: ThreadMessage) => Promise<void> {
  const runner = new TurnRunner(host);
  return async (message) => {
    if ("engine" in message) {
      const wasm = await WebAssembly.compile(host.decode(message.engine));
      return runner.start({ wasm, guest: message.guest, stackBytes: host.stackBytes });
    }
    catchUp(message.sentAt);
    return runner.handle(message);
  };
}
