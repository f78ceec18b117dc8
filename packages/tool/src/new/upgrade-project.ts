import {
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { CliError } from "@njia/cli";
import { manifestIn } from "../build/manifest.js";
import { ownManifest } from "../own-package.js";
import { copyNjia } from "./copy-njia.js";
import { VENDOR } from "./project-files.js";
import { type ManifestChanges, type ProjectManifest, upgradeManifest } from "./upgrade-manifest.js";

export interface Upgrade extends ManifestChanges {
  readonly folder: string;
  readonly from: string;
  readonly to: string;
}

/** JSON with the indent, the line endings and the mark of an earlier text. */
function jsonLike(earlier: string, value: object): string {
  const [, mark = "", ending = "\n", indent = "  "] = /^(\ufeff)?\s*\{(?:(\r?\n)([ \t]+))?/.exec(earlier) ?? [];
  return mark + `${JSON.stringify(value, undefined, indent)}\n`.replaceAll("\n", ending);
}

/** Prepares both changes beside their places, and then makes them by renaming. A failure undoes the first. */
function replaceBoth(vendor: string, manifestPath: string, text: string | undefined): void {
  const draft = mkdtempSync(join(dirname(vendor), ".njia-"));
  const [fresh, former, manifest] = [join(draft, "new"), join(draft, "old"), join(draft, "package.json")];
  try {
    copyNjia(fresh);
    if (text !== undefined) writeFileSync(manifest, text, { mode: statSync(manifestPath).mode });
    renameSync(vendor, former);
    renameSync(fresh, vendor);
    if (text !== undefined) renameSync(manifest, manifestPath);
  } catch (error) {
    if (existsSync(former)) {
      rmSync(vendor, { recursive: true, force: true });
      renameSync(former, vendor);
    }
    rmSync(draft, { recursive: true, force: true });
    throw error;
  }
  rmSync(draft, { recursive: true, force: true });
}

export function upgradeProject(folder: string): Upgrade {
  const vendor = join(folder, VENDOR);
  const manifest: ProjectManifest | undefined = manifestIn(folder);
  const { name, version: from = "" } = manifestIn(vendor) ?? {};
  if (!manifest || name !== "njia")
    throw new CliError(`${folder} is no project from 'njia new': it has no ${manifest ? VENDOR : "package.json"}`, {
      code: "not_a_project",
      hint: "If Njia is installed from a tarball or from git, install the newer one in the same way.",
    });
  const to = ownManifest().version;
  if (from.localeCompare(to, "en", { numeric: true }) > 0)
    throw new CliError(`the project has Njia ${from}, which is newer than this one, ${to}`, { code: "newer_project" });

  const changes = upgradeManifest(manifest, existsSync(join(folder, "src/main.ts")));
  const path = realpathSync(join(folder, "package.json"));
  try {
    replaceBoth(vendor, path, changes.done.length > 0 ? jsonLike(readFileSync(path, "utf8"), manifest) : undefined);
  } catch (cause) {
    throw new CliError("could not upgrade the project, which is left as it was", { code: "upgrade_failed", cause });
  }
  return {
    folder,
    from,
    to,
    done: [`Replaced Njia ${from} in ${VENDOR} with ${to}`, ...changes.done],
    left: changes.left,
  };
}
