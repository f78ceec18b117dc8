import type { Env } from "@njia/terminal";
import { absolutePath } from "@njia/terminal/internal";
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
  return text === "" || text.includes("\0") ? refuse(valuesText("path")) : absolutePath(text, place);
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
