import { execFileSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { median, report } from "./measure.mjs";
import { FRAMEWORKS } from "./work.mjs";

const HERE = fileURLToPath(new URL(".", import.meta.url));

/**
 * @param {string} name
 * @param {string} from
 * @returns {string}
 */
function packageFolder(name, from) {
  const folder = join(from, "node_modules", name);
  if (existsSync(folder)) return realpathSync(folder);
  if (dirname(from) === from) throw new Error(`${name} is not installed`);
  return packageFolder(name, dirname(from));
}

/**
 * @param {string} path
 * @returns {number}
 */
function bytesAt(path) {
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.size;
  return readdirSync(path).reduce((sum, name) => sum + (name === "node_modules" ? 0 : bytesAt(join(path, name))), 0);
}

/**
 * The kilobytes of an installed package and of all that it depends on.
 * @param {string} name
 * @param {string} project
 * @returns {number}
 */
function installedSize(name, project) {
  const folders = new Set([packageFolder(name, project)]);
  let bytes = 0;
  for (const folder of folders) {
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    bytes += bytesAt(folder);
    for (const dependency of Object.keys(manifest.dependencies ?? {})) folders.add(packageFolder(dependency, folder));
  }
  return bytes / 1000;
}

/**
 * The same of Njia, packed and installed in an empty project.
 * @returns {number}
 */
function ownSize() {
  const project = mkdtempSync(join(tmpdir(), "njia-size-"));
  /** @type {(...args: string[]) => unknown} */
  const npm = (...args) => execFileSync("npm", args, { cwd: project, stdio: "pipe" });
  try {
    npm("pack", join(HERE, ".."));
    const tarballs = readdirSync(project);
    writeFileSync(join(project, "package.json"), "{}");
    npm("install", "--offline", "--no-audit", ...tarballs);
    return installedSize("njia", project);
  } finally {
    rmSync(project, { recursive: true });
  }
}

/**
 * @param {string} compiler
 * @param {string} project
 * @returns {import("./measure.mjs").Figures}
 */
function typeCheck(compiler, project) {
  const tsc = join(packageFolder(compiler, HERE), "bin/tsc");
  const outputs = [1, 2, 3].map(() =>
    execFileSync(process.execPath, [tsc, "-p", project, "--extendedDiagnostics"], { encoding: "utf8" }),
  );
  /** @type {(label: string) => number} */
  const figure = (label) =>
    median(outputs.map((output) => Number(new RegExp(`${label}: +([\\d.]+)`).exec(output)?.[1])));
  return { "Instantiations a route": figure("Instantiations") / 500, "Check time (ms)": figure("Check time") * 1000 };
}

/** @returns {Promise<void>} */
export async function footprint() {
  const sizes = FRAMEWORKS.map((name) => [
    name,
    name === "njia" ? ownSize() : installedSize(name === "stricli" ? "@stricli/core" : name, HERE),
  ]);
  report("Installed size", { "With dependencies (kB)": Object.fromEntries(sizes) });

  const project = join(HERE, ".scratch");
  const routes = Array.from(
    { length: 500 },
    (_, n) =>
      `app.map("group${n % 10} run${n} <id${n}:int> <name${n}?> --force${n},-f --out${n},-o <file${n}:path>").withHandler((args) => args.id${n} + 1);`,
  );
  const compilerOptions = { strict: true, noEmit: true, module: "nodenext", skipLibCheck: true, types: ["node"] };
  mkdirSync(project, { recursive: true });
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  writeFileSync(
    join(project, "main.ts"),
    ['import { createApp } from "njia";', "const app = createApp();", ...routes].join("\n"),
  );
  report("Type-checking 500 routes", {
    "TypeScript 5.9": typeCheck("typescript-5.9", project),
    "TypeScript 7": typeCheck("typescript", project),
  });
  rmSync(project, { recursive: true });
}
