# yaml-language-server: $schema=../docs/workflow.schema.json
name: newsroom
model:
  modelId: ollama/qwen3
tools:
  read_docs:
    type: read_file
    config: { root: ../docs }
agents:
  headline_writer:
    type: ToolCallingAgent
    description: Writes a headline for a text, given in additionalArgs.
    maxSteps: 3
  editor:
    type: CodeAgent
    tools: [read_docs]
    agents: [headline_writer]
entrypoint: editor
