/** A worker's program, or the engine in base64. */
declare const text: string;
export default text;
