import { PreparedTool } from "@smolact/core";
import { expect, it } from "vitest";
import { foreignInputs } from "./foreign-inputs";

const needs = (name) => ({ properties: { [name]: { type: "string" } }, required: [name] });

it.each([
  ["allOf", { a: "1", b: "2" }, { a: "1" }],
  ["anyOf", { b: "2" }, {}],
  ["oneOf", { a: "1" }, { a: "1", b: "2" }],
])("checks input against a root %s, which the model is not shown", async (keyword, good, bad) => {
  const inputs = foreignInputs(() => ({ type: "object", [keyword]: [needs("a"), needs("b")] }));
  const tool = await PreparedTool.of({ name: "t", description: "", inputs, execute() {} });
  expect(tool.schema.parameters).not.toHaveProperty(keyword);
  expect(await tool.validate(good)).toEqual(good);
  await expect(tool.validate(bad)).rejects.toThrow("Bad arguments");
});
