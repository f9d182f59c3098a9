import { QuickJS, type QuickJSOptions } from "quickjs-wasi";
import type { Natives } from "../services";
import type { BaseImage } from "../turns";
import { provideDispose } from "./dispose";
import { findCounter, OPERATIONS_PER_CHECK } from "./operation-counter";

/** Where the boot of release 0.1.0 left the count of operations. Its tapes count on from there. */
const COUNT_AFTER_BOOT = 8523;

/** The image holds only their names. An engine puts its functions behind them. */
const NATIVES: Record<keyof Natives, () => never> = {
  request: refuse,
  collate: refuse,
  zoneOffset: refuse,
  parseDate: refuse,
  loadModule: refuse,
  promiseState: refuse,
  promiseResult: refuse,
};

function refuse(): never {
  throw new Error("The guest must not ask for anything while it boots.");
}

/** Boots the guest with nothing of the world in reach, so the image is the same everywhere, pointers included. */
export async function makeBaseImage(wasm: object, guest: string): Promise<BaseImage> {
  provideDispose();
  let counter = 0;
  const options: QuickJSOptions = {
    wasm,
    wasi: (memory) => ({
      clock_time_get: (_clock: number, _precision: bigint, at: number) => {
        new DataView(memory.buffer).setBigUint64(at, 0n, true);
        return 0;
      },
      random_get: () => 0,
      fd_write: () => 8,
    }),
    timezoneOffset: refuse,
    interruptHandler: () => {
      const exports = vm._getExports();
      counter = findCounter(exports.memory.buffer, exports.qjs_get_context_ptr());
      return false;
    },
    onUnhandledRejection: refuse,
  };
  const vm = await QuickJS.create(options);
  const natives = vm.newObject();
  for (const [name, native] of Object.entries(NATIVES))
    vm.setProp(natives, name, vm.newFunction(name, native));
  const boot = vm.evalCode(guest, "guest");
  const guestPointer = vm.callFunction(boot, natives, natives).ptr;
  vm.runGC();
  if (counter === 0) vm.evalCode(`for (let i = 0; i < ${OPERATIONS_PER_CHECK}; i++);`).dispose();
  const snapshot = vm.snapshot();
  vm.dispose();
  new Int32Array(snapshot.memory.buffer)[counter] = COUNT_AFTER_BOOT;
  // The stack is empty between two calls, and zeros take no room in the package.
  snapshot.memory.fill(0, 0, snapshot.stackPointer);
  return { ...snapshot, guestPointer, counter };
}
