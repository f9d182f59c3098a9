# Two workers and an app share runs through Redis. Needs Docker Compose, bullmq and ioredis.
# Run: npm run example -- queue
x-node: &node
  image: node:24-slim # It runs TypeScript as it is.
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
    command: node share-the-work.ts worker
    stop_grace_period: 40s
    deploy: { replicas: 2 }
  app:
    <<: *node
    command: node share-the-work.ts

volumes:
  runs:
