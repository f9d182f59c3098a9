import { compileSchema, type JsonSchema, textOf } from "@smolact/core";

interface Choice {
  value: unknown;
  title: string;
}

const YES = /^(y|yes|true)$/i;
const NO = /^(n|no|false)$/i;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const HINTS: Record<string, string> = { boolean: "yes or no", number: "a number", integer: "a whole number" };

/** The protocol has three ways to list choices. */
function choicesOf(schema: JsonSchema): Choice[] {
  const titled = schema.oneOf ?? schema.anyOf;
  if (Array.isArray(titled))
    return titled.map((each) => ({ value: each?.const, title: String(each?.title ?? each?.const) }));
  if (!Array.isArray(schema.enum)) return [];
  return schema.enum.map((value, index) => ({
    value,
    title: String(Object(schema.enumNames)[index] ?? value),
  }));
}

/** What a person means by a text. One that fits no reading stays text, and so fails the check. */
function read(text: string, schema: JsonSchema): unknown {
  const word = text.trim();
  if (schema.type === "array") return word.split(",").map((item) => read(item.trim(), Object(schema.items)));
  if (schema.type === "boolean") return YES.test(word) || (NO.test(word) ? false : text);
  if (schema.type === "number" || schema.type === "integer") {
    const isExact = NUMBER.test(word) && Math.abs(Number(word)) <= Number.MAX_SAFE_INTEGER;
    return isExact ? Number(word) : text;
  }
  // Titles are what the person was shown, so they come before values.
  const choices = choicesOf(schema);
  const exact = choices.filter(({ title }) => title === word);
  const loose = choices.filter(({ title }) => title.toLowerCase() === word.toLowerCase());
  const [only, another] = exact.length > 0 ? exact : loose;
  return only && !another ? only.value : text;
}

/** One field of a server's form, as a question that is answered in text. */
export class FormField {
  constructor(
    readonly name: string,
    readonly schema: JsonSchema,
    private readonly isRequired: boolean,
  ) {}

  get question(): string {
    const { schema } = this;
    const isList = schema.type === "array";
    const titles = choicesOf(isList ? Object(schema.items) : schema).map(({ title }) => title);
    const choices = `${isList ? "any of these, with commas between" : "one of"}: ${titles.join(", ")}`;
    const ifEmpty = this.isRequired ? "" : "may be left empty";
    const hints = [
      titles.length > 0 ? choices : (HINTS[String(schema.type)] ?? schema.format),
      schema.default === undefined ? ifEmpty : `if left empty: ${textOf(schema.default)}`,
    ].filter(Boolean);
    const label = [schema.title ?? this.name, schema.description].filter(Boolean).join(": ");
    return hints.length > 0 ? `${label} (${hints.join("; ")})` : label;
  }

  /** The value of an answer, or what is wrong with it. A field that is left out has neither. */
  async check(answer: unknown): Promise<{ value?: unknown; problem?: string }> {
    const isEmpty = (typeof answer === "string" ? answer.trim() : (answer ?? "")) === "";
    if (isEmpty && this.schema.default === undefined)
      return this.isRequired ? { problem: "It cannot be left empty." } : {};
    const given = typeof answer === "string" ? read(answer, this.schema) : answer;
    const value = isEmpty ? this.schema.default : given;
    const { problem } = await (await compileSchema(this.schema)).check(value);
    return problem === undefined ? { value } : { problem };
  }
}
