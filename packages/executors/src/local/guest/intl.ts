import { ask, install, natives } from "./host";

type Method = (...args: unknown[]) => unknown;

const RANGES = "format formatToParts formatRange formatRangeToParts";
const METHODS = {
  Collator: "compare",
  DateTimeFormat: RANGES,
  DisplayNames: "of",
  ListFormat: "format formatToParts",
  Locale: "maximize minimize",
  NumberFormat: RANGES,
  PluralRules: "select selectRange",
  RelativeTimeFormat: "format formatToParts",
  Segmenter: "segment",
};

const namespace: Record<string, unknown> = {
  getCanonicalLocales: (locales: unknown) => ask("intl", "Intl", null, "getCanonicalLocales", [locales]),
  supportedValuesOf: (key: unknown) => ask("intl", "Intl", null, "supportedValuesOf", [key]),
};

function method(type: string, setup: unknown[], name: string): Method {
  const remote: Method = (...args) => ask("intl", type, setup, name, args);
  if (type === "Collator") {
    const key = JSON.stringify(setup);
    return (a, b) => natives.collate(key, `${a}`, `${b}`);
  }
  if (type === "Locale") return () => (namespace.Locale as Method)(remote());
  if (type === "ListFormat") return (items = []) => remote([...(items as unknown[])]);
  if (type === "Segmenter") return (text) => segments(remote(`${text}`) as { index: number }[], `${text}`);
  // The clock is the sandbox's own, and `list.map(formatter.format)` passes more than the value.
  if (type === "DateTimeFormat" && !name.includes("Range"))
    return (date = Date.now()) => remote(Number(date));
  if (type === "NumberFormat" && !name.includes("Range")) return (value) => remote(value);
  return remote;
}

function segments(parts: { index: number }[], input: string): object {
  const all = parts.map((part) => ({ ...part, input }));
  return {
    [Symbol.iterator]: () => all.values(),
    containing: (at = 0) => (at < input.length ? all.findLast(({ index }) => index <= at) : undefined),
  };
}

/** A proxy that remembers its arguments. The worker holds the real thing. */
function proxyClass(type: string, names: string): object {
  function Formatter(locales?: unknown, options?: unknown): object {
    const setup = [locales, options];
    const instance = Object.create(new.target?.prototype ?? Formatter.prototype);
    const { tag, ...fields } = ask("intl", type, setup, "fields", []) as { tag?: string };
    install(instance, tag ? { ...fields, toString: () => tag, toJSON: () => tag } : {});
    install(instance, { resolvedOptions: () => ask("intl", type, setup, "resolvedOptions", []) });
    for (const name of names.split(" ")) install(instance, { [name]: method(type, setup, name) });
    return instance;
  }
  install(Formatter, {
    name: type,
    supportedLocalesOf: (...args: unknown[]) => ask("intl", type, null, "supportedLocalesOf", args),
  });
  return Formatter;
}

function localize(prototype: object, unbox: (value: unknown) => unknown, names: string[]): void {
  for (const name of names) {
    install(prototype, {
      [name](this: unknown, ...args: unknown[]): string {
        return ask("localize", unbox(this), name, args.slice(0, 2));
      },
    });
  }
}

function text(value: unknown): string {
  if (value === undefined || value === null)
    throw new TypeError("A string method was called on null or undefined");
  return `${value}`;
}

/** The engine has no Intl, and its own locale methods ignore the locale without a word. */
export function installIntl(): void {
  for (const [type, names] of Object.entries(METHODS)) namespace[type] = proxyClass(type, names);
  install(globalThis, { Intl: namespace });
  const dateMethods = [
    "toLocaleString",
    "toLocaleDateString",
    "toLocaleTimeString",
    "toString",
    "toTimeString",
  ];
  localize(Date.prototype, (date) => new Date(Date.prototype.getTime.call(date)), dateMethods);
  localize(Number.prototype, (number) => Number.prototype.valueOf.call(number), ["toLocaleString"]);
  localize(BigInt.prototype, (number) => BigInt.prototype.valueOf.call(number), ["toLocaleString"]);
  localize(String.prototype, text, ["toLocaleLowerCase", "toLocaleUpperCase"]);
  install(String.prototype, {
    localeCompare(this: unknown, other: unknown, ...setup: unknown[]): number {
      return natives.collate(setup.length > 0 ? JSON.stringify(setup) : "[]", text(this), `${other}`);
    },
  });
  install(Array.prototype, {
    toLocaleString(this: unknown[], ...args: unknown[]): string {
      return Array.from(
        this,
        (item) => (item as { toLocaleString: Method } | null)?.toLocaleString(...args) ?? "",
      ).join();
    },
  });
}
