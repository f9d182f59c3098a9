import { type Fields, listed, partsOf } from "./fields";
import type { Part } from "./plain-spec";

/** The keys under which a transform names fields that it reads. */
const READS = "field groupby fold flatten pivot density quantile regression loess on impute key stack lookup";

function requireInputs(step: Part, fields: Fields): void {
  fields.require(step, ...READS.split(" "));
  if ("pivot" in step) fields.require(step, "value");
  if (typeof step.extent === "string") fields.require(step, "extent");
  fields.requireIn(step.filter ?? step.calculate);
  for (const part of [step.aggregate, step.joinaggregate, step.window, step.sort].flatMap(partsOf))
    if (part.op !== "count") fields.require(part, "field");
}

function afterLookup(step: Part, fields: Fields, fieldsOf: (data: unknown) => Fields): Fields {
  const [from] = partsOf(step.from);
  if (!from?.data) return fields.with([], true);
  const taken = listed(from.fields);
  fieldsOf(from.data).require(from, "key", "fields");
  return fields.with(step.as ? listed(step.as) : taken);
}

/** Checks what a transform reads, and gives the fields that there are after it. */
export function afterTransform(step: Part, fields: Fields, fieldsOf: (data: unknown) => Fields): Fields {
  const given = { ...step };
  requireInputs(step, fields);
  const named = listed(step.as);
  const namedOr = (...defaults: unknown[]): unknown[] => defaults.map((name, at) => named[at] ?? name);
  const results = [step.aggregate, step.joinaggregate, step.window].flatMap(partsOf).map((part) => part.as);
  const groups = fields.only(step.groupby);

  if ("aggregate" in step) return groups.with(results, results.includes(undefined));
  if ("density" in step) return groups.with(namedOr("value", "density"));
  if ("quantile" in step) return groups.with(namedOr("prob", "value"));
  if ("regression" in step && step.params) return groups.with(["coef", "rSquared", "keys"]);
  if ("regression" in step || "loess" in step)
    return groups.with(namedOr(given.on, given.regression ?? given.loess));
  if ("pivot" in step) {
    const values = fields.rows.map((row) => row[String(given.pivot)]).filter((value) => value !== undefined);
    return groups.with(values.map(String), values.length === 0);
  }
  if ("lookup" in step) return afterLookup(step, fields, fieldsOf);
  if ("fold" in step) return fields.with(namedOr("key", "value"));
  if ("flatten" in step) return fields.with(namedOr(...listed(given.flatten)));
  if ("bin" in step || "stack" in step || "timeUnit" in step) {
    const [start, end = `${start}_end`] = named;
    return fields.with([start, end]);
  }
  return fields.with([...named, ...results], fields.isOpen || results.includes(undefined));
}
