import { byteLength } from "../bytes-node";
import { MARK_CLOSE, MARK_OPEN, type Site } from "./marks";

interface Edit {
  start: number;
  end: number;
  text: string;
  site?: { text: string; line: number; operand: string };
}

/** Changes to a text that keep every line at its number. Edits at one position apply in the order made. */
export class Edits {
  readonly #edits: Edit[] = [];

  constructor(
    readonly source: string,
    private readonly marks: boolean,
  ) {}

  insert(at: number, text: string): void {
    this.#edits.push({ start: at, end: at, text });
  }

  replace(start: number, end: number, text: string): void {
    this.#edits.push({ start, end, text: text + this.source.slice(start, end).replace(/[^\n]/g, "") });
  }

  openMark(at: number): void {
    if (this.marks) this.insert(at, MARK_OPEN);
  }

  closeMark(at: number, text: string, line: number, operand = text): void {
    if (!this.marks) return;
    this.insert(at, MARK_CLOSE.slice(0, 1));
    this.#edits.push({ start: at, end: at, text: MARK_CLOSE.slice(1), site: { text, line, operand } });
  }

  /** A site with no mark, for a call that has no argument to carry one. */
  noteSite(at: number, text: string, line: number): void {
    this.#edits.push({ start: at, end: at, text: "", site: { text, line, operand: text } });
  }

  apply(): { code: string; sites: Site[] } {
    const sites: Site[] = [];
    let code = "";
    let line = 1;
    let column = 1;
    let cursor = 0;
    const write = (text: string): void => {
      const lines = text.split("\n");
      if (lines.length > 1) column = 1;
      line += lines.length - 1;
      column += byteLength(lines.at(-1) as string);
      code += text;
    };
    for (const edit of this.#edits.sort((a, b) => a.start - b.start)) {
      write(this.source.slice(cursor, edit.start));
      if (edit.site) sites.push([line, column, edit.site.text, edit.site.line, edit.site.operand]);
      write(edit.text);
      cursor = Math.max(cursor, edit.end);
    }
    return { code: code + this.source.slice(cursor), sites };
  }
}
