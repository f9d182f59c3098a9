import { PackedCMaps } from "./cmaps";
import { findDoubt } from "./doubts";
import { withFields } from "./fields";
import { type Pdf, readItems } from "./items";
import { layOut } from "./layout";
import { checkPageCount, withUnpackingLimits } from "./limits";
import type { Table } from "./tables";

/** Glyphs with no mapping come as control characters, which a terminal would obey. */
const CONTROL = /(?![\n\t])\p{Cc}/gu;
const XFA_NOTE =
  "[This PDF is an XFA form. Its fields were not read, and may hold more than the text below.]";

/** The offsets in a PDF count from its header, which PDF.js looks for only in the first kilobyte. */
function fromHeader(bytes: Uint8Array): Uint8Array {
  const start = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).indexOf("%PDF-");
  // A copy, since PDF.js takes the memory for itself.
  return new Uint8Array(bytes.subarray(Math.max(start, 0)));
}

/** Node 20 lacks this method, and without it PDF.js stops listing what a page draws at the first font. */
function supplyTransfer(): void {
  if ("transferToFixedLength" in ArrayBuffer.prototype) return;
  Object.defineProperty(ArrayBuffer.prototype, "transferToFixedLength", {
    value(this: ArrayBuffer, length?: number): ArrayBuffer {
      return this.slice(0, length);
    },
  });
}

async function open(data: Uint8Array): Promise<Pdf> {
  supplyTransfer();
  const { getDocumentProxy } = await import("unpdf");
  const options = {
    verbosity: 0,
    CMapReaderFactory: PackedCMaps,
    fontExtraProperties: true,
    maxImageSize: 0,
  };
  return getDocumentProxy(data, options).catch((error: Error) => {
    if (error.name === "PasswordException") {
      throw new Error("The PDF needs a password. Save a copy of it without one, and read that.");
    }
    throw new Error(`The PDF cannot be read: ${error.message}`);
  });
}

async function readPages(pdf: Pdf, checkLimits: () => void): Promise<string> {
  const pages: string[] = [];
  let table: Table | undefined;
  let hasText = false;
  let failure: Error | undefined;
  for (let number = 1; number <= pdf.numPages; number++) {
    try {
      const page = await pdf.getPage(number);
      const items = await withFields(page, await readItems(page));
      const doubt = await findDoubt(page, items);
      const { text, last } = layOut(items, table);
      pages.push(doubt ? `[Page ${number} ${doubt}]\n${text}`.trimEnd() : text);
      table = last;
      hasText ||= text.trim() !== "";
      page.cleanup();
    } catch (error) {
      failure = error as Error;
      pages.push(`[Page ${number} cannot be read: ${failure.message}]`);
    }
    checkLimits();
  }
  if (hasText) return pages.join("\n\n").trim();
  throw new Error(
    failure ? `The PDF cannot be read: ${failure.message}` : "The PDF has no text. It may be a scan.",
  );
}

/** A PDF's title and text, with tables as Markdown, filled fields by their labels, and a note at each page in doubt. */
export async function pdfToText(bytes: Uint8Array): Promise<{ title: string; text: string }> {
  const data = fromHeader(bytes);
  return withUnpackingLimits(async (checkLimits) => {
    const pdf = await open(data);
    checkPageCount(pdf.numPages);
    const text = (await readPages(pdf, checkLimits)).replace(CONTROL, "\uFFFD");
    const info: { Title?: string; IsXFAPresent?: boolean; IsAcroFormPresent?: boolean } = (
      await pdf.getMetadata()
    ).info;
    const isXfaOnly = info.IsXFAPresent && !info.IsAcroFormPresent;
    return { title: info.Title ?? "", text: isXfaOnly ? `${XFA_NOTE}\n${text}` : text };
  });
}
