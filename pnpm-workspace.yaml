packages:
  - packages/*
  - bench
  - integration

# Heavy optional peers belong to integration/, which `npm test` does not install.
# When it is installed, hoisting lets the built package and tsc find them.
autoInstallPeers: false
overrides:
  # The newest e2b needs Node 22.
  e2b: 2.52.0
  # Bedrock's SDK brings these optional peers of openai, which `npm test` would then install too.
  "openai>@aws-sdk/credential-provider-node": "-"
  "openai>@smithy/hash-node": "-"
  "openai>@smithy/signature-v4": "-"
publicHoistPattern:
  - node-llama-cpp
  - "@duckdb/node-api"
  - "@anthropic-ai/bedrock-sdk"
  - "@anthropic-ai/vertex-sdk"
  - "@modelcontextprotocol/client"
  - "@modelcontextprotocol/sdk"
  - "@gradio/client"
  - "@huggingface/hub"
  - "better-sqlite3"
  - "pg"
  - "bullmq"
  - "ioredis"
  - "@types/pg"
  - "@types/better-sqlite3"
  - dockerode
  - "@types/dockerode"
  - "@e2b/code-interpreter"
# Hundreds of megabytes each. llama.cpp runs without them, on the CPU, Metal or Vulkan.
ignoredOptionalDependencies:
  - "@node-llama-cpp/*-cuda*"
