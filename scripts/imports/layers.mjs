/** @import { Package } from "./read-package.mjs" */

/**
 * A package may import only those with a lower number.
 * @type {Record<string, number>}
 */
const LAYERS = { base: 0, executors: 1, core: 2, models: 3, tools: 3, stores: 3, ui: 3, cli: 4 };

/**
 * Imports that run against the layers, or reach into another package past its exports.
 * @param {Package} pkg
 * @param {Package[]} packages
 */
export function* layerProblems(pkg, packages) {
  if (!(pkg.name in LAYERS)) yield `${pkg.folder} has no layer. Give it one in scripts/imports/layers.mjs.`;
  for (const { file, label, target, dependency, subpath } of pkg.imports) {
    if (target?.startsWith("..")) yield `${label} leaves its package.`;
    if (dependency === "smolact") yield `${label} runs against the layers.`;
    if (!dependency?.startsWith("@smolact/")) continue;

    const name = dependency.slice("@smolact/".length);
    const exported = packages.find((other) => other.name === name)?.manifest.exports?.[`.${subpath}`];
    if (!(LAYERS[name] < LAYERS[pkg.name])) yield `${label} runs against the layers.`;
    else if (!exported) yield `${label} is not among the exports of ${dependency}.`;
    else if (file.ships && exported.includes("/fixtures/")) yield `${label} is only for tests.`;
  }
}
