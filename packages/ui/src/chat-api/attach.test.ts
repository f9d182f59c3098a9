import { image, ScriptedModel, ToolCallingAgent } from "@smolact/core";
import { calls, PNG } from "@smolact/core/fixtures";
import { expect, it } from "vitest";
import { memoryStore } from "../fixtures/memory-store";
import { attachPlainly } from "../uploads";
import { createChatHandler } from "./index";

const URL = "http://127.0.0.1/chat?id=c";

async function send(options, store, mediaType, bytes) {
  const model = new ScriptedModel([calls(["final_answer", { answer: "Done" }])]);
  const handler = createChatHandler(new ToolCallingAgent({ model, store }), {
    identify: () => "u",
    ...options,
  });
  const file = {
    type: "file",
    mediaType,
    filename: "a.bin",
    url: `data:${mediaType};base64,${bytes.toString("base64")}`,
  };
  const messages = [{ id: "m", role: "user", parts: [{ type: "text", text: "Look." }, file] }];
  const body = JSON.stringify({ id: "c", trigger: "submit-message", messages });
  await (
    await handler(new Request(URL, { method: "POST", headers: { "content-type": "application/json" }, body }))
  ).text();
  return { handler, task: model.requests[0].messages.at(-1) };
}

const attach = ([{ bytes }]) => ({ additionalArgs: { first_byte: bytes[0] }, note: "NOTE" });

it.each([undefined, memoryStore()])(
  "tells the model what attach makes of a file's own bytes %#",
  async (store) => {
    const { task } = await send({ attach }, store, "text/plain", Buffer.from([0xe9]));
    expect(task.content).toMatch(/Look\..*NOTE.*first_byte = 233.*a\.bin/s);
  },
);

it("shows a stored message with its file and without the note", async () => {
  const { handler } = await send({ attach }, memoryStore(), "text/plain", Buffer.from("x"));
  const shown = await (await handler(new Request(URL))).text();
  expect(shown).toMatch(/a\.bin.*"text":"Look\."/);
  expect(shown).not.toContain("NOTE");
});

it("knows an image and a PDF by their content", async () => {
  expect((await send({}, undefined, "application/octet-stream", PNG)).task.media).toEqual([image(PNG)]);
  const pdf = Buffer.from("\n%PDF-1.4\n1 0 obj<<>>endobj\n%%EOF");
  const uploads = [
    { name: "a.txt", bytes: PNG },
    { name: "b.png", bytes: pdf },
  ];
  expect(attachPlainly(uploads)).toEqual({
    media: [image(PNG)],
    additionalArgs: { files: { "b.png": pdf } },
  });
});
