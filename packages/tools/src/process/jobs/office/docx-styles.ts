import { child, children, type Element, setting } from "./xml";

const MAX_ANCESTORS = 20;

/** A Word document's styles. A heading, a list or a raised run is often one only through its style. */
export class Styles {
  readonly #styles: Map<string | undefined, Element>;
  /** What each style gives, kept since every paragraph and run asks. */
  readonly #inherited = {
    pPr: new Map<string | undefined, Element[]>(),
    rPr: new Map<string | undefined, Element[]>(),
  };

  constructor(root: Element | undefined) {
    this.#styles = new Map(children(root, "style").map((style) => [style.attributes.styleId, style]));
  }

  /** The properties of a paragraph (`pPr`) or a run (`rPr`): its own, then those of its style and that one's ancestors. */
  propertiesOf(element: Element, kind: "pPr" | "rPr"): Element[] {
    const id = setting(element, kind, kind === "pPr" ? "pStyle" : "rStyle");
    const own = child(element, kind);
    const inherited =
      this.#inherited[kind].get(id) ?? this.#lineOf(id).flatMap((each) => child(each, kind) ?? []);
    this.#inherited[kind].set(id, inherited);
    return own ? [own, ...inherited] : inherited;
  }

  /** From 1 to 6, or 0 for a paragraph that is no heading. */
  headingLevelOf(paragraph: Element): number {
    const style = this.#styles.get(setting(paragraph, "pPr", "pStyle") ?? "");
    const name = /^(?:heading (\d)|title)$/i.exec(setting(style, "name") ?? "");
    if (name) return Math.min(Number(name[1] ?? 1), 6);
    const outline = Number(firstSetting(this.propertiesOf(paragraph, "pPr"), "outlineLvl") ?? 9);
    return outline >= 0 && outline < 9 ? Math.min(outline + 1, 6) : 0;
  }

  #lineOf(id: string | undefined): Element[] {
    const line: Element[] = [];
    let style = this.#styles.get(id ?? "");
    while (style && line.length < MAX_ANCESTORS) {
      line.push(style);
      style = this.#styles.get(setting(style, "basedOn") ?? "");
    }
    return line;
  }
}

/** A setting, from the first of these properties that has it. */
export function firstSetting(properties: Element[], ...path: string[]): string | undefined {
  return properties.map((each) => setting(each, ...path)).find((value) => value !== undefined);
}
