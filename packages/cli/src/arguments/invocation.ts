import { type AgentOptions, escapeControls, type RunStore } from "@smolact/core";
import { FileStore, PostgresStore, RedisStore } from "@smolact/stores";
import { askTerminal } from "@smolact/tools";
import { type Flags, UsageError } from "./flags";
import { realStdout } from "./standard-output";

type Output = Pick<NodeJS.WriteStream, "write">;

/** One use of the command line. */
export class Invocation {
  readonly controller = new AbortController();
  readonly signal: AbortSignal = this.controller.signal;
  readonly #cleanUps: (() => unknown)[] = [];
  readonly #lastWrites = new Map<Output, Promise<unknown>>();
  #store?: RunStore;

  /** `words` are the arguments beside the command, the flags and the `workflow` file. */
  constructor(
    readonly flags: Flags,
    readonly words: string[],
    readonly workflow?: string,
  ) {}

  get storeAt(): string | undefined {
    return this.flags.store ?? (process.env.SMOLACT_STORE || undefined);
  }

  get store(): RunStore | undefined {
    const url = this.storeAt;
    if (url) this.#store ??= this.#open(url);
    return this.#store;
  }

  #open(url: string): RunStore {
    if (/^rediss?:/.test(url)) return this.closing(new RedisStore({ url }));
    if (/^postgres(ql)?:/i.test(url)) return this.closing(new PostgresStore({ url }));
    return new FileStore(url);
  }

  needStore(): RunStore {
    if (!this.store) throw new UsageError("Say where runs are kept, with --store or SMOLACT_STORE.");
    return this.store;
  }

  /** Has a thing closed when the command ends. */
  closing<T extends { close(): unknown }>(thing: T): T {
    this.#cleanUps.unshift(() => thing.close());
    return thing;
  }

  async close(): Promise<void> {
    for (const cleanUp of this.#cleanUps) await cleanUp();
    await Promise.all(this.#lastWrites.values());
  }

  /** For a command that serves until Ctrl-C. */
  untilInterrupted(): Promise<number> {
    return new Promise((resolve) =>
      this.signal.aborted ? resolve(0) : this.signal.addEventListener("abort", () => resolve(0)),
    );
  }

  /** Writes to standard error. */
  tell(text: string): void {
    this.#writeLine(process.stderr, escapeControls(text));
  }

  /** Writes to standard output. A pipe gets the text as it is. */
  print(text: string): void {
    this.#writeLine(realStdout, process.stdout.isTTY ? escapeControls(text) : text);
  }

  /** On Bun, only a write's own callback tells that a pipe has taken all of it, so `close` waits for that. */
  #writeLine(stream: Output, line: string): void {
    this.#lastWrites.set(stream, new Promise((resolve) => stream.write(`${line}\n`, resolve)));
  }

  /** Asks on the terminal. With none, a stored run pauses, and any other cannot go on. */
  approver(): AgentOptions["approve"] {
    const { isTTY } = process.stdin;
    if (!isTTY && !this.flags.yes && this.store) return undefined;
    return async ({ tool, input, asksUser, signal }) => {
      if (asksUser && !isTTY && this.store) return undefined;
      if (asksUser)
        return { answer: await askTerminal(String(Object(input).question ?? JSON.stringify(input)), signal) };
      if (this.flags.yes) return true;
      if (!isTTY)
        this.controller.abort(
          new Error(
            `${tool} needs approval, and there is no terminal to ask on. Pass --yes, or --store so that the run can pause.`,
          ),
        );
      const reply = (
        await askTerminal(
          `\n${tool} ${JSON.stringify(input, null, 2)}\nAllow this? [y, N, or a reason to refuse]`,
          signal,
        )
      ).trim();
      return (
        /^y(es)?$/i.test(reply) || { approved: false, reason: /^(no?)?$/i.test(reply) ? undefined : reply }
      );
    };
  }
}
