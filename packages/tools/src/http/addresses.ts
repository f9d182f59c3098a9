import { BlockList, isIP } from "node:net";

function blockList(ranges: string): BlockList {
  const list = new BlockList();
  for (const [address = "", prefix] of ranges.split(/\s+/).map((range) => range.split("/"))) {
    list.addSubnet(address, Number(prefix), address.includes(":") ? "ipv6" : "ipv4");
  }
  return list;
}

const SPECIAL_V4 =
  blockList(`0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24
  192.0.2.0/24 192.88.99.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3`);
/** Every form that wraps an IPv4 address lies outside the global range, or is one of its special parts. */
const GLOBAL_V6 = blockList("2000::/3");
const SPECIAL_V6 = blockList("2001::/23 2001:db8::/32 2002::/16 3fff::/20");

/** Whether an IP address is on the public internet: not private, loopback, link-local or reserved. */
export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 4) return !SPECIAL_V4.check(address, "ipv4");
  return isIP(address) === 6 && GLOBAL_V6.check(address, "ipv6") && !SPECIAL_V6.check(address, "ipv6");
}

/** Whether a URL's host is on a list of `host`, `host:port`, `*.domain` and `*`. */
export function isListed(url: URL, hosts: readonly string[]): boolean {
  const port = url.port || (url.protocol === "https:" ? "443" : "80");
  return hosts.some((entry) => {
    const host = entry.toLowerCase();
    const matches = (name: string): boolean =>
      host.startsWith("*.") ? name.endsWith(host.slice(1)) : name === host;
    return host === "*" || matches(url.hostname) || matches(`${url.hostname}:${port}`);
  });
}
