import type { Tool } from "@smolact/core";
import { ChartTool } from "../chart/chart-tool";
import { ReadTableTool } from "../tables/read-table-tool";
import { isInstalled, requirePeers } from "./peers";
import { QueryTool } from "./query-tool";
import { WriteTableTool } from "./write-table-tool";

/** Options of `dataTools`. */
export interface DataToolsOptions {
  /** The folder of the files to read. */
  root: string;
  /** The folder that files are written to. It is made if it is missing. */
  out: string;
}

const PEERS = ["@duckdb/node-api", "vega", "vega-lite", "vega-interpreter", "@resvg/resvg-wasm"];

/** Whether all that `dataTools` needs is installed. */
export const hasDataPeers = (): boolean => PEERS.every(isInstalled);

/** The tools for analysing files. If optional peers are missing, it rejects with the command that installs them. */
export async function dataTools(options: DataToolsOptions): Promise<Tool[]> {
  requirePeers("dataTools", PEERS);
  const { root, out } = options ?? {};
  return [
    new ReadTableTool({ root }),
    new QueryTool({ root }),
    new ChartTool({ out }),
    new WriteTableTool({ out }),
  ];
}
