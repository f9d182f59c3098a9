// One tool as a function, and one as a class.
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

const price = tool({
  name: "price",
  description: "The price of one item, in euros.",
  inputs: { item: { type: "string", enum: ["tea", "rice"] } },
  output: { type: "number" },
  execute: ({ item }) => ({ tea: 4, rice: 2 })[item],
});

class Convert extends Tool {
  name = "convert";
  description = "Converts euros to another currency.";
  inputs = { euros: { type: "number" }, to: { type: "string", enum: ["NOK", "USD"] } };
  output = { type: "number" };

  constructor(rates) {
    super();
    this.rates = rates;
  }

  execute({ euros, to }) {
    return euros * this.rates[to];
  }
}

const agent = new CodeAgent({ model, tools: [price, new Convert({ NOK: 11.5, USD: 1.1 })] });
console.log((await agent.run("What do three teas cost in NOK?")).output);
