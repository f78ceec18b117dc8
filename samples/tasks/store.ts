import { open, readFile, realpath, rename, rm } from "node:fs/promises";
import { CliError } from "njia";
import { z } from "zod";
import { withLock } from "./lock.js";
import { Board, emptyBoard } from "./task.js";

/** Where the tasks are kept. */
export interface Store {
  read(): Promise<Board>;
  /** Lets `change` edit the board, and saves it unless that throws. */
  update<Result>(change: (board: Board) => Result): Promise<Result>;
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
      if (Object(error).code === "ENOENT") return emptyBoard();
      const cause = error instanceof z.ZodError ? z.prettifyError(error) : error;
      throw new CliError(`cannot read the tasks in ${this.#path}`, {
        cause,
        hint: "The file must be JSON in UTF-8. It has not been changed.",
      });
    }
  }

  update<Result>(change: (board: Board) => Result): Promise<Result> {
    const updated = this.#queue.then(() =>
      // No other process may save between this one's read and its write.
      withLock(`${this.#path}.lock`, async () => {
        const board = await this.read();
        const result = change(board);
        await this.#write(Board.parse(board));
        return result;
      }),
    );
    this.#queue = updated.catch(() => undefined);
    return updated;
  }

  /** Being disposable makes Ctrl+C wait here, so that no lock is left behind. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.#queue;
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
