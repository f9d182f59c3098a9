/** A request's JSON. */
export type Body = Record<string, unknown>;

/** Something that a server may turn out to refuse, and the change that suits it. Models are never listed by name. */
export interface Quirk<B = Body> {
  /** Whether this error asks for the change. */
  when(error: string): boolean;
  /** Returns a changed copy. */
  apply(body: B): B;
  /** The change holds for this request alone. */
  once?: boolean;
}

const REFUSED =
  /unsupported|not (currently |yet )?support|not (be )?(permitted|allowed|available|accepted|compatible|enabled)|unavailable|unknown|unrecognized|unexpected|extra_forbidden|extra inputs|deprecated|only (the default|be set|support)|cannot (be|both)|may not|requires --|invalid tool_choice type/i;

/** Whether an error refuses this field as such. A value out of range is the user's to mend. */
export function refuses(error: string, field: string): boolean {
  return REFUSED.test(error) && new RegExp(`(?<![\\w])${field}(?![\\w])`).test(error);
}

export function without<B extends object>(body: B, field: string): B {
  return Object.fromEntries(Object.entries(body).filter(([key]) => key !== field)) as B;
}

/** Quirks that leave out a field that the server refuses. */
export function droppable<B extends object>(...fields: string[]): Quirk<B>[] {
  return fields.map((field) => ({
    when: (error) => refuses(error, field),
    apply: (body) => without(body, field),
  }));
}

export const SAMPLING = [
  "stop",
  "temperature",
  "top_p",
  "top_k",
  "seed",
  "presence_penalty",
  "frequency_penalty",
  "n",
];
