// Copies the declarations for CommonJS projects, to which TypeScript gives none that belong to modules.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

for (const name of readdirSync("dist").filter((each) => each.endsWith(".d.ts"))) {
  const text = readFileSync(`dist/${name}`, "utf8").replace(/(["']\.\/[\w-]+)\.js(["'])/g, "$1.cjs$2");
  writeFileSync(`dist/cjs/${name.replace(/ts$/, "cts")}`, text);
}
