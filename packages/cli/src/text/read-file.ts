import { createReadStream } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { readText } from "@smolact/tools";

const MAX_BYTES = 100_000_000;

/** The bytes of a file that the user named, or for `-` of standard input. An error names it as it was given. */
export async function readBytes(path: string, maxBytes = MAX_BYTES): Promise<Buffer> {
  try {
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > maxBytes)
        throw new Error(`it is over the limit of ${maxBytes.toLocaleString("en")} bytes`);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    throw new Error(`${path} cannot be read: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`);
  }
}

/** A text file, whatever its encoding and line ends. */
export async function readTextFile(path: string, maxBytes?: number): Promise<string> {
  const { text } = await readText(await readBytes(path, maxBytes)).catch((error) =>
    Promise.reject(new Error(`${path}: ${error.message}`)),
  );
  return text.replace(/\r\n?/g, "\n").replace(/^\uFEFF+|\cZ$/g, "");
}
