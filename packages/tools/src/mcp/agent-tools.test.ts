import { tool } from "@smolact/core";
import { expect, it } from "vitest";
import { AgentTools } from "./agent-tools";

const keyed = (...names) =>
  new Map(names.map((name) => [name, tool({ name, description: name, execute: () => name })]));

it("does not put back a tool that the app took out, even if its server drops it and lists it again", () => {
  const tools = new Map();
  const given = new AgentTools(tools);
  given.add(keyed("safe", "unsafe"));
  tools.delete("unsafe");
  given.update(keyed("safe"), keyed());
  given.update(keyed("safe", "unsafe", "later"), keyed());
  expect([...tools.keys()]).toEqual(["safe", "later"]);
});

it("gives a resource tool a number where another tool has or wants its name", () => {
  const tools = new Map();
  const [first, resources, later] = [new AgentTools(tools), keyed("read_resource"), keyed("read_resource")];
  first.update(keyed(), resources);
  new AgentTools(tools).add(later);
  first.update(keyed(), resources);
  expect([...tools.keys()]).toEqual(["read_resource", "read_resource_2"]);
  expect(tools.get("read_resource")).toBe(later.get("read_resource"));
  expect(tools.get("read_resource_2").execute).toBe(resources.get("read_resource").execute);
});
