import { chmodSync, cpSync, existsSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { ownManifest, PACKAGE_FOLDER } from "../own-package.js";

/** Njia is on no registry, so the project carries the copy that made it. */
export function copyNjia(target: string): void {
  const { scripts: _scripts, devDependencies: _tools, ...manifest } = ownManifest();
  // A clone holds more than the package does.
  const filter = (path: string): boolean =>
    !/\.stamp$|\.test\.ts$|^samples.(?:dist|node_modules|package\.json)/.test(relative(PACKAGE_FOLDER, path));
  for (const name of ["dist", "docs", "samples", "README.md", "CONTRIBUTING.md", "LICENSE"].filter((one) =>
    existsSync(join(PACKAGE_FOLDER, one)),
  ))
    cpSync(join(PACKAGE_FOLDER, name), join(target, name), {
      recursive: true,
      filter,
    });
  // npm sets this only when it first links the package, and so not after an upgrade.
  chmodSync(join(target, "dist/tool/main.js"), 0o755);
  writeFileSync(join(target, "package.json"), `${JSON.stringify(manifest, undefined, 2)}\n`);
}
