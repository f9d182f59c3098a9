// QuickJS has no locale data, so the guest borrows Node's.

const TYPES =
  /^(Collator|DateTimeFormat|DisplayNames|ListFormat|Locale|NumberFormat|PluralRules|RelativeTimeFormat|Segmenter)$/;
const MEMBERS =
  /^(format(Range)?(ToParts)?|select(Range)?|of|segment|resolvedOptions|maximize|minimize|fields)$/;
const STATICS = /^(supportedLocalesOf|getCanonicalLocales|supportedValuesOf)$/;
const LOCALE_FIELDS =
  "baseName language script region calendar caseFirst collation hourCycle numberingSystem numeric";

const formatters = new Map<string, object>();

/** Making a formatter costs far more than using one. */
export function formatter(type: string, setup: string): object {
  const key = type + setup;
  if (formatters.size > 200) formatters.clear();
  const args = (): unknown[] => JSON.parse(setup).map((arg: unknown) => arg ?? undefined);
  const found: object =
    formatters.get(key) ?? Reflect.construct<unknown[], object>(Reflect.get(Intl, type), args());
  formatters.set(key, found);
  return found;
}

export function collate(setup: string, a: string, b: string): number {
  return (formatter("Collator", setup) as Intl.Collator).compare(a, b);
}

/** Calls a member of `new Intl[type](...setup)`, or with no setup a static one. */
export function intl(type: string, setup: unknown[] | null, member: string, args: unknown[]): unknown {
  if (!(TYPES.test(type) || (type === "Intl" && !setup)) || !(setup ? MEMBERS : STATICS).test(member)) {
    throw new TypeError(`Intl.${type}.${member} is not available.`);
  }
  const target = setup ? formatter(type, JSON.stringify(setup)) : (Reflect.get(Intl, type) ?? Intl);
  if (member === "fields") {
    if (type !== "Locale") return {};
    const fields = LOCALE_FIELDS.split(" ").map((name) => [name, Reflect.get(target, name)]);
    return { ...Object.fromEntries(fields), tag: String(target) };
  }
  const result = Reflect.apply(Reflect.get(target, member), target, args);
  if (member === "segment") return Array.from(result as Intl.Segments, ({ input: _, ...segment }) => segment);
  return result instanceof Intl.Locale ? String(result) : result;
}

export function localize(value: unknown, method: string, args: unknown[]): string {
  if (!/^to(Locale(Date|Time)?String|Locale(Lower|Upper)Case|(Time)?String)$/.test(method)) {
    throw new TypeError(`${method} is not available.`);
  }
  if (method === "toLocaleString" && /^(number|bigint)$/.test(typeof value)) {
    return (formatter("NumberFormat", JSON.stringify(args)) as Intl.NumberFormat).format(value as number);
  }
  return Reflect.apply(Reflect.get(Object(value), method), value, args);
}
