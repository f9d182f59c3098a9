import { findMedia, type Media } from "../media";
import { type ActionStep, languageOf, printedBy, type Step } from "./steps";
import { textOf } from "./text";

/** Deno's kernel takes top-level await and npm packages. */
const KERNELS = {
  javascript: { name: "deno", display_name: "Deno", language: "typescript" },
  python: { name: "python3", display_name: "Python 3", language: "python" },
};

/** A model's words, kept from being HTML or a remote image. */
const markdown = (title: string, text: string): object => ({
  cell_type: "markdown",
  source: `${title}\n\n${text.replace(/[\\<!]/g, "\\$&")}`.trim(),
});

const pictures = (media: Media[]): object[] =>
  media
    .filter(({ mimeType }) => /^image\/(png|jpeg|gif|webp)$/.test(mimeType))
    .map(({ mimeType, data }) => ({ output_type: "display_data", data: { [mimeType]: data }, metadata: {} }));

/** A reply without its code. */
export function thoughtOf(reply: string): string {
  return reply
    .replace(/^(```|~~~)[\s\S]*?(^\1\s*$|(?![\s\S]))|<code>[\s\S]*?(<\/code>|(?![\s\S]))/gm, "")
    .trim();
}

function actionCells(step: ActionStep): object[] {
  const calls = step.nativeCalls ?? [];
  const source =
    step.code ?? calls.map((call) => `await ${call.name}(${textOf(call.arguments)});`).join("\n");
  const text = [...calls.map(({ result }) => result), printedBy(step)].filter(Boolean).join("\n");
  const printed = text ? [{ output_type: "stream", name: step.error ? "stderr" : "stdout", text }] : [];
  const outputs = [...printed, ...pictures([...step.media, ...findMedia(step.output)])];
  return [
    markdown(`## Step ${step.number}`, thoughtOf(step.reply)),
    ...(source ? [{ cell_type: "code", execution_count: step.number, source, outputs }] : []),
  ];
}

/** A run as a Jupyter notebook, to be saved as JSON. It is a record: the tools that its code calls are not defined in it. */
export function toNotebook(run: { task: string; steps: Step[]; output?: unknown }): object {
  const isPython = run.steps.some((step) => step.type === "action" && languageOf(step) === "python");
  const cells = [
    markdown("# Task", run.task),
    ...run.steps.flatMap((step) =>
      step.type === "action" ? actionCells(step) : markdown("## Plan", step.plan),
    ),
    ...(run.output === undefined ? [] : [markdown("## Answer", textOf(run.output))]),
  ];
  return {
    nbformat: 4,
    nbformat_minor: 5,
    metadata: { kernelspec: KERNELS[isPython ? "python" : "javascript"] },
    cells: cells.map((cell, index) => ({ id: `cell-${index + 1}`, metadata: {}, ...cell })),
  };
}
