import { join } from "node:path";
import { expect, it } from "vitest";
import { chat } from "../packages/models/src/fixtures/dialects";
import { provider } from "../packages/models/src/fixtures/provider";
import { ROOT, scratch, start } from "./support";

it("says on standard error which of a server's tools are left out, and why", async () => {
  const { url } = await provider(chat, [{ text: "done" }]);
  const server = `node "${join(ROOT, "integration/fixtures/odd-mcp-server.mjs")}"`;
  const flags = ["-q", "--agent", "tool", "--mcp", server, "-m", "m", "--base-url", `${url}/v1`];
  const options = { cwd: scratch(), env: { SMOLACT_API_KEY: "dummy" } };
  expect(await start("node", [join(ROOT, "dist/cli.js"), "task", ...flags], options).done).toMatchObject({
    code: 0,
    stdout: "done\n",
    stderr: 'The tool "" of mcp_1 is left out. It has no name.\n',
  });
});
