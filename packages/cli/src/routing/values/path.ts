import type { Env } from "@njia/terminal";
import { messageOf } from "../../errors.js";
import { valuesText } from "../../messages/values.js";
import type { FileOpener } from "./file-values.js";
import { refuse } from "./refuse.js";

/** Where a run takes place. */
export interface Place {
  readonly env: Env;
  readonly cwd: string;
  /** Present while the values of a route with an `input` or an `output` are converted. */
  readonly files?: FileOpener;
}

/** Makes a path absolute, and expands a leading `~`. */
export function parsePath(text: string, place: Place): string {
  if (text === "" || text.includes("\0")) refuse(valuesText("path"));
  const path = process.getBuiltinModule("node:path");
  const isHome = text === "~" || text.startsWith("~/") || text.startsWith(`~${path.sep}`);
  const home = (): string => place.env.HOME || place.env.USERPROFILE || process.getBuiltinModule("node:os").homedir();
  const whole = isHome ? path.join(home(), text.slice(1)) : text;
  // The working folder may have been deleted, which must not matter to an absolute path. On Windows it gives the drive.
  return path.sep === "/" && whole.startsWith("/") ? path.resolve(whole) : path.resolve(place.cwd, whole);
}

export function parseExisting(kind: "file" | "folder", text: string, place: Place): string {
  const path = parsePath(text, place);
  let isFolder: boolean | undefined;
  try {
    isFolder = process.getBuiltinModule("node:fs").statSync(path, { throwIfNoEntry: false })?.isDirectory();
  } catch (error) {
    const reason = kind === "file" ? valuesText("fileUnreachable") : valuesText("folderUnreachable");
    refuse(`${reason} (${messageOf(error)})`, reason);
  }
  if (isFolder === undefined) refuse(kind === "file" ? valuesText("noFile") : valuesText("noFolder"));
  if (isFolder !== (kind === "folder")) refuse(isFolder ? valuesText("notAFile") : valuesText("notAFolder"));
  return path;
}
