import { chownSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { folderWith } from "../../../../../tests/support/processes.js";
import { load, shop } from "./config.fixture.js";

const schema = z.object({
  host: z.string().default("none"),
  port: z.number().default(5432),
  file: z.string().optional(),
  url: z.string().optional(),
  password: z.string().optional(),
});
const sections = { db: { schema, paths: ["file"] } };
const hostIs = (host) => JSON.stringify({ db: { host } });

describe("searchParents", () => {
  const loadBelow = (root, options = { searchParents: true }) =>
    load(shop(sections, options), { cwd: join(root, "a/b"), env: { HOME: join(root, "a") + (options.home ?? "x") } });
  const tree = (files) => folderWith({ ".git": "", "a/b/empty": "", ...files });

  it.each([
    ["the nearest folder's file alone", { "shop.config.json": hostIs("far"), "a/shop.config.yaml": "db: {}" }, "none"],
    ["a file at the repository's root", { "shop.config.json": hostIs("root") }, "root"],
    ["nothing above that root", { "shop.config.json": hostIs("outside"), "a/.git/HEAD": "" }, "none"],
  ])("reads %s", async (_name, files, host) => {
    expect(await loadBelow(tree(files))).toMatchObject({ value: { db: { host } }, stderr: "" });
  });

  it("stops at the home folder, and is off unless asked for", async () => {
    const root = tree({ "shop.config.json": hostIs("root") });
    for (const options of [{ searchParents: true, home: "" }, {}])
      expect((await loadBelow(root, options)).value.db.host).toBe("none");
  });

  it("starts a relative path from the folder of its file", async () => {
    const root = tree({ "shop.config.yaml": "db:\n  file: data/x.db" });
    expect((await loadBelow(root)).value.db.file).toBe(join(root, "data/x.db"));
  });

  it.runIf(process.getuid?.() === 0)("skips another user's file with a warning", async () => {
    const root = tree({ "shop.config.json": hostIs("mine"), "a/shop.config.json": hostIs("theirs") });
    chownSync(join(root, "a/shop.config.json"), 65534, 65534);
    expect(await loadBelow(root)).toMatchObject({
      value: { db: { host: "mine" } },
      stderr: `warning: ${root}/a/shop.config.json is not read: it belongs to another user\n`,
    });
  });
});

describe("files", () => {
  const app = () => shop(sections, { files: ["appsettings.json", ".env"] });
  const files = {
    "appsettings.json": JSON.stringify({ Logging: { Level: "Debug" }, Db: { Host: "base", Port: 1 } }),
    "appsettings.Production.json": hostIs("production"),
  };

  it.each([
    [{}, "base"],
    [{ NODE_ENV: "production" }, "production"],
    [{ DOTNET_ENVIRONMENT: "Production" }, "production"],
  ])("reads a file and its twin for %j, and leaves other programs' keys alone", async (env, host) => {
    expect(await load(app(), { files, env })).toMatchObject({ value: { db: { host, port: 1 } }, stderr: "" });
  });

  it.each([
    ["SHOP_DB__HOST=a#b # a comment", "a#b"],
    ['export SHOP_DB__HOST = "a\\nb # c"\r\n', "a\nb # c"],
    ["OTHER='open\nnot a line\n# SHOP_DB__HOST=no\nSHOP_DB__HOST=$HOME", "$HOME"],
    ["KEY='one\nSHOP_DB__HOST=inside\n'", "base"],
  ])("reads %j in .env", async (text, host) => {
    expect((await load(app(), { files: { ...files, ".env": text } })).value.db.host).toBe(host);
  });

  it("lets a real variable win over .env", async () => {
    const options = { files: { ".env": "SHOP_DB__HOST=file\nSHOP_DB__PORT=2" }, env: { SHOP_DB__HOST: "real" } };
    expect((await load(app(), options)).value.db).toEqual({ host: "real", port: 2 });
  });

  it("names a broken line of its own in .env, without the value", async () => {
    const { exitCode, stderr } = await load(app(), { files: { ".env": 'A=1\nSHOP_DB__PASSWORD="SEKRET' } });
    expect([exitCode, stderr]).toEqual([
      78,
      "error: invalid configuration\n  ./.env:2: write SHOP_DB__PASSWORD=value, with any quotes in pairs\n",
    ]);
  });
});

describe("config show", () => {
  const options = {
    files: { "shop.config.yaml": "db:\n  host: h\n  password: SEKRET" },
    env: { SHOP_DB__URL: "postgres://u:SEKRET2@h/d" },
  };

  it("gives each value in force with its source, and no secret", async () => {
    const { stdout } = await load(shop(sections, { command: true }), { ...options, line: "config show --json" });
    expect(JSON.parse(stdout)).toEqual([
      { key: "db.host", value: "h", source: expect.stringMatching(/shop\.config\.yaml$/) },
      { key: "db.port", value: 5432, source: "default" },
      { key: "db.url", value: "postgres://u:***@h/d", source: "the variable SHOP_DB__URL" },
      { key: "db.password", value: "***", source: expect.stringMatching(/shop\.config\.yaml$/) },
    ]);
  });

  it("draws a table, and is there only when asked for", async () => {
    const line = "config show --db:port=1";
    const { stdout } = await load(shop(sections, { command: true }), { ...options, line });
    expect([stdout.includes("SEKRET"), /db\.port *│ ?1 *│ ?the argument/.test(stdout)]).toEqual([false, true]);
    expect((await load(shop(sections), { line })).exitCode).toBe(2);
  });
});
