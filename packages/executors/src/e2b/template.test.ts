import { expect, it } from "vitest";
import { E2BExecutor } from "./e2b-executor";

const told = (options) => new E2BExecutor(options).description;

it("tells the model what the default template has in its language", () => {
  expect(told({ language: "python" })).toMatch(/Python 3\.13.*pandas.*matplotlib/);
  expect(told({})).toContain("Node 20");
  expect(told({})).not.toContain("pandas");
});

it("promises of another template only what it was told", () => {
  const custom = { language: "python", template: "mine" };
  expect(told(custom)).not.toMatch(/pandas|3\.13/);
  expect(told({ ...custom, templatePackages: ["polars", "duckdb"] })).toContain("polars, duckdb");
  expect(() => told({ ...custom, templatePackages: "polars" })).toThrow("list of names");
});
