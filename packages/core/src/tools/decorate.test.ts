import { transformWithEsbuild } from "vite";
import { describe, expect, it } from "vitest";
import { tool, toTool } from "./tool";

const plusOne = (method) =>
  function (...args) {
    return method.apply(this, args) + 1;
  };

const LEGACY = {
  wrap(_prototype, _name, descriptor) {
    descriptor.value = plusOne(descriptor.value);
  },
  wrapAndReturn: (_prototype, _name, descriptor) =>
    Object.assign(descriptor, { value: plusOne(descriptor.value) }),
  wrapInCopy: (_prototype, _name, descriptor) => ({ ...descriptor, value: plusOne(descriptor.value) }),
  note(_prototype, _name, descriptor) {
    descriptor.value.role = "clerk";
  },
  autobind: (_prototype, name, { value }) => ({
    configurable: true,
    get() {
      return Object.defineProperty(this, name, { value: value.bind(this), configurable: true })[name];
    },
  }),
};

const STANDARD = {
  wrap: plusOne,
  note(method) {
    method.role = "clerk";
  },
};

async function shopWith(decorators, experimentalDecorators) {
  const source = `class Shop {
    constructor(public base: number) {}
    ${decorators} price({ n }) { return this.base * n }
  }`;
  const options = { target: "es2022", tsconfigRaw: { compilerOptions: { experimentalDecorators } } };
  const { code } = await transformWithEsbuild(source, "shop.ts", options);
  const scope = {
    ...(experimentalDecorators ? LEGACY : STANDARD),
    tool: tool({ description: "Price.", inputs: { n: { type: "number" } } }),
  };
  return new Function(...Object.keys(scope), `${code}; return Shop`)(...Object.values(scope));
}

const priceOfThree = (shop) => toTool(shop.price).execute({ n: 3 }, {});

describe.each([false, true])("with experimentalDecorators: %s", (legacy) => {
  it.each([
    ["@tool @wrap", 1],
    ["@wrap @tool", 1],
    ["@wrap @tool @wrap", 2],
  ])("%s makes a tool of the wrapped method, for each object", async (decorators, added) => {
    const Shop = await shopWith(decorators, legacy);
    const shops = [new Shop(2), new Shop(5)];
    expect(shops.map(priceOfThree)).toEqual([6 + added, 15 + added]);
    expect(shops[0].price({ n: 1 })).toBe(2 + added);
    expect(toTool(shops[0].price).name).toBe("price");
  });

  it.each(["@tool @note", "@note @tool"])("%s keeps what was noted on the method", async (decorators) => {
    const Shop = await shopWith(decorators, legacy);
    expect([Shop.prototype.price.role, new Shop(2).price.role]).toEqual(["clerk", "clerk"]);
    expect(priceOfThree(new Shop(2))).toBe(6);
  });

  it("lets a subclass override the method and call it", async () => {
    class Dear extends (await shopWith("@tool", legacy)) {
      price(input) {
        return super.price(input) * 10;
      }
    }
    const shop = new Dear(2);
    expect([shop.price({ n: 1 }), shop.price({ n: 1 })]).toEqual([20, 20]);
  });
});

it.each([
  ["@wrapAndReturn @tool", 7],
  ["@tool @wrapInCopy", 7],
  ["@tool @autobind", 6],
])("makes a tool under the legacy decorators %s", async (decorators, price) => {
  const shop = new (await shopWith(decorators, true))(2);
  expect([priceOfThree(shop), priceOfThree(shop)]).toEqual([price, price]);
});

it("says to move @tool up when a legacy decorator above it makes a descriptor of its own", async () => {
  const Shop = await shopWith("@wrapInCopy @tool", true);
  expect(() => priceOfThree(new Shop(2))).toThrow("put that above its other decorators");
});
