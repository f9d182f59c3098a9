import { BROWSER_BUILD } from "../../javascript/imports";
import { bindingsOf } from "../../javascript/repl";
import { correct } from "./corrections";
import { forbidden } from "./errors";
import { fs, path } from "./files";
import { ask, natives } from "./host";

type Exports = Record<string | symbol, unknown>;

const modules = new Map<string, { exports: unknown }>([
  ["fs", { exports: fs }],
  ["fs/promises", { exports: fs.promises }],
  ["path", { exports: path }],
]);

/** As much of `process` as bundlers give a package, so that `process.env.NODE_ENV` can be read. */
const process = {
  env: { NODE_ENV: "production" },
  nextTick: (fn: () => void) => queueMicrotask(fn),
  versions: {},
};

const loading: string[] = [];

/** A limit can end a step in the middle of a module, past every `catch`. Half a module must not be kept. */
export function forgetUnfinishedModules(): void {
  for (const id of loading.splice(0)) modules.delete(id);
}

function load(specifier: string, parent: string | null): unknown {
  let id: string;
  try {
    id = ask("resolve", `${specifier}`, parent);
  } catch (error) {
    throw (error as { code?: string }).code === "ERR_FORBIDDEN" ? forbidden(error as Error) : error;
  }
  const cached = modules.get(id);
  if (cached) return cached.exports;
  const module = { exports: {} };
  modules.set(id, module);
  loading.push(id);
  try {
    natives.loadModule(id)(
      module.exports,
      (name: string) => loader.load(name, id),
      module,
      globalThis,
      process,
    );
  } catch (error) {
    modules.delete(id);
    throw error;
  } finally {
    loading.pop();
  }
  return module.exports;
}

const loader = { load };
/** The requests that a browser build has answered. */
const inBrowser = new Set<string>();

function loadEitherBuild(specifier: string, parent: string | null): unknown {
  const request = `${parent}\0${specifier}`;
  if (inBrowser.has(request)) return load(BROWSER_BUILD + specifier, parent);
  try {
    return load(specifier, parent);
  } catch (error) {
    if (/^[.#]/.test(specifier) || !/which this sandbox lacks/.test(Object(error).message)) throw error;
    try {
      const exports = load(BROWSER_BUILD + specifier, parent);
      inBrowser.add(request);
      return exports;
    } catch {
      // What Node's entry lacked is the better explanation.
      throw error;
    }
  }
}

/** Loads a package's browser build where its Node entry needs something of Node. */
export function fallBackOnBrowserBuilds(): void {
  correct(loader, { load: loadEitherBuild });
}

export function require(specifier: string): unknown {
  return loader.load(specifier, null);
}

function namespace(specifier: string): Exports {
  const exports = require(specifier) as Exports | undefined;
  return exports?.__esModule ? { default: exports, ...exports } : { ...exports, default: exports };
}

export async function importModule(specifier: string): Promise<Exports> {
  return namespace(specifier);
}

export function bindings(specifier: string): object {
  return bindingsOf(specifier, namespace(specifier));
}
