import { readFile } from "node:fs/promises";
import type { Loader, View } from "vega";
import type { TopLevelSpec } from "vega-lite";
import { requirePeer } from "../require-peer";
import { FONT_NAME, fontBytes, missingFrom, widthOf } from "./font";
import { type Categories, defaultLooks } from "./looks";

const MAX_SIDE = 4000;
const MAX_SVG_LENGTH = 30_000_000;
/** Providers shrink or refuse an image with a longer side. */
const SHARP_SIDE = 2000;
const PANELS = /"(facet|repeat|concat|hconcat|vconcat|row|column)":/;

/** A chart in both forms, and what its author should know. */
export interface Drawing {
  svg: string;
  png: Uint8Array;
  notes: string[];
}

type Peers = Awaited<ReturnType<typeof loadPeers>>;

async function loadPeers() {
  const [vega, lite, { expressionInterpreter }, resvg] = await Promise.all([
    import("vega"),
    import("vega-lite"),
    import("vega-interpreter"),
    import("@resvg/resvg-wasm"),
  ]);
  await resvg.initWasm(await readFile(requirePeer.resolve("@resvg/resvg-wasm/index_bg.wasm")));
  const { textMetrics } = vega as unknown as { textMetrics: { width: unknown } };
  textMetrics.width = (item: { fontSize?: number }, text: unknown) =>
    widthOf(String(text ?? ""), item.fontSize ?? 11);
  return { vega, lite, expressionInterpreter, resvg };
}

/** Vega logs a failure and goes on, which would leave a chart with a part missing. */
class Log {
  readonly warnings = new Set<string>();
  readonly errors: string[] = [];
  level = (): never => 2 as never;
  info = (): this => this;
  debug = (): this => this;
  warn = (...parts: unknown[]): this => {
    this.warnings.add(parts.join(" "));
    return this;
  };
  error = (...parts: unknown[]): this => {
    this.errors.push(parts.join(" "));
    return this;
  };
}

async function layOut(peers: Peers, spec: TopLevelSpec, log: Log, known?: Categories) {
  // Vega does not catch a loader that rejects, so the refusal goes by the log.
  const refuse = async (): Promise<string> => {
    log.error("A chart cannot load or link to a URL or a file.");
    return "";
  };
  const sanitize = async (): Promise<{ href: string }> => ({ href: await refuse() });
  const loader: Loader = { load: refuse, sanitize, http: refuse, file: refuse };
  const outline = JSON.stringify(spec, (key, value) => (/^(values|datasets)$/.test(key) ? undefined : value));
  const config = defaultLooks(PANELS.test(outline), known);
  const compiled = peers.lite.compile(spec, { config, logger: log }).spec;
  const view = new peers.vega.View(peers.vega.parse(compiled, undefined, { ast: true }), {
    expr: peers.expressionInterpreter,
    renderer: "none",
    loader,
    logger: log,
  });
  await view.runAsync();
  if (log.errors.length > 0) throw new Error(log.errors[0]);
  const categories: Categories = { x: [], y: [] };
  for (const { name, type } of compiled.scales ?? []) {
    const axis = /(?:^|_)([xy])$/.exec(name)?.[1] as "x" | "y" | undefined;
    if (!axis || (type !== "band" && type !== "point")) continue;
    // A date is labelled by its unit, which is short.
    const labels = view
      .scale(name)
      .domain()
      .map((value: unknown) => (value instanceof Date ? "Mmm 00" : `${value}`));
    if (labels.length > categories[axis].length) categories[axis] = labels;
  }
  return { view, categories };
}

interface Scene {
  role?: string;
  items?: Scene[];
}

const hasMarks = ({ role, items = [] }: Scene): boolean =>
  role === "mark" ? items.length > 0 : items.some(hasMarks);

async function svgOf(view: View, log: Log): Promise<string> {
  if (!hasMarks((view.scenegraph() as unknown as { root: Scene }).root))
    throw new Error(
      "The chart would be empty: no row passes its filters and has values of the fields' types.",
    );
  const svg = await view.toSVG();
  if (log.errors.length > 0) throw new Error(log.errors[0]);
  if (svg.length > MAX_SVG_LENGTH)
    throw new RangeError("The chart has too many marks. Aggregate the rows first.");
  // A colour or a style can name a URL, which a browser would fetch for the saved file. CSS may escape its letters.
  if (/ (?!aria-label)[\w:-]+="[^"<]*(url\((?!#)|\\)/i.test(svg.replace(/>[^<]+</g, "><")))
    throw new Error("A chart cannot load or link to a URL or a file.");
  // XML has no way to write these.
  return svg.replace(/[^\P{Cc}\t\n\r]|[\uFFFE\uFFFF]/gu, " ");
}

function pngOf({ resvg }: Peers, svg: string): Uint8Array {
  const [, width, height] = / width="([^"]*)" height="([^"]*)"/.exec(svg) ?? [];
  const side = Math.max(Number(width), Number(height));
  if (!(side <= MAX_SIDE))
    throw new RangeError(`The chart would be ${width} by ${height} pixels. The limit is ${MAX_SIDE} a side.`);
  const renderer = new resvg.Resvg(svg, {
    fitTo: { mode: "zoom", value: Math.min(2, SHARP_SIDE / side) },
    font: { fontBuffers: [fontBytes()], defaultFontFamily: FONT_NAME },
  });
  return renderer.render().asPng();
}

/** Draws a Vega-Lite spec. It sets the time zone of its process, so that a date is drawn as it is written. */
export async function drawChart(json: string): Promise<Drawing> {
  process.env.TZ = "UTC";
  const peers = await loadPeers();
  const log = new Log();
  // The categories are known only once the transforms have run.
  const first = await layOut(peers, JSON.parse(json), log);
  const { x, y } = first.categories;
  const { view } = x.length + y.length > 0 ? await layOut(peers, JSON.parse(json), log, { x, y }) : first;
  const svg = await svgOf(view, log);
  // An empty layer is normal, as in a box plot with no outliers.
  const notes = [...log.warnings].filter((text) => !text.startsWith("Infinite extent")).slice(0, 5);
  const missing = missingFrom(svg.replace(/<[^>]*>/g, "")).slice(0, 20);
  if (missing.length > 0)
    notes.unshift(
      `The PNG's font lacks ${missing.join(" ")}, so they are not legible. Use Latin, Greek or Cyrillic labels, or save an SVG.`,
    );
  return { svg, png: pngOf(peers, svg), notes };
}
