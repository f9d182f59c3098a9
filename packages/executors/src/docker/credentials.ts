import { execFile } from "node:child_process";
import { type DockerConfig, parseObject, readConfig, type StoredLogin } from "./docker-config";

/** A login to one registry, in the form that the engine takes. */
export type Credentials = Omit<StoredLogin, "auth"> & { serveraddress: string };

/** The name under which Docker Hub's login is stored. */
export const DOCKER_HUB = "https://index.docker.io/v1/";
/** A helper may wait for a person to unlock a keychain. */
const HELPER_MS = 60_000;

/** The registry that an address names. Keys of config.json may have a scheme and a path. */
function registryAt(address: string): string {
  const host = address.replace(/^https?:\/\//, "").replace(/\/.*/, "");
  return host === "docker.io" || host === "index.docker.io" ? DOCKER_HUB : host;
}

/** Whether the name of an image starts with a registry, and not with an account on Docker Hub. */
export function namesRegistry(image: string): boolean {
  return /^(localhost|[^/]*[.:A-Z][^/]*)\//.test(image);
}

/** The registry that an image comes from. */
export function registryOf(image: string): string {
  return namesRegistry(image) ? registryAt(image) : DOCKER_HUB;
}

/** The registries of the images that a Dockerfile starts from or copies from. */
export function registriesIn(dockerfile: string): string[] {
  const text = dockerfile.replace(/\\[ \t]*\r?\n/g, "");
  const declared = [...text.matchAll(/^[ \t]*ARG[ \t]+(\w+)=["']?([^\s"']*)/gim)];
  const values = new Map<string, string>();
  const expand = (word: string): string =>
    word.replace(
      /\$(?:(\w+)|\{(\w+)(?::-([^}]*))?\})/g,
      (_, bare, braced, fallback = "") => values.get(bare ?? braced) || fallback,
    );
  for (const [, name = "", value = ""] of declared) if (!values.has(name)) values.set(name, expand(value));
  const images = text.matchAll(/^[ \t]*(?:FROM[ \t]+(?:--\S+[ \t]+)*|COPY[ \t].*?--from=)["']?([^\s"']+)/gim);
  return [...new Set([...images].map(([, image = ""]) => registryOf(expand(image))))];
}

function askHelper(name: string, registry: string): Promise<string | undefined> {
  const program = `docker-credential-${name}`;
  if (/[/\\]/.test(name)) throw new Error(`"${name}" is not the name of a credential helper.`);
  return new Promise((resolve, reject) => {
    const child = execFile(program, ["get"], { timeout: HELPER_MS }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      if (stdout.includes("credentials not found")) return resolve(undefined);
      if (error.code === "ENOENT") return reject(new Error(`${program} is not on the PATH.`));
      if (error.killed) return reject(new Error(`${program} did not answer in ${HELPER_MS / 1000} seconds.`));
      // Helpers explain a failure on standard output, which is also where they put a secret.
      const complaint = /"Secret"/i.test(stdout) ? stderr : stdout + stderr;
      reject(new Error(`${program} failed: ${complaint.trim().slice(0, 500)}`));
    });
    child.stdin?.on("error", () => {}).end(registry);
  });
}

async function fromHelper(name: string, registry: string): Promise<StoredLogin | undefined> {
  const answer = await askHelper(name, registry);
  if (answer === undefined) return undefined;
  const { Username, Secret } = parseObject<Record<string, string>>(
    answer,
    `The answer of docker-credential-${name}`,
  );
  if (!Secret) return undefined;
  return Username === "<token>" ? { identitytoken: Secret } : { username: Username, password: Secret };
}

function fromFile({ auths }: DockerConfig, registry: string): StoredLogin | undefined {
  const entries = Object.entries(auths ?? {});
  const entry =
    entries.find(([key]) => key === registry) ?? entries.find(([key]) => registryAt(key) === registry);
  const { auth, username, password, identitytoken, registrytoken } = entry?.[1] ?? {};
  const login = { username, password, identitytoken, registrytoken };
  if (!auth) return Object.values(login).some(Boolean) ? login : undefined;
  const pair = /^([^:]+):(.*)$/s.exec(Buffer.from(auth, "base64").toString());
  if (!pair) throw new Error(`In config.json, "auth" of ${registry} is not user:password in base64.`);
  return { ...login, username: pair[1], password: pair[2] };
}

/** What the docker command would sign in to this registry with: its own helper, or the general one, or the file. */
export async function credentialsFor(registry: string): Promise<Credentials | undefined> {
  const config = await readConfig();
  const helper = new Map(Object.entries(config.credHelpers ?? {})).get(registry) ?? config.credsStore;
  const login = helper ? await fromHelper(helper, registry) : fromFile(config, registry);
  return login && { ...login, serveraddress: registry };
}
