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

describe("a named file whose name tells no format", () => {
  const named = (content, name = "rc") =>
    load(shop({ db }), { files: { [name]: content }, line: `show --config ${name}` });

  it.each([
    '{"db": {"port": 2}}',
    '// a: b\n{\n"db": {"port": 2,},\n}',
    "# a: b\n\n[db] # c\nport = 2",
    "db.port = 2 # a: b",
    'db = { port = 2, file = "a: b" }',
    "# a = b\ndb:\n  port: 2\n  file: a=b",
    '---\n"db": {port: 2}',
    "{db: {port: 2}}",
  ])("is read by its content: %j", async (content) => {
    for (const name of ["rc", ".shoprc", "tmp.X1a"])
      expect(await named(content, name)).toMatchObject({ stderr: "", value: { db: { port: 2 } } });
  });

  it.each([
    ["port 2", "starts like none of JSON"],
    ['{"db": {"port": tru}}', "rc:1: it is not valid JSON"],
    ["[db]\nport = ", "it is not valid TOML"],
    ["db:\n  - a\n b: 1", "it is not valid YAML"],
    ["[1, 2]", "holds a list"],
  ])("is refused with its cause: %j", async (content, cause) => {
    expect(await named(content)).toMatchObject({ exitCode: 78, stderr: expect.stringContaining(cause) });
  });
});

it.each([
  [{ "etc/a.toml": 'db.file = "x"' }, "show --config etc/a.toml", "etc/x"],
  [{ "xdg/shop/config.yaml": "db: {file: x}" }, "show", "xdg/shop/x"],
  [{ "etc/.env": "SHOP_DB__FILE=x" }, "show", "etc/x"],
  [{ "etc/a.toml": 'db.file = "y"' }, "show --config etc/a.toml --db:file=x", "x"],
])("starts a path from its file under pathsFrom alone: %j", async (files, line, path) => {
  const cwd = folderWith(files);
  const fileUnder = async (pathsFrom) =>
    (await load(shop({ db }, { pathsFrom, files: ["etc/.env"] }), { cwd, line })).value.db.file;
  expect([await fileUnder("file"), await fileUnder(undefined)]).toEqual([join(cwd, path), join(cwd, "x")]);
});
