import type { AgentEvent, RunOptions, RunResult, Session } from "@smolact/core";
import type { Upload } from "@smolact/ui";
import type { TableTools } from "./table-tools";

type Options = RunOptions & { uploads?: Upload[] };

/** A chat with data tools of its own, which no other chat of the agent gets or can read through. */
export class TableSession implements Session {
  /** Settles once no copy is being written. */
  #copying: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  /** `given` are the tables of the command line. They are offered with the first task. */
  constructor(
    private readonly session: Session,
    private readonly tables: TableTools,
    private given: Upload[] = [],
  ) {}

  get id(): string {
    return this.session.id;
  }

  async run(task: string, options: Options = {}): Promise<RunResult> {
    return this.session.run(...(await this.#prepare(task, options)));
  }

  async *stream(task: string, options: Options = {}): AsyncGenerator<AgentEvent, void> {
    yield* this.session.stream(...(await this.#prepare(task, options)));
  }

  async resume(options: Parameters<Session["resume"]>[0] = {}): Promise<RunResult> {
    await this.#copy(async () => {
      if (await this.tables.restore(this.id)) await this.tables.offer(this.given);
    });
    return this.session.resume({ ...options, ...this.#optionsWith(options) });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all([this.session.close(), this.#copying]).finally(() => this.tables.close());
  }

  async #prepare(task: string, { uploads = [], ...options }: Options): Promise<[string, RunOptions]> {
    const notes = await this.#copy(async () => {
      await this.tables.restore(this.id);
      return [await this.tables.offer(this.given), await this.tables.offer(uploads, { mayRepeat: true })];
    });
    this.given = [];
    return [[task, ...notes].filter(Boolean).join("\n\n"), { ...options, ...this.#optionsWith(options) }];
  }

  #copy<T>(work: () => Promise<T>): Promise<T> {
    if (this.#isClosed) throw new Error("The session was closed.");
    const done = this.#copying.then(work);
    this.#copying = done.catch(() => {});
    return done;
  }

  #optionsWith(given: Pick<RunOptions, "onEvent">): Pick<RunOptions, "tools" | "onEvent"> {
    const onEvent = (event: AgentEvent): void => {
      if (event.type === "step") this.tables.noteStep(event.step);
      return given.onEvent?.(event);
    };
    return { tools: this.tables.tools, onEvent };
  }
}
