import { mkdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { interleave, report, timeProcess, verify } from "./measure.mjs";

const ROUNDS = 101;
export const PROGRAMS = fileURLToPath(new URL("programs", import.meta.url));
export const SCRATCH = fileURLToPath(new URL(".scratch", import.meta.url));

/** The command lines, each with its exit code and with text that its output must hold. */
export const LINES = {
  "A run": { args: ["cmd19", "42", "report", "--force"], status: 0, text: "19 42 report true" },
  "--help": { args: ["--help"], status: 0, text: "Command number 19" },
  "A usage error": { args: ["cmd19", "42", "report", "--forse"], status: 2, text: "--forse" },
};

/**
 * @param {string} name
 * @param {boolean} minify
 * @returns {string}
 */
function bundled(name, minify) {
  const outfile = join(SCRATCH, `${name}${minify ? ".min" : ""}.mjs`);
  buildSync({
    entryPoints: [join(PROGRAMS, `${name}.mjs`)],
    bundle: true,
    platform: "node",
    format: "esm",
    minify,
    outfile,
  });
  return outfile;
}

/**
 * @param {Record<string, string>} programs
 * @param {{ args: string[], status: number, text: string }} line
 * @returns {Promise<import("./measure.mjs").Figures>}
 */
export async function timeLine(programs, { args, status, text }) {
  const medians = await interleave(Object.keys(programs), ROUNDS, (name) => {
    const result = timeProcess([programs[name] ?? "", ...args]);
    verify(
      /bare$/i.test(name) || (result.status === status && result.output.join().includes(text)),
      `${name} did not do the work`,
    );
    return result.whole;
  });
  return medians(Number);
}

/** @returns {Promise<void>} */
export async function wholeProcess() {
  mkdirSync(SCRATCH, { recursive: true });
  /** @type {Record<string, string>} */
  const programs = {
    njia: join(PROGRAMS, "njia.mjs"),
    cac: join(PROGRAMS, "cac.mjs"),
    "njia by esbuild": bundled("njia", false),
    bare: join(PROGRAMS, "bare.mjs"),
  };
  /** @type {Record<string, import("./measure.mjs").Figures>} */
  const rows = {};
  for (const [title, line] of Object.entries(LINES)) rows[title] = await timeLine(programs, line);
  report("Whole process, 20 routes (ms)", rows, ["njia", "cac"]);

  /** @type {(minify: boolean) => import("./measure.mjs").Figures} */
  const sizes = (minify) =>
    Object.fromEntries(["njia", "cac"].map((name) => [name, statSync(bundled(name, minify)).size / 1000]));
  report("The same app by esbuild (kB)", { Plain: sizes(false), Minified: sizes(true) });
  rmSync(SCRATCH, { recursive: true });
}
