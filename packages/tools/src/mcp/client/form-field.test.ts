import fc from "fast-check";
import { expect, it } from "vitest";
import { FormField } from "./form-field";

const check = (schema, answer) => new FormField("field", schema, true).check(answer);
const PETS = {
  type: "array",
  items: {
    anyOf: [
      { const: "c", title: "Cats" },
      { const: "d", title: "Dogs" },
    ],
  },
};

it.each([
  [{ type: "number" }, " -2.5 ", -2.5],
  [{ type: "boolean" }, "No", false],
  [{ type: "string" }, "007", "007"],
  [{ type: "string", enum: ["1", "2"], enumNames: ["2", "3"] }, "2", "1"],
  [{ type: "string", enum: ["mb", "MB"] }, "MB", "MB"],
  [PETS, "cats, d", ["c", "d"]],
  [PETS, ["d"], ["d"]],
  [{ type: "integer", default: 3 }, "", 3],
])("reads an answer to %j, %j, as %j", async (schema, answer, value) => {
  expect(await check(schema, answer)).toEqual({ value });
});

it.each([
  [{ type: "number" }, "1,500"],
  [{ type: "number" }, "0x10"],
  [{ type: "integer" }, "1.5"],
  [{ type: "integer" }, "9007199254740993"],
  [{ type: "boolean" }, "maybe"],
  [{ type: "string" }, " "],
  [{ type: "string", format: "email" }, "nobody"],
  [{ type: "string", enum: ["mb", "MB"] }, "Mb"],
  [PETS, "cats, fish"],
])("refuses an answer to %j, %j", async (schema, answer) => {
  expect(await check(schema, answer)).toEqual({ problem: expect.any(String) });
});

it("reads back any number that is written out", async () => {
  const property = fc.asyncProperty(fc.double({ min: -1e15, max: 1e15, noNaN: true }), async (number) => {
    expect(await check({ type: "number" }, String(number))).toEqual({ value: number + 0 });
  });
  await fc.assert(property, { seed: 1 });
});
