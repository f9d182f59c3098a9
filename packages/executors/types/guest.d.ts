/** The guest's program, and a digest of it, the engine and the interpreter. */
declare const guest: { source: string; build: string };
export default guest;
