import { messageOf } from "@smolact/base";
import { filesIn } from "../formats/inside";
import { openFile } from "../formats/open-file";
import { DocumentCount } from "./document-count";
import { textOf } from "./read-document";

/** A file's text as documents for `RetrieverTool`. A zip gives one for each file in it, but for images and audio. */
export async function searchableTexts(
  source: string,
  bytes: Uint8Array,
): Promise<{ source: string; text: string }[]> {
  let current = source;
  try {
    const file = await openFile(bytes, source);
    if (file.format !== "zip") return [{ source, text: (await textOf(file)).text }];
    const texts: { source: string; text: string }[] = [];
    const documents = new DocumentCount();
    for await (const member of filesIn(file, [])) {
      current = `${source}/${member.path}`;
      if (!member.file) throw new Error(member.problem);
      if (member.file.format === "image" || member.file.format === "audio") continue;
      documents.add(member.file);
      texts.push({ source: current, text: (await textOf(member.file)).text });
      current = source;
    }
    return texts;
  } catch (error) {
    throw new Error(`${current}: ${messageOf(error)}`);
  }
}
