export interface FileInfo {
  name: string;
  type: "file" | "directory" | "link" | "other";
  size: number;
  mtimeMs: number;
}

/** The file operations that code has, on the paths that it sees. */
export interface Files {
  read(path: string, encoding?: string): string | Uint8Array;
  write(path: string, data: string | Uint8Array, flag: string, encoding?: string): void;
  list(path: string): FileInfo[];
  stat(path: string): FileInfo;
  mkdir(path: string, recursive: boolean): void;
  remove(path: string, how: "file" | "empty" | "recursive"): void;
  rename(from: string, to: string): void;
}
