import { readText } from "../files/read-text";
import type { Reply } from "../http/request";

/** A reply's text, by its byte-order mark, else its header, else what the page declares, else what its bytes suggest. */
export async function replyText({ bytes, headers }: Reply): Promise<string> {
  const start = bytes.toString("latin1", 0, 4096);
  const declared =
    /charset=["']?([\w-]+)/i.exec(headers["content-type"] ?? "") ??
    /<(?:meta|\?xml)[^<>]+(?:charset|encoding)=["']?([\w-]+)/i.exec(start);
  const marked = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.test(start);
  return (await readText(bytes, marked ? undefined : declared?.[1]).catch(() => readText(bytes))).text;
}
