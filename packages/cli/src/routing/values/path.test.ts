import { readFileSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import fc from "fast-check";
import { createApp } from "njia";
import { config } from "njia/config";
import { askPath } from "njia/terminal";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";
import { z } from "zod";
import { folderWith } from "../../../../../tests/support/processes.js";
import { parsePath } from "./path.js";
import { attempt } from "./readings.js";

function linkedFolder() {
  const cwd = folderWith({
    "a.txt": "outer",
    "c.json": '{ "db": { "file": "outer" } }',
    "real/a.txt": "inner",
    "real/c.json": '{ "db": { "file": "inner" } }',
    "real/app/config.json": '{ "db": { "file": "user" } }',
    "real/sub/a.txt": "deep",
    "real/sub/own.json": '{ "db": { "file": "link/../a.txt" } }',
  });
  const links = { link: "real/sub", chain: "link", up: "link/..", broken: "none", loop: "loop", alias: "real/a.txt" };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, `${cwd}/${name}`);
  return cwd;
}

const read = (path) => attempt(() => readFileSync(path, "utf8"))[0];

function app(options) {
  const sections = { db: { schema: z.object({ file: z.string().default("") }), paths: ["file"] } };
  const built = createApp({ name: "app" }).use(config({ sections, ...options }));
  for (const type of ["path", "file"]) built.map(`${type} <it:${type}>`).withHandler(({ it }) => read(it));
  built.map("dir <it:dir>").withHandler(({ it }) => read(`${it}/a.txt`));
  built.map("input <it:input>").withHandler(({ it }) => it.text());
  built.map("output <it:output>").withHandler(({ it }) => void it.write("new"));
  built.map("ask").withHandler(async (_args, { terminal }) => read(await askPath(terminal, "File?", { kind: "file" })));
  built.map("setting").withHandler((_args, { services }) => services.config.db.file);
  built.map("set-file").withHandler((_args, { services }) => read(services.config.db.file));
  return built;
}

it("names the file that the system opens, and keeps the text of a path without a link", () => {
  const cwd = linkedFolder();
  const parts = fc.array(fc.constantFrom("link", "chain", "up", "real", "sub", "..", "..", ".", ""), { maxLength: 5 });
  let opened = 0;
  fc.assert(
    fc.property(parts, (folders) => {
      const text = [".", ...folders, "a.txt"].join("/");
      const path = parsePath(text, { env: {}, cwd });
      if (!/(?:link|chain|up).*\.\./.test(text)) expect(path).toBe(resolve(cwd, text));
      const content = read(`${cwd}/${text}`);
      if (content === undefined) return;
      expect(read(path)).toBe(content);
      opened++;
    }),
    { seed: 44, numRuns: 2000 },
  );
  expect(opened).toBeGreaterThan(300);
});

it.each([
  ["path link/../a.txt"],
  ["file chain/../a.txt"],
  ["dir link/.."],
  ["input link/../a.txt"],
  ["file ~/../a.txt"],
  ["ask"],
  ["setting --config link/../c.json", /\/inner\n/],
  ["set-file --config link/own.json"],
  ["set-file --db:file=link/../a.txt"],
  ["setting", /\/user\n/],
])("follows a link before .. in %s", async (line, expected = /^inner\n$/) => {
  const cwd = linkedFolder();
  const env = { HOME: `${cwd}/link`, XDG_CONFIG_HOME: `${cwd}/link/..` };
  expect((await runCli(app(), line, { cwd, env, input: "link/../a.txt\n" })).stdout).toMatch(expected);
});

it("follows it in the name of a further config file", async () => {
  const { stdout } = await runCli(app({ files: ["link/../c.json"] }), "setting", { cwd: linkedFolder() });
  expect(stdout).toMatch(/\/inner\n/);
});

it.each([
  ["link", 0, "new"],
  ["broken", 2, "inner"],
  ["loop", 2, "inner"],
  ["alias", 2, "inner"],
])("writes no other file for the output %s/../a.txt", async (link, code, inner) => {
  const cwd = linkedFolder();
  const { exitCode } = await runCli(app(), `output ${link}/../a.txt`, { cwd });
  expect([exitCode, read(`${cwd}/a.txt`), read(`${cwd}/real/a.txt`)]).toEqual([code, "outer", inner]);
});
