import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { report } from "./measure.mjs";
import { LINES, PROGRAMS, SCRATCH, timeLine } from "./whole-process.mjs";

const TOOL = fileURLToPath(new URL("../dist/tool/main.js", import.meta.url));

/**
 * @param {string} name
 * @returns {string}
 */
function build(name) {
  const args = [TOOL, "build", join(PROGRAMS, `${name}.mjs`), "--out", SCRATCH];
  return execFileSync(process.execPath, args, { encoding: "utf8", stdio: "pipe" }).trim();
}

/** @returns {Promise<void>} */
export async function wholeApp() {
  const programs = {
    installed: join(PROGRAMS, "whole.mjs"),
    built: build("whole"),
    peer: join(PROGRAMS, "whole-peer.mjs"),
    bare: join(PROGRAMS, "bare.mjs"),
  };
  const { installed = 0, built = 0, ...others } = await timeLine(programs, LINES["A run"]);
  const rows = { "As installed": { njia: installed, ...others }, Built: { njia: built, ...others } };
  report("A whole app (ms)", rows, ["njia", "peer"]);
  rmSync(SCRATCH, { recursive: true });
}

/** @returns {Promise<void>} */
export async function built() {
  const bare = join(PROGRAMS, "bare.mjs");
  const programs = { built: build("njia"), cac: join(PROGRAMS, "cac.mjs"), "cac built": build("cac"), bare };
  const rows = {
    "A run": await timeLine(programs, LINES["A run"]),
    "--help": await timeLine(programs, LINES["--help"]),
  };
  report("By njia build, 20 routes (ms)", rows, ["built", "cac"]);

  const configured = { built: build("configured"), unbuilt: join(PROGRAMS, "configured.mjs"), bare };
  const { bare: floor = 0, ...times } = await timeLine(configured, LINES["A run"]);
  const above = Object.fromEntries(Object.entries(times).map(([name, time]) => [name, time - floor]));
  report("With Zod and config (ms)", { "Above bare Node": above }, ["built", "unbuilt"]);
  rmSync(SCRATCH, { recursive: true });
}
