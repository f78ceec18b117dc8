import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folderWith, node, TOOL } from "./support/processes.js";
import { openNode } from "./support/pty.js";

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

it("has defaults where nobody can be asked", () => {
  const cwd = folderWith({ "Zürich Tool/notes.txt": "kept" });
  expect(node([TOOL, "new", "Zürich Tool"], { cwd }).stdout).toContain("  cd Zürich\\ Tool\n  npm install\n");
  expect(manifestIn(join(cwd, "Zürich Tool")).bin).toEqual({ "zurich-tool": "dist/main.cjs" });
});

it("asks on a terminal", async () => {
  const cwd = folderWith();
  const pty = openNode([TOOL, "new"], { cwd, cols: 100 });
  for (const [question, answer] of [
    ["(folder)", "here"],
    ["name? (here)", "My Name"],
    ["small letters", "\x15shop"],
    ["each command?", "y"],
  ]) {
    await pty.showsText(question);
    pty.type(`${answer}\r`);
  }
  expect((await pty.ended).exitCode).toBe(0);
  expect([manifestIn(join(cwd, "here")).name, existsSync(join(cwd, "here/src/endpoints/greet.ts"))]).toEqual([
    "shop",
    true,
  ]);
});

it.each([
  [{ "README.md": "mine" }, ["."], "already has README.md"],
  [{ "vitest.config.ts": "mine" }, [".", "--endpoints"], "already has vitest.config.ts"],
  [{ src: "mine" }, ["."], "src is not a folder"],
  [{ file: "mine" }, ["file"], "file is not a folder"],
  [{}, [".", "--name", '"; x'], "cannot name a command"],
])("writes nothing beside %j for %j", (files, args, cause) => {
  const cwd = folderWith(files);
  expect(node([TOOL, "new", ...args], { cwd }).stderr).toContain(cause);
  expect(readdirSync(cwd)).toEqual(Object.keys(files));
});
