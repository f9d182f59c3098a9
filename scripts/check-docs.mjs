// Type-checks every TypeScript snippet of the manual against the built package, and follows every link within the project.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import ts from "typescript";

const pages =
  process.argv.length > 2
    ? process.argv.slice(2)
    : ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []))];
const problems = [];
/** @type {Map<string, { code: string, page: string, line: number }>} */
const snippets = new Map();

/** @param {string} page */
const proseOf = (page) => readFileSync(page, "utf8").replace(/^```.*?^```$/gms, "");
/** @param {string} page */
const anchorsOf = (page) =>
  (proseOf(page).match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

for (const page of pages) {
  const text = readFileSync(page, "utf8");
  for (const { 1: code, index } of text.matchAll(/^```ts\n(.*?)^```$/gms)) {
    // It seems to lie in this package, so that "smolact" is found as an app finds it.
    snippets.set(ts.sys.resolvePath(`snippet-${snippets.size}.mts`).replaceAll("\\", "/"), {
      code,
      page,
      line: text.slice(0, index).split("\n").length + 1,
    });
  }
  for (const [link, path, anchor] of proseOf(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)) {
    const target = path ? resolve(dirname(page), path) : page;
    if (!existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)))
      problems.push(`${page}: the link ${link.slice(1)} leads nowhere.`);
  }
}

const options = {
  strict: true,
  noEmit: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  types: ["node"],
  skipLibCheck: true,
};
const host = ts.createCompilerHost(options);
/** @param {string} file */
host.readFile = (file) => snippets.get(file)?.code ?? ts.sys.readFile(file);
// What one snippet declares for its app must not reach the others.
/** @type {Map<string, string[]>} */
const programs = new Map();
for (const [file, { code }] of snippets) {
  const key = code.includes("declare module") ? file : "";
  programs.set(key, [...(programs.get(key) ?? []), file]);
}
const diagnostics = [...programs.values()].flatMap((files) =>
  ts.getPreEmitDiagnostics(ts.createProgram(files, options, host)),
);
for (const { file, start = 0, messageText } of diagnostics) {
  const { page, line } = snippets.get(file?.fileName ?? "") ?? { page: file?.fileName, line: 1 };
  problems.push(
    `${page}:${line + (file?.getLineAndCharacterOfPosition(start).line ?? 0)}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
  );
}

for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
