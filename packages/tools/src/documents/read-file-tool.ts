import type { Inputs } from "@smolact/core";
import { BaseTool, type Call } from "../base-tool";
import { Root, type RootOptions } from "../files/root";
import { openPath } from "../formats/inside";
import { objectOf, STRING } from "../schemas";
import { textOf } from "./read-document";

/** `read_file`: the text of a file under `root`, whatever its format and however it was saved. */
export class ReadFileTool extends BaseTool<
  { path: string; encoding?: string },
  { content: string; note?: string }
> {
  readonly description = "Reads a text, PDF, docx, pptx or workbook as text, or lists a zip.";
  readonly inputs: Inputs = { path: { type: "string" }, encoding: { type: "string", required: false } };
  override readonly output = objectOf({ content: STRING, "note?": STRING });
  readonly #root: Root;

  constructor(options: RootOptions) {
    super("read_file", options ?? {});
    this.#root = new Root(options);
  }

  async execute(
    { path, encoding }: { path: string; encoding?: string },
    { signal }: Call = {},
  ): Promise<{ content: string; note?: string }> {
    const file = await openPath(this.#root, path, signal);
    const { text, notes } = await textOf(file, encoding);
    const [first] = file.zip.entries;
    if (file.format === "zip" && first)
      notes.push(`To read one, give a path such as ${JSON.stringify(`${path}/${first.name}`)}.`);
    return { content: text, ...(notes.length > 0 && { note: notes.join(" ") }) };
  }
}
