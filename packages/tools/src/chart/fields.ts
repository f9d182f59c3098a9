import { isPlainObject } from "@smolact/base";
import type { Part } from "./plain-spec";

const MAX_LISTED = 60;
const IN_EXPRESSION = /\bdatum(?:\.([\p{L}\p{N}_$]+)|\[\s*(["'])([^\\]*?)\2\s*\])/gu;

/** A value that may be one item or a list, as a list. */
export const listed = (value: unknown): unknown[] => (value === undefined ? [] : [value].flat());

/** The objects in a value that may be one item or a list. */
export const partsOf = (value: unknown): Part[] => listed(value).filter(isPlainObject) as Part[];

/** The fields that the rows have at one point of a spec. */
export class Fields {
  constructor(
    readonly names: ReadonlySet<string>,
    /** The rows as they were given. A field that a transform made is not in them. */
    readonly rows: Part[] = [],
    /** There are more fields, which only running the transforms would show. */
    readonly isOpen = false,
  ) {}

  static of(rows: Part[]): Fields {
    const names = new Set<string>();
    for (const row of rows) for (const name of Object.keys(row)) names.add(name);
    return new Fields(names, rows);
  }

  with(added: unknown[], isOpen = this.isOpen): Fields {
    const made = added.filter((name) => typeof name === "string");
    const isReplaced = made.some((name) => this.names.has(name));
    return new Fields(new Set([...this.names, ...made]), isReplaced ? [] : this.rows, isOpen);
  }

  /** What is left after grouping by these fields. */
  only(kept: unknown): Fields {
    const names = listed(kept).map((name) => String(name).replaceAll("\\", ""));
    return new Fields(new Set(names), this.rows);
  }

  /** Checks the field, or the list of fields, that a part names under each key. */
  require(part: Part, ...keys: string[]): void {
    for (const key of keys) {
      const value = part[key];
      if (Array.isArray(value)) value.splice(0, value.length, ...value.map((name) => this.#pathOf(name)));
      else if (value !== undefined) part[key] = this.#pathOf(value);
    }
  }

  /** Checks the fields that an expression or a predicate reads. */
  requireIn(test: unknown): void {
    if (typeof test === "string")
      for (const [, plain, , quoted] of test.matchAll(IN_EXPRESSION)) this.#pathOf(plain ?? quoted);
    for (const part of partsOf(test)) {
      this.require(part, "field");
      for (const inner of [part.and, part.or, part.not].flatMap(listed)) this.requireIn(inner);
    }
  }

  /** Vega-Lite reads "a.b" as a path, so a column of that very name is escaped. */
  #pathOf(field: unknown): unknown {
    if (typeof field !== "string") return field;
    if (this.names.has(field)) return field.replace(/[.[\]'"]/g, "\\$&");
    if (this.isOpen || this.names.has(field.replaceAll("\\", "")) || this.#hasPath(field)) return field;
    const names = [...this.names].slice(0, MAX_LISTED).map((name) => JSON.stringify(name));
    const more = this.names.size > MAX_LISTED ? ", …" : "";
    throw new Error(
      `The data has no field ${JSON.stringify(field)}. Its fields: ${names.join(", ")}${more}.`,
    );
  }

  #hasPath(field: string): boolean {
    const steps = field.split(/[.[\]'"]+/).filter(Boolean);
    const [first = ""] = steps;
    if (steps.length < 2 || !this.names.has(first)) return false;
    const given = this.rows.filter((row) => first in row);
    const valueIn = (row: Part): unknown =>
      steps.reduce<unknown>((value, step) => (value as Part)?.[step], row);
    return given.length === 0 || given.some((row) => valueIn(row) !== undefined);
  }
}
