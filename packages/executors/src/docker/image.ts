import { createHash } from "node:crypto";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { messageOf } from "@smolact/base";
import type Docker from "dockerode";
import type { DockerExecutorOptions } from "./docker-executor";

const STOCK = { javascript: "node:22-slim", python: "python:3.12-slim" };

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
  if (!dockerfile && !(await idOf(docker, image))) {
    const tagged = /[:@][^/]*$/.test(image) ? image : `${image}:latest`;
    await follow(docker, `pull ${tagged}`, docker.pull(tagged), onProgress);
  }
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
    await follow(
      docker,
      "build the image",
      docker.buildImage({ context, src: ["Dockerfile"] }, { t: tag, forcerm: true }),
      onProgress,
    );
  } finally {
    await rm(context, { recursive: true });
  }
  return tag;
}
