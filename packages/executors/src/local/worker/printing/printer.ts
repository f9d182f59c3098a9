/** The key of the method by which a value says how it is printed. */
export const CUSTOM = Symbol.for("nodejs.util.inspect.custom");

/** Node's console as functions that give text, and the look-alikes whose insides only Node's own `inspect` sees. */
export interface Printer {
  log(values: unknown[]): string;
  dir(value: unknown, depth?: number): string;
  table(rows: unknown, columns?: string[]): string;
  buffer(bytes: Uint8Array): object;
  url(href: string): object;
  query(text: string): object;
  promise(state: string, value: unknown): object;
  iterator(kind: "Map Entries" | "Map Iterator" | "Set Iterator", items: unknown[]): object;
}
