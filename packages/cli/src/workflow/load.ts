import { dirname, resolve } from "node:path";
import { messageOf, requireOneOf } from "@smolact/base";
import { withoutFence } from "@smolact/tools";
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { readTextFile } from "../text/read-file";
import { buildWorkflow, type Workflow, type WorkflowOptions } from "./build";
import { guessCustomTools, loadCustomTools } from "./custom-tools";
import { checkDefinition, type Definition } from "./definition";
import { PartError, type Problem, WorkflowError } from "./problems";
import { COMPAT_ADVICE, makeModelWithAdvice, smolJsModelMaker } from "./smol-js";
import { asSmolJsTool } from "./smol-js-tools";

const MAX_BYTES = 1_000_000;

/** Where the last of the keys that exist stands in the text. */
function offsetOf(node: unknown, [key, ...rest]: Problem["path"]): number | undefined {
  const pair = isMap(node)
    ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === key)
    : undefined;
  const item = isSeq(node) && typeof key === "number" ? node.items[key] : undefined;
  const found = pair?.key ?? item;
  return isNode(found) ? (offsetOf(pair?.value ?? item, rest) ?? found.range?.[0]) : undefined;
}

async function read(
  file: string,
  { env = process.env, compat }: WorkflowOptions,
  ownTypes: string[],
): Promise<{ definition: Definition; errorOf(problems: Problem[]): WorkflowError }> {
  const lineCounter = new LineCounter();
  // Text that was copied from a web page has no-break spaces where it is indented, and after its keys.
  const text = withoutFence(await readTextFile(file, MAX_BYTES)).replace(
    /^[ \xa0]*(-[ \xa0]+)*([\w-]+:[ \xa0]+)?/gm,
    (start) => start.replaceAll("\xa0", " "),
  );
  const document = parseDocument(text, {
    lineCounter,
    merge: true,
    prettyErrors: false,
    logLevel: "silent",
  });
  const lineAt = (offset = 0): number => Math.max(1, lineCounter.linePos(offset).line);
  const errorOf = (problems: Problem[]): WorkflowError => {
    const placed = problems.map(({ path, message }) => ({
      line: lineAt(offsetOf(document.contents, path)),
      message,
    }));
    const distinct = new Map(placed.map((problem) => [`${problem.line} ${problem.message}`, problem]));
    return new WorkflowError(
      file,
      [...distinct.values()].sort((a, b) => a.line - b.line),
    );
  };
  // One slip of YAML's syntax sets off many more.
  const [slip] = document.errors;
  if (slip)
    throw new WorkflowError(file, [
      {
        line: lineAt(slip.pos[0]),
        message: slip.code === "MULTIPLE_DOCS" ? "A file holds one workflow." : `${slip.message}.`,
      },
    ]);
  let checked: ReturnType<typeof checkDefinition>;
  try {
    checked = checkDefinition(document.toJS(), env, ownTypes, compat);
  } catch (error) {
    throw errorOf([{ path: [], message: `An alias is unknown, or nests without end: ${messageOf(error)}.` }]);
  }
  if (checked.problems.length > 0) {
    const needsCompat = checkDefinition(document.toJS(), env, ownTypes, "smol-js").problems.length === 0;
    const advised = checked.problems.map(({ path, message }) => ({
      path,
      message: `${message} ${COMPAT_ADVICE}`,
    }));
    throw errorOf(needsCompat ? advised : checked.problems);
  }
  return { definition: checked.definition, errorOf };
}

/** Rejects with a `WorkflowError` if a file has mistakes. It runs nothing: no custom tool, server or model. */
export async function validateWorkflow(file: string, options: WorkflowOptions = {}): Promise<void> {
  const { toolTypes = {}, customToolsFolder } = options;
  if (options.compat !== undefined) requireOneOf("compat", options.compat, ["smol-js"]);
  await read(file, options, [
    ...Object.keys(toolTypes),
    ...(customToolsFolder ? await guessCustomTools(customToolsFolder) : []),
  ]);
}

/** The registered types, and one for each tool of the folder. */
export async function ownTypesOf({
  toolTypes,
  customToolsFolder,
  compat,
}: WorkflowOptions): Promise<NonNullable<WorkflowOptions["toolTypes"]>> {
  const custom = customToolsFolder ? await loadCustomTools(customToolsFolder, compat) : [];
  const types = { ...Object.fromEntries(custom), ...toolTypes };
  if (!compat) return types;
  return Object.fromEntries(
    Object.entries(types).map(([name, make]) => [name, async (config) => asSmolJsTool(await make(config))]),
  );
}

/** Makes the agents that a YAML file describes. A file can start programs, so load only those that you trust. */
export async function loadWorkflow(file: string, options: WorkflowOptions = {}): Promise<Workflow> {
  const { compat, env = process.env } = options;
  if (compat !== undefined) requireOneOf("compat", compat, ["smol-js"]);
  const toolTypes = await ownTypesOf(options);
  const { definition, errorOf } = await read(file, options, Object.keys(toolTypes));
  // smol-js starts every path from the working directory.
  const folder = compat ? process.cwd() : dirname(resolve(file));
  const makeModel = compat ? smolJsModelMaker(env) : makeModelWithAdvice;
  return buildWorkflow(definition, folder, { ...options, toolTypes }, makeModel).catch((error) =>
    Promise.reject(error instanceof PartError ? errorOf([error]) : error),
  );
}
