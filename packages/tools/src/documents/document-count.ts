import type { Format, OpenFile } from "../formats/open-file";

const MAX_DOCUMENTS = 100;
const READ_IN_A_PROCESS: Format[] = ["pdf", "docx", "pptx", "workbook", "parquet"];

/** Counts the documents that are read of one zip. Each takes a process, so thousands would hold a run up for an hour. */
export class DocumentCount {
  #count = 0;

  /** Throws if this file is a document too many. */
  add({ format }: OpenFile): void {
    if (READ_IN_A_PROCESS.includes(format) && ++this.#count > MAX_DOCUMENTS)
      throw new RangeError(`Only ${MAX_DOCUMENTS} PDFs, Office files and Parquet tables of a zip are read.`);
  }
}
