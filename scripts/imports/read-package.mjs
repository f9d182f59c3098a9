import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import ts from "typescript";

/** @typedef {Partial<Record<"exports" | "dependencies" | "peerDependencies" | "devDependencies", Record<string, string>>>} Manifest */
/** @typedef {{ path: string, text: string, ships: boolean }} Source */
/** @typedef {{ name: string, folder: string, manifest: Manifest, files: Source[], imports: Import[] }} Package */
/**
 * @typedef {object} Import
 * @property {Source} file
 * @property {string} label How a message names it.
 * @property {string} [target] The file that a relative import leads to.
 * @property {string} [dependency] The package that another import names.
 * @property {string} [subpath] What follows that name.
 */

/**
 * The package.json of a folder. A missing one lists nothing.
 * @param {string} folder
 * @returns {Manifest}
 */
export function readManifest(folder) {
  const path = join(folder, "package.json");
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
}

/**
 * A package's manifest, files and imports. A file's `path` and an import's `target` start at the package's folder.
 * @param {string} parent
 * @param {string} name
 * @returns {Package}
 */
export function readPackage(parent, name) {
  const folder = join(parent, name);
  const inSrc = readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" }).map((path) =>
    join("src", path),
  );
  const files = [...readdirSync(folder), ...inSrc]
    .filter((path) => path.endsWith(".ts"))
    .map((path) => readSource(folder, path.replaceAll(sep, "/")));
  const imports = files.flatMap((file) => importsOf(file, folder));
  return { name, folder, manifest: readManifest(folder), files, imports };
}

/** @type {(folder: string, path: string) => Source} */
function readSource(folder, path) {
  const isTest = /\.test(-d)?\.ts$|\/fixtures\//.test(path);
  return { path, text: readFileSync(join(folder, path), "utf8"), ships: path.startsWith("src/") && !isTest };
}

/** @type {(file: Source, folder: string) => Import[]} */
function importsOf(file, folder) {
  /** @type {string[]} */
  const specifiers = [];
  /** @param {ts.Node} node */
  const visit = (node) => {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier)) specifiers.push(specifier.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file.path, file.text, ts.ScriptTarget.Latest));

  return specifiers.map((specifier) => {
    const label = `${join(folder, file.path)}: the import of "${specifier}"`;
    if (!specifier.startsWith(".")) {
      const [, dependency, subpath] = /^((?:@[^/]+\/)?[^/]*)(.*)/.exec(specifier) ?? [];
      return { file, label, dependency, subpath };
    }
    const path = posix.join(posix.dirname(file.path), specifier);
    const isFolder = !existsSync(join(folder, `${path}.ts`)) && existsSync(join(folder, path, "index.ts"));
    return { file, label, target: isFolder ? posix.join(path, "index") : path };
  });
}

/** @param {ts.Node} node */
function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
    return node.arguments[0];
}
