import { Console } from "node:console";
import { Writable } from "node:stream";
import { formatWithOptions, inspect } from "node:util";
import type { Printer } from "./printer";

const native: Printer = {
  log: (values) => formatWithOptions({}, ...values),
  dir: (value, depth) => inspect(value, { depth }),
  table(rows, columns) {
    let table = "";
    const sink = new Writable({
      write(chunk, _encoding, done) {
        table += chunk;
        done();
      },
    });
    new Console(sink).table(rows, columns);
    return table.trimEnd();
  },
  buffer: (bytes) => Buffer.from(bytes.buffer),
  url: (href) => new URL(href),
  query: (text) => new URLSearchParams(text),
  promise(state, value) {
    const result = new Promise((resolve, reject) => {
      if (state === "fulfilled") resolve(value);
      if (state === "rejected") reject(value);
    });
    if (state === "rejected") result.catch(() => {});
    return result;
  },
  iterator(kind, items) {
    if (kind === "Map Entries") return new Map(items as [unknown, unknown][]).entries();
    return kind === "Map Iterator" ? new Map(items.entries()).values() : new Set(items).values();
  },
};

/** The `node:util` and `node:console` of Bun and Deno print otherwise than Node's, so they get the portable printer. */
export const printer: Printer =
  process.versions.bun || process.versions.deno ? require("./printer-web").printer : native;
