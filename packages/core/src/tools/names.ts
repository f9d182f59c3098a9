const RESERVED = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends false finally for
  function if import in instanceof let new null return static super switch this throw true try typeof var void while
  with yield arguments eval undefined NaN Infinity globalThis console print require
  final_answer run_code describe_tools`.split(/\s+/),
);

/** Why a tool or a variable cannot have this name, if it cannot. It has to suit both code and providers' APIs. */
export function nameProblem(name: unknown): string | undefined {
  if (typeof name !== "string" || !name) return "it needs a name.";
  if (RESERVED.has(name)) return "the name is reserved.";
  if (name.length > 64) return "a name has at most 64 characters.";
  if (/^[A-Za-z_]\w*$/.test(name)) return undefined;
  return `a name has only letters, digits and _, and starts with no digit. Try "${toName(name)}".`;
}

/** The nearest name that is allowed. */
export function toName(text: string): string {
  const word = text.replace(/\W+/g, "_");
  const name = word.replace(/^(?=\d|$)/, "_").slice(0, 60);
  return RESERVED.has(name) ? `${name}_` : name;
}
