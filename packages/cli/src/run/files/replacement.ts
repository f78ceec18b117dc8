import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Release } from "@njia/terminal/internal";
import { filesText } from "../../messages/files.js";
import { valuesText } from "../../messages/values.js";
import { refuse } from "../../routing/values/refuse.js";
import type { Chunk, Sink } from "./sinks.js";

/** The file that a path leads to through any links, whether or not it exists yet. */
export function targetOf(path: string): string {
  const folder = dirname(path);
  if (!statSync(folder, { throwIfNoEntry: false })) refuse(filesText("noFolder"));
  const real = join(realpathSync(folder), basename(path));
  const isLink = lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? targetOf(resolve(dirname(real), readlinkSync(real))) : real;
}

function checkWritable(path: string, denial: string): void {
  try {
    accessSync(path, constants.W_OK);
  } catch (error) {
    refuse(Object(error).code === "EROFS" ? filesText("readOnly") : denial);
  }
}

/** Gives the new file the owner of the old one, as far as this user may. */
function keepOwner(file: number, { uid, gid }: Stats): void {
  for (const owner of [uid, -1]) {
    try {
      fchownSync(file, owner, gid);
      return;
    } catch {
      // Only root may give a file away; its group may still be ours to set.
    }
  }
}

/**
 * Writes beside a file, and takes its place in one step at the end. So the file is whole at any moment,
 * and can be read while its replacement is written. The calls are synchronous, as the clean-up must be.
 */
export class Replacement implements Sink {
  readonly #target: string;
  readonly #guard: (cleanUp: () => void) => Release;
  #draft: { readonly path: string; readonly release: Release; file: number | undefined } | undefined;
  #length = 0;

  /** `guard` sees to it that a clean-up runs if the process ends first. */
  constructor(target: string, guard: (cleanUp: () => void) => Release) {
    // A rename would get around the file's own permissions.
    if (statSync(target, { throwIfNoEntry: false })) checkWritable(target, filesText("cannotWrite"));
    checkWritable(dirname(target), filesText("cannotWriteFolder"));
    this.#target = target;
    this.#guard = guard;
  }

  write(chunk: Chunk): undefined {
    const file = this.#draft?.file ?? this.#open();
    const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
    for (let done = 0; done < bytes.length; ) done += writeSync(file, bytes, done, undefined, this.#length + done);
    this.#length += bytes.length;
  }

  mark(): () => void {
    const [file, length] = [this.#draft?.file, this.#length];
    return () => {
      if (file === undefined) this.close();
      else ftruncateSync(file, length);
      this.#length = length;
    };
  }

  finish(): undefined {
    const draft = this.#draft;
    if (draft?.file === undefined) return;
    const old = statSync(this.#target, { throwIfNoEntry: false });
    // The handler may have changed what was checked before it ran.
    if (old?.isDirectory()) refuse(valuesText("notAFile"));
    checkWritable(dirname(draft.path), filesText("cannotWriteFolder"));
    accessSync(draft.path);
    if (old) keepOwner(draft.file, old);
    if (old) fchmodSync(draft.file, old.mode & 0o7777);
    fsyncSync(draft.file);
    closeSync(draft.file);
    draft.file = undefined;
  }

  replace(): boolean {
    if (!this.#draft) return false;
    renameSync(this.#draft.path, this.#target);
    return true;
  }

  close(): void {
    const draft = this.#draft;
    this.#draft = undefined;
    draft?.release();
    if (draft?.file !== undefined) closeSync(draft.file);
    if (draft) rmSync(draft.path, { force: true });
  }

  #open(): number {
    const path = join(dirname(this.#target), `.${crypto.randomUUID()}.tmp`);
    // Nobody else may read the draft of a file that might be private.
    const file = openSync(path, "wx", statSync(this.#target, { throwIfNoEntry: false }) ? 0o600 : 0o666);
    this.#draft = { path, file, release: this.#guard(() => this.close()) };
    return file;
  }
}
