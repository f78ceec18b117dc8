import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CliError } from "@njia/cli";
import { captureOutput, doNothing, importPeer, recordingTerminal } from "@njia/terminal/internal";

/** Inside an executable, `require` knows only Node's own modules, and cached code cannot import. A module of Node's can. */
const START = `{
const Module = require("node:module");
const importer = () => {
  const made = new Module(process.execPath);
  made._compile("module.exports = (name, options) => import(name, options);", process.execPath);
  return made.exports;
};
module.exports(Module.createRequire(process.execPath), process.execPath, require("node:path").dirname(process.execPath), (name, options) => importer()(name, options));
}`;
/** The mark in Node's executable that says whether it holds a program. */
const FUSE = "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2";

function run(command: string, args: readonly string[], cwd: string): void {
  try {
    execFileSync(command, args, { cwd, stdio: "pipe" });
  } catch (cause) {
    throw new CliError("could not make the executable", { code: "build_failed", cause });
  }
}

/** Before it had `--build-sea`, Node only prepared the program, for another tool to put inside. */
async function inject(folder: string, draft: string): Promise<void> {
  const { inject: put } = await importPeer("postject", "--exe on this version of Node", () => import("postject"));
  run(process.execPath, ["--experimental-sea-config", "sea.json"], folder);
  const blob = readFileSync(draft);
  copyFileSync(process.execPath, draft);
  chmodSync(draft, 0o755);
  if (process.platform === "darwin") run("codesign", ["--remove-signature", draft], folder);
  // It warns of each section of Node's executable that it does not know.
  await captureOutput(recordingTerminal(doNothing), () =>
    put(draft, "NODE_SEA_BLOB", blob, { sentinelFuse: FUSE, machoSegmentName: "NODE_SEA" }),
  );
}

/** Writes a copy of this Node with the program inside. */
export async function writeExecutable(code: string, target: string): Promise<void> {
  const folder = mkdtempSync(join(dirname(target), ".njia-"));
  const draft = join(folder, "program.exe");
  try {
    writeFileSync(join(folder, "main.cjs"), `${code.replace(/\/\/# sourceMappingURL=.*\n$/, "")}${START}`);
    const settings = {
      main: "main.cjs",
      output: draft,
      useCodeCache: true,
      disableExperimentalSEAWarning: true,
    };
    writeFileSync(join(folder, "sea.json"), JSON.stringify(settings));
    const canBuild = execFileSync(process.execPath, ["--help"], { encoding: "utf8" }).includes("--build-sea");
    if (canBuild) run(process.execPath, ["--build-sea", "sea.json"], folder);
    else await inject(folder, draft);
    if (process.platform === "darwin") run("codesign", ["--sign", "-", "--force", draft], folder);
    renameSync(draft, target);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
