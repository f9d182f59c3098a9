// A Word document as Markdown.

import { firstSetting, Styles } from "./docx-styles";
import { rowsOf, tableText } from "./docx-table";
import { equationText, graphicText, PICTURES_NOTE, pictureText } from "./graphics";
import { joinBlocks, joinRuns, type Look, linked } from "./markdown";
import { Numbering } from "./numbering";
import { child, descendants, type Element, isOn, Parts, setting } from "./xml";

type Run = [text: string, look: Look];

const CHANGES_NOTE = "It has tracked changes, and is read as if all were accepted.";
const HIDDEN_NOTE = "It has hidden text, which is left out.";
const CHANGES = ["ins", "del", "moveFrom", "moveTo"];
const CHARACTERS = new Map([
  ["tab", "\t"],
  ["ptab", "\t"],
  ["br", "\n"],
  ["cr", "\n"],
  ["noBreakHyphen", "-"],
]);
/** The symbols that carry a meaning, by their font and their code in it. */
const SYMBOLS: Record<string, Record<string, string>> = {
  Symbol: { "2D": "−", "6D": "µ", A3: "≤", B0: "°", B1: "±", B3: "≥", B4: "×", B8: "÷", B9: "≠", BB: "≈" },
  Wingdings: { "6F": "☐", A8: "☐", E0: "→", FB: "✗", FC: "✓", FD: "☒", FE: "☑" },
};
/** For each kind of reference: the part that has its text, and how its label starts. */
const REFERENCES = new Map([
  ["footnoteReference", { part: "footnotes", prefix: "" }],
  ["endnoteReference", { part: "endnotes", prefix: "endnote-" }],
  ["commentReference", { part: "comments", prefix: "comment-" }],
]);

class DocxReader {
  readonly notes = new Set<string>();
  readonly #styles: Styles;
  readonly #numbering: Numbering;
  /** For each part with notes or comments, the labels of those that the text refers to, by their ids. */
  readonly #labels = new Map<string, Map<string, string>>();
  /** The part that is being read, whose links count. */
  #path: string;
  #tableDepth = 0;

  constructor(
    private readonly parts: Parts,
    private readonly main: string,
  ) {
    this.#path = main;
    this.#styles = new Styles(parts.read(parts.linked(main, "styles")[0]));
    this.#numbering = new Numbering(parts.read(parts.linked(main, "numbering")[0]));
  }

  read(): string {
    const body = child(this.parts.read(this.main), "body");
    if (!body) throw new Error("The Word document is damaged: it has no body.");
    const text = this.#blocks(body);
    const margins = [...this.#margins("header", "Header"), ...this.#margins("footer", "Footer")];
    const referred = [...REFERENCES.values()].flatMap(({ part }) => this.#referred(part));
    return joinBlocks([...text, ...referred, ...margins]);
  }

  #open(path: string): Element | undefined {
    this.#path = path;
    return this.parts.read(path);
  }

  #margins(type: string, label: string): string[] {
    const texts = this.parts
      .linked(this.main, type)
      .map((path) => joinBlocks(this.#blocks(this.#open(path))));
    return [...new Set(texts)]
      .filter(Boolean)
      .map((text) => `${label}:${text.startsWith("|") ? "\n\n" : " "}${text}`);
  }

  #referred(part: string): string[] {
    const root = this.#open(this.parts.linked(this.main, part)[0] ?? "");
    const all = new Map(root?.children.map((each) => [each.attributes.id, each]));
    return [...(this.#labels.get(part) ?? [])].map(([id, label]) => {
      const author = all.get(id)?.attributes.author;
      return `${label}: ${author ? `${author}: ` : ""}${joinBlocks(this.#blocks(all.get(id))).trim()}`;
    });
  }

  #blocks(parent: Element | undefined): string[] {
    const blocks: string[] = [];
    // The text of paragraphs whose ends were deleted, which the next one continues.
    let carried = "";
    for (const element of parent?.children ?? []) {
      if (CHANGES.includes(element.name)) this.notes.add(CHANGES_NOTE);
      if (element.name === "p") {
        const floating: string[] = [];
        carried += joinRuns(this.#runs(element, {}, floating));
        const end = child(element, "pPr", "rPr");
        if (child(end, "del") ?? child(end, "moveFrom")) this.notes.add(CHANGES_NOTE);
        else {
          blocks.push(this.#paragraph(element, carried.trim()));
          carried = "";
        }
        blocks.push(...floating);
      } else if (element.name === "tbl") {
        blocks.push(carried, this.#table(element));
        carried = "";
      } else if (element.name === "altChunk")
        this.notes.add("It embeds another document, which is not read.");
      else if (!/^(del|moveFrom|.*Pr)$/.test(element.name)) blocks.push(joinBlocks(this.#blocks(element)));
    }
    return [...blocks, carried].filter((block) => block.trim());
  }

  #table(table: Element): string {
    if (descendants(table, "trPr").some((row) => child(row, "del"))) this.notes.add(CHANGES_NOTE);
    this.#tableDepth++;
    const rows = rowsOf(table, (cell) => this.#blocks(cell).join("\n"), this.notes);
    this.#tableDepth--;
    return tableText(rows, this.#tableDepth > 0);
  }

  #paragraph(paragraph: Element, text: string): string {
    const properties = this.#styles.propertiesOf(paragraph, "pPr");
    const list = firstSetting(properties, "numPr", "numId") ?? "";
    const stated = firstSetting(properties, "numPr", "ilvl");
    const level = stated ?? this.#numbering.levelOfStyle(list, setting(paragraph, "pPr", "pStyle"));
    const depth = Math.min(Math.max(Math.floor(Number(level)) || 0, 0), 8);
    const label = this.#numbering.next(list, depth);
    // A number may be all that a cell has, as in a table's column of row numbers.
    if (!text && (label === "-" || this.#tableDepth === 0)) return "";
    const line = `${label} ${text}`.trim();
    const heading = this.#tableDepth === 0 ? this.#styles.headingLevelOf(paragraph) : 0;
    if (heading) return `${"#".repeat(heading)} ${line}`;
    return label ? `${"  ".repeat(depth)}${line}` : line;
  }

  /** The text inside an element. Text boxes and charts go to `floating`, to follow the paragraph that holds them. */
  #runs(parent: Element, look: Look, floating: string[]): Run[] {
    const runs: Run[] = [];
    // flatMap takes several times as long, which shows in a long document.
    for (const element of parent.children)
      for (const run of this.#runsOf(element, look, floating)) runs.push(run);
    return runs;
  }

  #runsOf(element: Element, look: Look, floating: string[]): Run[] {
    const { name, attributes } = element;
    if (CHANGES.includes(name)) this.notes.add(CHANGES_NOTE);
    if (name === "t") return [[element.text, look]];
    if (name === "r") return this.#run(element, floating);
    if (name === "hyperlink") {
      const text = joinRuns(this.#runs(element, look, floating));
      return [[linked(text, this.parts.target(this.#path, attributes.rid)), {}]];
    }
    if (name === "txbxContent") floating.push(...this.#blocks(element));
    else if (name === "chart" || name === "relIds")
      floating.push(graphicText(element, this.parts, this.#path, this.notes));
    else if (name === "blip" || name === "imagedata") this.notes.add(PICTURES_NOTE);
    else {
      const text = this.#markOf(element);
      if (text !== undefined) return [[text, {}]];
      if (!/^(del|moveFrom|rt|.*Pr)$/.test(name)) return this.#runs(element, look, floating);
    }
    return [];
  }

  #run(run: Element, floating: string[]): Run[] {
    const properties = this.#styles.propertiesOf(run, "rPr");
    const has = (name: string): boolean =>
      isOn(
        properties.find((each) => child(each, name)),
        name,
      );
    if (has("vanish")) {
      if (child(run, "t")) this.notes.add(HIDDEN_NOTE);
      return [];
    }
    const position = firstSetting(properties, "vertAlign");
    const look = {
      raised: position === "superscript",
      lowered: position === "subscript",
      struck: has("strike") || has("dstrike"),
    };
    return this.#runs(run, look, floating);
  }

  /** The text that stands for an element which has none of its own. */
  #markOf(element: Element): string | undefined {
    const { name, attributes } = element;
    const reference = REFERENCES.get(name);
    if (reference) {
      const labels = this.#labels.get(reference.part) ?? new Map<string, string>();
      const id = attributes.id ?? "";
      if (!labels.has(id)) labels.set(id, `[^${reference.prefix}${labels.size + 1}]`);
      this.#labels.set(reference.part, labels);
      return labels.get(id);
    }
    if (name === "oMath") return `$${equationText(element)}$`;
    if (name === "docPr") return pictureText(attributes.descr);
    if (name === "checkBox")
      return isOn(element, child(element, "checked") ? "checked" : "default") ? "☒" : "☐";
    if (name === "ddList") {
      const entries = descendants(element, "listEntry");
      return entries[Number(setting(element, "result") ?? setting(element, "default") ?? 0)]?.attributes.val;
    }
    if (name !== "sym") return CHARACTERS.get(name);
    const symbol = SYMBOLS[attributes.font ?? ""]?.[attributes.char?.slice(-2).toUpperCase() ?? ""];
    if (!symbol) this.notes.add("It has symbols of a special font, which are read as \ufffd.");
    return symbol ?? "\ufffd";
  }
}

/** The text of a Word document, from its XML parts. */
export async function docxToMarkdown(
  files: Map<string, Uint8Array>,
): Promise<{ text: string; notes: string[] }> {
  const parts = await Parts.of(files);
  const reader = new DocxReader(parts, parts.linked("", "officeDocument")[0] ?? "word/document.xml");
  const text = reader.read();
  return { text, notes: [...reader.notes] };
}
