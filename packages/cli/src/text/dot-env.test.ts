import { expect, it } from "vitest";
import { parseDotEnv } from "./dot-env";

it.each([
  ["a line of spaces", "A=1\n  \nKEY=dummy\n"],
  ["an indented comment", "A=1\n\t# the key\nKEY=dummy"],
  ["an indented export", "A=\n  export  KEY = 'dummy' # it's a test"],
  ["a quote that is not closed", 'A="x\nKEY=dummy\nB="y"'],
  ["a value of several lines", 'A="-----BEGIN\nabc\n-----END" # a key\nKEY=dummy'],
])("loses no line of .env after %s", async (_, text) => {
  expect(await parseDotEnv(text)).toMatchObject({ values: { KEY: "dummy" }, unread: [] });
});

it("does not set a variable that is commented out", async () => {
  expect((await parseDotEnv("A=1 # one\n#B=2")).values).toEqual({ A: "1" });
});

it("tells the lines that set nothing", async () => {
  expect(await parseDotEnv("my keys\nKEY=dummy\nset B=2")).toEqual({
    values: { KEY: "dummy" },
    unread: [1, 3],
  });
});
