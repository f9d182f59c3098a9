import { appendFile, mkdir, readFile } from "node:fs/promises";
import { dirname } from "node:path";
import { decodeText } from "@smolact/base";
import type { Inputs } from "@smolact/core";
import { BaseTool, type BaseToolOptions } from "../base-tool";
import { listOf, objectOf, STRING } from "../schemas";

interface Input {
  action: "save" | "find" | "delete";
  key?: string;
  text?: string;
}

type Notes = { key: string; text: string }[];

const MAX_NOTES = 1000;
const MAX_FOUND = 50;

/**
 * `memo`: notes that outlive a run. The file is JSON Lines of `{ key, text }`, where a later line replaces
 * an earlier one and a null text deletes. It is only added to, so many runs and processes can share it.
 */
export class MemoTool extends BaseTool<Input, Notes> {
  readonly description =
    "Your notes, which are kept from task to task. save takes a key and a text. find gives the newest notes that hold its text, or with none the newest of all. delete takes a key.";
  readonly inputs: Inputs = {
    action: { type: "string", enum: ["save", "find", "delete"] },
    key: { type: "string", minLength: 1, maxLength: 200, required: false },
    text: { type: "string", maxLength: 10_000, required: false },
  };
  override readonly output = listOf(objectOf({ key: STRING, text: STRING }));
  readonly #path: string;

  constructor(options: BaseToolOptions & { path: string }) {
    super("memo", options ?? {});
    if (typeof options?.path !== "string")
      throw new TypeError('MemoTool needs a file: new MemoTool({ path: "notes.jsonl" }).');
    this.#path = options.path;
  }

  async execute({ action, key, text }: Input): Promise<Notes> {
    const { notes, encoding, tidy } = await this.#read();
    if (action === "find") {
      const wanted = (text ?? key ?? "").toLowerCase();
      const all = [...notes].map(([name, note]) => ({ key: name, text: note }));
      return all
        .filter((note) => `${note.key}\n${note.text}`.toLowerCase().includes(wanted))
        .slice(-MAX_FOUND);
    }
    if (!key || (action === "save" && text === undefined))
      throw new TypeError(`${action} needs a key${action === "save" ? " and a text" : ""}.`);
    if (action === "delete" && !notes.has(key)) throw new RangeError(`There is no note "${key}".`);
    if (action === "save" && !notes.has(key) && notes.size >= MAX_NOTES)
      throw new RangeError(`There are ${MAX_NOTES} notes already. Delete some.`);
    // An editor may have saved the file in another encoding. Escapes read the same in all of them.
    const json = JSON.stringify({ key, text: action === "save" ? text : null });
    const line = `${tidy ? "" : "\n"}${encoding === "windows-1252" ? json.replace(/[\x80-\uffff]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`) : json}\n`;
    const bytes = Buffer.from(line, encoding.startsWith("utf-16") ? "utf16le" : "utf8");
    await mkdir(dirname(this.#path), { recursive: true });
    await appendFile(this.#path, encoding === "utf-16be" ? bytes.swap16() : bytes, { mode: 0o600 });
    return action === "save" ? [{ key, text: text ?? "" }] : [];
  }

  async #read(): Promise<{ notes: Map<string, string>; encoding: string; tidy: boolean }> {
    const bytes = await readFile(this.#path).catch((error) =>
      error.code === "ENOENT" ? Buffer.alloc(0) : Promise.reject(error),
    );
    const { text, encoding } = decodeText(bytes);
    const notes = new Map<string, string>();
    for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
      if (!line.trim()) continue;
      try {
        const note = JSON.parse(line);
        if (typeof note.key !== "string") throw new TypeError();
        notes.delete(note.key);
        if (note.text !== null) notes.set(note.key, String(note.text));
      } catch {
        throw new SyntaxError(
          `Line ${index + 1} of the file of notes is not { "key": "…", "text": "…" }. Its owner has to mend it.`,
        );
      }
    }
    return { notes, encoding, tidy: text === "" || text.endsWith("\n") };
  }
}
