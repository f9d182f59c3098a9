import type { AgentKind } from "../loop/agent-kind";
import type { Syntax } from "../replies/extract-code";
import { scanPython } from "../replies/scan-python";
import { typeOf } from "../schemas/declaration";
import { pythonDeclarationOf, pythonTypeOf } from "../schemas/python-declaration";
import type { JsonSchema } from "../schemas/schema";

/** What a CodeAgent needs to know about its executor's language. */
export interface Language {
  name: string;
  prompt: "codeSystem" | "pythonSystem";
  fence: string;
  example: string;
  /** On first use, as a parser takes long to import. */
  loadSyntax(): Promise<Syntax>;
  declare?: AgentKind["declare"];
  declareAnswer(output?: JsonSchema): string;
}

const javascript: Language = {
  name: "JavaScript",
  prompt: "codeSystem",
  fence: "js",
  example: "const total = [4, 9].reduce((a, b) => a + b);\nconsole.log(total);",
  loadSyntax: async () => ({
    labels: /^(js|javascript|[mc]js|jsx|node(js)?|ts|typescript|tsx|ecmascript|code|tool_code)$/i,
    scan: (await import("../replies/scan-javascript")).scanJavaScript,
  }),
  declareAnswer: (output) => `function final_answer(answer: ${output ? typeOf(output) : "unknown"}): never`,
};

const python: Language = {
  name: "Python",
  prompt: "pythonSystem",
  fence: "python",
  example: "total = sum([4, 9])\nprint(total)",
  loadSyntax: async () => ({ labels: /^(py|python3?|ipython|code|tool_code)$/i, scan: scanPython }),
  declare: ({ schema, output }) => pythonDeclarationOf(schema, output),
  declareAnswer: (output) => `def final_answer(answer: ${output ? pythonTypeOf(output) : "Any"}): ...`,
};

export const LANGUAGES = { javascript, python };
