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
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, sep } from "node:path";
import type { Release } from "@njia/terminal/internal";
import { filesText } from "../../messages/files.js";
import { valuesText } from "../../messages/values.js";
import { refuse } from "../../routing/values/refuse.js";
import { linkTarget } from "./descriptors.js";
import type { Chunk, Sink } from "./sinks.js";

/** The file that a path leads to through any links, whether or not it exists yet. */
export function targetOf(path: string): string {
  const folder = dirname(path);
  if (!statSync(folder, { throwIfNoEntry: false })) refuse(filesText("noFolder"));
  // Node's own functions shorten `link/..` as text, which names another folder than the system means.
  const realFolder = folder.split(sep).includes("..") ? realpathSync.native(folder) : realpathSync(folder);
  const real = join(realFolder, basename(path));
  return lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink() ? targetOf(linkTarget(real)) : real;
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Where files that go with one are put: in its own folder, unless that is closed to us. */
export function folderBeside(target: string): string {
  const exists = statSync(target, { throwIfNoEntry: false }) !== undefined;
  return exists && !isWritable(dirname(target)) ? tmpdir() : dirname(target);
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

/** Writes over a file without emptying it first, so that the space that it has is enough for as much. */
function copyInto(target: string, draft: string): void {
  const from = openSync(draft, "r");
  let to: number | undefined;
  try {
    to = openSync(target, constants.O_WRONLY);
    const buffer = Buffer.allocUnsafe(1024 * 1024);
    let length = 0;
    for (let count = readSync(from, buffer); count > 0; count = readSync(from, buffer)) {
      writeFileSync(to, buffer.subarray(0, count));
      length += count;
    }
    ftruncateSync(to, length);
    fsyncSync(to);
  } finally {
    closeSync(from);
    if (to !== undefined) closeSync(to);
  }
}

/** What a rename says of a mount point, of another file system, and of a folder that is closed to us. */
const NO_RENAME = ["EBUSY", "EXDEV", "EPERM", "EACCES", "EROFS"];

/**
 * Writes beside a file, and takes its place in one step at the end. So the file is whole at any moment,
 * and can be read while its replacement is written. The calls are synchronous, as the clean-up must be.
 */
export class Replacement implements Sink {
  readonly #target: string;
  /** Where the draft goes. */
  readonly #folder: string;
  readonly #guard: (cleanUp: () => void) => Release;
  readonly #newMode: number;
  #draft: { readonly path: string; readonly release: Release; file: number | undefined } | undefined;
  #length = 0;
  kept: string | undefined;

  /** `guard` sees to it that a clean-up runs if the process ends first. `newMode` is for a file that does not exist yet. */
  constructor(target: string, guard: (cleanUp: () => void) => Release, newMode = 0o666) {
    // A rename would get around the file's own permissions.
    const exists = statSync(target, { throwIfNoEntry: false }) !== undefined;
    if (exists) checkWritable(target, filesText("cannotWrite"));
    this.#folder = folderBeside(target);
    checkWritable(this.#folder, filesText("cannotWriteFolder"));
    this.#target = target;
    this.#guard = guard;
    this.#newMode = newMode;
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
    if (old && this.#folder === dirname(this.#target)) {
      keepOwner(draft.file, old);
      fchmodSync(draft.file, old.mode & 0o7777);
    }
    fsyncSync(draft.file);
    closeSync(draft.file);
    draft.file = undefined;
  }

  replace(): boolean {
    const draft = this.#draft;
    if (!draft) return false;
    try {
      renameSync(draft.path, this.#target);
    } catch (error) {
      if (!NO_RENAME.includes(Object(error).code)) throw error;
      // Should the copy fail, the draft is the only whole form of the data.
      this.#draft = undefined;
      draft.release();
      this.kept = draft.path;
      copyInto(this.#target, draft.path);
      rmSync(draft.path, { force: true });
    }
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
    const path = join(this.#folder, `.${crypto.randomUUID()}.tmp`);
    // Nobody else may read the draft of a file that might be private.
    const file = openSync(path, "wx", statSync(this.#target, { throwIfNoEntry: false }) ? 0o600 : this.#newMode);
    this.#draft = { path, file, release: this.#guard(() => this.close()) };
    return file;
  }
}
