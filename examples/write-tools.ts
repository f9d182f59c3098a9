// One tool as a function, and one as a class.
// Run: npm run example -- write-tools
import { CodeAgent, LiteLLMModel, Tool, tool } from "smolact";
import { ScriptedModel } from "smolact/testing";

const modelId = process.env.SMOLACT_MODEL;
if (!modelId) console.error("The model is SCRIPTED. Set SMOLACT_MODEL to use a real one.");
const model = modelId
  ? new LiteLLMModel({ modelId })
  : new ScriptedModel([
      `~~~js
const euros = await price({ item: "tea" }) * 3;
final_answer(await convert({ euros, to: "NOK" }));
~~~`,
    ]);

const PRICES = { tea: 4, rice: 2 };

// The type of `item` is inferred from `inputs`: "tea" | "rice".
const price = tool({
  name: "price",
  description: "The price of one item, in euros.",
  inputs: { item: { type: "string", enum: ["tea", "rice"] } },
  output: { type: "number" },
  execute: ({ item }) => PRICES[item],
});

type Currency = "NOK" | "USD";

interface Conversion {
  euros: number;
  to: Currency;
}

// A class suits a tool that has settings or state.
class Convert extends Tool<Conversion, number> {
  readonly name = "convert";
  readonly description = "Converts euros to another currency.";
  readonly inputs = { euros: { type: "number" }, to: { type: "string", enum: ["NOK", "USD"] } } as const;
  readonly output = { type: "number" } as const;
  readonly #rates: Record<Currency, number>;

  constructor(rates: Record<Currency, number>) {
    super();
    this.#rates = rates;
  }

  execute({ euros, to }: Conversion) {
    return euros * this.#rates[to];
  }
}

const agent = new CodeAgent({ model, tools: [price, new Convert({ NOK: 11.5, USD: 1.1 })] });
const { output } = await agent.run("What do three teas cost in NOK?");
console.log(output);
