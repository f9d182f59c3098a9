import { isPlainObject } from "@smolact/base";
import { type Inputs, image, type Media, warnCaller } from "@smolact/core";
import { BaseTool, type BaseToolOptions, type Call } from "../base-tool";
import { OutFolder } from "../files/out-folder";
import { isolated } from "../process/isolated";
import { checkSpec } from "./check-spec";
import { type Part, plainSpec } from "./plain-spec";

const PEERS = "vega vega-lite vega-interpreter @resvg/resvg-wasm";

/** Options of `ChartTool`. */
export interface ChartToolOptions extends BaseToolOptions {
  /** The folder that charts are saved in. Without it, none is saved. */
  out?: string;
}

interface ChartInput {
  spec: Record<string, unknown>;
  path?: string;
}

type Chart = Media & { path?: string; note?: string };

/** `chart`: draws a Vega-Lite spec as a PNG that the model sees, and saves it under `out` as PNG or SVG. */
export class ChartTool extends BaseTool<ChartInput, Chart> {
  readonly description =
    "Draws a Vega-Lite spec and returns a PNG image, which you are shown and can give as the answer. " +
    "Put the rows in data.values, and give each field its type. sort: null keeps the order of the rows. " +
    'For dates by month, set timeUnit: "yearmonth".';
  readonly inputs: Inputs = { spec: { type: "object" } };
  readonly #out?: OutFolder;

  constructor(options: ChartToolOptions = {}) {
    super("chart", options);
    if (options.out === undefined) return;
    this.#out = new OutFolder(options.out);
    const path = {
      type: "string",
      required: false,
      description: "Also saves it, as a .png or .svg file.",
    } as const;
    this.inputs = { ...this.inputs, path };
  }

  async execute({ spec, path }: ChartInput, { signal }: Call = {}): Promise<Chart> {
    if (!isPlainObject(spec)) throw new TypeError("The spec must be an object.");
    if (path !== undefined && !this.#out)
      throw new Error("This tool has no folder to save in. Leave out the path.");
    if (path !== undefined && !/\.(png|svg)$/i.test(path))
      throw new Error("The path must end in .png or .svg.");
    const plain = plainSpec(spec);
    const doubts = checkSpec(plain);
    const { svg, png, notes } = await this.#draw(plain, signal);
    const chart: Chart = image(png);
    if (path !== undefined) {
      await this.#out?.write(path, /\.svg$/i.test(path) ? svg : png, signal);
      chart.path = path;
    }
    const note = [...doubts, ...notes].join(" ");
    if (note) chart.note = note;
    if (note && signal) warnCaller(signal, `${this.name}: ${note}`);
    return chart;
  }

  async #draw(spec: Part, signal?: AbortSignal): Promise<{ svg: string; png: Uint8Array; notes: string[] }> {
    // An agent ends a call that is late, but a call by hand has nobody to do that.
    const limit = signal ?? AbortSignal.timeout(this.timeoutMs);
    try {
      return await isolated("drawChart", [JSON.stringify(spec)], limit);
    } catch (cause) {
      if (!signal && limit.aborted)
        throw new Error(`${this.name} took longer than its limit of ${this.timeoutMs} ms.`);
      if (!/MODULE_NOT_FOUND/.test(String((cause as NodeJS.ErrnoException).code))) throw cause;
      throw new Error(`${this.name} needs packages that are not installed. Run: npm install ${PEERS}`, {
        cause,
      });
    }
  }
}
