import { once } from "node:events";
import type { AgentOptions } from "@smolact/core";
import { startWorker } from "@smolact/stores";
import { readAttachments, serveMcp } from "@smolact/tools";
import { approveInUI, launchUI, type Upload } from "@smolact/ui";
import { agentFor } from "../arguments/agent-from-flags";
import { mayHoldTable, readFiles } from "../arguments/attach";
import { countOf, UsageError } from "../arguments/flags";
import type { Invocation } from "../arguments/invocation";
import { releaseStdoutStream } from "../arguments/standard-output";
import { TableSession } from "../arguments/table-session";
import { hashOf, TableTools } from "../arguments/table-tools";

export async function ui(invocation: Invocation): Promise<number> {
  const { flags, store } = invocation;
  // With a store, a call that waits outlives the server.
  const ask: AgentOptions["approve"] = (call) => (store && !call.cannotPause ? undefined : approveInUI(call));
  const { agent, name } = await agentFor(invocation, {
    verbose: false,
    proseAnswers: true,
    approve: flags.yes ? (call) => !call.asksUser || ask(call) : ask,
  });
  const title = invocation.workflow ? name : "smolact";
  const token = process.env.SMOLACT_UI_TOKEN || undefined;
  const given = await readFiles(flags.file?.filter(mayHoldTable) ?? []);
  const withTables = {
    name: agent.name,
    store: agent.store,
    session(options?: { id?: string }) {
      const session = agent.session(options);
      return new TableSession(session, new TableTools(invocation, agent, hashOf(session.id)), given);
    },
  };
  const attachWithUploads = async (uploads: Upload[]) => ({ ...(await readAttachments(uploads)), uploads });
  const port = countOf(flags, "port", 0);
  const page = await launchUI(withTables, { port, token, title, attach: attachWithUploads });
  invocation.print(invocation.closing(page).url);
  invocation.tell("Open that address in a browser. Ctrl-C stops the server.");
  return invocation.untilInterrupted();
}

export async function mcp(invocation: Invocation): Promise<number> {
  const port = countOf(invocation.flags, "port", 0);
  const refusal = { approved: false, reason: "Nobody can be asked here." } as const;
  const { agent } = await agentFor(invocation, {
    approve: ({ asksUser }) => (invocation.flags.yes && !asksUser) || refusal,
  });
  if (port === undefined) releaseStdoutStream();
  const { url, token } = invocation.closing(await serveMcp({ agent, port }));
  if (url) invocation.print(JSON.stringify({ url, token }));
  return Promise.race([
    invocation.untilInterrupted(),
    ...(url ? [] : [once(process.stdin, "end").then(() => 0)]),
  ]);
}

export async function worker(invocation: Invocation): Promise<number> {
  const { flags, storeAt: url = "" } = invocation;
  if (!/^rediss?:/.test(url)) throw new UsageError("A worker needs Redis: --store redis://127.0.0.1:6379");
  const { agent, name } = await agentFor(invocation, flags.yes ? {} : { approve: undefined });
  const id = name.replace(/[^\w.-]+/g, "-");
  const onError = ({ message }: Error): void => invocation.tell(`Redis: ${message}`);
  invocation.closing(
    await startWorker({ url, agents: { [id]: agent }, concurrency: countOf(flags, "concurrency"), onError }),
  );
  invocation.tell(`Taking runs for "${id}".`);
  return invocation.untilInterrupted();
}
