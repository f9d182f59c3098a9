import type { E2BExecutorOptions } from "./e2b-executor";

const DEFAULT_TEMPLATE = "code-interpreter-v1";
const IN_DEFAULT_TEMPLATE = {
  python: "It has Python 3.13, with pandas, numpy, scipy and matplotlib.",
  javascript: "It has Node 20.",
};
const HOW_TO_LOOK = {
  python: "importlib.metadata.distributions() lists its packages.",
  javascript: "process.version gives its version of Node.",
};

/** Tells the model what a template has. The prompt is written before there is a sandbox to ask. */
export function describeTemplate(options: E2BExecutorOptions): string {
  const { language = "javascript", template, templatePackages } = options;
  if (templatePackages !== undefined) {
    if (!Array.isArray(templatePackages) || templatePackages.some((name) => typeof name !== "string")) {
      throw new TypeError('templatePackages must be a list of names, such as ["polars"].');
    }
    return `The sandbox comes with ${templatePackages.join(", ") || "no other packages"}.`;
  }
  if (!template || template === DEFAULT_TEMPLATE) {
    return `The sandbox is E2B's code interpreter. ${IN_DEFAULT_TEMPLATE[language]}`;
  }
  return `The sandbox is made from a custom template, which may have more. ${HOW_TO_LOOK[language]}`;
}
