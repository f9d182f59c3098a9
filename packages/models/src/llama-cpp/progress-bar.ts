/** Draws a download's progress on standard error: in place on a terminal, and a line for each tenth in a log. */
export function progressBar(label: string): (done: number, total: number) => void {
  let shown = -1;
  return (done, total) => {
    const { isTTY } = process.stderr;
    const percent = Math.floor((100 * done) / (total || 1));
    const mark = isTTY ? percent : Math.floor(percent / 10);
    if (mark === shown) return;
    shown = mark;
    const bar = "█".repeat(percent / 5).padEnd(20, "░");
    const line = `${label} ${bar} ${percent}% of ${Math.round(total / 1e6)} MB`;
    process.stderr.write(isTTY ? `\r${line}${percent === 100 ? "\n" : ""}` : `${line}\n`);
  };
}
