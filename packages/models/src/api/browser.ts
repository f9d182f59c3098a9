/** Whether this runs in a page or in one of its workers, where the visitor can read whatever it holds. */
export function isInBrowser(): boolean {
  const scope = globalThis as {
    document?: unknown;
    importScripts?: unknown;
    navigator?: { userAgent?: string };
  };
  // Tests with a mock DOM run on Node.
  if (globalThis.process?.versions?.node || scope.navigator?.userAgent === "Cloudflare-Workers") return false;
  return scope.document !== undefined || typeof scope.importScripts === "function";
}

/** The value of a header in which providers take a key. */
export function keyIn(headers: Record<string, string> = {}): string | undefined {
  return Object.entries(headers).find(([name]) => /^authorization$|api-key$/i.test(name))?.[1];
}

/** Refuses a key in a page, unless the app has said that it means it. */
export function requireKeyAllowed(options: { apiKey?: string; dangerouslyAllowBrowser?: boolean }): void {
  if (!options.apiKey || options.dangerouslyAllowBrowser === true || !isInBrowser()) return;
  throw new TypeError(
    "Every visitor can read an API key in a page. Point baseUrl at a server of yours that adds the key, or, if the key is the visitor's own, pass dangerouslyAllowBrowser: true.",
  );
}
