/** A signal takes any number of listeners here. */
export function allowManyListeners(_signal: AbortSignal): void {}
