import { join } from "node:path";
import { typable } from "@njia/terminal/editor";
import { safeLine } from "@njia/terminal/text";
import { messageOf } from "../errors.js";
import { replText } from "../messages/repl.js";
import { parsePath } from "../routing/values/path.js";
import { platform } from "../run/process/surroundings.js";
import { userFolder } from "../run/process/user-folders.js";
import type { ReplOptions } from "../run/repl-options.js";
import type { Run } from "../run/run.js";
import { appendHistory, clearHistory, readHistory } from "./history-file.js";

const PRIVATE = /^\s|password|secret|token|api[\s_-]?key|credential/i;

function toRegExp(pattern: string | RegExp): RegExp {
  if (typeof pattern !== "string") return pattern;
  return new RegExp(`^${pattern.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*")}$`, "is");
}

/** The files of a run's history, the oldest first. New lines go to the last; any other is from a former name. */
export function historyPaths(run: Run, { historyFile }: ReplOptions): string[] {
  if (historyFile !== undefined) return historyFile ? [parsePath(historyFile, run)] : [];
  // A test must not write to its author's own history.
  const { onOutcome, terminal, env } = run.options;
  if (onOutcome || (terminal && !env)) return [];
  const folder = userFolder("state", run.env, platform());
  return [run.app.formerName, run.app.name].flatMap((name) =>
    folder && name ? join(folder, name, "history.jsonl") : [],
  );
}

/** The lines entered so far, the latest last. */
export class History {
  entries: string[] = [];
  readonly #size: number;
  readonly #ignored: readonly RegExp[];
  readonly #paths: readonly string[];
  #warn: ((message: string) => void) | undefined;

  constructor(paths: readonly string[], options: ReplOptions, warn: (message: string) => void) {
    this.#paths = paths;
    this.#warn = warn;
    this.#size = options.historySize ?? 1000;
    this.#ignored = [PRIVATE, ...(options.historyIgnore ?? []).map(toRegExp)];
    for (const path of paths) {
      this.#useFile(path, (file) => {
        this.entries = [...this.entries, ...readHistory(file, this.#size).map(typable)].slice(-this.#size);
      });
    }
  }

  ignores(line: string): boolean {
    return this.#ignored.some((pattern) => line.search(pattern) >= 0);
  }

  add(line: string): void {
    if (line === "" || line === this.entries.at(-1) || this.ignores(line) || this.#size <= 0) return;
    this.entries = [...this.entries, line].slice(-this.#size);
    this.#useFile(this.#paths.at(-1), (file) => appendHistory(file, line));
  }

  clear(): void {
    this.entries = [];
    for (const path of this.#paths) clearHistory(path);
  }

  #useFile(path: string | undefined, work: (path: string) => void): void {
    try {
      if (path !== undefined) work(path);
    } catch (error) {
      this.#warn?.(safeLine(replText("historyNotSaved", { path, reason: messageOf(error) })));
      this.#warn = undefined;
    }
  }
}
