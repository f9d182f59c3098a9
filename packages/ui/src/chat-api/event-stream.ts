/** Proxies close a connection that is silent for long, as it is while a slow tool runs. */
const KEEP_ALIVE_MS = 15_000;

/** A body of server-sent events. What is sent once the client has left is dropped. */
export class EventStream {
  readonly body: ReadableStream<Uint8Array>;
  readonly #encoder = new TextEncoder();
  readonly #timer = setInterval(() => this.#write(":\n\n"), KEEP_ALIVE_MS);
  #controller?: ReadableStreamDefaultController<Uint8Array>;

  constructor(onCancel: () => void) {
    this.body = new ReadableStream({
      start: (controller) => {
        this.#controller = controller;
      },
      cancel: () => {
        this.#controller = undefined;
        onCancel();
      },
    });
  }

  /** `data` has to be one line, as JSON is. */
  send(data: string): void {
    this.#write(`data: ${data}\n\n`);
  }

  close(): void {
    clearInterval(this.#timer);
    this.#controller?.close();
    this.#controller = undefined;
  }

  #write(text: string): void {
    this.#controller?.enqueue(this.#encoder.encode(text));
  }
}
