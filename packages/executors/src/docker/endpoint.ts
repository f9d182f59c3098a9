import { createHash } from "node:crypto";
import { Agent } from "node:https";
import { join } from "node:path";
import type Docker from "dockerode";
import { configFolder, parseObject, readConfig, readIfPresent } from "./docker-config";

// dockerode knows nothing of contexts, so the engine is chosen here, in the order of the docker command.

/** An engine's address. */
export interface Endpoint {
  /** The setting that chose it, if any did. */
  source?: string;
  options: Docker.DockerOptions & { agent?: Agent };
}

interface Tls {
  ca?: Buffer;
  cert?: Buffer;
  key?: Buffer;
  verify: boolean;
}

interface ContextFile {
  Endpoints?: { docker?: { Host?: unknown; SkipTLSVerify?: unknown } };
}

/** dockerode knows where that socket is on each platform. */
export const USUAL_ENDPOINT: Endpoint = { options: {} };

async function readTls(folder: string, verify: boolean): Promise<Tls> {
  const [ca, cert, key] = await Promise.all(
    ["ca.pem", "cert.pem", "key.pem"].map((name) => readIfPresent(join(folder, name))),
  );
  return { ca, cert, key, verify };
}

function endpointAt(host: string, source: string, tls?: Tls): Endpoint {
  const socketPath = /^(?:unix|npipe):\/\/(.+)/.exec(host)?.[1];
  if (socketPath) return { source, options: { socketPath } };

  const address = host.includes("://") ? host : `tcp://${host}`;
  // Under the scheme http, a URL would hide the port 80.
  const asTcp = address.replace(/^https?:/, "tcp:");
  const url = URL.canParse(asTcp) ? new URL(asTcp) : undefined;
  if (url?.protocol !== "tcp:" || !url.hostname) {
    throw new Error(`${source} has the address "${host}". Only unix://, npipe:// and tcp:// can be used.`);
  }
  const place = {
    host: url.hostname.replace(/^\[|\]$/g, ""),
    port: url.port || (tls ? "2376" : "2375"),
    // Without this, dockerode would keep its default socket beside the host.
    socketPath: undefined,
  };
  if (!tls) return { source, options: { ...place, protocol: "http" } };
  const { verify, ...files } = tls;
  const agent = new Agent({ ...files, rejectUnauthorized: verify });
  return { source, options: { ...place, protocol: "https", agent } };
}

/** The docker command takes even "0" for yes. Programs that set it count on dockerode, which does not. */
const isOn = (value = ""): boolean => !/^(0|false)?$/i.test(value);

async function fromEnvironment(host: string): Promise<Endpoint> {
  const source = "DOCKER_HOST";
  // dockerode reads these from DOCKER_HOST by itself.
  if (/^ssh:|^(unix|npipe):\/\/$/.test(host)) return { source, options: {} };
  const { DOCKER_TLS, DOCKER_TLS_VERIFY, DOCKER_CERT_PATH } = process.env;
  const verify = isOn(DOCKER_TLS_VERIFY) || /^https:|:2376\/?$/.test(host);
  if (!verify && !isOn(DOCKER_TLS)) return endpointAt(host, source);
  return endpointAt(host, source, await readTls(DOCKER_CERT_PATH || configFolder(), verify));
}

async function fromContext(name: string): Promise<Endpoint> {
  if (name === "default") return USUAL_ENDPOINT;
  const source = `The Docker context "${name}"`;
  const contexts = join(configFolder(), "contexts");
  const id = createHash("sha256").update(name).digest("hex");
  const path = join(contexts, "meta", id, "meta.json");
  const bytes = await readIfPresent(path);
  if (!bytes) throw new Error(`${source} does not exist in ${contexts}. See: docker context ls`);

  const { Host, SkipTLSVerify } = parseObject<ContextFile>(String(bytes), path).Endpoints?.docker ?? {};
  if (typeof Host !== "string" || !Host) throw new Error(`${source} has no address of an engine.`);
  const tls = await readTls(join(contexts, "tls", id, "docker"), SkipTLSVerify !== true);
  const usesTls = tls.ca || tls.cert || !tls.verify;
  return endpointAt(Host, source, usesTls ? tls : undefined);
}

/** The engine that DOCKER_HOST or DOCKER_CONTEXT names, if either is set. */
export async function namedEndpoint(): Promise<Endpoint | undefined> {
  const { DOCKER_HOST, DOCKER_CONTEXT } = process.env;
  if (DOCKER_HOST) return fromEnvironment(DOCKER_HOST);
  return DOCKER_CONTEXT ? fromContext(DOCKER_CONTEXT) : undefined;
}

/** The engine that `docker context use` chose, unless that is the usual one. */
export async function currentEndpoint(): Promise<Endpoint | undefined> {
  const { currentContext } = await readConfig();
  return currentContext && currentContext !== "default" ? fromContext(String(currentContext)) : undefined;
}
