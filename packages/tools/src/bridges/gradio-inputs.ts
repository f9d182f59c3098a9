// What a model is told of a Gradio app's inputs, and how its values become what the app takes.

import { basename } from "node:path";
import type { Client } from "@gradio/client";
import { isPlainObject } from "@smolact/base";
import { cap, isMedia, type JsonSchema } from "@smolact/core";

/** An input of an endpoint, as the client lists it. */
export interface Parameter {
  parameter_name: string;
  label?: string;
  component: string;
  parameter_has_default?: boolean;
  /** A `gr.State`, which the app fills in itself. It has no name and no type. */
  hidden?: boolean;
  python_type: { type: string };
}

type Kind = "files" | "gallery" | "message" | "editor" | "other";

const TYPES: Record<string, string> = { str: "string", float: "number", int: "integer", bool: "boolean" };
const FILE_DATA = "gradio.FileData";
const A_FILE = "an image or audio that you have, bytes, { name, bytes }, or an http URL";
const NOT_A_FILE = `A file must be ${A_FILE}. It cannot be a path.`;
const DESCRIPTIONS = {
  files: `A file: ${A_FILE}`,
  gallery: `A list of files, or of { image: file, caption }. A file is ${A_FILE}`,
  message: `Text, or { text, files: [file] }. A file is ${A_FILE}`,
  editor: `A file, or { background: file, layers: [file], composite: file }. A file is ${A_FILE}`,
};

function kindOf({ component, python_type }: Parameter): Kind {
  if (/^MultimodalTextbox$/i.test(component)) return "message";
  if (/^ImageEditor$/i.test(component)) return "editor";
  if (/^Gallery$/i.test(component)) return "gallery";
  const isFile = /^(Image|Audio|Video|File|Model3d)$/i.test(component);
  return isFile || /^(list\[)?filepath/i.test(python_type.type) ? "files" : "other";
}

/** The schema that a model is shown for an input. */
export function schemaOf(parameter: Parameter): JsonSchema {
  const kind = kindOf(parameter);
  if (kind !== "other") return { description: DESCRIPTIONS[kind] };
  const { type } = parameter.python_type;
  const known = Object.hasOwn(TYPES, type);
  return {
    ...(known && { type: TYPES[type] }),
    description: [parameter.label, !known && type.slice(0, 300)].filter(Boolean).join(": "),
  };
}

/** The content that a value holds, if it is a file. An app tells a file's format by its name. */
function contentOf(value: unknown): File | undefined {
  if (isMedia(value)) {
    const extension = value.mimeType.replace(/^\w+\/(x-)?|[+;].*/g, "").replace("mpeg", "mp3");
    return new File([Buffer.from(value.data, "base64")], `file.${extension}`, { type: value.mimeType });
  }
  if (value instanceof Uint8Array) return new File([value], "file");
  if (isPlainObject(value) && value.bytes instanceof Uint8Array)
    return new File([value.bytes], basename(String(value.name ?? "file")));
  return undefined;
}

/** The client's own `handle_file` is not used, since it takes any text but a URL for a local file to upload. */
function toFile(value: unknown): unknown {
  if (value === null || value === undefined) return null;
  if (typeof value === "string" && /^https?:\/\//.test(value)) {
    const name = basename(new URL(value).pathname);
    return { path: value, url: value, orig_name: name, meta: { _type: FILE_DATA } };
  }
  const content = contentOf(value);
  if (!content) throw new TypeError(NOT_A_FILE);
  return content;
}

const toFiles = (value: unknown): unknown[] => [value ?? []].flat().map(toFile);
const hasFields = (value: unknown): value is Record<string, unknown> =>
  isPlainObject(value) && !contentOf(value);

/** A field that the app does not know would be dropped without a word. */
function requireFields(value: Record<string, unknown>, fields: string[]): void {
  const stray = Object.keys(value).find((key) => !fields.includes(key));
  if (stray) throw new TypeError(`There is no field "${stray}". The fields are: ${fields.join(", ")}.`);
}

function toMessage(value: unknown): object {
  if (typeof value === "string") return { text: value, files: [] };
  if (!hasFields(value)) return { text: "", files: toFiles(value) };
  requireFields(value, ["text", "files"]);
  return { text: value.text ?? "", files: toFiles(value.files) };
}

function toDrawing(value: unknown): object {
  if (!hasFields(value)) return toDrawing({ background: value });
  // An editor's own output has an `id`, which would make the app use its copy in the place of these files.
  requireFields(value, ["background", "layers", "composite", "id"]);
  const background = toFile(value.background);
  const layers = toFiles(value.layers);
  const composite = toFile(value.composite) ?? (layers.length === 0 ? background : null);
  return { background, layers, composite };
}

function toGalleryItem(value: unknown): object {
  if (!hasFields(value)) return { image: toFile(value) };
  requireFields(value, ["image", "video", "caption"]);
  const field = value.video ? "video" : "image";
  return { [field]: toFile(value[field]), caption: value.caption };
}

/** Files may be anywhere in such a value, as in a chatbot's history. Text stays text. */
function toOther(value: unknown, holdsFiles: boolean): unknown {
  if (Array.isArray(value)) return value.map((item) => toOther(item, holdsFiles));
  const content = holdsFiles || !isPlainObject(value) ? contentOf(value) : undefined;
  if (content || !isPlainObject(value)) return content ?? value;
  // The app would look for that path on its own disk, which may be this one.
  if (Object(value.meta)._type === FILE_DATA || (holdsFiles && "path" in value))
    throw new TypeError(NOT_A_FILE);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toOther(item, holdsFiles)]));
}

/** A model's value in the shape that the app takes, with a `File` for each thing to upload. */
export function toArgument(parameter: Parameter, value: unknown): unknown {
  if (value === null) return null;
  const { type } = parameter.python_type;
  switch (kindOf(parameter)) {
    case "files":
      return Array.isArray(value) || /^list\[/i.test(type) ? toFiles(value) : toFile(value);
    case "gallery":
      return [value].flat().map(toGalleryItem);
    case "message":
      return toMessage(value);
    case "editor":
      return toDrawing(value);
    case "other":
      return toOther(value, /\bfilepath\b/.test(type));
  }
}

/** Puts the app's copy in the place of each `File`. The client would do so too, but goes on after a failed upload. */
export async function uploadFiles(client: Client, value: unknown): Promise<unknown> {
  if (Array.isArray(value)) return Promise.all(value.map((item) => uploadFiles(client, item)));
  if (isPlainObject(value)) {
    const fields = Object.entries(value).map(async ([key, item]) => [key, await uploadFiles(client, item)]);
    return Object.fromEntries(await Promise.all(fields));
  }
  if (!(value instanceof File)) return value;
  const { files, error } = await client.upload_files(client.config?.root ?? "", [value]);
  if (!files?.[0]) throw new Error(`The app refused a file: ${cap(error ?? "it gave no reason", 300)}`);
  return { path: files[0], orig_name: value.name, meta: { _type: FILE_DATA } };
}
