import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The folder of the built tool, `dist/tool`, where all its files stand side by side. */
export const TOOL_FOLDER: string = fileURLToPath(new URL(".", import.meta.url));
export const PACKAGE_FOLDER: string = join(TOOL_FOLDER, "../..");

export function ownManifest(): Record<string, unknown> & { version: string } {
  return JSON.parse(readFileSync(join(PACKAGE_FOLDER, "package.json"), "utf8"));
}
