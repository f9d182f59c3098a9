import { isPlainObject } from "@smolact/base";
import { Fields, listed, partsOf } from "./fields";
import type { Part } from "./plain-spec";
import { afterTransform } from "./transforms";

const MAX_ROWS = 100_000;
const MARKS =
  "arc area bar boxplot circle errorband errorbar geoshape line point rect rule square text tick trail".split(
    " ",
  );
const GIVE_ROWS = "Give the rows as data: { values: [{ … }, …] }.";

function fieldsOfData(data: unknown, datasets: Part): Fields {
  const [{ url, name, sequence, sphere, graticule, format, values = datasets[String(name)] } = {}] =
    partsOf(data);
  if (url !== undefined) throw new Error(`A chart cannot load a URL or a file. ${GIVE_ROWS}`);
  if (sequence) return Fields.of([]).with([(sequence as Part).as ?? "data"]);
  const isShapes = isPlainObject(values) && (format || "type" in (values as Part));
  if (sphere || graticule || isShapes) return Fields.of([]).with([], true);
  if (!Array.isArray(values)) throw new TypeError(`The data is not a list of rows. ${GIVE_ROWS}`);
  if (values.length === 0) throw new Error("The data has no rows.");
  if (values.length > MAX_ROWS)
    throw new RangeError(
      `The data has ${values.length} rows. The limit is ${MAX_ROWS}. Aggregate them first.`,
    );
  return Fields.of(values.map((row) => (typeof row === "object" && row ? row : { data: row })));
}

/** Vega leaves out a value that is not of its field's type, and takes a year for milliseconds. */
function checkValues({ field, type, timeUnit, aggregate }: Part, { rows }: Fields): string | undefined {
  if (/^(count|distinct|valid|missing)$/.test(String(aggregate))) return undefined;
  const values = rows.map((row) => row[String(field)]).filter((value) => (value ?? "") !== "");
  const isTime = type === "temporal" || timeUnit !== undefined;
  const isYear = (value: unknown): boolean => typeof value === "number" && value >= 1000 && value < 3000;
  if (isTime && values.length > 0 && values.every(isYear))
    throw new TypeError(
      `"${field}" holds years as numbers. Give it the type "ordinal", or write them as text.`,
    );
  if (!isTime && type !== "quantitative") return undefined;
  const wrong = values.filter((value) =>
    Number.isNaN(isTime ? new Date(value as string).getTime() : Number(value)),
  );
  if (wrong.length === 0) return undefined;
  const example = JSON.stringify(wrong[0]).slice(0, 60);
  return `${wrong.length} of the values of "${field}" are not ${isTime ? "dates" : "numbers"}, such as ${example}.`;
}

/** Checks a spec's marks, data and fields, and escapes in place the names of fields that need it. Gives notes. */
export function checkSpec(spec: Part): string[] {
  const notes = new Set<string>();
  /** The lists of fields of the `repeat` that is being checked. */
  let repeats: Part = {};
  const fieldsOf = (data: unknown): Fields => fieldsOfData(data, partsOf(spec.datasets)[0] ?? {});

  function checkChannel(channel: Part, fields: Fields): void {
    const { field, aggregate } = channel;
    const note = checkValues(channel, fields);
    if (note) notes.add(note);
    if (aggregate !== "count" || field !== "*") fields.require(channel, "field");
    // The default title would show the escapes.
    if (channel.field !== field && channel.title === undefined)
      channel.title = typeof aggregate === "string" ? `${aggregate} of ${field}` : field;
    fields.requireIn(channel.test);
    for (const part of partsOf(aggregate)) fields.require(part, "argmin", "argmax");
    for (const part of partsOf(channel.sort)) if (part.op !== "count") fields.require(part, "field");
    for (const part of partsOf(channel.condition)) checkChannel(part, fields);
  }

  function checkView(view: Part, outer: Fields | undefined, shared: Part): void {
    let fields = view.data ? fieldsOf(view.data) : outer;
    for (const step of partsOf(view.transform)) fields &&= afterTransform(step, fields, fieldsOf);
    for (const facet of partsOf(view.facet))
      for (const channel of [facet, facet.row, facet.column].flatMap(partsOf))
        if (fields) checkChannel(channel, fields);

    // A layer takes the channels of the view around it, and reads them from its own data.
    const encoding = { ...shared };
    for (const [name, own] of Object.entries(partsOf(view.encoding)[0] ?? {})) {
      const [part] = partsOf(own);
      const replaces = !part || ["field", "value", "datum", "aggregate"].some((key) => key in part);
      encoding[name] = replaces ? own : [...listed(shared[name]), own];
    }
    const inner = [view.layer, view.concat, view.hconcat, view.vconcat].flatMap(partsOf);
    for (const child of inner) checkView(child, fields, encoding);
    if (view.repeat) repeats = Array.isArray(view.repeat) ? { repeat: view.repeat } : (view.repeat as Part);
    for (const child of partsOf(view.spec)) checkView(child, fields, {});
    if (inner.length > 0 || view.spec) return;

    const mark = partsOf(view.mark)[0]?.type ?? view.mark;
    if (!MARKS.includes(mark as string))
      throw new TypeError(`The mark is ${JSON.stringify(mark)}, but must be one of: ${MARKS.join(", ")}.`);
    if (!fields) throw new TypeError(`The spec has no data. ${GIVE_ROWS}`);
    for (const channel of Object.values(encoding).flatMap(partsOf)) {
      checkChannel(channel, fields);
      for (const { repeat } of partsOf(channel.field)) fields.require(repeats, String(repeat));
    }
  }

  checkView(spec, undefined, {});
  return [...notes];
}
