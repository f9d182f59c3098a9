// Fails if the public API of the built package differs from api-report.txt. With --write it updates that file.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";

const REPORT = "api-report.txt";
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
/** @param {string} path */
const parse = (path) => ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest);

/** @type {{ exports: Record<string, { types?: { import: string } }> }} */
const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** @param {ts.ExportDeclaration} declaration */
function namesOf({ exportClause }) {
  if (!exportClause || !ts.isNamedExports(exportClause))
    throw new Error("An entry point has to name its exports.");
  return exportClause.elements.map(({ name }) => name.text);
}

const entries = Object.entries(manifest.exports).flatMap(([path, { types }]) => {
  if (!types) return [];
  const names = parse(types.import).statements.filter(ts.isExportDeclaration).flatMap(namesOf);
  const lines = names.sort().map((name) => `//   ${name}`);
  return `// smolact${path.slice(1)} exports:\n${lines.join("\n")}`;
});
const declarations = readdirSync("dist")
  .filter((name) => name.endsWith(".d.ts"))
  .map((name) => parse(`dist/${name}`))
  .flatMap((file) =>
    file.statements
      .filter((node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node))
      .map((node) =>
        printer.printNode(ts.EmitHint.Unspecified, node, file).replace(/^ +(#private|private .*);\n/gm, ""),
      ),
  );
const report = `${[...entries, "// Those, and the types that they are made of:", ...declarations.sort()].join("\n\n")}\n`;

if (process.argv.includes("--write")) writeFileSync(REPORT, report);
else if (report !== readFileSync(REPORT, "utf8")) {
  console.error(
    `The public API has changed. Run "node scripts/api-report.mjs --write", and check in the diff of ${REPORT} that no program can break.`,
  );
  process.exitCode = 1;
}
