import { describe, expect, it } from "vitest";
import { z } from "zod";
import { load, shop } from "./config.fixture.js";

const app = shop({ database: { schema: z.object({ host: z.string().default("none"), port: z.number().default(0) }) } });
const CLEAN = {
  json: '{\n  // the main one\n  "database": { "host": "größe//x", /* a port */ "port": 1, },\n}\n',
  yaml: "# the main one\n$schema: &base\n  port: 1\ndatabase:\n  <<: *base\n  host: größe//x\n",
  toml: '# the main one\n[database]\nhost = "größe//x"\nport = 1\n',
};
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

describe.each(Object.entries(CLEAN))("%s", (extension, text) => {
  const name = `shop.config.${extension}`;
  const read = (content) => load(app, { files: { [name]: content } });

  it.each([
    ["as it is", text],
    ["with a byte-order mark", `\ufeff${text}`],
    ["as UTF-16LE", utf16(text)],
    ["as UTF-16BE", utf16(text).swap16()],
    ["with CRLF", text.replaceAll("\n", "\r\n")],
    ["with CR", text.replaceAll("\n", "\r")],
    ["with other letter case", text.replace("database", "DataBase").replace("host", "HOST")],
  ])("is read %s", async (_name, content) => {
    expect(await read(content)).toMatchObject({ stderr: "", value: { database: { host: "größe//x", port: 1 } } });
  });

  it.each(["", "\ufeff", " \n", `${extension === "json" ? "//" : "#"} nothing yet\n`])(
    "may be empty: %j",
    async (content) => {
      expect(await read(content)).toMatchObject({ stderr: "", value: { database: { host: "none", port: 0 } } });
    },
  );

  it.each([
    ["as Latin-1", Buffer.from(text, "latin1"), /:[36]: it is not valid UTF-8; its encoding may be Latin-1/],
    [
      "as UTF-16 without a mark",
      Buffer.from(text.replace("größe", ""), "utf16le"),
      /:1: .*UTF-16 without a byte-order mark/,
    ],
    ["as UTF-16 cut short", utf16(text).subarray(0, 21), /: it is not valid UTF-16; it may be cut short/],
    [
      "cut short",
      text.replace("host: ", 'host: "').replace(/größe.*/s, "grö"),
      new RegExp(`:\\d: it is not valid ${extension.toUpperCase()}`),
    ],
  ])("is refused %s, by file and line", async (_name, content, cause) => {
    const { exitCode, stderr } = await read(content);
    expect([exitCode, stderr]).toEqual([78, expect.stringContaining(`./${name}:`)]);
    expect(stderr).toMatch(cause);
    expect(stderr).not.toContain("grö");
  });
});

it.each([
  [{ "shop.config.json/inner": "" }, "./shop.config.json: it is a folder, not a file"],
  [
    { "shop.config.json": "{}", "shop.config.yml": "" },
    "./shop.config.json, ./shop.config.yml: several formats stand side by side",
  ],
  [
    { "shop.config.yaml": "database: { host: a, Host: b }" },
    "./shop.config.yaml: the keys 'database.host' and 'database.Host' differ only in letter case",
  ],
  [{ "shop.config.json": '{"a": 1,\n"a": 2}' }, "./shop.config.json:2: the key 'a' is given twice"],
  [{ "shop.config.json": '{"a": {"b": 1' }, "the file may be cut short"],
  [{ "shop.config.json": "[]" }, "./shop.config.json: it must hold keys and values, but holds a list"],
  [{ "shop.config.yaml": "a: !!js/function 'function(){}'" }, "./shop.config.yaml:1: it is not valid YAML"],
  [{ "shop.config.yaml": "a: &a [*a]" }, "./shop.config.yaml"],
])("refuses %j", async (files, message) => {
  expect(await load(app, { files })).toMatchObject({ exitCode: 78, stderr: expect.stringContaining(message) });
});

it.each(["*hunter2", "!hunter2", "!hunter2!x y", "!hun{ter2", "@hunter2", "&a &hunter2 x", '"\\hunter2"'])(
  "does not quote the password %s in a YAML error",
  async (password) => {
    const { stderr } = await load(app, { files: { "shop.config.yaml": `password: ${password}` } });
    expect(stderr).toContain("./shop.config.yaml:1: it is not valid YAML: ");
    expect(stderr).not.toContain("hun");
  },
);

it("never runs a script, and says that it is not read", async () => {
  const files = { "shop.config.js": "throw new Error('ran')" };
  expect(await load(app, { files })).toMatchObject({
    exitCode: 0,
    stderr: expect.stringContaining("./shop.config.js is not read"),
  });
  expect((await load(app, { files, line: "show --config shop.config.js" })).stderr).toContain(
    "its format is not known",
  );
  expect((await load(app, { line: "show --config gone.json" })).stderr).toContain(
    "./gone.json: the file does not exist",
  );
});

it.each(["json", "yaml"])("takes 100 levels of %s, and no more", async (extension) => {
  const nested = (levels) => ({ [`shop.config.${extension}`]: `${'{"a":'.repeat(levels)}1${"}".repeat(levels)}` });
  expect((await load(app, { files: nested(100) })).exitCode).toBe(0);
  expect((await load(app, { files: nested(101) })).stderr).toContain("nested more than 100 levels");
});
