// What a built package offers besides its types, as one fact a line. An addition only adds facts,
// so a build honours a release if it has all of that release's facts.
import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** @typedef {{ default: string, types?: string | { import: string } }} Conditions */
/** @typedef {Record<string, string | Conditions>} Exports */
/**
 * The keywords of JSON Schema that the workflow's schema uses.
 * @typedef {object} Schema
 * @property {string | string[]} [type]
 * @property {unknown[]} [enum]
 * @property {unknown} [const]
 * @property {string} [pattern]
 * @property {string[]} [required]
 * @property {Record<string, Schema>} [properties]
 * @property {Schema | boolean} [additionalProperties]
 * @property {Schema} [items]
 * @property {(Schema & { if?: Schema, then?: Schema })[]} [allOf]
 */

// Help does not say which flags may be repeated, so the table is taken from the command as it hands it to Node.
const PRINT_FLAGS = `import util from "node:util";
import { syncBuiltinESMExports } from "node:module";
util.parseArgs = ({ options }) => { console.log(JSON.stringify(options)); process.exit(); };
syncBuiltinESMExports();`;

/**
 * Runs Node with no variables in an empty folder, so that no command finds a model or a store.
 * @param {string[]} args
 * @returns {Promise<{ stdout: string, stderr: string }>}
 */
function node(...args) {
  const cwd = mkdtempSync(join(tmpdir(), "smolact-"));
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, env: {}, timeout: 60_000 }, (_, stdout, stderr) =>
      resolve({ stdout, stderr }),
    ).stdin?.end();
  }).finally(() => rmSync(cwd, { recursive: true }));
}

/** @param {string} cli */
async function flagFacts(cli) {
  const { stdout, stderr } = await node(
    "--import",
    `data:text/javascript,${encodeURIComponent(PRINT_FLAGS)}`,
    cli,
    "--help",
  );
  if (!stdout.startsWith("{")) throw new Error(`The command did not give its flags to parseArgs.\n${stderr}`);
  /** @type {Record<string, { type: string, short?: string, multiple?: boolean }>} */
  const flags = JSON.parse(stdout);
  return Object.entries(flags).flatMap(([name, { type, short, multiple }]) => [
    `flag --${name} ${type === "string" ? "takes a value" : "is a switch"}`,
    ...(short ? [`flag --${name} is also -${short}`] : []),
    ...(multiple ? [`flag --${name} may be repeated`] : []),
  ]);
}

/** @param {string} cli */
async function commandFacts(cli) {
  // A word that is no command is taken for a second task, and the refusal quotes it.
  /** @param {string} word */
  const isCommand = async (word) => !(await node(cli, word, "--task", "x")).stderr.includes(`"${word}"`);
  const { stdout } = await node(cli, "--help");
  const words = [...stdout.matchAll(/^ +smolact \[?([a-z]+)/gm)].map(([, word]) => word);
  const [control, ...found] = await Promise.all(["zzzz", ...words].map(isCommand));
  if (control) throw new Error("A command can no longer be told from a task by its refusal.");
  return words.filter((_, index) => found[index]).map((word) => `command ${word}`);
}

/**
 * @param {string} root
 * @param {Exports} exports
 */
async function exportFacts(root, exports) {
  const facts = [];
  for (const [path, target] of Object.entries(exports)) {
    const { default: main, types } = typeof target === "string" ? { default: target } : target;
    const file = join(root, main);
    if (!existsSync(file)) continue;
    const entry = `smolact${path.slice(1)}`;
    facts.push(`entry ${entry}`);
    if (!types) continue;
    facts.push(`entry ${entry} has its types in ${typeof types === "string" ? types : types.import}`);
    /** @type {{ defaultPrompts?: Record<string, string> }} */
    const module = await import(pathToFileURL(file).href);
    facts.push(...Object.keys(module).map((name) => `entry ${entry} exports ${name}`));
    for (const [key, text] of Object.entries(module.defaultPrompts ?? {}))
      facts.push(
        `prompt ${key}`,
        ...(text.match(/\{\{\w+\}\}/g) ?? []).map((mark) => `prompt ${key} has ${mark}`),
      );
  }
  return facts;
}

/**
 * @param {Schema | boolean | undefined} schema
 * @param {string} path
 * @returns {Generator<string>}
 */
function* schemaFacts(schema, path) {
  if (typeof schema !== "object") return;
  for (const type of [schema.type ?? []].flat()) yield `${path} may be of type ${type}`;
  for (const value of schema.enum ?? []) yield `${path} may be ${JSON.stringify(value)}`;
  if (schema.type === "string" && !schema.enum && !schema.pattern) yield `${path} may be any text`;
  for (const [key, property] of Object.entries(schema.properties ?? {})) {
    yield `${path}.${key}`;
    if (!schema.required?.includes(key)) yield `${path}.${key} is optional`;
    yield* schemaFacts(property, `${path}.${key}`);
  }
  yield* schemaFacts(schema.items, `${path}[]`);
  yield* schemaFacts(schema.additionalProperties, `${path}.*`);
  for (const branch of schema.allOf ?? []) {
    const cases = Object.values(branch.if?.properties ?? {}).flatMap((test) => test.enum ?? test.const);
    if (!branch.if) yield* schemaFacts(branch, path);
    for (const value of cases) yield* schemaFacts(branch.then, `${path}(${value})`);
  }
}

/**
 * The entry points, run-time exports, prompts, flags, commands and workflow keys of the package at `root`.
 * @param {string} root
 */
export async function surfaceOf(root) {
  /** @type {{ bin: { smolact: string }, exports: Exports }} */
  const { bin, exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const cli = join(root, bin.smolact);
  const facts = await Promise.all([exportFacts(root, exports), flagFacts(cli), commandFacts(cli)]);
  /** @type {Schema} */
  const schema = JSON.parse(readFileSync(join(root, "docs/workflow.schema.json"), "utf8"));
  return [...new Set([...facts.flat(), ...schemaFacts(schema, "workflow")])].sort();
}
