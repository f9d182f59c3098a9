import { isPlainObject } from "@smolact/base";
import { compileSchema, type Inputs, type JsonSchema, type Schema } from "@smolact/core";

/**
 * Another library's schema as inputs. The value is checked but handed on as it came, since its owner will parse
 * it again. A schema that cannot be used here is left to its owner too, rather than make the tool useless.
 */
export function foreignInputs(load: () => unknown): Inputs {
  let compiled: ReturnType<typeof compileSchema> | undefined;
  const compile = (): ReturnType<typeof compileSchema> => {
    compiled ??= Promise.resolve(load())
      .then((schema) => compileSchema(schema as Schema))
      .catch(() => compileSchema({}));
    return compiled;
  };
  return {
    "~standard": {
      version: 1,
      vendor: "smolact",
      async validate(value: unknown) {
        const checked = await (await compile()).check(value);
        return checked.problem === undefined || checked.unusable
          ? { value }
          : { issues: [{ message: checked.problem }] };
      },
      jsonSchema: { input: async () => asObject((await compile()).json) },
    },
  };
}

/** Providers take only an object with properties at the root. */
function asObject({ anyOf, oneOf, allOf, ...json }: JsonSchema): JsonSchema {
  const branches = [anyOf, oneOf, allOf].flat().filter(isPlainObject);
  const properties = Object.assign(
    {},
    ...[...branches, json].map((each) => each.properties).filter(isPlainObject),
  );
  const open =
    Object.keys(properties).length === 0 && !json.properties && json.additionalProperties !== false;
  return {
    ...json,
    type: "object",
    properties,
    required: Array.isArray(json.required) ? json.required : [],
    ...(open && { additionalProperties: true }),
  };
}
