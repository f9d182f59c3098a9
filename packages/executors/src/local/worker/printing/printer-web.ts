import { toHex } from "@smolact/base";
import { formatWithOptions, inspect } from "node-inspect-extracted";
import { CUSTOM, type Printer } from "./printer";
import { table } from "./table";

// Node's `inspect` as a library. It cannot see into promises and iterators, and knows neither Buffer nor URL.

const SHOWN_BYTES = 50;
const URL_FIELDS = "href origin protocol username password host hostname port pathname search".split(" ");

function verbatim(text: string): object {
  return { [CUSTOM]: () => text };
}

/** Prints as `title { items }`, laid out as Node lays out a Set. */
function listing(title: string, items: unknown[], tooDeep = `[${title}]`): object {
  // A Set would drop a primitive that comes twice.
  const set = new Set(items.map((item) => (Object(item) === item ? item : verbatim(inspect(item)))));
  let printing = false;
  return {
    [CUSTOM](depth: number | null, options: object): string {
      if (depth !== null && depth < 0) return tooDeep;
      if (printing) return "[Circular]";
      printing = true;
      const text = inspect(set, { ...options, depth });
      printing = false;
      return text.replace(/^Set\(\d+\)/, title);
    },
  };
}

function query(text: string): object {
  const pairs = Array.from(new URLSearchParams(text), (pair) =>
    pair.map((part) => inspect(part)).join(" => "),
  );
  return listing("URLSearchParams", pairs.map(verbatim), "[Object]");
}

/** Prints as Node does, on a runtime that is not Node. */
export const printer: Printer = {
  log: (values) => formatWithOptions({}, ...values),
  dir: (value, depth) => inspect(value, { depth }),
  table,
  buffer(bytes) {
    const shown = toHex(bytes.subarray(0, SHOWN_BYTES)).match(/../g) ?? [];
    const rest = bytes.length - shown.length;
    const more = rest > 0 ? ` ... ${rest} more byte${rest > 1 ? "s" : ""}` : "";
    return Object.defineProperty(bytes, CUSTOM, { value: () => `<Buffer ${shown.join(" ")}${more}>` });
  },
  url(href) {
    const url = new URL(href);
    const fields = Object.fromEntries(URL_FIELDS.map((name) => [name, Reflect.get(url, name)]));
    const shown = Object.create(Object.defineProperty(class {}, "name", { value: "URL" }).prototype);
    Object.assign(shown, fields, { searchParams: query(url.search), hash: url.hash });
    return Object.defineProperty({ [CUSTOM]: () => shown }, "toJSON", { value: () => href });
  },
  query,
  promise(state, value) {
    if (state === "fulfilled") return listing("Promise", [value]);
    return listing("Promise", [
      verbatim(state === "rejected" ? `<rejected> ${inspect(value)}` : "<pending>"),
    ]);
  },
  iterator: (kind, items) =>
    listing(`[${kind}]`, items, `Object [${kind.replace("Entries", "Iterator")}] {}`),
};
