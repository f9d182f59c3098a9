import { extname } from "node:path";
import { signatureOf } from "@smolact/base";
import { audio, image, type Media, toName } from "@smolact/core";
import { namesOf } from "../formats/inside";
import { openFile } from "../formats/open-file";
import { Budget } from "../formats/unpack";
import { asBytes, contentOf } from "./attached-value";

/** No tool call is around this reading to end it. */
const TIMEOUT_MS = 300_000;

/**
 * Reads files for a run, as `--file` does. Images and audio are `media` for the model, and any other file is a
 * variable named after it. `note` tells the model of them, and belongs at the end of the task.
 *
 * @example launchUI(agent, { attach: readAttachments })
 */
export async function readAttachments(
  files: { name: string; bytes: Uint8Array }[],
): Promise<{ additionalArgs: Record<string, unknown>; media: Media[]; note: string }> {
  const additionalArgs: Record<string, unknown> = {};
  const media: Media[] = [];
  const lines: string[] = [];

  function define(wanted: string, value: unknown): string {
    let name = wanted;
    while (name in additionalArgs) name += "_";
    additionalArgs[name] = value;
    return name;
  }

  for (const { name, bytes } of files) {
    const signature = signatureOf(bytes);
    if (signature === "image" || signature === "audio") {
      media.push(signature === "image" ? image(bytes) : audio(bytes));
      continue;
    }
    const budget = new Budget(AbortSignal.timeout(TIMEOUT_MS));
    const { value, sheets, notes } = await openFile(bytes, name, budget).then(contentOf, (error) =>
      asBytes(bytes, error),
    );
    const variable = define(toName(extname(name) ? name : `${name}_file`), value);
    const line = [`The file ${JSON.stringify(name)} has been read into ${variable}.`];
    if (sheets) {
      const names = namesOf(Object.keys(sheets).map((sheet) => ({ name: sheet })));
      const first = JSON.stringify(Object.keys(sheets).find((sheet) => sheets[sheet] === value));
      const all = define(`${variable}_sheets`, sheets);
      line.push(`That is only the sheet ${first}. ${all} has the rows of every sheet by its name: ${names}.`);
    }
    lines.push([...line, ...notes].join(" "));
  }
  return { additionalArgs, media, note: lines.join("\n") };
}
