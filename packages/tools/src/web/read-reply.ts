// What a reply is, by its content. Servers often state the wrong type, or none.

import { textOf } from "../documents/read-document";
import { openInside } from "../formats/inside";
import { openFile } from "../formats/open-file";
import { Budget } from "../formats/unpack";
import type { Reply } from "../http/request";
import { replyText } from "./reply-text";

/** A reply's text. `isHtml` says that it is still the source of a page. */
export interface ReplyContent {
  title: string;
  text: string;
  note?: string;
  isHtml?: boolean;
}

const PAGE_START = /^\s*(<\?xml[^<>]*>\s*)?<(!doctype html|html)/i;

function isJson(text: string): boolean {
  try {
    return typeof JSON.parse(text) === "object";
  } catch {
    return false;
  }
}

function isHtml(text: string, type: string): boolean {
  // A page that is served as plain text is meant to be read as source, as in a repository.
  if (!/html/.test(type)) return !type.startsWith("text/plain") && PAGE_START.test(text);
  return /<[a-z!]|&#?\w+;/i.test(text) && !isJson(text);
}

/** What follows `#` in an address, which names a file inside a zip. */
function fragmentOf(address: string): string {
  const fragment = new URL(address).hash.slice(1);
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** Reads the reply to a request for `address`. */
export async function readReply(reply: Reply, address: string, signal?: AbortSignal): Promise<ReplyContent> {
  const { url, headers } = reply;
  const sent = await openFile(reply.bytes, url.replace(/#.*/, ""), new Budget(signal));
  const file = sent.format === "zip" ? await openInside(sent, fragmentOf(address)) : sent;
  // The type of an archive says nothing of a file inside it.
  const type = file.depth === 0 ? (headers["content-type"] ?? "") : "";
  if (file.format === "text") {
    if (
      /^(image(?!\/svg)|audio|video|font)\//.test(type) &&
      !PAGE_START.test(file.bytes.toString("utf8", 0, 500))
    )
      throw new Error(`${url} is ${type}, which cannot be read as text.`);
    const text = await replyText({ ...reply, bytes: file.bytes });
    return { title: "", text, isHtml: isHtml(text, type) };
  }
  const { title = "", text, notes } = await textOf(file);
  if (file.format === "zip") notes.push("To read one, add its path to the URL after a #.");
  return { title, text, ...(notes.length > 0 && { note: notes.join(" ") }) };
}
