import { comment, type Notation, typeReader } from "./declaration";
import type { JsonSchema, ToolSchema } from "./schema";

const KEYWORDS =
  /^(and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield)$/;
const WORDS: Record<string, string> = { true: "True", false: "False", null: "None" };

const PYTHON: Notation = {
  names: {
    any: "Any",
    string: "str",
    number: "float",
    integer: "int",
    boolean: "bool",
    null: "None",
    date: "datetime",
    bigint: "int",
    map: "dict",
    set: "set",
  },
  literals: (values) =>
    `Literal[${values.map((value) => WORDS[JSON.stringify(value)] ?? JSON.stringify(value)).join(", ")}]`,
  list: (item) => `list[${item}]`,
  tuple: (items) => `tuple[${items.join(", ")}]`,
  record: (value) => `dict[str, ${value}]`,
  object: (fields) =>
    `{${fields.map(({ name, type, optional }) => `${JSON.stringify(name)}: ${optional ? `NotRequired[${type}]` : type}`).join(", ")}}`,
};

export function pythonTypeOf(schema: JsonSchema): string {
  return typeReader(schema, PYTHON).type(schema);
}

/** A tool as the model sees it when it writes Python. */
export function pythonDeclarationOf(tool: ToolSchema, output?: JsonSchema): string {
  const { name, description, parameters } = tool;
  const fields = typeReader(parameters, PYTHON).fields(parameters);
  // A name that cannot be a keyword argument, such as "from", has to go in a dict.
  const asDict = fields.some((field) => KEYWORDS.test(field.name) || !/^[A-Za-z_]\w*$/.test(field.name));
  const keywords = fields.map((field) => `${field.name}: ${field.type}${field.optional ? " = ..." : ""}`);
  if (keywords.length > 1) keywords.unshift("*");
  const signature = asDict ? `input: ${PYTHON.object(fields)}, /` : keywords.join(", ");
  const notes = fields.map((field) => field.notes && `\n    ${field.name}: ${field.notes}`).join("");
  const doc = (comment(description) + notes).replaceAll('"""', "'''");
  return `def ${name}(${signature}) -> ${output ? pythonTypeOf(output) : "Any"}:\n    """${doc}"""`;
}
