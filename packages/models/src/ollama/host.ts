/** An address in any form that Ollama's own OLLAMA_HOST takes, as a URL with no slash at its end. */
export function ollamaUrl(host = "127.0.0.1"): string {
  const text = host.trim().replace(/^["']|["']$/g, "");
  const [, scheme, authority = "", path = ""] = /^(\w+:\/\/)?([^/]*)(.*)$/s.exec(text) ?? [];
  if (!scheme && authority === "ollama.com") return "https://ollama.com";
  const bracketed = /^[^[]*:.*:/.test(authority)
    ? `[${authority}]`
    : authority.replace(/^(?=:|$)/, "127.0.0.1");
  const port = scheme || /:\d+$/.test(bracketed) ? "" : ":11434";
  const address = `${scheme ?? "http://"}${bracketed}${port}${path}`;
  if (!URL.canParse(address))
    throw new TypeError("The address of Ollama is not valid. Write it like 127.0.0.1:11434.");
  const url = new URL(address);
  // These two are where a server listens, not where it is reached.
  url.hostname = { "0.0.0.0": "127.0.0.1", "[::]": "[::1]" }[url.hostname] ?? url.hostname;
  return url.href.replace(/(\/v1|\/api)?\/*$/, "");
}
