import { readFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { decodeText, isPlainObject } from "@smolact/base";

/** What `docker login` keeps of a registry in config.json. */
export interface StoredLogin {
  /** `user:password`, in base64. */
  auth?: string;
  username?: string;
  password?: string;
  identitytoken?: string;
  registrytoken?: string;
}

/** The parts of the docker command's config.json that say which engine to use, and how to sign in. */
export interface DockerConfig {
  currentContext?: string;
  auths?: Record<string, StoredLogin | null>;
  credsStore?: string;
  credHelpers?: Record<string, string>;
}

/** Where the docker command keeps its settings. */
export function configFolder(): string {
  return process.env.DOCKER_CONFIG || join(homedir(), ".docker");
}

/** The bytes of a file, or nothing if there is no such file. */
export async function readIfPresent(path: string): Promise<Buffer | undefined> {
  try {
    return await readFile(path);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw new Error(`${path} cannot be read (${code}).`, { cause });
  }
}

/** Parses text that may hold passwords. The parser's own error would quote them. */
export function parseObject<T>(text: string, source: string): T {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw new Error(`${source} is not valid JSON.`);
  }
  if (!isPlainObject(value)) throw new Error(`${source} is not a JSON object.`);
  return value as T;
}

/** Reads config.json. A missing or empty one has no settings. */
export async function readConfig(): Promise<DockerConfig> {
  const path = join(configFolder(), "config.json");
  const bytes = await readIfPresent(path);
  const text = bytes && decodeText(bytes).text.trim();
  return text ? parseObject(text, path) : {};
}
