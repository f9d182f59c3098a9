import { type Json, missingPeer, pause } from "@smolact/base";
import { checkId, StoreError } from "@smolact/core";
import type { Job, Queue } from "bullmq";
import { type Connection, succeedsSoon } from "../redis/connection";

/** What a job holds. */
export interface JobData {
  runId: string;
  task: string;
  options: Json;
}

/** Where a run's job stands. One that has paused is `completed`. */
export type JobState = "queued" | "active" | Ending;
type Ending = "completed" | "failed" | "cancelled";

const LONGEST_POLL_MS = 500;

/** BullMQ takes no id that is a number. */
const jobIdOf = (runId: string): string => `run-${runId}`;

/** Whether no worker has the job, and none will take it. */
export function hasEnded(state: JobState): state is Ending {
  return state !== "queued" && state !== "active";
}

/** The jobs of runs. Each agent has a BullMQ queue, and each run is one job. */
export class Jobs {
  readonly #queues = new Map<string, Queue<JobData>>();

  constructor(private readonly connection: Connection) {}

  /** Adds nothing if the run has its job. */
  async add(agent: string, data: JobData): Promise<void> {
    const { runId, task } = data;
    const key = this.connection.key("agent", runId);
    const queue = await this.#queueOf(agent);
    await this.connection.send(async (redis) => {
      if (!(await redis.setnx(key, agent))) {
        const earlier = await queue.getJob(jobIdOf(runId));
        if ((await redis.get(key)) !== agent || (earlier && earlier.data.task !== task))
          throw new StoreError("exists", `The run "${runId}" exists already, with another agent or task.`);
      }
      await queue.add("run", data, { jobId: jobIdOf(runId) });
    });
  }

  async get(runId: string): Promise<Job<JobData>> {
    const key = this.connection.key("agent", runId);
    const job = await this.connection.send(async (redis) => {
      const agent = await redis.get(key);
      return agent && (await this.#queueOf(agent)).getJob(jobIdOf(runId));
    });
    if (!job) throw new StoreError("missing", `There is no run "${runId}" in the queue.`);
    return job;
  }

  async stateOf(job: Job<JobData>): Promise<JobState> {
    const { runId } = job.data;
    const [state, cancelled] = await this.connection.send((redis) =>
      Promise.all([job.getState(), redis.exists(this.connection.key("cancelled", runId))]),
    );
    if (state === "unknown") throw new StoreError("missing", `The run "${runId}" was deleted.`);
    if (state === "active") return state;
    if (cancelled) return "cancelled";
    return state === "completed" || state === "failed" ? state : "queued";
  }

  async untilEnded(job: Job<JobData>, signal: AbortSignal): Promise<Ending> {
    for (let waitMs = 10; ; waitMs = Math.min(waitMs * 1.5, LONGEST_POLL_MS)) {
      const state = await this.stateOf(job);
      if (hasEnded(state)) return state;
      await pause(waitMs, signal);
    }
  }

  /** Queues a job again. Gives false if it has been queued since it was in that state. */
  async retry(job: Job<JobData>, state: "completed" | "failed"): Promise<boolean> {
    try {
      await this.connection.send(() => job.retry(state));
      return true;
    } catch (error) {
      if (/is not in the \w+ state/.test(String(error))) return false;
      throw error;
    }
  }

  async close(): Promise<void> {
    const queues = [...this.#queues.values()];
    this.#queues.clear();
    await succeedsSoon(Promise.all(queues.map((queue) => queue.close())));
  }

  async #queueOf(agent: string): Promise<Queue<JobData>> {
    const { Queue } = await import("bullmq").catch(missingPeer("smolact/queue", "bullmq"));
    const connection = await this.connection.client();
    const queue =
      this.#queues.get(agent) ??
      new Queue<JobData>(checkId(agent), {
        connection: connection as never,
        prefix: `${this.connection.prefix}:queue`,
      }).on("error", () => {});
    this.#queues.set(agent, queue);
    return queue;
  }
}
