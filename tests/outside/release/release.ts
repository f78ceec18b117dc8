import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../support/processes.js";

/** The commit of 0.1.0. */
const COMMIT = "8acdb23";

/** Where that release is built. It is kept between test runs. */
export const RELEASE = join(ROOT, ".scratch", `release-${COMMIT}`);

/** Whether this clone has the release. Without it the tests are skipped, and say so; in CI they fail. */
export function hasRelease() {
  const isThere = spawnSync("git", ["cat-file", "-e", `${COMMIT}^{commit}`], { cwd: ROOT }).status === 0;
  const problem = `this clone lacks commit ${COMMIT} (try 'git fetch --unshallow')`;
  if (!isThere && process.env.NJIA_REQUIRE_TOOLS) throw new Error(problem);
  if (!isThere) process.stderr.write(`${problem}, so the comparison with that release is skipped.\n`);
  return isThere;
}

function succeed(command, args, options) {
  const { status, stdout, stderr } = spawnSync(command, args, { maxBuffer: 2 ** 28, ...options });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${stderr}`);
  return stdout;
}

/** Builds the release and its samples by its own set-up script, with the dependencies that it had locked. */
export function buildRelease() {
  const mark = join(RELEASE, ".built");
  if (existsSync(mark)) return;
  rmSync(RELEASE, { recursive: true, force: true });
  mkdirSync(RELEASE, { recursive: true });
  succeed("tar", ["-x"], { cwd: RELEASE, input: succeed("git", ["archive", COMMIT], { cwd: ROOT }) });
  succeed(process.execPath, ["scripts/setup.mjs"], { cwd: RELEASE });
  writeFileSync(mark, "");
}
