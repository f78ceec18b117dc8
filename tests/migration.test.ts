import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { node, ROOT } from "./support/processes.js";
import { COMPILERS, compile, typeScriptProject } from "./types/typescript.js";

let cwd: string;

beforeAll(() => {
  const guide = readFileSync(join(ROOT, "docs/migrating.md"), "utf8");
  const programs = Array.from(guide.matchAll(/^```ts\n\/\/ (\S+)\n(.*?)^```/gms), ([, name, text]) => [name, text]);
  cwd = typeScriptProject(Object.fromEntries(programs), { noEmit: false }, ["commander", "yargs", "@types/yargs"]);
  expect(compile(COMPILERS[1][1], cwd).stdout).toBe("");
});

it.each([
  ["build src", 0],
  ["-v b src a b --level=-1 -o x.zip", 0],
  ["build -vl 9 src --no-color --format tar", 0],
  ["build src", 0, { PACK_FORMAT: "tar" }],
  ["build src --version", 0],
  ["-V", 0],
  ["build", 1],
  ["build src --level high", 1],
  ["build src --format rar", 1],
  ["build src --out", 1],
  ["build src --nope", 1],
  ["bild src", 1],
])("the three programs of the migration guide print the same for '%s'", (line, code, env = {}) => {
  const [ours, ...theirs] = ["pack", "pack-commander", "pack-yargs"].map((name) => {
    const { status, stdout } = node([`${name}.js`, ...line.split(" ")], { cwd, env });
    return { status, stdout };
  });
  expect(theirs).toEqual([ours, ours]);
  expect(ours.status).toBe(code);
});
