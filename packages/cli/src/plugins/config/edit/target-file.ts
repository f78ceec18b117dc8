import { statSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { UsageError } from "../../../errors.js";
import { quote } from "../../../explain/usage/suggest.js";
import { configText } from "../../../messages/config.js";
import { attempt } from "../../../plugin-host.js";
import type { Context } from "../../../routing/routes/context.js";
import { descriptorOf } from "../../../run/files/descriptors.js";
import { isDotenv, projectFiles, type Remarks, userFiles } from "../find-files.js";
import { configError } from "../problem.js";
import type { Origins } from "../sources.js";

/** The file that a change goes to. It need not exist. */
export interface Target {
  readonly path: string;
  readonly kind: "user" | "project" | "named";
}

export function targetFile(origins: Origins, isProject: boolean, context: Context<object>): Target {
  const { file, appNames } = origins;
  const isPlain = (path: string): boolean =>
    appNames.some((name) => basename(path, extname(path)) === `${name}.config`);
  if (file !== undefined) {
    if (isDotenv(file) || descriptorOf(file) !== undefined || attempt(() => statSync(file))?.isFile() === false)
      throw new UsageError(configText("notAConfigFile", { path: quote(file) }), { code: "invalid_value" });
    const isProjects = isProject || appNames.some((name) => basename(file).startsWith(`${name}.config.`));
    return { path: file, kind: isProjects ? "project" : "named" };
  }
  const remarks: Remarks = { problems: [], warnings: [] };
  const found = (isProject ? projectFiles : userFiles)(origins, remarks);
  if (remarks.problems.length > 0) throw configError(remarks.problems);
  if (!isProject) return { path: found.at(-1)?.path ?? join(context.folders.config, "config.json"), kind: "user" };
  // A new file anywhere nearer would hide the one for the environment.
  const folder = found[0]?.folder ?? context.cwd;
  const path = found.findLast((one) => isPlain(one.path))?.path ?? join(folder, `${appNames.at(-1)}.config.json`);
  return { path, kind: "project" };
}
