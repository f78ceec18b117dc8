// Installs and builds whatever is missing or out of date, with all its output on stderr.
// With `--package` it builds the package alone, as `npm pack` and an install from git need.
// With `--outside` it also installs the bundlers and runtimes that tests/outside needs.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT, runOrExit, tsc } from "./commands.mjs";

const PNPM = "pnpm@10.34.9";

/**
 * The files at a path or below it, without tests and without what is installed or built.
 * @param {string} path
 * @returns {string[]}
 */
function filesAt(path) {
  if (!statSync(join(ROOT, path)).isDirectory()) return [path];
  const names = readdirSync(join(ROOT, path)).filter(
    (name) => !/^(node_modules|dist)$|\.(test|fixture)\.ts$/.test(name),
  );
  return names.sort().flatMap((name) => filesAt(`${path}/${name}`));
}

/**
 * Does `work`, unless the stamp shows that it was done for the same inputs.
 * @param {string} stamp
 * @param {readonly string[]} inputs
 * @param {() => void} work
 * @returns {void}
 */
function whenChanged(stamp, inputs, work) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesAt)) hash.update(`${file}\0`).update(readFileSync(join(ROOT, file)));
  const digest = hash.digest("hex");
  const path = join(ROOT, stamp);
  if (existsSync(path) && readFileSync(path, "utf8") === digest) return;
  work();
  writeFileSync(path, digest);
}

/**
 * Installs the locked dependencies of the workspace in a folder.
 * @param {string} folder
 * @returns {void}
 */
function install(folder) {
  whenChanged(`${folder}/node_modules/.njia-stamp`, [`${folder}/pnpm-lock.yaml`], () => {
    console.error("Installing dependencies...");
    // The settings of an outer `npm pack --dry-run` or `--json` must not reach this npm.
    const env = {
      ...process.env,
      CI: "true",
      npm_config_dry_run: "false",
      npm_config_json: "false",
      npm_config_loglevel: "notice",
    };
    const args = ["--yes", PNPM, "install", "--dir", folder, "--frozen-lockfile", "--ignore-scripts"];
    runOrExit("npx", args, { env, shell: process.platform === "win32" });
  });
}

const isPackageOnly = process.argv.includes("--package");
const packageInputs = ["packages", "scripts", "rolldown.config.mjs", "tsconfig.json", "pnpm-lock.yaml"];

// pnpm links the `njia` command into the workspaces before it is built, and warns if there is no such file.
const command = join(ROOT, "dist/tool/main.js");
if (!existsSync(command)) {
  mkdirSync(dirname(command), { recursive: true });
  writeFileSync(command, "#!/usr/bin/env node\n");
  rmSync(join(ROOT, "dist/.stamp"), { force: true });
}
install(".");
if (process.argv.includes("--outside")) install("tests/outside");

whenChanged("dist/.stamp", packageInputs, () => {
  console.error("Building njia...");
  runOrExit(process.execPath, ["node_modules/rolldown/bin/cli.mjs", "--config"], { stdio: ["ignore", "ignore", 2] });
});

if (!isPackageOnly) {
  whenChanged("samples/dist/.stamp", ["samples", "dist/.stamp"], () => {
    console.error("Building the samples...");
    rmSync(join(ROOT, "samples/dist"), { recursive: true, force: true });
    tsc(["-p", "samples"]);
  });
}
