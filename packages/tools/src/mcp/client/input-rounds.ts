import { pause } from "@smolact/base";
import type { Caller } from "./caller";
import { elicit } from "./elicitation";
import type { Answer, Fields } from "./sdk";

const MAX_ROUNDS = 10;
/** Between rounds in which the server asks for nothing but time. */
const PAUSE_MS = 250;

/** Under 2026-07-28 a server replies with its questions, and the request is then sent again with the answers. */
export async function withInputRounds(
  server: string,
  caller: Caller,
  send: (more: Fields) => Promise<Fields>,
): Promise<Fields> {
  const signal = caller.signal ?? new AbortController().signal;
  const declined = new Set<string>();
  let result = await send({});
  for (let round = 0; result.resultType === "input_required"; round++) {
    if (round === MAX_ROUNDS)
      throw new Error(`The MCP server ${server} still wanted input after ${MAX_ROUNDS} rounds.`);
    const requests = Object.entries<Fields>(Object(result.inputRequests));
    const answers: [string, Answer][] = [];
    for (const [key, { method, params }] of requests) {
      if (method !== "elicitation/create")
        throw new Error(`The MCP server ${server} needs ${method}, which is not supported.`);
      if (declined.has(key))
        throw new Error(`The MCP server ${server} cannot go on without an answer from the user.`);
      const answer = await elicit(server, Object(params), caller, signal);
      if (answer.action === "decline") declined.add(key);
      answers.push([key, answer]);
    }
    if (requests.length === 0) await pause(PAUSE_MS, signal);
    const inputResponses = requests.length > 0 ? Object.fromEntries(answers) : undefined;
    result = await send({ inputResponses, requestState: result.requestState });
  }
  return result;
}
