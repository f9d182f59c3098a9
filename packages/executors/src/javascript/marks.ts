// QuickJS reports a failure at the last name that it compiled, and says only "not a function". So the
// rewrite turns `f(x)` into `f(1?x:$smolact)`. The engine drops the dead branch, which costs nothing at
// run time, but keeps its position, and that position identifies the call.

/** The one global through which rewritten code reaches the guest. */
export const RUNTIME = "$smolact";
export const MARK_OPEN = "/*(*/1?";
export const MARK_CLOSE = `:${RUNTIME}/*)*/`;

/** A place in the rewritten code, with the text and the line of what stood there as written, and of what it takes apart. */
export type Site = [line: number, byteColumn: number, text: string, sourceLine: number, operand: string];
