import { drawChart } from "./jobs/chart/draw";
import { dropFile, inspectQuery, loadFile, openDuckDb, runQuery } from "./jobs/duckdb/database";
import { htmlTables } from "./jobs/html/html-tables";
import { htmlToMarkdown } from "./jobs/html/html-to-markdown";
import { docxToMarkdown } from "./jobs/office/docx";
import { pptxToMarkdown } from "./jobs/office/pptx";
import { pdfToText } from "./jobs/pdf/pdf-to-text";
import { queryPostgres } from "./jobs/postgres";
import { readParquet } from "./jobs/sheets/parquet";
import { readSheets } from "./jobs/sheets/workbook";
import { querySqlite } from "./jobs/sqlite";
import { writeSheets } from "./jobs/write-xlsx";

export const JOBS = {
  docxToMarkdown,
  pptxToMarkdown,
  drawChart,
  htmlTables,
  htmlToMarkdown,
  pdfToText,
  queryPostgres,
  querySqlite,
  readParquet,
  readSheets,
  writeSheets,
  openDuckDb,
  inspectQuery,
  loadFile,
  dropFile,
  runQuery,
};

// An ordinary exit would wait for a query that is running in native code.
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
process.on("message", async ([job, args]: [keyof typeof JOBS, unknown[]]) => {
  try {
    process.send?.({ value: await Reflect.apply(JOBS[job], undefined, args) });
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    process.send?.({ error: { message: message || code, code } });
  }
});
