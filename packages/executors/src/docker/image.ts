import { createHash } from "node:crypto";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { messageOf } from "@smolact/base";
import type Docker from "dockerode";
import { type Credentials, credentialsFor, namesRegistry, registriesIn, registryOf } from "./credentials";
import type { DockerExecutorOptions } from "./docker-executor";

const STOCK = { javascript: "node:22-slim", python: "python:3.12-slim" };
/** How registries say that a password is wrong or a token has expired. */
const REFUSED_LOGIN =
  /unauthorized|authentication required|incorrect username|invalid username|token has expired/i;

interface Progress {
  error?: string;
  stream?: string;
  status?: string;
  id?: string;
  progress?: string;
}

function printProgress(line: string): void {
  const { isTTY } = process.stderr;
  const isBar = line.includes("[");
  const text = line.replace(/\p{Cc}/gu, " ");
  if (isTTY || !isBar) process.stderr.write(isTTY ? `\r\x1b[K${text}${isBar ? "" : "\n"}` : `${text}\n`);
}

/** A pull or a build fails inside a stream that began well. */
async function follow(
  docker: Docker,
  what: string,
  begin: Promise<NodeJS.ReadableStream>,
  report: (line: string) => void,
): Promise<void> {
  const lines: string[] = [];
  try {
    const stream = await begin;
    await new Promise((resolve, reject) =>
      docker.modem.followProgress(
        stream,
        (error) => (error ? reject(error) : resolve(undefined)),
        (event: Progress) => {
          if (event.error) return reject(new Error(event.error));
          const line = (
            event.stream ?? [event.id, event.status, event.progress].filter(Boolean).join(" ")
          ).trim();
          if (line && event.stream) lines.push(line);
          if (line) report(line);
        },
      ),
    );
  } catch (cause) {
    throw new Error([`Could not ${what}: ${messageOf(cause)}`, ...lines.slice(-10)].join("\n"), { cause });
  }
}

/** A public image needs no login, so work goes on without one that cannot be read or that is refused. */
async function withLogins(
  registries: string[],
  report: (line: string) => void,
  work: (logins: Record<string, Credentials>) => Promise<void>,
): Promise<void> {
  const logins: Record<string, Credentials> = {};
  const notes: string[] = [];
  const note = (line: string): void => {
    notes.push(line);
    report(line);
  };
  for (const registry of registries) {
    try {
      const login = await credentialsFor(registry);
      if (login) logins[registry] = login;
    } catch (error) {
      note(`No login is used for ${registry}: ${messageOf(error)}`);
    }
  }
  const tryWithout = (error: Error): Promise<void> => {
    const used = Object.keys(logins).join(", ");
    // The cause holds the engine's words alone, and none of a build's output.
    if (!used || !REFUSED_LOGIN.test(messageOf(error.cause))) throw error;
    note(`The login for ${used} was refused, so none is used: ${messageOf(error.cause)}`);
    return work({});
  };
  try {
    await work(logins).catch(tryWithout);
  } catch (error) {
    throw new Error([messageOf(error), ...notes].join("\n"), { cause: Object(error).cause });
  }
}

/** Engines want base64 with the alphabet of URLs and with padding, which dockerode does not always send. */
function asHeader(value: object): { base64: string } {
  const base64 = Buffer.from(JSON.stringify(value)).toString("base64");
  return { base64: base64.replaceAll("+", "-").replaceAll("/", "_") };
}

async function pull(docker: Docker, image: string, report: (line: string) => void): Promise<void> {
  const tagged = /[:@][^/]*$/.test(image) ? image : `${image}:latest`;
  const registry = registryOf(image);
  await withLogins([registry], report, (logins) => {
    const login = logins[registry];
    // Podman can be set to look for a short name in other registries, which must not get Docker Hub's login.
    const name = login && !namesRegistry(image) ? `docker.io/${tagged}` : tagged;
    const begin = docker.pull(name, login ? { authconfig: asHeader(login) } : {});
    return follow(docker, `pull ${tagged}`, begin, report);
  });
}

function idOf(docker: Docker, image: string): Promise<string | undefined> {
  return docker
    .getImage(image)
    .inspect()
    .then(
      (info) => info.Id,
      (error) => (error.statusCode === 404 ? undefined : Promise.reject(error)),
    );
}

/** Commands are in JSON form, so no name of a package meets a shell. */
function installing(language: "javascript" | "python", packages: readonly string[]): string[] {
  const commands =
    language === "python"
      ? [["python3", "-m", "pip", "install", "--no-cache-dir", ...packages]]
      : [
          ["npm", "install", "--no-audit", "--no-fund", "--prefix", "/opt/smolact", ...packages],
          // From the root, both import and require find them, whatever the working directory.
          ["node", "-e", "fs.symlinkSync('/opt/smolact/node_modules', '/node_modules')"],
        ];
  return packages.length > 0
    ? ["USER 0", ...commands.map((command) => `RUN ${JSON.stringify(command)}`)]
    : [];
}

/** The name of an image that the engine has, once it has been pulled or built. */
export async function prepareImage(docker: Docker, options: DockerExecutorOptions): Promise<string> {
  const {
    language = "javascript",
    image = STOCK[language],
    packages = [],
    dockerfile,
    onProgress = printProgress,
  } = options;
  if (!dockerfile && !(await idOf(docker, image))) await pull(docker, image, onProgress);
  if (!dockerfile && packages.length === 0) return image;

  const recipe = [
    dockerfile?.replace(/^\uFEFF/, "") ?? `FROM ${image}`,
    ...installing(language, packages),
  ].join("\n");
  const hash = createHash("sha256").update(recipe + (dockerfile ? "" : await idOf(docker, image)));
  const tag = `smolact-cache:${hash.digest("hex").slice(0, 16)}`;
  if (await idOf(docker, tag)) return tag;
  const context = await mkdtemp(join(tmpdir(), "smolact-"));
  try {
    await writeFile(join(context, "Dockerfile"), recipe);
    await withLogins(dockerfile ? registriesIn(recipe) : [], onProgress, (logins) => {
      const settings = { t: tag, forcerm: true, registryconfig: asHeader(logins) as never };
      const begin = docker.buildImage({ context, src: ["Dockerfile"] }, settings);
      return follow(docker, "build the image", begin, onProgress);
    });
  } finally {
    await rm(context, { recursive: true });
  }
  return tag;
}
