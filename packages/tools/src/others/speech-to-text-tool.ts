import { basename } from "node:path";
import { type Inputs, isMedia, type Media } from "@smolact/core";
import { BaseTool, type Call } from "../base-tool";
import { Root } from "../files/root";
import { Service, type ServiceOptions } from "../http/service";
import { objectOf, STRING } from "../schemas";

/** Options of `SpeechToTextTool`. */
export interface SpeechToTextToolOptions extends ServiceOptions {
  /** Such as `"https://api.openai.com/v1"`. No key is taken from the environment. */
  baseUrl: string;
  modelId: string;
  /** Lets the model name audio files under this folder. */
  root?: string;
}

const MAX_BYTES = 25 * 2 ** 20;

/** `transcribe`: speech as text, through an OpenAI-style transcription endpoint. */
export class SpeechToTextTool extends BaseTool<
  { audio: Media | string; language?: string },
  { text: string }
> {
  readonly description = "Writes down the speech in a recording.";
  readonly inputs: Inputs;
  override readonly output = objectOf({ text: STRING });
  override readonly idempotent: boolean = false;
  readonly #service: Service;
  readonly #modelId: string;
  readonly #root?: Root;

  constructor(options: SpeechToTextToolOptions) {
    super("transcribe", options ?? {}, 300_000);
    if (!options?.baseUrl || !options.modelId)
      throw new TypeError("SpeechToTextTool needs a baseUrl and a modelId.");
    const headers = (key: string): Record<string, string> => (key ? { authorization: `Bearer ${key}` } : {});
    this.#service = new Service(
      { name: "The transcription service", url: options.baseUrl, perMinute: 600, headers },
      options,
    );
    this.#modelId = options.modelId;
    this.#root = options.root ? new Root({ root: options.root, maxBytes: MAX_BYTES }) : undefined;
    this.inputs = {
      audio: this.#root
        ? { type: ["audio", "string"], description: "A sound, or the path of a file" }
        : { type: "audio", description: "A sound that you were given" },
      language: { type: "string", description: "Such as en", required: false },
    };
  }

  async execute(
    { audio, language }: { audio: Media | string; language?: string },
    { signal }: Call = {},
  ): Promise<{ text: string }> {
    const form = new FormData();
    if (isMedia(audio)) {
      const bytes = Buffer.from(audio.data, "base64");
      if (bytes.length > MAX_BYTES)
        throw new RangeError(`The recording is larger than the limit of ${MAX_BYTES} bytes.`);
      // The service tells the format by the name.
      form.set(
        "file",
        new Blob([bytes], { type: audio.mimeType }),
        `audio.${audio.mimeType.replace(/^\w+\/(x-)?/, "").replace("mpeg", "mp3")}`,
      );
    } else if (typeof audio === "string" && this.#root)
      form.set("file", new Blob([await this.#root.read(audio, signal)]), basename(audio));
    else throw new TypeError("audio must be a sound that you were given.");
    form.set("model", this.#modelId);
    if (language) form.set("language", language);
    const { text = "" } = await this.#service.json<{ text?: string }>("/audio/transcriptions", {
      form,
      paid: true,
      signal,
    });
    return { text };
  }
}
