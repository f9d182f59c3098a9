import type { Socket } from "node:net";
import type Docker from "dockerode";

/**
 * Connects to a container's standard streams. dockerode's own `attach` sends its options as the body of the
 * request, which Podman passes on to standard input. This request has an empty body.
 */
export function attach(container: Docker.Container): Promise<Socket> {
  const request = {
    path: `/containers/${container.id}/attach?`,
    method: "POST",
    options: { stream: true, stdin: true, stdout: true, stderr: true },
    file: Buffer.alloc(0),
    isStream: true,
    hijack: true,
    openStdin: true,
    statusCodes: { 200: true, 404: "no such container", 500: "server error" },
  };
  return new Promise((resolve, reject) =>
    container.modem.dial(request, (error: Error | null, socket: Socket) =>
      error ? reject(error) : resolve(socket),
    ),
  );
}
