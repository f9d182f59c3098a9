import { missingPeer } from "@smolact/base";
import type { Sdk } from "./sdk";
import { loadV1 } from "./sdk-v1";
import { loadV2 } from "./sdk-v2";

const missing = missingPeer("MCP", "@modelcontextprotocol/client");

/** The newer SDK if the app has it, and else the older. With neither, the error names the newer. */
export function loadSdk(): Promise<Sdk> {
  return loadV2(missing).catch((error) =>
    loadV1((cause) => {
      throw /MODULE_NOT_FOUND/.test(Object(cause).code) ? error : cause;
    }),
  );
}
