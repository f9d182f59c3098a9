type Callback = (...args: unknown[]) => void;

let pending: Timeout[] = [];
let lastId = 0;

class Timeout {
  readonly #id = ++lastId;
  #holds = true;
  #due = 0;

  constructor(
    readonly run: () => void,
    readonly delay: number,
    readonly repeats: boolean,
  ) {
    this.refresh();
  }

  get inMs(): number {
    return Math.max(0, this.#due - performance.now());
  }

  refresh(): this {
    if (this.#due > 0) clear(this);
    this.#due = performance.now() + this.delay;
    pending.splice(pending.findLastIndex((other) => other.#due <= this.#due) + 1, 0, this);
    return this;
  }

  ref(): this {
    this.#holds = true;
    return this;
  }

  unref(): this {
    this.#holds = false;
    return this;
  }

  hasRef(): boolean {
    return this.#holds;
  }

  [Symbol.toPrimitive](): number {
    return this.#id;
  }
}

function start(callback: Callback, delay: number, args: unknown[], repeats: boolean): Timeout {
  if (typeof callback !== "function") throw new TypeError('The "callback" argument must be a function.');
  return new Timeout(() => callback(...args), delay, repeats);
}

function clear(timer: unknown): void {
  const index = pending.findIndex(
    (each) => each === timer || (typeof timer === "number" && Number(each) === timer),
  );
  if (index >= 0) pending.splice(index, 1);
}

const atLeastOne = (delay: unknown): number => Math.max(Number(delay) || 1, 1);

export const timers = {
  setTimeout: (callback: Callback, delay?: number, ...args: unknown[]) =>
    start(callback, atLeastOne(delay), args, false),
  setInterval: (callback: Callback, delay?: number, ...args: unknown[]) =>
    start(callback, atLeastOne(delay), args, true),
  setImmediate: (callback: Callback, ...args: unknown[]) => start(callback, 0, args, false),
  clearTimeout: clear,
  clearInterval: clear,
  clearImmediate: clear,
};

/** `holds` says whether any timer still keeps the step open. */
export function nextTimer(): { inMs: number; repeats: boolean; holds: boolean } | undefined {
  const [timer] = pending;
  return timer && { inMs: timer.inMs, repeats: timer.repeats, holds: pending.some((each) => each.hasRef()) };
}

/** The host's timers can be a millisecond early. Then nothing fires, and the host is asked again. */
export function fireTimer(): void {
  const [timer] = pending;
  if (!timer || timer.inMs > 0) return;
  if (timer.repeats) timer.refresh();
  else pending.shift();
  timer.run();
}

export function clearTimers(): void {
  pending = [];
}
