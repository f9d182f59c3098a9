/** @import { Import, Package } from "./read-package.mjs" */
/** @typedef {{ from: string, to: string, label: string }} Edge */

/** Folders that may not import another one, though that would make no cycle. */
const FORBIDDEN = [
  { name: "core", from: "src/loop/", to: "src/journal/", why: "the loop knows nothing of storage" },
];

/**
 * Cycles among the folders of a package, and imports between folders that are kept apart.
 * @param {Package} pkg
 */
export function* folderProblems(pkg) {
  const imports = pkg.imports.flatMap(({ file, target, label }) =>
    target && file.ships && file.path !== "src/index.ts" ? { file, target, label } : [],
  );
  for (const { name, from, to, why } of FORBIDDEN) {
    if (name !== pkg.name) continue;
    for (const { file, target, label } of imports)
      if (file.path.startsWith(from) && target.startsWith(to)) yield `${label} is forbidden: ${why}.`;
  }
  for (const { target, label } of imports)
    if (/^src\/index(\.[jt]s)?$/.test(target)) yield `${label} goes through the package's own index.`;

  const edges = imports.map(edgeOf).filter(({ from, to }) => from !== to);
  /** @type {Set<string>} */
  const reported = new Set();
  for (const edge of edges) {
    const back = route(edges, edge.to, edge.from);
    if (!back) continue;
    const cycle = [edge, ...back];
    const folders = cycle
      .map(({ from }) => from)
      .sort()
      .join(", ");
    // One knot makes many cycles. Each import between two folders is shown once.
    const pairs = cycle.map(({ from, to }) => `${from} ${to}`);
    if (pairs.some((pair) => reported.has(pair))) continue;
    for (const pair of pairs) reported.add(pair);
    const lines = cycle.map(({ label }) => `\n  ${label}`).join("");
    yield `${pkg.folder}: these folders import each other: ${folders}${lines}`;
  }
}

/**
 * An import, as seen from the deepest folder that holds both of its ends. There a subfolder counts as a whole, and the
 * folder's own files as one more ("src/*"), so `a/x -> b -> a/y` is a cycle too.
 * @param {Import & { target: string }} relativeImport
 * @returns {Edge}
 */
function edgeOf({ file, target, label }) {
  const from = [...file.path.split("/").slice(0, -1), "*"];
  const to = [...target.split("/").slice(0, -1), "*"];
  const fork = from.findIndex((part, index) => part !== to[index]);
  return { from: from.slice(0, fork + 1).join("/"), to: to.slice(0, fork + 1).join("/"), label };
}

/**
 * The shortest list of edges that leads from one folder to another, if there is one.
 * @param {Edge[]} edges
 * @param {string} start
 * @param {string} goal
 */
function route(edges, start, goal) {
  /** @type {Map<string, Edge[]>} */
  const routes = new Map([[start, []]]);
  for (const [folder, taken] of routes) {
    if (folder === goal) return taken;
    for (const edge of edges)
      if (edge.from === folder && !routes.has(edge.to)) routes.set(edge.to, [...taken, edge]);
  }
}
