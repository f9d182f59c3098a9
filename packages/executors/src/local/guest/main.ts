import { MARK_CLOSE, MARK_OPEN, RUNTIME } from "../../javascript/marks";
import { constant, watchPromisesInJson } from "../../javascript/repl";
import type { GuestApi, Natives } from "../services";
import { atomics } from "./atomics";
import { Buffer } from "./buffer";
import { correctBuffer } from "./buffer-methods";
import { rememberBuiltIns } from "./built-ins";
import { console, onPromise } from "./console";
import { forbidden, prepareStackTrace } from "./errors";
import { install, natives } from "./host";
import { provideImage } from "./image";
import { installIntl } from "./intl";
import { correctLocalTime } from "./local-time";
import { bindings, fallBackOnBrowserBuilds, importModule, require } from "./modules";
import { crypto, random } from "./random";
import { refuseRegExpStatics } from "./regexp-statics";
import { repairAfterFailures } from "./repair";
import { showOperands } from "./show-operand";
import { api, leave } from "./step";
import { timers } from "./timers";
import { URL, URLSearchParams } from "./url";
import { structuredClone, TextDecoder, TextEncoder } from "./web";

/** Every road from a string to code: `eval`, `Function`, and the constructors of the other kinds of function. */
function forbidCodeFromStrings(): void {
  const refuse = (): never => {
    throw forbidden(new EvalError("Code cannot be built from strings. Write the code itself."));
  };
  for (const sample of [() => {}, async () => {}, function* () {}, async function* () {}]) {
    const prototype = Object.getPrototypeOf(sample);
    // biome-ignore lint/complexity/useArrowFunction: it has to work with `new`
    const blockedConstructor = function (_source: string): never {
      return refuse();
    };
    Object.defineProperties(blockedConstructor, {
      name: { value: prototype.constructor.name },
      prototype: { value: prototype, writable: false },
    });
    Object.defineProperty(prototype, "constructor", { value: blockedConstructor });
  }
  install(globalThis, { Function: Function.prototype.constructor, eval: () => refuse() });
}

function hideMarks(): void {
  const original = Function.prototype.toString;
  install(Function.prototype, {
    toString(this: unknown): string {
      return original.call(this).replaceAll(MARK_OPEN, "").replaceAll(MARK_CLOSE, "");
    },
  });
}

/** Makes the bare engine look like Node's REPL. It runs once, to make the base image. */
export function boot(given: Natives): GuestApi {
  Object.assign(natives, given);
  forbidCodeFromStrings();
  hideMarks();
  watchPromisesInJson(onPromise);
  installIntl();
  install(Math, { random });
  // Enough frames to reach the step's own line from deep inside a package.
  Object.assign(Error, { prepareStackTrace, stackTraceLimit: 64 });
  install(globalThis, { console, print: console.log, require, crypto, Buffer, Atomics: atomics, ...timers });
  install(globalThis, {
    URL,
    URLSearchParams,
    TextEncoder,
    TextDecoder,
    structuredClone,
    global: globalThis,
  });
  Object.defineProperty(globalThis, RUNTIME, {
    value: Object.freeze({ constant, leave, bindings, import: importModule }),
  });
  correctLocalTime();
  correctBuffer();
  refuseRegExpStatics();
  fallBackOnBrowserBuilds();
  showOperands();
  provideImage();
  repairAfterFailures(api);
  rememberBuiltIns();
  return api;
}
