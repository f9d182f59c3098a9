# First, in the clone: node scripts/setup.mjs --all. Then, here: docker compose up
x-node: &node
  image: node:22-slim
  user: node
  working_dir: /smolact/examples/queue
  volumes: ["../..:/smolact:ro"]
  environment:
    REDIS_URL: redis://redis:6379
    SMOLACT_MODEL: # Passed on if it is set. Add your provider's key beside it.
  depends_on:
    redis: { condition: service_healthy }

services:
  redis:
    image: redis:7
    command: redis-server --appendonly yes --appendfsync always
    volumes: ["runs:/data"]
    healthcheck: { test: redis-cli ping, interval: 2s }
  worker:
    <<: *node
    command: node share-the-work.mjs worker
    stop_grace_period: 40s
    deploy: { replicas: 2 }
  app:
    <<: *node
    command: node share-the-work.mjs

volumes:
  runs:
