// What the MCP conformance suite runs for each scenario: connect, and call the tools that the server lists.
import {
  ClientCredentialsProvider,
  PrivateKeyJwtProvider,
} from "@modelcontextprotocol/sdk/client/auth-extensions.js";
import { ToolCallingAgent } from "../../dist/index.js";
import { ScriptedModel } from "../../dist/testing.js";
import { ToolCollection } from "../../dist/tools.js";
import { MemoryAuthProvider } from "../fixtures/memory-auth-provider.mjs";

const scenario = process.env.MCP_CONFORMANCE_SCENARIO;
const given = JSON.parse(process.env.MCP_CONFORMANCE_CONTEXT ?? "{}");
const { client_id: clientId, client_secret: clientSecret } = given;

async function crossAppProvider() {
  const { CrossAppAccessProvider, requestJwtAuthorizationGrant } = await import(
    "@modelcontextprotocol/client"
  );
  const idp = {
    tokenEndpoint: given.idp_token_endpoint,
    idToken: given.idp_id_token,
    clientId: given.idp_client_id,
  };
  const assertion = async ({ authorizationServerUrl: audience, resourceUrl: resource }) =>
    (await requestJwtAuthorizationGrant({ ...idp, audience, resource })).jwtAuthGrant;
  return new CrossAppAccessProvider({ clientId, clientSecret, assertion });
}

function providerFor() {
  if (!scenario.startsWith("auth/")) return undefined;
  if (scenario === "auth/cross-app-access-complete-flow") return crossAppProvider();
  if (scenario === "auth/client-credentials-basic")
    return new ClientCredentialsProvider({ clientId, clientSecret });
  if (scenario === "auth/client-credentials-jwt")
    return new PrivateKeyJwtProvider({
      clientId,
      privateKey: given.private_key_pem,
      algorithm: given.signing_algorithm,
    });
  const provider = new MemoryAuthProvider(clientId && { client_id: clientId, client_secret: clientSecret });
  // The suite expects this name. It is only compared, and never fetched.
  if (scenario === "auth/basic-cimd")
    provider.clientMetadataUrl = "https://conformance-test.local/client-metadata.json";
  return provider;
}

const collection = await ToolCollection.fromMcp({
  url: process.argv.at(-1),
  authProvider: await providerFor(),
});
const { tools } = collection;

if (given.toolCalls) {
  // One of these breaks its tool's schema on purpose, so an agent would not send it.
  for (const call of given.toolCalls)
    await tools.find(({ name }) => name === call.name).execute(call.arguments, {});
} else {
  const [first] = tools;
  const inputs = {
    add_numbers: { a: 2, b: 3 },
    valid_tool: { region: "north" },
    json_schema_echo: { schema: first && (await first.inputs["~standard"].jsonSchema.input()) },
  };
  const calls = tools.map(({ name }) => ({ toolCalls: [{ name, arguments: inputs[name] ?? {} }] }));
  // The person leaves a field empty if it has a default, and else says yes.
  const approve = ({ input }) => (input.schema.default === undefined ? "yes" : "");
  const model = new ScriptedModel([...calls, "done"]);
  await new ToolCallingAgent({ model, tools, approve, maxSteps: calls.length + 1 }).run("Call each tool.");
}
await collection.close();
