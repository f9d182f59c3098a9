import { isPlainObject, messageOf } from "@smolact/base";
import { cap } from "@smolact/core";
import type { Caller } from "./caller";
import { FormField } from "./form-field";
import type { Answer, Fields } from "./sdk";

const MAX_TRIES = 3;
const MAX_FIELDS = 50;
const DECLINE = "/decline";
const CONFIRMATION = new FormField("Do you agree?", { type: "boolean" }, true);

/** A server's request that a person fill in a form. People answer in text, so each field is one question. */
class Form {
  #heading: string;

  constructor(
    private readonly server: string,
    private readonly params: Fields,
    private readonly caller: Caller,
    private readonly signal: AbortSignal,
  ) {
    this.#heading = `The MCP server ${server} asks: ${cap(String(params.message), 10_000)}\n(Answer ${DECLINE} to refuse.)\n`;
  }

  /** Rejects with the reason why there is no answer. */
  async fill(): Promise<Answer["content"]> {
    const { properties, required } = Object(this.params.requestedSchema);
    if (!isPlainObject(properties)) throw new Error("It is not a form, and only forms can be shown.");
    const fields = Object.entries(properties).map(
      ([name, schema]) =>
        new FormField(name, Object(schema), Array.isArray(required) && required.includes(name)),
    );
    if (fields.length > MAX_FIELDS) throw new Error(`It has more than ${MAX_FIELDS} fields.`);
    if (fields.length === 0 && !(await this.#valueOf(CONFIRMATION))) throw new Error("The user said no.");
    const entries = [];
    for (const field of fields) entries.push([field.name, await this.#valueOf(field)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  async #valueOf(field: FormField): Promise<unknown> {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const { value, problem } = await field.check(await this.#ask(field));
      this.#heading = problem === undefined ? "" : `That answer does not fit. ${problem}\n`;
      if (problem === undefined) return value;
    }
    throw new Error(`The user's answers for "${field.name}" did not fit the form.`);
  }

  async #ask({ question, name: field, schema }: FormField): Promise<unknown> {
    const input = { question: this.#heading + cap(question, 10_000), server: this.server, field, schema };
    const decision = await this.caller.ask(input, this.signal);
    if (!decision) throw new Error("There is nobody to ask.");
    // An `approve` that says yes to everything has not answered.
    if (!("answer" in decision))
      throw new Error(decision.approved ? "Nobody answered it." : (decision.reason ?? "The user refused."));
    if (String(decision.answer).trim() === DECLINE) throw new Error("The user refused.");
    return decision.answer;
  }
}

/** Puts a server's question to the person behind a call. Without an answer it is declined, and the model is told why. */
export async function elicit(
  server: string,
  params: Fields,
  caller: Caller,
  signal: AbortSignal,
): Promise<Answer> {
  try {
    return {
      action: "accept",
      content: await caller.inTurn(() => new Form(server, params, caller, signal).fill()),
    };
  } catch (error) {
    const question = JSON.stringify(cap(String(params.message), 500));
    caller.tell(`The MCP server's question for the user, ${question}, was declined. ${messageOf(error)}`);
    return { action: "decline" };
  }
}
