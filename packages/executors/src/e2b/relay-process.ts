import type { CommandHandle, Sandbox } from "@e2b/code-interpreter";
import type { ContainerEvents } from "../remote/container";
import { type OutputStream, RelayClient } from "./relay-client";

/** How to run a relay in a sandbox. */
export interface RelayPlan {
  sandbox: Sandbox;
  /** A line for the shell. */
  command: string;
  /** Renews the sandbox's lifetime. */
  renew(): Promise<void>;
  explain(error: unknown): string;
}

const CONNECT_MS = 10_000;

/** Starts a relay through E2B's SDK, and gives the host's end of it. */
export async function startRelay(plan: RelayPlan, events: ContainerEvents): Promise<RelayClient> {
  const { sandbox, command, renew, explain } = plan;
  let pid: number | undefined;

  async function listen(onOutput: (text: string) => void): Promise<OutputStream> {
    let handle: CommandHandle | undefined;
    const options = {
      // The SDK's default timeout would end even a background command after a minute.
      timeoutMs: 0,
      onStdout(text: string): void {
        onOutput(text);
        // The SDK keeps all output for the life of the command.
        if (handle) Reflect.set(handle, "_stdout", "");
      },
    };
    handle = await (pid === undefined
      ? sandbox.commands.run(command, { ...options, background: true, stdin: true })
      : sandbox.commands.connect(pid, { ...options, requestTimeoutMs: CONNECT_MS }));
    pid = handle.pid;
    const ended = handle.wait().then(
      () => "",
      (error) => (error.name === "CommandExitError" ? explain(error) : Promise.reject(error)),
    );
    return { ended, disconnect: () => void handle.disconnect() };
  }

  async function isGone(error: unknown): Promise<boolean> {
    if (Object(error).name === "NotFoundError") return true;
    // A proxy answers alike for a sandbox that has ended and one that it cannot reach. The control API knows.
    return renew().then(
      () => false,
      (refusal) => /NotFoundError$/.test(refusal.name),
    );
  }

  const send = (bytes: Uint8Array): Promise<void> => sandbox.commands.sendStdin(pid as number, bytes);
  const client = new RelayClient({ listen, send, isGone, explain }, events);
  await client.start();
  return client;
}
