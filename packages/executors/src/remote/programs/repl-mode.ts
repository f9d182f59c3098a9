import { type Runtime, Session } from "node:inspector";

// V8 has top-level await, with global declarations and a last value, only in the mode that it keeps for
// consoles. The inspector is the way to that mode. It is used inside the process, and opens no port.

const session = new Session();
session.connect();

const HANDOVER = "$smolactHandover";

function post<T>(method: string, params: object): Promise<T> {
  return new Promise((resolve, reject) =>
    session.post(method, params, (error, result) => (error ? reject(error) : resolve(result as T))),
  );
}

/** The value itself, for the inspector's description of it. It comes wrapped, as it may be a promise. */
async function unwrap({
  objectId,
  value,
  unserializableValue,
}: Runtime.RemoteObject): Promise<{ value: unknown }> {
  const wrapper = { value: undefined };
  Object.defineProperty(globalThis, HANDOVER, { value: wrapper, configurable: true });
  const functionDeclaration = `(value) => { ${HANDOVER}.value = value }`;
  await post("Runtime.callFunctionOn", {
    functionDeclaration,
    executionContextId: 1,
    arguments: [{ objectId, value, unserializableValue }],
  });
  return wrapper;
}

export async function evaluate(code: string, file: string): Promise<{ value: unknown }> {
  const expression = `${code}\n//# sourceURL=${file}`;
  const params = { expression, replMode: true, objectGroup: file, silent: true };
  const { result, exceptionDetails } = await post<Runtime.EvaluateReturnType>("Runtime.evaluate", params);
  const wrapper = await unwrap(exceptionDetails?.exception ?? result);
  await post("Runtime.releaseObjectGroup", { objectGroup: file });
  if (exceptionDetails) throw wrapper.value;
  return wrapper;
}

export function importModule(specifier: string, options?: ImportCallOptions): Promise<object> {
  return import(specifier, options);
}
