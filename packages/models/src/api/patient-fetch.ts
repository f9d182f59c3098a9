interface Dispatcher {
  dispatch(options: object, handler: object): boolean;
  isMockActive?: boolean;
}

/** Where Node keeps the dispatcher of `fetch`, which a proxy replaces. Version 2 takes another form of handler. */
function globalDispatcher(version: 1 | 2): Dispatcher | undefined {
  return Reflect.get(globalThis, Symbol.for(`undici.globalDispatcher.${version}`));
}

const patient: Dispatcher = {
  dispatch(options, handler) {
    const [usual, other] = "onConnect" in handler ? ([1, 2] as const) : ([2, 1] as const);
    const dispatcher = (globalDispatcher(usual) ?? globalDispatcher(other)) as Dispatcher;
    return dispatcher.dispatch({ ...options, headersTimeout: 0, bodyTimeout: 0 }, handler);
  },
  get isMockActive() {
    return (globalDispatcher(1) ?? globalDispatcher(2))?.isMockActive;
  },
};

/** Under Jest, the dispatcher is on the global object of another realm. */
function canReachDispatcher(): boolean {
  // Node makes it when any part of fetch is first used.
  new Headers();
  return Boolean(globalDispatcher(1) ?? globalDispatcher(2));
}

/** `fetch` without Node's limits of 300 s on headers and on a silent body, so that `timeoutMs` is the only one. */
export const patientFetch: typeof fetch = (url, init) => {
  if (!canReachDispatcher()) return fetch(url, init);
  // Not enumerable: a wrapper of the global fetch that spreads these options over its own dispatcher keeps that one.
  const dispatcher = { value: patient, writable: true, configurable: true };
  return fetch(url, Object.defineProperty({ ...init }, "dispatcher", dispatcher));
};
