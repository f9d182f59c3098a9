import { lookup } from "node:dns";
import { type IncomingHttpHeaders, type IncomingMessage, request as plain } from "node:http";
import { request as secure } from "node:https";
import { isIP, type LookupFunction } from "node:net";
import { promisify } from "node:util";
import { brotliDecompress, unzip } from "node:zlib";
import { isListed, isPublicAddress } from "./addresses";

/** Where a tool may connect, and how much it takes in. */
export interface NetworkOptions {
  /** Private, loopback and link-local addresses are refused, but for these hosts, or with `true`. */
  allowPrivate?: boolean | readonly string[];
  /** The size of a reply, decompressed. Default 10,000,000. */
  maxBytes?: number;
}

export interface RequestOptions extends NetworkOptions {
  method?: string;
  /** They are not sent on to another origin. */
  headers?: Record<string, string>;
  body?: string | Uint8Array;
  allowedHosts?: readonly string[];
  signal?: AbortSignal;
}

export interface Reply {
  url: string;
  status: number;
  headers: IncomingHttpHeaders;
  bytes: Buffer;
}

const MAX_REDIRECTS = 5;
const USUAL = {
  "user-agent": "Mozilla/5.0 (compatible; smolact)",
  accept: "*/*",
  "accept-encoding": "gzip, deflate, br",
};

const privateError = (host: string): Error =>
  new Error(`${host} is a private or local address, which this tool may not reach.`);

/** The check is on the very addresses that the socket gets, so a name cannot change its answer in between. */
const publicLookup: LookupFunction = (host, options, done) =>
  lookup(host, options, (error, found, family) => {
    const addresses = Array.isArray(found) ? found.map((each) => each.address) : [found];
    done(error ?? (addresses.every(isPublicAddress) ? null : privateError(host)), found, family);
  });

function send(
  url: URL,
  { method, headers, body, signal, allowPrivate = false, allowedHosts }: RequestOptions,
): Promise<IncomingMessage> {
  if (!/^https?:$/.test(url.protocol))
    throw new Error(`Only http and https are allowed, not ${url.protocol}`);
  if (allowedHosts && !isListed(url, allowedHosts))
    throw new Error(`${url.host} is not allowed. Allowed: ${allowedHosts.join(", ")}.`);
  const guarded = Array.isArray(allowPrivate) ? !isListed(url, allowPrivate) : !allowPrivate;
  const address = url.hostname.replace(/^\[|\]$/g, "");
  if (guarded && isIP(address) && !isPublicAddress(address)) throw privateError(url.hostname);
  // A pooled socket could be one that was opened with no check.
  const options = {
    method,
    headers: { ...USUAL, ...headers },
    signal,
    agent: false,
    lookup: guarded ? publicLookup : undefined,
  };
  return new Promise((resolve, reject) =>
    (url.protocol === "https:" ? secure : plain)(url, options, resolve)
      .on("error", (error: NodeJS.ErrnoException) =>
        reject(error.code ? new Error(`Could not reach ${url.host}: ${error.code}.`) : error),
      )
      .end(body),
  );
}

async function read(response: IncomingMessage, maxBytes: number): Promise<Buffer> {
  const tooLarge = new RangeError(`The reply is larger than the limit of ${maxBytes} bytes.`);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of response) {
      size += chunk.length;
      if (size > maxBytes) throw tooLarge;
      chunks.push(chunk);
    }
    const encoding = size > 0 ? (response.headers["content-encoding"] ?? "") : "";
    const inflate = /^br$/i.test(encoding)
      ? brotliDecompress
      : /gzip|deflate/i.test(encoding)
        ? unzip
        : undefined;
    return inflate
      ? await promisify(inflate as typeof unzip)(Buffer.concat(chunks), { maxOutputLength: maxBytes })
      : Buffer.concat(chunks);
  } catch (error) {
    throw error instanceof RangeError
      ? tooLarge
      : new Error(`The reply broke off or is damaged: ${(error as Error).message}.`);
  }
}

/** One HTTP exchange, with every redirect held to the same rules as the first request. */
export async function request(address: string, given: RequestOptions): Promise<Reply> {
  if (!URL.canParse(address))
    throw new TypeError(`"${address.slice(0, 200)}" is not a URL. Start it with https://`);
  let url = new URL(address);
  let options = given;
  try {
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const response = await send(url, options);
      const { statusCode: status = 0, headers } = response;
      if (![301, 302, 303, 307, 308].includes(status) || !headers.location) {
        return {
          url: url.href,
          status,
          headers,
          bytes: await read(response, options.maxBytes ?? 10_000_000),
        };
      }
      response.destroy();
      const next = new URL(headers.location, url);
      if (next.origin !== url.origin) options = { ...options, headers: undefined };
      if (status < 307 && options.method !== "HEAD") options = { ...options, method: "GET", body: undefined };
      url = next;
    }
  } catch (error) {
    given.signal?.throwIfAborted();
    throw error;
  }
  throw new Error(`The address redirects more than ${MAX_REDIRECTS} times.`);
}
