// Runs the official MCP conformance suite on the built client.
// Usage: node integration/conformance/run-client.mjs [v1|v2|v2-preview]...
import { writeFileSync } from "node:fs";
import { cwd, FOLDER, install, run } from "./suite.mjs";

const CLIENT = "integration/conformance/client.mjs";
/** docs/mcp.md says why each `known` scenario fails. */
const RUNS = {
  v1: {
    suite: "stable",
    flags: ["--import", "./integration/fixtures/without-v2-sdk.mjs"],
    known: ["auth/cross-app-access-complete-flow"],
  },
  v2: { suite: "stable", known: ["auth/2025-03-26-oauth-metadata-backcompat"] },
  // Only the preview has scenarios for the revision 2026-07-28.
  "v2-preview": { suite: "preview", version: "2026-07-28", known: ["json-schema-2020-12-preservation"] },
};

/** One scenario at a time, since one of them measures a delay. */
function runScenarios(name, { suite, flags = [], version, known }) {
  const conformance = (...args) =>
    run(`${FOLDER}/node_modules/node22/bin/node`, [`${FOLDER}/node_modules/${suite}/dist/index.js`, ...args]);
  const only = version ? ["--spec-version", version] : [];
  const scenarios = conformance("list", "--client", ...only).stdout.match(/(?<=^ {2}- )\S+/gm);
  const command = ["node", ...flags, CLIENT].join(" ");
  const failed = scenarios.filter((scenario) => {
    const { status, stdout, stderr } = conformance(
      "client",
      "--command",
      command,
      "--scenario",
      scenario,
      ...only,
    );
    writeFileSync(`${cwd}/${FOLDER}/${name}-${scenario.replace("/", "-")}.log`, stdout + stderr);
    console.log(`${name} ${scenario}: ${status === 0 ? "passed" : "FAILED"}`);
    return status !== 0;
  });
  console.log(
    `${name}: ${scenarios.length - failed.length} of ${scenarios.length} passed. The logs are in ${FOLDER}.`,
  );
  if (failed.join() !== known.join()) process.exitCode = 1;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(RUNS);
const unknown = names.find((name) => !Object.hasOwn(RUNS, name));
if (unknown) throw new Error(`There is no run "${unknown}". There are: ${Object.keys(RUNS).join(", ")}.`);
install();
for (const name of names) runScenarios(name, RUNS[name]);
