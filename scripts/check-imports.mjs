// Fails on an import that runs against the layers, or that reaches into a package past its index.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";

const LAYERS = { executors: 0, core: 1, models: 2, tools: 2, queue: 2, ui: 2, cli: 3 };
const root = process.argv[2] ?? "packages";

function problemWith(specifier, file, name) {
  if (specifier.startsWith(".")) {
    const leaves = relative(join(root, name), join(dirname(file), specifier)).split(sep)[0] === "..";
    return leaves && "leaves its package";
  }
  const [, target, subpath] = /^@smolact\/([^/]+)(.*)/.exec(specifier) ?? [];
  if (subpath) return "goes past the package's index";
  if (/^smolact(\/|$)/.test(specifier) || (target && !(LAYERS[target] < LAYERS[name])))
    return "runs against the layers";
}

for (const name of readdirSync(root)) {
  const sources = readdirSync(join(root, name, "src"), { recursive: true }).filter((path) =>
    path.endsWith(".ts"),
  );
  for (const file of sources.map((path) => join(root, name, "src", path))) {
    for (const { fileName } of ts.preProcessFile(readFileSync(file, "utf8")).importedFiles) {
      const problem = problemWith(fileName, file, name);
      if (!problem) continue;
      console.error(`${file}: the import of "${fileName}" ${problem}.`);
      process.exitCode = 1;
    }
  }
}
