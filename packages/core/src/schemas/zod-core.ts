// A bundler keeps all of a module that `import()` names, and zod's holds the messages of every language.
export { toJSONSchema } from "zod/v4/core";
