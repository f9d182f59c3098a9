import { missingPeer } from "@smolact/base";
import { ModelError } from "@smolact/core";
import { environment } from "../api/api-model";
import { type AnthropicModelOptions, MessagesModel, withoutEnvironmentHeaders } from "./anthropic-model";

/** Where Claude runs on Bedrock or Vertex AI. */
export interface CloudOptions extends Omit<AnthropicModelOptions, "client"> {
  /** The region of AWS, or the location of Google Cloud. */
  region?: string;
  /** The project of Google Cloud. */
  project?: string;
}

const QUIET = { openTelemetry: false, logLevel: "off" } as const;

/** A missing package or setting is not worth a retry. */
function notSetUp(error: Error): never {
  throw new ModelError("request", error.message);
}

function requireClaude(prefix: string, modelId: string, claude: RegExp): void {
  if (!claude.test(modelId))
    throw new TypeError(
      `${prefix} takes Claude's models, and "${modelId}" is none. For others, use fromAiSdk.`,
    );
}

/** It becomes part of a host's name. */
function requireRegion(region: string | undefined, variable: string): string {
  if (region && /^[a-z\d-]+$/.test(region)) return region;
  throw new TypeError(`The region is missing or not valid. Set ${variable}, or pass region.`);
}

/** Claude on Amazon Bedrock. With no `apiKey`, the SDK finds AWS credentials in its usual ways. */
export function bedrockModel(options: CloudOptions): MessagesModel {
  const modelId = options.modelId.replace(/^(converse|invoke)\//, "");
  requireClaude("bedrock/", modelId, /anthropic\.|^arn:/);
  const given = options.region ?? environment("AWS_REGION_NAME", "AWS_REGION", "AWS_DEFAULT_REGION");
  const awsRegion = requireRegion(given ?? "us-east-1", "AWS_REGION");
  const baseUrl = options.baseUrl ?? environment("AWS_BEDROCK_RUNTIME_ENDPOINT");
  const apiKey = options.apiKey ?? environment("AWS_BEARER_TOKEN_BEDROCK");
  return new MessagesModel(
    { ...options, modelId, baseUrl, apiKey },
    {
      provider: "aws.bedrock",
      hasOwnCredentials: true,
      async connect({ apiKey, fetch }) {
        const sdk = await import("@anthropic-ai/bedrock-sdk")
          .catch(missingPeer("bedrock/", "@anthropic-ai/bedrock-sdk"))
          .catch(notSetUp);
        const client = new sdk.AnthropicBedrock({ ...QUIET, awsRegion, baseURL: baseUrl, apiKey, fetch });
        return withoutEnvironmentHeaders(client);
      },
    },
  );
}

/** Claude on Vertex AI. `apiKey` is an access token. With none, the SDK finds Google's default credentials. */
export function vertexModel(options: CloudOptions): MessagesModel {
  requireClaude("vertex_ai/", options.modelId, /^claude-/);
  const region = requireRegion(
    options.region ?? environment("VERTEXAI_LOCATION", "CLOUD_ML_REGION"),
    "VERTEXAI_LOCATION",
  );
  const projectId =
    options.project ?? environment("VERTEXAI_PROJECT", "ANTHROPIC_VERTEX_PROJECT_ID", "GOOGLE_CLOUD_PROJECT");
  if (!projectId) throw new TypeError("vertex_ai/ needs a project. Set VERTEXAI_PROJECT, or pass project.");
  return new MessagesModel(options, {
    provider: "gcp.vertex_ai",
    hasOwnCredentials: true,
    async connect({ apiKey, baseUrl, fetch }) {
      const sdk = await import("@anthropic-ai/vertex-sdk")
        .catch(missingPeer("vertex_ai/", "@anthropic-ai/vertex-sdk"))
        .catch(notSetUp);
      // The SDK's own `accessToken` does not keep it from looking for other credentials.
      const withToken = { getRequestHeaders: async () => new Headers({ authorization: `Bearer ${apiKey}` }) };
      const authClient = apiKey ? (withToken as never) : undefined;
      const client = new sdk.AnthropicVertex({
        ...QUIET,
        region,
        projectId,
        baseURL: baseUrl,
        authClient,
        fetch,
      });
      return withoutEnvironmentHeaders(client);
    },
  });
}
