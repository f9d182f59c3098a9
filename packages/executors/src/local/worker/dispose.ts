import { JSValueHandle } from "quickjs-wasi";

/** quickjs-wasi frees handles with `using`, which throws in a browser that lacks `Symbol.dispose`. */
export function provideDispose(): void {
  if (!Symbol.dispose) Object.defineProperty(Symbol, "dispose", { value: Symbol.for("Symbol.dispose") });
  // The class may have been defined before the symbol was.
  JSValueHandle.prototype[Symbol.dispose] ??= JSValueHandle.prototype.dispose;
}
