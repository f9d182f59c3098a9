// What the MCP conformance suite tests: serveMcp, with the tools that its scenarios call.
import { once } from "node:events";
import { createServer, request as send } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { audio, image, tool } from "../../dist/index.js";
import { serveMcp } from "../../dist/tools.js";

const PIXEL =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==";
const pixel = image(Buffer.from(PIXEL, "base64"));
const note = { type: "resource", resource: { uri: "test://note", mimeType: "text/plain", text: "A note." } };

const RESULTS = {
  test_simple_text: () => "Some text.",
  test_image_content: () => pixel,
  test_audio_content: () => audio(Buffer.from("RIFF\0\0\0\0WAVE")),
  test_embedded_resource: () => note,
  test_multiple_content_types: () => ["Some text.", pixel, note],
  test_error_handling: () => Promise.reject(new Error("It failed.")),
  test_tool_with_progress: () => sleep(4500, "Done."),
};
const tools = Object.entries(RESULTS).map(([name, execute]) => tool({ name, description: name, execute }));
tools.push(
  tool({
    name: "json_schema_2020_12_tool",
    description: "Has a schema with references.",
    inputs: {
      $schema: "https://json-schema.org/draft/2020-12/schema",
      type: "object",
      $defs: {
        address: { type: "object", properties: { street: { type: "string" }, city: { type: "string" } } },
      },
      properties: { name: { type: "string" }, address: { $ref: "#/$defs/address" } },
      additionalProperties: false,
    },
    execute: () => "Done.",
  }),
);

/** The suite cannot send a token, so a proxy adds it and changes nothing else. */
export async function startServer() {
  const proxy = createServer();
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${proxy.address().port}`;
  const served = await serveMcp({ tools, port: 0, allowedOrigins: [origin] });
  proxy.on("request", (request, response) => {
    const headers = { ...request.headers, authorization: `Bearer ${served.token}` };
    const onward = send(served.url, { method: request.method, headers }, (reply) => {
      response.writeHead(reply.statusCode, reply.headers).flushHeaders();
      reply.pipe(response);
    });
    request.pipe(onward).on("error", () => response.destroy());
  });
  const close = () => {
    proxy.close().closeAllConnections();
    return served.close();
  };
  return { url: `${origin}/mcp`, close };
}
