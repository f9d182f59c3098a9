import { isPlainObject, messageOf } from "@smolact/base";
import { declarationOf, typeOf } from "../schemas/declaration";
import { inputSchema } from "../schemas/inputs";
import type { ToolSchema } from "../schemas/schema";
import { type CompiledSchema, compileSchema, type JsonSchema, toJsonSchema } from "../schemas/schema";
import type { Tool } from "./tool";

const cache = new WeakMap<Tool, Promise<PreparedTool>>();

/** A tool with its schemas compiled. That is done once, however many agents and runs use it. */
export class PreparedTool {
  readonly schema: ToolSchema;
  readonly declaration: string;
  #setup?: Promise<unknown>;

  private constructor(
    readonly tool: Tool,
    private readonly inputs: CompiledSchema,
    readonly output?: JsonSchema,
  ) {
    const { name, description } = tool;
    this.schema = { name, description, parameters: { type: "object", properties: {}, ...inputs.json } };
    this.declaration = declarationOf(name, description, inputs.json, output);
  }

  static of(tool: Tool): Promise<PreparedTool> {
    const prepared = cache.get(tool) ?? PreparedTool.#prepare(tool);
    cache.set(tool, prepared);
    return prepared;
  }

  static async #prepare(tool: Tool): Promise<PreparedTool> {
    try {
      const inputs = await compileSchema(inputSchema(tool.inputs));
      if ((inputs.json.type ?? "object") !== "object")
        throw new TypeError("its inputs must describe an object.");
      return new PreparedTool(tool, inputs, tool.output && (await toJsonSchema(tool.output, "output")));
    } catch (cause) {
      throw new TypeError(`Bad tool "${tool.name}": ${messageOf(cause)}`, { cause });
    }
  }

  /** The input that `execute` gets. Throws an error that tells the model what the tool takes. */
  async validate(given: unknown): Promise<unknown> {
    const checked = await this.inputs.check(this.asObject(given));
    if (checked.problem === undefined) return checked.value;
    throw new TypeError(
      `Bad arguments for ${this.tool.name}. ${checked.problem}. It takes ${typeOf(this.inputs.json)}`,
    );
  }

  setUp(): Promise<unknown> {
    this.#setup ??= Promise.resolve()
      .then(() => this.tool.setup?.())
      .catch((error) => {
        this.#setup = undefined;
        throw error;
      });
    return this.#setup;
  }

  /** A tool with one required input also takes it bare: `search("x")`. */
  asObject(given: unknown): unknown {
    if (given === undefined) return {};
    const properties = this.schema.parameters.properties as Record<string, JsonSchema>;
    const required = (this.inputs.json.required ?? []) as string[];
    const [only, another] = required.length > 0 ? required : Object.keys(properties);
    if (only === undefined || another !== undefined) return given;
    if (!isPlainObject(given)) return { [only]: given };
    const namesAnInput = Object.keys(given).some((key) => Object.hasOwn(properties, key));
    const takesObject =
      required.length > 0 && properties[only]?.type === "object" && Object.keys(given).length > 0;
    return takesObject && !namesAnInput ? { [only]: given } : given;
  }
}
