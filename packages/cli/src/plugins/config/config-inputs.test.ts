import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { folderWith } from "../../../../../tests/support/processes.js";
import { load, shop } from "./config.fixture.js";

const db = { schema: z.object({ port: z.number().default(1), file: z.string().optional() }), paths: ["file"] };

describe("a .env that is not the app's", () => {
  const app = shop({ db }, { files: [".env"], searchParents: true });

  it.each([
    ["a folder", { "sub/.env/bin/python": "" }],
    ["a dangling link", { "sub/x": "" }, "gone"],
    ["a link to itself", { "sub/x": "" }, ".env"],
  ])("is skipped if it is %s, unless the user names it", async (_kind, files, link) => {
    const cwd = join(folderWith({ ...files, ".git/HEAD": "", ".env": "SHOP_DB__PORT=2" }), "sub");
    if (link) symlinkSync(link, join(cwd, ".env"));
    expect(await load(app, { cwd })).toMatchObject({ stderr: "", value: { db: { port: 2 } } });
    expect((await load(app, { cwd, line: "show --config .env" })).exitCode).toBe(78);
  });

  it("may have any encoding", async () => {
    const exitCodeFor = async (text) => (await load(app, { files: { ".env": Buffer.from(text, "latin1") } })).exitCode;
    expect([await exitCodeFor("A=café"), await exitCodeFor("SHOP_DB__FILE=café")]).toEqual([0, 78]);
  });
});
