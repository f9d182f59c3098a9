// The parts of a docx or pptx as trees of XML, and the links between them.

import { posix } from "node:path";
import { decodeText } from "@smolact/base";
import type { Parser } from "htmlparser2";

const MAX_DEPTH = 200;
/** Of all parts that are read. More would not fit the memory of the process. */
const MAX_ELEMENTS = 2_000_000;

/** An element. Names have no prefix, as each program picks its own. An attribute `r:id` is `rid`, since `id` is taken. */
export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
  text: string;
}

/** A link from one part to another, or to a URL. `type` is the last word of its type, such as `footnotes`. */
export interface Link {
  type: string;
  target: string;
}

/** The element at the end of a path of children. */
export function child(parent: Element | undefined, ...path: string[]): Element | undefined {
  let found = parent;
  for (const name of path) found = found?.children.find((each) => each.name === name);
  return found;
}

/** The children of a name. */
export function children(parent: Element | undefined, name: string): Element[] {
  return parent?.children.filter((each) => each.name === name) ?? [];
}

/** The outermost elements of a name, at any depth. */
export function descendants(parent: Element | undefined, name: string): Element[] {
  return parent?.children.flatMap((each) => (each.name === name ? each : descendants(each, name))) ?? [];
}

/** The attribute `val` of the element at the end of a path, which is how these formats state a setting. */
export function setting(parent: Element | undefined, ...path: string[]): string | undefined {
  return child(parent, ...path)?.attributes.val;
}

/** Whether the value of an attribute means yes. */
export function isYes(value: string | undefined): boolean {
  return value === "1" || value === "true" || value === "on";
}

/** Whether a switch of this name is there, and not turned off. */
export function isOn(parent: Element | undefined, name: string): boolean {
  const element = child(parent, name);
  return element !== undefined && isYes(element.attributes.val ?? "1");
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** A part has few names and uses each many times, so they are worked out and stored once. */
function remembering(rename: (name: string) => string): (name: string) => string {
  const known = new Map<string, string>();
  return (name) => {
    if (!known.has(name)) known.set(name, rename(name));
    return known.get(name) as string;
  };
}

function parse(xml: string, XmlParser: typeof Parser): Element | undefined {
  const document: Element = { name: "", attributes: {}, children: [], text: "" };
  const elementName = remembering(localName);
  const attributeName = remembering((key) => (/^(?!w:).+:id$/.test(key) ? "rid" : localName(key)));
  const open = [document];
  const current = (): Element => open.at(-1) as Element;
  const onopentag = (name: string, given: Record<string, string>): void => {
    if (open.length > MAX_DEPTH)
      throw new RangeError(`Its XML is nested deeper than the limit of ${MAX_DEPTH}.`);
    const attributes: Record<string, string> = {};
    for (const key in given) attributes[attributeName(key)] = given[key] as string;
    const element: Element = { name: elementName(name), attributes, children: [], text: "" };
    current().children.push(element);
    open.push(element);
  };
  const onclosetag = (): void => {
    const element = open.pop() as Element;
    // A list that was pushed to keeps room for sixteen more, which would be most of the tree's memory.
    if (element.children.length > 0) element.children = element.children.slice();
    // The same content for new programs and for old ones, such as a text box, would be read twice.
    if (element.name === "AlternateContent") {
      const chosen = element.children.find((each) => each.children.length > 0);
      current().children.splice(-1, 1, ...(chosen?.children ?? []));
    }
  };
  const ontext = (text: string): void => {
    current().text += text;
  };
  new XmlParser({ onopentag, onclosetag, ontext }, { xmlMode: true }).end(xml);
  return document.children[0];
}

/** The XML parts of a document, by their paths in lower case. */
export class Parts {
  readonly #links = new Map<string, Map<string, Link>>();
  #elements = 0;

  private constructor(
    private readonly files: Map<string, Uint8Array>,
    private readonly XmlParser: typeof Parser,
  ) {}

  static async of(files: Map<string, Uint8Array>): Promise<Parts> {
    return new Parts(files, (await import("htmlparser2")).Parser);
  }

  /** The root of a part, if there is such a part. */
  read(path: string | undefined): Element | undefined {
    const bytes = this.files.get(path?.toLowerCase() ?? "");
    if (!bytes) return undefined;
    const { text } = decodeText(bytes);
    this.#countElements(text);
    return parse(text, this.XmlParser);
  }

  /** This is much quicker than parsing, so a part with too many is refused before any is made. */
  #countElements(xml: string): void {
    for (let at = xml.indexOf("<"); at !== -1; at = xml.indexOf("<", at + 1)) {
      if (xml[at + 1] !== "/" && ++this.#elements > MAX_ELEMENTS)
        throw new RangeError(
          `It has more than the limit of ${MAX_ELEMENTS.toLocaleString("en")} XML elements.`,
        );
    }
  }

  /** A part's links by their ids. The path "" has those of the whole file. */
  linksOf(path: string): Map<string, Link> {
    const known = this.#links.get(path);
    if (known) return known;
    const folder = posix.dirname(path);
    const list = this.read(posix.join(folder, "_rels", `${posix.basename(path)}.rels`));
    const links = new Map<string, Link>();
    for (const { attributes } of list?.children ?? []) {
      const { Id = "", Type = "", Target = "", TargetMode } = attributes;
      const target = TargetMode === "External" ? Target : posix.resolve("/", folder, Target).slice(1);
      links.set(Id, { type: posix.basename(Type), target });
    }
    this.#links.set(path, links);
    return links;
  }

  /** The paths of the parts of one type that a part links to. */
  linked(path: string, type: string): string[] {
    return [...this.linksOf(path).values()].filter((link) => link.type === type).map(({ target }) => target);
  }

  /** Where the link of this id leads. */
  target(path: string, id: string | undefined): string | undefined {
    return this.linksOf(path).get(id ?? "")?.target;
  }
}
