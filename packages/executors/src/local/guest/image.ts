import { AWAIT_IMAGE, isThenable } from "../../javascript/repl";
import { correct } from "./corrections";
import { ask } from "./host";

/** Adds the global `image`, which blocks that were recorded without it must not find. */
export function provideImage(): void {
  const image = (source: unknown): unknown => {
    if (isThenable(source)) throw new TypeError(AWAIT_IMAGE);
    return ask("image", source);
  };
  correct(globalThis, { image }, 2);
}
