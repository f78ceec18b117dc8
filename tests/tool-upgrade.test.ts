import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folderWith, node, ROOT, RUNTIME, run, TOOL } from "./support/processes.js";

const BUILD = "njia build src/main.ts --out dist";
const TRIED = `${BUILD} --try=--help`;
const PREPARE = `${TRIED.replace("njia", "node vendor/njia/dist/tool/main.js")} --quiet`;
const FORMER = { start: "node dist/main.cjs", build: BUILD, prepack: BUILD };
const read = (folder, name) => readFileSync(join(folder, name), "utf8");

function formerProject(scripts = {}, files = {}) {
  const manifest = {
    name: "shop",
    scripts: { ...FORMER, ...scripts },
    devDependencies: { njia: "file:vendor/njia", tsx: "4.1.0" },
  };
  return folderWith({
    "package.json": `${JSON.stringify(manifest, undefined, "\t")}\n`.replaceAll("\n", "\r\n"),
    "src/main.ts": "// mine",
    "vendor/njia/package.json": '{"name":"njia","version":"0.2.0"}',
    "vendor/njia/dist/former.js": "",
    ...files,
  });
}
const contentOf = (folder) =>
  readdirSync(folder, { recursive: true })
    .toSorted()
    .map((name) => [name, statSync(join(folder, name)).isFile() && read(folder, name)]);

it("replaces the copy of Njia, adds what is lacking, and says so", () => {
  const folder = formerProject();
  const { stdout } = node([TOOL, "upgrade", folder]);
  expect(stdout).toMatch(/^Replaced Njia 0.2.0 .*script dev.*script prepare.*@vercel\/nft.*npm install/s);
  expect(readdirSync(join(folder, "vendor/njia/dist"))).not.toContain("former.js");
  expect([read(folder, "vendor/njia/dist/index.js"), read(folder, "src/main.ts")]).toEqual([
    read(ROOT, "dist/index.js"),
    "// mine",
  ]);
  expect(read(folder, "package.json")).toMatch(/^\{\r\n\t"name".*"tsx": "4.1.0".*\}\r\n$/s);

  expect(statSync(join(folder, "vendor/njia/dist/tool/main.js")).mode & 0o111).toBe(0o111);

  const upgraded = contentOf(folder);
  expect(node([join(folder, "vendor/njia/dist/tool/main.js"), "upgrade", folder]).status).toBe(0);
  expect(contentOf(folder)).toEqual(upgraded);
});

it.each([
  [{}, { dev: "tsx src/main.ts", build: TRIED, prepare: PREPARE, prepack: undefined }],
  [
    { prepack: undefined, prestart: `${BUILD} --quiet`, prepare: `${BUILD} --quiet` },
    { prestart: `${TRIED} --quiet`, prepare: PREPARE },
  ],
  [{ prestart: `${BUILD} --copy a` }, { prestart: `${BUILD} --copy a` }],
  [{ dev: "mine" }, { dev: "mine" }],
  [{ build: "mine" }, { build: "mine", prepare: "npm run --silent build >&2" }],
  [{ prepack: "mine" }, { prepack: "mine", prepare: undefined }],
  [{ prepare: "mine" }, { prepare: "mine", prepack: `${TRIED} --quiet` }],
])("leaves the author's scripts %j alone", (own, expected) => {
  const folder = formerProject(own);
  node([TOOL, "upgrade", folder]);
  const { scripts } = JSON.parse(read(folder, "package.json"));
  expect(Object.fromEntries(Object.keys(expected).map((name) => [name, scripts[name]]))).toEqual(expected);
});

it.each([
  ["a package.json that is broken", { "package.json": "{" }, "", "could not read"],
  ["another package in Njia's place", { "vendor/njia/package.json": "{}" }, "", "it has no vendor/njia"],
  ["a newer Njia", { "vendor/njia/package.json": '{"name":"njia","version":"0.10.0"}' }, "", "is newer"],
  ["a disk that fills", {}, "ulimit -f 64;", "left as it was"],
])("changes nothing with %s", (_name, files, limit, cause) => {
  const folder = formerProject({}, files);
  const before = contentOf(folder);
  const { status, stderr } = run("sh", ["-c", `${limit} exec "$0" "$1" upgrade "$2"`, RUNTIME, TOOL, folder]);
  expect([status, stderr, contentOf(folder)]).toEqual([1, expect.stringContaining(cause), before]);
});
