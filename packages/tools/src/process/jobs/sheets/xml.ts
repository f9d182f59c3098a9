/// <reference path="./saxen.d.ts" />

/** The attributes of an element, by their names with any prefix. */
export type Attributes = Record<string, string | undefined>;

/** What is told of a document's elements and text, in their order. */
export interface XmlHandler {
  open(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const CHUNK_BYTES = 65_536;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** In place of saxen's own, which cuts a reference such as `&#128512;` to 16 bits. */
function unescaped(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (_, name: string, code: string) => {
    return ENTITIES[name] ?? String.fromCodePoint(Number(`0${code}`));
  });
}

/** A name without its prefix, which each program chooses for itself. */
export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Reads XML piece by piece, so that it is never one text in memory. It throws if the XML is broken or cut off. */
export async function parseXml(bytes: Uint8Array, handler: XmlHandler): Promise<void> {
  if (bytes.length === 0) return;
  const { Parser } = await import("saxen");
  const parser = new Parser();
  let depth = 0;
  parser.on("openTag", (name, getAttributes) => {
    const attributes = getAttributes();
    for (const key in attributes) attributes[key] = unescaped(attributes[key] as string);
    depth++;
    handler.open(name, attributes);
  });
  parser.on("closeTag", (name) => {
    depth--;
    handler.close?.(name);
  });
  parser.on("text", (text) => handler.text?.(unescaped(text)));
  parser.on("cdata", (text) => handler.text?.(text));
  const decoder = new TextDecoder({ 255: "utf-16le", 254: "utf-16be" }[bytes[0] ?? 0] ?? "utf-8");
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    parser.write(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true }));
  if (depth > 0) throw new Error("its content is cut off");
  parser.end();
}
