import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { CodeAgent } from "../dist/index.js";
import { ScriptedModel } from "../dist/testing.js";
import { ToolCollection } from "../dist/tools.js";
import { ROOT, scratch, start } from "./support";

const cwd = join(ROOT, "integration");
const settings = () => ({
  PLAYWRIGHT_MCP_EXECUTABLE_PATH: "/usr/bin/chromium",
  PLAYWRIGHT_MCP_OUTPUT_DIR: scratch(),
  // Chromium's own sandbox does not start as root.
  PLAYWRIGHT_MCP_SANDBOX: "false",
});

it("runs the example that browses a loopback site, and says that it is scripted", async () => {
  // Here npx finds the server among the installed packages.
  const env = { ...settings(), npm_config_offline: "true" };
  expect(await start("npx", ["tsx", "../examples/browse-the-web.ts"], { cwd, env }).done).toEqual({
    code: 0,
    stdout: "Step 1 shows the model a screenshot.\nStep 2 shows the model a screenshot.\n24 euros\n",
    stderr: expect.stringContaining("SCRIPTED"),
  });
});

it("shows Playwright's screenshot, and adds nothing to the prompt when its browser starts", async () => {
  const args = ["node_modules/@playwright/mcp/cli.js", "--headless", "--isolated"];
  const mcp = await ToolCollection.fromMcp({ command: process.execPath, args, cwd, env: settings() });
  onTestFinished(() => mcp.close());
  const steps = [
    'await browser_navigate("about:blank")',
    "await browser_take_screenshot({})",
    "final_answer(1)",
  ];
  const model = new ScriptedModel(steps.map((code) => `\`\`\`js\n${code}\n\`\`\``));
  const agent = new CodeAgent({ model });
  mcp.addTo(agent);
  expect(agent.tools.delete("browser_run_code_unsafe")).toBe(true);
  await agent.run("task");
  const { messages } = model.requests[2];
  const declares = messages.filter(({ content }) => content.includes("function browser_"));
  expect(declares.map(({ role }) => role)).toEqual(["system"]);
  expect(messages.at(-1).media).toMatchObject([
    { mimeType: "image/png", data: expect.stringMatching(/^iVBOR/) },
  ]);
  expect(agent.tools.has("browser_run_code_unsafe")).toBe(false);
});
