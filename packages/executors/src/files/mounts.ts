/** Host folders by the absolute path that code sees: `{ "/data": "./data", "/out": { path: "./out", writable: true } }`. */
export type Mounts = Record<string, string | { path: string; writable?: boolean }>;

export interface Mount {
  guestPath: string;
  hostPath: string;
  writable: boolean;
}

/** The mounts as the model is told of them. */
export function describeMounts(mounts: Mount[]): string {
  return mounts
    .map((mount) => `${mount.guestPath} (${mount.writable ? "writable" : "read-only"})`)
    .join(", ");
}
