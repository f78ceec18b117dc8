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
    builtPeer: build("whole-peer"),
    bare: join(PROGRAMS, "bare.mjs"),
    builtBare: build("bare"),
  };
  const {
    installed = 0,
    built = 0,
    peer = 0,
    builtPeer = 0,
    bare = 0,
    builtBare = 0,
  } = await timeLine(programs, LINES["A run"]);
  const rows = {
    "As installed": { njia: installed, peer, bare },
    "Both built": { njia: built, peer: builtPeer, bare: builtBare },
  };
  report("A whole app (ms)", rows, ["njia", "peer"]);
  rmSync(SCRATCH, { recursive: true });
}

/** @returns {Promise<void>} */
export async function built() {
  const bare = build("bare");
  const programs = { njia: build("njia"), cac: build("cac"), bare, "cac unbuilt": join(PROGRAMS, "cac.mjs") };
  const rows = {
    "A run": await timeLine(programs, LINES["A run"]),
    "--help": await timeLine(programs, LINES["--help"]),
  };
  report("By njia build, 20 routes (ms)", rows, ["njia", "cac"]);

  const configured = { built: build("configured"), unbuilt: join(PROGRAMS, "configured.mjs") };
  report("With Zod and config (ms)", { "A run": await timeLine(configured, LINES["A run"]) }, ["built", "unbuilt"]);
  rmSync(SCRATCH, { recursive: true });
}
