import { expect, it, vi } from "vitest";
import { AnthropicModel } from "../anthropic/anthropic-model";
import { LiteLLMModel } from "../litellm/litellm-model";
import { OllamaModel } from "../ollama/ollama-model";
import { AzureOpenAIModel } from "../openai/azure-openai-model";
import { InferenceClientModel } from "../openai/inference-client-model";
import { OpenAIModel } from "../openai/openai-model";

const server = { modelId: "hosted_vllm/m", baseUrl: "http://127.0.0.1:1" };

/** What making a model throws in a runtime with these globals. */
function errorIn(globals, make) {
  for (const [name, value] of Object.entries({ process: undefined, ...globals })) vi.stubGlobal(name, value);
  try {
    make();
  } catch (error) {
    return error.message;
  } finally {
    vi.unstubAllGlobals();
  }
}

it.each([OpenAIModel, AnthropicModel, OllamaModel, LiteLLMModel, AzureOpenAIModel, InferenceClientModel])(
  "takes a key in a page only when told to %#",
  (Model) => {
    const withKey = (more) => () => new Model({ ...server, apiKey: "dummy", ...more });
    expect(errorIn({ document: {} }, withKey())).toContain("dangerouslyAllowBrowser");
    expect(errorIn({ importScripts() {} }, withKey())).toContain("dangerouslyAllowBrowser");
    expect([
      errorIn({ document: {} }, withKey({ dangerouslyAllowBrowser: true })),
      errorIn({ document: {} }, () => new Model(server)),
      errorIn({ importScripts() {}, navigator: { userAgent: "Cloudflare-Workers" } }, withKey()),
    ]).toEqual([undefined, undefined, undefined]);
  },
);

it("takes a header for a key where the service needs one, and not at a server of the app's own", () => {
  const make = (Model, headers, more) => () => new Model({ ...server, headers, ...more });
  const inPage = (...args) => errorIn({ document: {} }, make(...args));
  expect(inPage(AzureOpenAIModel, { "api-key": "dummy" })).toContain("dangerouslyAllowBrowser");
  expect(inPage(InferenceClientModel, { Authorization: "Bearer dummy" })).toContain(
    "dangerouslyAllowBrowser",
  );
  expect([
    inPage(AzureOpenAIModel, { "api-key": "dummy" }, { dangerouslyAllowBrowser: true }),
    inPage(OpenAIModel, { Authorization: "Bearer dummy" }),
  ]).toEqual([undefined, undefined]);
});
