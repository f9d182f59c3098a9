/** The engine as a compiled `WebAssembly.Module`. */
declare const wasm: object;
export default wasm;
