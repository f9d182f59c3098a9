// The way in for every reader: it says what a file is by its content, and holds what is packed to the limits.

import { signatureOf } from "@smolact/base";
import { Budget, requireNesting, unpack } from "./unpack";
import { openZip, type Zip } from "./zip";

/** What a file is. `text` is all that has no signature, and `binary` a known format that has no reader. */
export type Format =
  "text" | "pdf" | "docx" | "pptx" | "workbook" | "parquet" | "zip" | "image" | "audio" | "binary";

/** A file whose format is known. If it was packed with gzip, this is the file inside. */
export interface OpenFile {
  name: string;
  bytes: Buffer;
  format: Format;
  /** What it is in words, as in "a PDF". */
  description: string;
  /** The files of a zip or the parts of a document. Other formats have none. */
  zip: Zip;
  /** The number of archives around it. */
  depth: number;
  budget: Budget;
}

type Kind = [Format, description: string];

const DESCRIPTIONS = {
  text: "a text",
  pdf: "a PDF",
  workbook: "a workbook",
  parquet: "a Parquet table",
  image: "an image",
  audio: "an audio file",
  binary: "a binary file",
};
const WORKBOOK: Kind = ["workbook", DESCRIPTIONS.workbook];

/** The stream that holds each format's content. */
const COMPOUND_STREAMS: [string, Kind][] = [
  ["Workbook", WORKBOOK],
  ["Book", WORKBOOK],
  ["WordDocument", ["binary", "an old Word document (save it as .docx)"]],
  ["PowerPoint Document", ["binary", "an old PowerPoint presentation (save it as .pptx)"]],
  ["EncryptedPackage", ["binary", "a password-protected Office file (save it without the password)"]],
  ["__properties_version1.0", ["binary", "an Outlook message"]],
];

/** A document may embed one of another format, whose streams come later in the directory than its own. */
function kindOfCompound(bytes: Buffer): Kind {
  const found = COMPOUND_STREAMS.map(([stream, kind]) => {
    const name = Buffer.from(`${stream}\0`, "utf16le");
    let at = bytes.indexOf(name);
    // An entry of the directory starts with its name, at a multiple of 128.
    while (at > 0 && at % 128 !== 0) at = bytes.indexOf(name, at + 1);
    return { at, kind };
  });
  return found.filter(({ at }) => at > 0).sort((a, b) => a.at - b.at)[0]?.kind ?? WORKBOOK;
}

async function kindOfZip({ entries }: Zip): Promise<Kind> {
  const has = (name: RegExp): boolean => entries.some((entry) => name.test(entry.name));
  if (has(/^(\[Content_Types\]\.xml|_rels\/\.rels)$/i)) {
    if (has(/^word\/document\d*\.xml$/i)) return ["docx", "a Word document"];
    if (has(/^ppt\/presentation\.xml$/i)) return ["pptx", "a PowerPoint presentation"];
  }
  if (has(/^xl\/workbook\d*\.(xml|bin)$/i)) return WORKBOOK;
  const stated = entries.find(({ name, problem }) => name === "mimetype" && !problem);
  const mimeType = (await stated?.read())?.toString("latin1", 0, 100) ?? "";
  if (mimeType.includes("opendocument.spreadsheet")) return WORKBOOK;
  if (mimeType.includes("opendocument."))
    return ["binary", "an OpenDocument text or presentation (save it as .docx or .pptx)"];
  return ["zip", "a zip"];
}

/** Tells what a file is. The name plays no part in that, and is only passed on. */
export async function openFile(
  content: Uint8Array,
  name: string,
  budget = new Budget(),
  depth = 0,
): Promise<OpenFile> {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const signature = signatureOf(bytes) ?? "text";
  if (signature === "gzip") {
    requireNesting(depth);
    return openFile(await unpack(bytes, "gzip", budget), name.replace(/\.gz$/i, ""), budget, depth + 1);
  }
  if (signature !== "zip") {
    const [format, description]: Kind =
      signature === "compound" ? kindOfCompound(bytes) : [signature, DESCRIPTIONS[signature]];
    return { name, bytes, format, description, zip: { entries: [], notes: [] }, depth, budget };
  }
  const zip = await openZip(bytes, budget);
  const [format, description] = await kindOfZip(zip);
  if (format === "zip") requireNesting(depth);
  // The reader of workbooks unpacks for itself and trusts the sizes that the zip states, so they are checked first.
  if (format === "workbook") await zip.checkSizes();
  return { name, bytes, format, description, zip, depth, budget };
}
