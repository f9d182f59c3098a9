import { messageOf, missingPeer } from "@smolact/base";
import type Docker from "dockerode";
import type { DockerExecutorOptions } from "./docker-executor";
import { currentEndpoint, type Endpoint, namedEndpoint, USUAL_ENDPOINT } from "./endpoint";
import { prepareImage } from "./image";

/** An engine that has answered, and the image that it has ready. */
export interface Engine {
  docker: Docker;
  isPodman: boolean;
  image: string;
}

type Connection = Omit<Engine, "image">;

function explain(cause: unknown, { source }: Endpoint): string {
  const advice =
    Object(cause).code === "EACCES"
      ? 'Add your user to the group "docker".'
      : "Start Docker or Podman's service, or set DOCKER_HOST.";
  const origin = source ? ` ${source} gave the address.` : "";
  return `DockerExecutor found no Docker engine (${messageOf(cause)}).${origin} ${advice}`;
}

/** Connects, and removes stale containers that have this label. */
async function connectTo(Dockerode: typeof Docker, endpoint: Endpoint, label: string): Promise<Connection> {
  try {
    const docker = new Dockerode(endpoint.options);
    const [{ Components }, leftOver] = await Promise.all([
      docker.version(),
      docker.listContainers({ all: true, filters: { label: [label], status: ["created"] } }),
    ]);
    // A host that is killed between making a container and starting it leaves one that never ran.
    const stale = leftOver.filter(({ Created }) => Created < Date.now() / 1000 - 600);
    await Promise.allSettled(stale.map(({ Id }) => docker.getContainer(Id).remove()));
    return { docker, isPodman: Components?.some(({ Name }) => Name.startsWith("Podman")) ?? false };
  } catch (cause) {
    throw new Error(explain(cause, endpoint), { cause });
  }
}

async function connect(label: string): Promise<Connection> {
  const { default: Dockerode } = await import("dockerode").catch(missingPeer("DockerExecutor", "dockerode"));
  const named = await namedEndpoint();
  if (named) return connectTo(Dockerode, named, label);
  try {
    const current = await currentEndpoint();
    if (current) return await connectTo(Dockerode, current, label);
  } catch (error) {
    // A program that counts on the usual socket must not be stopped by settings that were left for the docker command.
    process.emitWarning(`${messageOf(error)}\nDockerExecutor tries Docker's usual socket instead.`);
  }
  return connectTo(Dockerode, USUAL_ENDPOINT, label);
}

/** Connects to the engine that the docker command would use, and has it pull or build the image. */
export async function prepareEngine(label: string, options: DockerExecutorOptions): Promise<Engine> {
  const engine = await connect(label);
  return { ...engine, image: await prepareImage(engine.docker, options) };
}
