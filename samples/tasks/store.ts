import { mkdir, open, readFile, realpath, rename, rm, rmdir } from "node:fs/promises";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CliError } from "njia";
import { z } from "zod";
import { Board, emptyBoard } from "./task.js";

/** Where the tasks are kept. */
export interface Store {
  read(): Promise<Board>;
  /** Lets `change` edit the board, and saves it unless that throws. */
  update<Result>(change: (board: Board) => Result): Promise<Result>;
}

const LOCK_ATTEMPTS = 100;

function hasCode(error: unknown, code: string): boolean {
  return error instanceof Error && "code" in error && error.code === code;
}

/** A JSON file that is replaced whole, so that a crash leaves either the old board or the new one. */
export class FileStore implements Store, AsyncDisposable {
  readonly #path: string;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(path: string) {
    this.#path = path;
  }

  async read(): Promise<Board> {
    try {
      const bytes = await readFile(this.#path);
      return Board.parse(JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes)));
    } catch (error) {
      if (hasCode(error, "ENOENT")) return emptyBoard();
      const cause = error instanceof z.ZodError ? z.prettifyError(error) : error;
      throw new CliError(`cannot read the tasks in ${this.#path}`, {
        cause,
        hint: "The file must be JSON in UTF-8. It has not been changed.",
      });
    }
  }

  update<Result>(change: (board: Board) => Result): Promise<Result> {
    const updated = this.#queue.then(async () => {
      const unlock = await this.#lock();
      try {
        const board = await this.read();
        const result = change(board);
        await this.#write(Board.parse(board));
        return result;
      } finally {
        await unlock();
      }
    });
    this.#queue = updated.catch(() => undefined);
    return updated;
  }

  /** Being disposable makes Ctrl+C wait here, so that no lock is left behind. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.#queue;
  }

  /** Keeps other processes from saving between this one's read and its write. */
  async #lock(): Promise<() => Promise<void>> {
    const lock = `${this.#path}.lock`;
    await mkdir(dirname(lock), { recursive: true });
    for (let attempt = 0; attempt < LOCK_ATTEMPTS; attempt++) {
      try {
        await mkdir(lock);
        return () => rmdir(lock);
      } catch (error) {
        if (!hasCode(error, "EEXIST")) throw error;
        await sleep(50);
      }
    }
    throw new CliError("another process is changing the tasks", { hint: `If none is running, remove ${lock}.` });
  }

  async #write(board: Board): Promise<void> {
    const target = await realpath(this.#path).catch(() => this.#path);
    const draft = `${target}.tmp`;
    try {
      const file = await open(draft, "w", 0o600);
      await file
        .writeFile(`${JSON.stringify(board, undefined, 2)}\n`)
        .then(() => file.sync())
        .finally(() => file.close());
      await rename(draft, target);
    } finally {
      await rm(draft, { force: true });
    }
  }
}

/** Makes a change or, for a dry run, only works out its result. */
export async function apply<Result>(
  store: Store,
  isDryRun: boolean,
  change: (board: Board) => Result,
): Promise<Result> {
  return isDryRun ? change(await store.read()) : store.update(change);
}
