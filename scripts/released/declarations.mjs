import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { comparer } from "./compare-types.mjs";

const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  lib: ["lib.es2023.d.ts"],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: ["node"],
};

/**
 * Parsing the types of Node takes most of the time, so it is done once.
 * @type {Map<string, ts.SourceFile | undefined>}
 */
const dependencies = new Map();

/**
 * One program holds both sets, so that they share the types of Node and of dependencies.
 * @param {string[]} folders
 */
function programOf(folders) {
  const host = ts.createCompilerHost(OPTIONS);
  /** @param {string} path */
  const stored = (path) => (ts.sys.fileExists(`${path}.txt`) ? `${path}.txt` : path);
  host.fileExists = (path) => ts.sys.fileExists(stored(path));
  host.readFile = (path) => ts.sys.readFile(stored(path));
  const parse = host.getSourceFile;
  host.getSourceFile = (path, options) => {
    if (!path.includes("/node_modules/")) return parse(path, options);
    if (!dependencies.has(path)) dependencies.set(path, parse(path, options));
    return dependencies.get(path);
  };
  const files = folders.flatMap((folder) =>
    readdirSync(folder).map((name) => join(folder, name.replace(/\.txt$/, ""))),
  );
  return ts.createProgram(
    files.filter((path) => path.endsWith(".d.ts")),
    OPTIONS,
    host,
  );
}

/**
 * What the declarations in the folder `present` break of those in `released`, for entry files such as `index.d.ts`.
 * @param {string} released
 * @param {string} present
 * @param {string[]} entries
 */
export function brokenDeclarations(released, present, entries) {
  const program = programOf([released, present]);
  const checker = program.getTypeChecker();
  const compare = comparer(program);

  /** @param {string} path */
  function exportsOf(path) {
    const file = program.getSourceFile(path);
    const module = file && checker.getSymbolAtLocation(file);
    const symbols = module ? checker.getExportsOfModule(module) : [];
    return new Map(symbols.map((symbol) => [symbol.name, symbol]));
  }

  /**
   * @param {string} name
   * @param {ts.Symbol[]} aliases
   */
  function compareExports(name, ...aliases) {
    const [old, now] = aliases.map((each) =>
      each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each,
    );
    const [wasValue, isValue] = aliases.map(
      (alias, index) =>
        [old, now][index].flags & ts.SymbolFlags.Value &&
        !alias.declarations?.some(ts.isTypeOnlyExportDeclaration),
    );
    if (wasValue && !isValue) return [`${name} is no longer a value`];
    const problems = wasValue
      ? compare(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), false, name)
      : [];
    if (!(old.flags & ts.SymbolFlags.Type)) return problems;
    if (!(now.flags & ts.SymbolFlags.Type)) return [`${name} is no longer a type`];
    // Any other type that is an input is also met as one, in the function that takes it.
    const input = name.endsWith("Options");
    return [
      ...problems,
      ...compare(checker.getDeclaredTypeOfSymbol(old), checker.getDeclaredTypeOfSymbol(now), input, name),
    ];
  }

  const problems = entries.flatMap((entry) => {
    const [old, now] = [released, present].map((folder) => exportsOf(join(folder, entry)));
    if (old.size === 0) throw new Error(`The released ${entry} is missing or empty.`);
    return [...old].flatMap(([name, symbol]) => {
      const other = now.get(name);
      return other ? compareExports(name, symbol, other) : [`${name} is gone from ${entry}`];
    });
  });
  return [...new Set(problems)];
}
