import { JSValueHandle, type QuickJS } from "quickjs-wasi";
import type { Packed } from "./pack";

const ALLOW_REFERENCES = 8;
const VALUE_BYTES = 8;
/** Rows take at least this many times their packed size in the heap. */
const GROWTH = 4;
/** The engine looks for cycles again when its heap has grown by this factor. */
const COLLECT_AFTER = 1.5;
const NEVER = 2 ** 32 - 1;

/** The binary exports QuickJS's C interface, which the package does not declare. */
interface Reader {
  JS_ReadObject(context: number, bytes: number, length: number, flags: number): bigint;
}

/** Makes a packed value in the engine. Gives nothing if the engine refuses, as when its heap is full. */
export function unpack(vm: QuickJS, { parts, hasReferences }: Packed): JSValueHandle | undefined {
  const exports = vm._getExports() as ReturnType<QuickJS["_getExports"]> & Reader;
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const slot = exports.wasm_malloc(VALUE_BYTES) >>> 0;
  const start = slot && exports.wasm_malloc(length) >>> 0;
  if (!start) return void exports.wasm_free(slot);
  let at = start;
  for (const part of parts) {
    new Uint8Array(exports.memory.buffer).set(part, at);
    at += part.length;
  }
  // A value that doubles the heap would be searched for garbage again and again, and has none.
  const collectsOnce = length * GROWTH > vm.getAllocatedSize();
  if (collectsOnce) {
    vm.runGC();
    exports.qjs_set_gc_threshold(NEVER);
  }
  const flags = hasReferences ? ALLOW_REFERENCES : 0;
  const value = exports.JS_ReadObject(exports.qjs_get_context_ptr(), start, length, flags);
  if (collectsOnce) exports.qjs_set_gc_threshold(Math.min(vm.getAllocatedSize() * COLLECT_AFTER, NEVER));
  exports.wasm_free(start);
  new DataView(exports.memory.buffer).setBigInt64(slot, value, true);
  const handle = new JSValueHandle(vm, slot);
  if (!exports.qjs_is_exception(slot)) return handle;
  handle.dispose();
  exports.qjs_free_value(exports.qjs_get_exception());
  return undefined;
}
