import { drawChart } from "./jobs/chart/draw";
import { htmlToMarkdown, pdfToText } from "./jobs/convert";
import { queryPostgres } from "./jobs/postgres";
import { querySqlite } from "./jobs/sqlite";
import { readSheets } from "./jobs/xlsx";

export const JOBS = { drawChart, htmlToMarkdown, pdfToText, queryPostgres, querySqlite, readSheets };

process.on("disconnect", () => process.exit());
process.once("message", async ([job, args]: [keyof typeof JOBS, unknown[]]) => {
  try {
    process.send?.({ value: await Reflect.apply(JOBS[job], undefined, args) });
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    process.send?.({ error: { message: message || code, code } });
  }
});
