/** For each stream that came through `adaptedFetch`, whether its `[DONE]` has come. The SDK keeps that to itself. */
export const sawDone = new WeakMap<Response, boolean>();

function watchForDone(response: Response): Response {
  const decoder = new TextDecoder();
  let tail = "\n";
  const watcher = new TransformStream<Uint8Array, Uint8Array>({
    transform(bytes, controller) {
      const text = tail + decoder.decode(bytes, { stream: true });
      if (/[\r\n]data: ?\[DONE\]/.test(text)) sawDone.set(watched, true);
      tail = text.slice(-16);
      controller.enqueue(bytes);
    },
  });
  const watched = new Response(response.body?.pipeThrough(watcher), response);
  sawDone.set(watched, false);
  return watched;
}

/** The SDK reads only `{ error }` bodies. Other servers send a list, or the error bare. */
async function readableError(response: Response): Promise<Response> {
  const text = await response.text();
  let body: { error?: unknown } | string = text || response.statusText;
  try {
    [body] = [JSON.parse(text)].flat();
  } catch {
    // A proxy's page of HTML, say. It stays text.
  }
  const { status, headers } = response;
  return new Response(JSON.stringify({ error: Object(body).error ?? body }), { status, headers });
}

/** A `fetch` through which the SDK copes with servers other than OpenAI's. */
export function adaptedFetch(send: typeof fetch): typeof fetch {
  return async (url, init) => {
    const response = await send(url, init);
    if (!response.ok) return readableError(response);
    return response.body instanceof ReadableStream ? watchForDone(response) : response;
  };
}
