/** The most cells of a workbook, or values of a Parquet file. */
export const MAX_CELLS = 10_000_000;
/** A file may store a text once and use it in every row, and each use is copied on its way out of the process. */
export const MAX_CHARACTERS = 250_000_000;

/** An error whose message is for the reader as it is. Any other error means that the file is damaged. */
export class Refusal extends Error {}

/** A function that adds up the amounts that it is given, and refuses the file once they pass a limit. */
export function budget(limit: number, unit: string): (amount: number) => void {
  let total = 0;
  return (amount) => {
    total += Math.max(amount, 0);
    if (total > limit)
      throw new Refusal(
        `The file has more than ${limit.toLocaleString("en-US")} ${unit}, which is the limit.`,
      );
  };
}
