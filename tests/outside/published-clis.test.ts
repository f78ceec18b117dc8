// Published CLIs are built from their own `bin`, moved, and compared with their source.

import { cpSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { join, parse } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { folderWith, node, TOOL } from "../support/processes.js";
import { tool } from "./programs.js";

const FILES = {
  "a.js": "const  unused = {a:1}\nif (x == 1) debugger\n",
  "b.md": "Some *wrogn* words\n\n* a\n",
  "c.css": "a{color:red}",
  "d.ts": "let a:number=1",
  "eslint.config.mjs":
    'export default [{ rules: { eqeqeq: "error", "no-debugger": "warn", "no-unused-vars": "error" } }];',
  "other/prettier.config.mjs": "export default { semi: false };",
};

describe.each([
  [
    "prettier",
    ["--version", "a.js b.md c.css d.ts", "--check a.js", "--config other/prettier.config.mjs a.js", "--nope"],
  ],
  ["eslint", ["--version", "--help", "a.js", "a.js --format json", "a.js --concurrency 2 --fix-dry-run", "gone.js"]],
  ["cspell", ["--version", "--no-progress b.md a.js", "suggest wrogn", "--no-progress --words-only b.md"]],
])("%s", (name, lines) => {
  const root = realpathSync(tool(name));
  const { bin } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const source = join(root, bin[name] ?? bin);
  const [cwd, HOME, moved] = [folderWith(FILES), folderWith(), folderWith()];
  let building = {};
  beforeAll(() => {
    const out = folderWith();
    building = node([TOOL, "build", source, "--out", out, "--try=--version"], { cwd: root });
    cpSync(out, moved, { recursive: true });
    rmSync(out, { recursive: true });
  });

  it("builds, with one warning at most", () => {
    expect([building.status, building.stderr.match(/^warning: /gm)?.slice(1) ?? []], building.stderr).toEqual([0, []]);
  });

  it.each(lines)("does as its source does for %s", (line) => {
    const [built, original] = [join(moved, `${parse(source).name}.cjs`), source].map((program) =>
      node([program, ...line.split(" ")], { cwd, env: { HOME } }),
    );
    expect(original.stdout + original.stderr).not.toBe("");
    expect(built).toEqual(original);
  });
});
