import { queryPostgres } from "../sql/postgres";
import { querySqlite } from "../sql/sqlite";
import { readSheets } from "../tables/xlsx";
import { htmlToMarkdown, pdfToText } from "../web/convert";

export const JOBS = { htmlToMarkdown, pdfToText, queryPostgres, querySqlite, readSheets };

process.on("disconnect", () => process.exit());
process.once("message", async ([job, args]: [keyof typeof JOBS, unknown[]]) => {
  try {
    process.send?.({ value: await Reflect.apply(JOBS[job], undefined, args) });
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    process.send?.({ error: { message: message || code, code } });
  }
});
