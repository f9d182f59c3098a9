import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import { HttpError } from "./http-error";

const YEAR_SECONDS = 365 * 24 * 60 * 60;
const LOOPBACK = ["localhost", "127.0.0.1", "[::1]"];

const digest = (text: string): string => createHash("sha256").update(text).digest("hex");
const same = (a: string, b: string): boolean =>
  timingSafeEqual(Buffer.from(digest(a)), Buffer.from(digest(b)));

/** Decides who is let in, and tells visitors apart. The token opens the page once, and cookies do from then on. */
export class AccessControl {
  constructor(
    private readonly token: string,
    private readonly hosts: readonly string[],
    private readonly basePath: string,
  ) {
    if (typeof token !== "string" || token.length < 16)
      throw new TypeError("The page needs a token of 16 characters or more.");
  }

  /** Gives the name that starts this visitor's chats, or the response that lets a new one in. */
  authenticate(request: Request, url: URL): string | Response {
    const host = request.headers.get("host") ?? url.host;
    if (![...LOOPBACK, ...this.hosts].includes(host.replace(/:\d+$/, "").toLowerCase()))
      throw new HttpError(403, "This host name is not among the page's allowedHosts.");
    const origin = request.headers.get("origin");
    if ((origin || request.method !== "GET") && origin?.replace(/^https?:\/\//, "") !== host)
      throw new HttpError(403, "The request came from another site.");

    const cookies = new Map(
      (request.headers.get("cookie") ?? "")
        .split(/;\s*/)
        .map((pair) => pair.split("=", 2) as [string, string]),
    );
    // Cookies are shared between the ports of a host.
    const passName = `smolact_pass_${host.replace(/\W/g, "_")}`;
    const visitor =
      /^[0-9a-f]{32}$/.exec(cookies.get("smolact_visitor") ?? "")?.[0] ?? randomBytes(16).toString("hex");
    const pass = digest(`${visitor} ${this.token}`);
    if (same(url.searchParams.get("token") ?? "", this.token)) {
      const secure = url.protocol === "https:" || request.headers.get("x-forwarded-proto") === "https";
      const rest = `Path=${this.basePath}; Max-Age=${YEAR_SECONDS}; HttpOnly; SameSite=Lax${secure ? "; Secure" : ""}`;
      const headers: [string, string][] = [
        ["location", this.basePath],
        ["set-cookie", `smolact_visitor=${visitor}; ${rest}`],
        ["set-cookie", `${passName}=${pass}; ${rest}`],
      ];
      return new Response(null, { status: 303, headers });
    }
    if (!same(cookies.get(passName) ?? "", pass))
      throw new HttpError(401, "Open this page by the address that has its token.");
    return digest(visitor).slice(0, 20);
  }
}
