import { lstat, readdir } from "node:fs/promises";
import { basename, join } from "node:path";

export interface Usage {
  readonly name: string;
  readonly bytes: number;
  readonly files: number;
  /** The largest first; `undefined` for a file. */
  readonly children: readonly Usage[] | undefined;
}

export interface ScanListener {
  onFile(): void;
  onUnreadable(path: string): void;
}

/** Adds up the sizes of the files below a path. Links are not followed. */
export async function scan(path: string, listener: ScanListener): Promise<Usage> {
  const name = basename(path) || path;
  try {
    const stats = await lstat(path);
    if (!stats.isDirectory()) {
      listener.onFile();
      return { name, bytes: stats.size, files: 1, children: undefined };
    }
    const children: Usage[] = [];
    for (const entry of await readdir(path)) children.push(await scan(join(path, entry), listener));
    children.sort((a, b) => b.bytes - a.bytes);
    const total = (key: "bytes" | "files"): number => children.reduce((sum, child) => sum + child[key], 0);
    return { name, bytes: total("bytes"), files: total("files"), children };
  } catch {
    listener.onUnreadable(path);
    return { name, bytes: 0, files: 0, children: undefined };
  }
}
