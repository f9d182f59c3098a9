// Runs every server scenario of the official MCP conformance suite on the built serveMcp.
// Usage: node integration/conformance/run-server.mjs
import { execFile } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { promisify } from "node:util";
import { startServer } from "./server.mjs";
import { cwd, FOLDER, install } from "./suite.mjs";

/** Optional parts of the protocol that serveMcp does not have. */
const NOT_OFFERED =
  /^(resources|prompts|completion|logging|elicitation)-|^tools-call-(with-logging|sampling|elicitation)$|^server-sse-polling$/;
const RESULTS = `${cwd}/${FOLDER}/server`;

install();
rmSync(RESULTS, { recursive: true, force: true });
const server = await startServer();
const args = ["server", "--url", server.url, "--suite", "all", "--output-dir", RESULTS];
const node = `${FOLDER}/node_modules/node22/bin/node`;
// It exits with 1 for the parts that are not offered, so its files are read instead.
await promisify(execFile)(node, [`${FOLDER}/node_modules/stable/dist/index.js`, ...args], { cwd }).catch(
  (error) => {
    if (error.code !== 1) throw error;
  },
);
await server.close();

const counts = { passed: 0, FAILED: 0, "not offered": 0 };
for (const folder of readdirSync(RESULTS)) {
  const scenario = folder.replace(/^server-|-\d{4}-\d\d-\d\dT.*$/g, "");
  const checks = JSON.parse(readFileSync(`${RESULTS}/${folder}/checks.json`, "utf8"));
  const having = (status) => checks.filter((check) => check.status === status);
  let verdict = "passed";
  if (having("FAILURE").length > 0) verdict = NOT_OFFERED.test(scenario) ? "not offered" : "FAILED";
  counts[verdict]++;
  console.log(`${scenario}: ${verdict}`);
  for (const check of [...having("WARNING"), ...(verdict === "FAILED" ? having("FAILURE") : [])])
    console.log(`  ${check.status} ${check.id}: ${check.errorMessage ?? check.description}`);
}
console.log(counts, `The checks are in ${FOLDER}/server.`);
if (counts.FAILED > 0 || counts.passed === 0) process.exitCode = 1;
