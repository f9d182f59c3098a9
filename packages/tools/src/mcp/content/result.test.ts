import { collectRemarks } from "@smolact/core";
import { expect, it } from "vitest";
import { resultOf } from "./result";

const PNG = { type: "image", mimeType: "image/png", data: "iVBORw0KGgo=" };
const text = (text) => ({ type: "text", text });
const blob = (bytes, mimeType) => ({
  type: "resource",
  resource: { uri: "memo://1", mimeType, blob: Buffer.from(bytes).toString("base64") },
});

async function convert(result) {
  const { signal } = new AbortController();
  const remarks = collectRemarks(signal);
  return { value: await resultOf(result, signal).catch((error) => error), aside: remarks.aside };
}

it("keeps a structured result as it is, and shows what came beside it", async () => {
  const link = { type: "resource_link", uri: "memo://2", name: "two" };
  const content = [text('{"rows":12}'), text("Sales fell."), PNG, link, blob("heron", "text/plain")];
  expect(await convert({ content, structuredContent: { rows: 12 } })).toEqual({
    value: { rows: 12 },
    aside: [
      "Sales fell.",
      PNG,
      JSON.stringify(link),
      '{"uri":"memo://1","mimeType":"text/plain","text":"heron"}',
    ],
  });
});

it.each([
  ["its JSON, laid out and ordered otherwise", { a: 1, b: 2 }, [text('{\n "b": 2.0,\n "a": 1 }')]],
  ["its one text", { content: "[1, 2]" }, [text("[1, 2]")]],
  ["its one number", { result: 3 }, [text("3")]],
  ["each item of its list", { result: [{ n: 1 }, "b"] }, [text('{ "n": 1 }'), text("b")]],
  ["its image", { content: [PNG] }, [PNG]],
  ["null", null, [text("null")]],
])("does not show a structured result twice: %s", async (_, structuredContent, content) => {
  expect(await convert({ content, structuredContent })).toEqual({
    value: structuredContent,
    aside: undefined,
  });
});

it("shows JSON that differs from the structured result", async () => {
  expect((await convert({ content: [text('{"a":2}')], structuredContent: { a: 1 } })).aside).toEqual([
    '{"a":2}',
  ]);
});

it("takes a structured result of null beside other text for none", async () => {
  expect((await convert({ content: [text("pong")], structuredContent: null })).value).toBe("pong");
});

it.each([
  ["text/plain", Buffer.from("Grüße")],
  ["application/ld+json", Buffer.from("\ufeffGrüße")],
  ["Text/CSV; charset=iso-8859-1", Buffer.from("Grüße", "latin1")],
  ["text/plain; charset=unheard-of", Buffer.from("Grüße")],
  ["text/plain", Buffer.from("\ufeffGrüße", "utf16le")],
  ["application/octet-stream", Buffer.from("Grüße")],
  [undefined, Buffer.from("Grüße")],
])("adds the text of a blob of the type %s, and keeps the blob", async (mimeType, bytes) => {
  const part = blob(bytes, mimeType);
  expect((await convert({ content: [part] })).value).toEqual({ ...part.resource, text: "Grüße" });
});

it("says when a blob's encoding was guessed", async () => {
  const { value } = await convert({ content: [blob(Buffer.from("Grüße", "latin1"), "text/plain")] });
  expect(value).toMatchObject({ text: "Grüße", note: expect.stringContaining("windows-1252") });
});

it.each([
  ["application/pdf", "%PDF-1.4"],
  ["application/octet-stream", [0x1f, 0x8b, 8, 0xff]],
  [undefined, [1, 2, 3]],
])("makes no text of a blob of the type %s that holds none", async (mimeType, bytes) => {
  const part = blob(bytes, mimeType);
  expect((await convert({ content: [part] })).value).toEqual(part.resource);
});

it("shows an image that came as a blob", async () => {
  const part = blob(Buffer.from(PNG.data, "base64"), "image/png");
  expect(await convert({ content: [part] })).toEqual({ value: part.resource, aside: [PNG] });
});

it("keeps the image and the details of a failure", async () => {
  expect(
    await convert({ isError: true, content: [text("No."), PNG], structuredContent: { code: 7 } }),
  ).toEqual({
    value: new Error('No.\n[image/png]\n{"code":7}'),
    aside: [PNG],
  });
});

it("passes on parts that it does not know", async () => {
  const content = [null, { type: "video" }, { type: "image" }];
  expect((await convert({ content })).value).toEqual(content);
});
