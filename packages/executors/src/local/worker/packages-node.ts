import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, extname, isAbsolute, join, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { BROWSER_BUILD, GUEST_MODULES, refuseImport } from "../../javascript/imports";
import type { Settings } from "../settings";
import type { Import } from "../turns";
import {
  browserEntry,
  exportedToBrowsers,
  fileOf,
  IN_BROWSER,
  LEFT_OUT,
  replacementOf,
} from "./browser-builds-node";
import { moduleFile } from "./module-files-node";

// Packages run inside the sandbox. This finds their files, and lets a package reach only its own and
// those of the dependencies that it declares. A module's id is its real path, and stays in the guest's closure.

interface Package {
  root: string;
  name: string;
  dependencies: string[];
}

const packages = new Map<string, Package | undefined>();
/** The files that have been resolved on this thread. Loading always follows resolving within one turn. */
const resolved = new Set<string>();

function failure(message: string, code = "MODULE_NOT_FOUND"): Error {
  return Object.assign(new Error(message), { code });
}

function needsNode(who: string, what: string): Error {
  return failure(`${who} needs ${what}, which this sandbox lacks. It would run under DockerExecutor.`);
}

function packageAt(folder: string): Package | undefined {
  if (packages.has(folder)) return packages.get(folder);
  const path = join(folder, "package.json");
  const manifest = existsSync(path) ? JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, "")) : {};
  const { name, version, dependencies, peerDependencies, optionalDependencies } = manifest;
  let found: Package | undefined;
  // A manifest with no version is a stub that only points at a build inside its package.
  if (name && (version || /node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+$/.test(folder))) {
    const needs = { ...dependencies, ...peerDependencies, ...optionalDependencies };
    found = { root: folder, name, dependencies: [name, ...Object.keys(needs)] };
  } else if (dirname(folder) !== folder && !folder.endsWith(`${sep}node_modules`))
    found = packageAt(dirname(folder));
  packages.set(folder, found);
  return found;
}

function locate(specifier: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(specifier);
  } catch {
    // Some packages export themselves to `import` alone.
  }
  try {
    const { resolve }: typeof import("import-meta-resolve") = require("import-meta-resolve");
    const file = fileURLToPath(resolve(specifier, pathToFileURL(from).href));
    return existsSync(file) ? file : undefined;
  } catch {
    return undefined;
  }
}

function resolveForCode(specifier: string, settings: Settings): string {
  const refusal = refuseImport(specifier, settings.authorizedImports);
  if (refusal) throw failure(refusal, "ERR_FORBIDDEN");
  const name = specifier.replace(/^node:/, "");
  if (GUEST_MODULES.includes(name)) return name;
  if (isBuiltin(specifier)) throw needsNode("The code", `Node's "${name}" module`);
  const file = locate(specifier, join(settings.packagesFrom, "app.js"));
  if (!file) throw failure(`Cannot find "${specifier}". It may be imported, but it is not installed.`);
  return file;
}

function resolveForPackage(specifier: string, parent: string): string {
  const owner = packageAt(dirname(parent));
  const who = `The package "${owner?.name}"`;
  if (isBuiltin(specifier)) throw needsNode(who, `Node's "${specifier.replace(/^node:/, "")}" module`);
  const own = /^[.#]/.test(specifier);
  const declared = own || !refuseImport(specifier.replace(/\/$/, ""), owner?.dependencies ?? []);
  const file = declared ? locate(specifier, parent) : undefined;
  return reachable(file, specifier, owner);
}

/** A `#name` may stand for any package, so it is judged by where it leads. A dependency may be installed under an alias. */
function isOwnOrDeclared(file: string, { root, dependencies }: Package): boolean {
  // A folder in a package may have a manifest of its own, but its node_modules holds other packages.
  const isIn = (folder: string): boolean =>
    file.startsWith(folder + sep) && !file.slice(folder.length).includes(`${sep}node_modules${sep}`);
  if (isIn(root)) return true;
  const folders = createRequire(join(root, "package.json")).resolve.paths("any-package") ?? [];
  return dependencies.some((name) => {
    const installed = folders.map((folder) => join(folder, name)).find(existsSync);
    return installed !== undefined && isIn(realpathSync(installed));
  });
}

/** Gives the file that a package's import led to, if the package may have it. */
function reachable(file: string | undefined, specifier: string, owner?: Package): string {
  const strays = (found: string, from: Package): boolean =>
    specifier.startsWith("#")
      ? !isOwnOrDeclared(found, from)
      : specifier.startsWith(".") && !found.startsWith(from.root + sep);
  if (file && owner && !strays(file, owner)) return file;
  throw failure(
    `The package "${owner?.name}" cannot load "${specifier}": it is neither its own file nor an installed dependency.`,
  );
}

/** The id of a file of `owner` in its browser build, where another file, or nothing, may replace it. */
function inBrowserBuild(file: string, owner: Package): string {
  const replacement = replacementOf(owner.root, file);
  if (replacement === false) return file + LEFT_OUT;
  return ownFile(replacement ?? file, owner) + IN_BROWSER;
}

function ownFile(path: string, { root, name }: Package): string {
  const file = isAbsolute(path) ? locate(path, join(root, "package.json")) : undefined;
  if (file?.startsWith(root + sep)) return file;
  throw failure(`The browser build of "${name}" names a file that is not its own.`);
}

function resolveBrowserBuild(specifier: string, parent: string | null, settings: Settings): string {
  const file = resolveModule(specifier, parent, settings);
  const owner = isAbsolute(file) ? packageAt(dirname(file)) : undefined;
  const from = parent ?? join(settings.packagesFrom, "app.js");
  const entry = owner && browserEntry(owner.root, file, specifier, from);
  const id = owner && entry && inBrowserBuild(entry, owner);
  // An entry that browsers do without would load as an empty object, with no word of why.
  if (!id || id.endsWith(LEFT_OUT)) throw failure(`"${specifier}" has no browser build.`);
  return id;
}

/** A dependency is tried with its Node entry first, like any other package. */
function resolveForBrowserBuild(specifier: string, parent: string): string {
  const owner = packageAt(dirname(parent)) as Package;
  const replacement = replacementOf(owner.root, specifier);
  if (replacement === false) return join(owner.root, "package.json") + LEFT_OUT;
  if (replacement && isAbsolute(replacement)) return ownFile(replacement, owner) + IN_BROWSER;
  const mapped = specifier.startsWith("#") ? exportedToBrowsers(specifier, parent) : undefined;
  const file = mapped
    ? reachable(mapped, specifier, owner)
    : resolveForPackage(replacement ?? specifier, parent);
  return packageAt(dirname(file))?.root === owner.root ? inBrowserBuild(file, owner) : file;
}

function idOf(specifier: string, parent: string | null, settings: Settings): string {
  if (specifier.startsWith(BROWSER_BUILD))
    return resolveBrowserBuild(specifier.slice(BROWSER_BUILD.length), parent, settings);
  if (parent === null) return resolveForCode(specifier, settings);
  return (parent.endsWith(IN_BROWSER) ? resolveForBrowserBuild : resolveForPackage)(specifier, parent);
}

/** `parent` is the id of the module that asks, or null for a step's own code. */
export function resolveModule(specifier: string, parent: string | null, settings: Settings): string {
  const id = idOf(specifier, parent, settings);
  if (GUEST_MODULES.includes(id)) return id;
  const file = fileOf(id);
  if (extname(file) === ".node") throw needsNode(`"${specifier}"`, "a native add-on");
  if (!/\.([cm]?js|json)$/.test(file)) throw failure(`"${specifier}" is not a JavaScript or JSON file.`);
  resolved.add(id);
  return id;
}

/** The code of a module that has been resolved. */
export function moduleSource(id: string): string {
  if (!resolved.has(id)) throw failure("No such module.");
  return id.endsWith(LEFT_OUT) ? "(function () {})" : moduleFile(id).source;
}

/** What an import leads to now. It has no id if it fails. */
export function lookUp(specifier: string, parent: string | null, settings: Settings): Import {
  try {
    const id = resolveModule(specifier, parent, settings);
    return { specifier, parent, id, digest: GUEST_MODULES.includes(id) ? id : moduleFile(id).digest };
  } catch {
    return { specifier, parent, digest: "" };
  }
}

/** Whether each of these imports still leads to the same text at the same path, or still fails. */
export function areUnchanged(imports: Iterable<Import>, settings: Settings): boolean {
  return [...imports].every(({ specifier, parent, id, digest }) => {
    const now = lookUp(specifier, parent, settings);
    return now.id === id && now.digest === digest;
  });
}

/** The package that an import reaches into. */
export function packageName({ specifier, parent }: Import): string {
  if (parent !== null && /^[.#]/.test(specifier)) return packageAt(dirname(parent))?.name ?? specifier;
  return /^(@[^/]*\/)?[^/]*/.exec(specifier.replace(BROWSER_BUILD, ""))?.[0] ?? specifier;
}
