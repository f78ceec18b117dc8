import { join } from "node:path";
import { safeLine, typable } from "@njia/terminal/internal";
import { messageOf } from "../errors.js";
import { platform } from "../run/process-boundary.js";
import type { Run } from "../run/run.js";
import { userFolder } from "../user-folders.js";
import { parsePath } from "../values/path.js";
import { appendHistory, clearHistory, readHistory } from "./history-file.js";
import type { ReplOptions } from "./repl-options.js";

const PRIVATE = /^\s|password|secret|token|api[\s_-]?key|credential/i;

function toRegExp(pattern: string | RegExp): RegExp {
  if (typeof pattern !== "string") return pattern;
  return new RegExp(`^${pattern.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*")}$`, "is");
}

/** Where a run keeps its history, if anywhere. */
export function historyPath(run: Run, { historyFile }: ReplOptions): string | undefined {
  if (historyFile !== undefined) return historyFile ? parsePath(historyFile, run) : undefined;
  // A test must not write to its author's own history.
  const { onOutcome, terminal, env } = run.options;
  if (onOutcome || (terminal && !env)) return undefined;
  const folder = userFolder("state", run.env, platform());
  return folder && join(folder, run.app.name, "history.jsonl");
}

/** The lines entered so far, the latest last. */
export class History {
  entries: string[] = [];
  readonly #size: number;
  readonly #ignored: readonly RegExp[];
  readonly #path: string | undefined;
  #warn: ((message: string) => void) | undefined;

  constructor(path: string | undefined, options: ReplOptions, warn: (message: string) => void) {
    this.#path = path;
    this.#warn = warn;
    this.#size = options.historySize ?? 1000;
    this.#ignored = [PRIVATE, ...(options.historyIgnore ?? []).map(toRegExp)];
    this.#useFile((file) => {
      this.entries = readHistory(file, this.#size).map(typable);
    });
  }

  add(line: string): void {
    const isKept =
      line !== "" && line !== this.entries.at(-1) && this.#ignored.every((pattern) => line.search(pattern) < 0);
    if (!isKept || this.#size <= 0) return;
    this.entries = [...this.entries, line].slice(-this.#size);
    this.#useFile((file) => appendHistory(file, line));
  }

  clear(): void {
    this.entries = [];
    if (this.#path !== undefined) clearHistory(this.#path);
  }

  #useFile(work: (path: string) => void): void {
    try {
      if (this.#path !== undefined) work(this.#path);
    } catch (error) {
      this.#warn?.(safeLine(`warning: history is not being saved to ${this.#path}: ${messageOf(error)}`));
      this.#warn = undefined;
    }
  }
}
