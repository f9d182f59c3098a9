import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import ts from "typescript";

/** The package.json of a folder. A missing one lists nothing. */
export function readManifest(folder) {
  const path = join(folder, "package.json");
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
}

/** A package's manifest, files and imports. A file's `path` and an import's `target` start at the package's folder. */
export function readPackage(parent, name) {
  const folder = join(parent, name);
  const inSrc = readdirSync(join(folder, "src"), { recursive: true }).map((path) => join("src", path));
  const files = [...readdirSync(folder), ...inSrc]
    .filter((path) => path.endsWith(".ts"))
    .map((path) => readSource(folder, path.replaceAll(sep, "/")));
  const imports = files.flatMap((file) => importsOf(file, folder));
  return { name, folder, manifest: readManifest(folder), files, imports };
}

function readSource(folder, path) {
  const isTest = /\.test(-d)?\.ts$|\/fixtures\//.test(path);
  return { path, text: readFileSync(join(folder, path), "utf8"), ships: path.startsWith("src/") && !isTest };
}

function importsOf(file, folder) {
  const specifiers = [];
  const visit = (node) => {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier)) specifiers.push(specifier.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file.path, file.text, ts.ScriptTarget.Latest));

  return specifiers.map((specifier) => {
    const label = `${join(folder, file.path)}: the import of "${specifier}"`;
    if (!specifier.startsWith(".")) {
      const [, dependency, subpath] = /^((?:@[^/]+\/)?[^/]*)(.*)/.exec(specifier);
      return { file, label, dependency, subpath };
    }
    const path = posix.join(posix.dirname(file.path), specifier);
    const isFolder = !existsSync(join(folder, `${path}.ts`)) && existsSync(join(folder, path, "index.ts"));
    return { file, label, target: isFolder ? posix.join(path, "index") : path };
  });
}

function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
    return node.arguments[0];
}
