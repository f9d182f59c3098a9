import { budget, MAX_CELLS } from "./limits";
import { address, type Sheet, someOf } from "./sheet";

/**
 * Repeats a merged label in each row that it stands beside. An amount stays in its first cell, so that a sum counts it
 * once. Nothing is repeated sideways or into an empty row, where a merge is only layout.
 */
export function fillMerges({ rows, merges }: Sheet, notes: string[]): void {
  if (merges.length === 0) return;
  const countCells = budget(MAX_CELLS, "merged cells");
  const firstColumn = rows.reduce(
    (least, row) => Math.min(least, row?.findIndex((cell) => cell !== undefined) ?? least),
    Infinity,
  );
  const labels = new Set<string>();
  const amounts = new Set<string>();
  const covering = new Set<string>();
  for (const { top, left, bottom, right } of merges) {
    const value = rows[top]?.[left];
    if (value === undefined) continue;
    const range = `${address(top, left)}:${address(bottom, right)}`;
    // A number in the first column is a year or an id.
    const isAmount = typeof value === "number" && left > firstColumn;
    for (let at = top; at <= Math.min(bottom, rows.length - 1); at++) {
      const row = rows[at];
      const covered = row?.slice(at === top ? left + 1 : left, right + 1) ?? [];
      countCells(Math.max(covered.length, 1));
      if (covered.some((cell) => cell !== undefined)) covering.add(range);
      if (!row || row[left] !== undefined) continue;
      if (!isAmount) row[left] = value;
      (isAmount ? amounts : labels).add(range);
    }
  }
  if (labels.size > 0)
    notes.push(`The value of merged cells is repeated in each of their rows: ${someOf([...labels])}.`);
  if (amounts.size > 0)
    notes.push(
      `A number in merged cells is only in the first of their rows, and the others are null: ${someOf([...amounts])}.`,
    );
  if (covering.size > 0)
    notes.push(
      `Merged cells cover values that the sheet does not show. They are kept, so a sum counts them: ${someOf([...covering])}.`,
    );
}
