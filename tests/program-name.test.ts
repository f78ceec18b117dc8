import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { node, projectWith } from "./support/processes.js";
import { ctrl, openNode } from "./support/pty.js";

const PROGRAM = `import { createApp } from "njia"; import { config } from "njia/config";
const schema = { "~standard": { validate: (value) => ({ value }) } };
const app = createApp().addRepl().use(config({ sections: { a: { schema } } }));
app.map("name").withHandler(() => app.name);
app.map("settings").withHandler((_args, { services }) => JSON.stringify(services.config.a));
await app.run();`;
const projectOf = (manifest, files = {}) =>
  projectWith({
    "package.json": typeof manifest === "string" ? manifest : JSON.stringify({ type: "module", ...manifest }),
    "dist/package.json": '{ "type": "module" }',
    "dist/index.js": PROGRAM,
    ...files,
  });

it.each([
  [{ bin: { other: "other.js", shop: "./dist/index.js" } }, "dist/index.js", "shop"],
  [{ bin: { shop: "dist/index.js" } }, "dist/index", "shop"],
  [{ bin: { shop: "dist/index.js" } }, "link", "shop"],
  [{ bin: { shop: "dist/index.js", link: "dist/index.js" } }, "link", "link"],
  [{ name: "@scope/shop", bin: "dist/index.js" }, "dist/index.js", "shop"],
  [{ name: "shop", bin: "other.js" }, "dist/index.js", "index"],
  [{ name: "shop" }, "link", "link"],
  ["{ torn", "dist/index.js", "index"],
])("with the manifest %j, %s is called %s", (manifest, script, name) => {
  const cwd = projectOf(manifest);
  symlinkSync("dist/index.js", join(cwd, "link"));
  expect(node([script, "name"], { cwd }).stdout).toBe(`${name}\n`);
});

it("still finds the config and the history of its former name, under those of its new one", async () => {
  const cwd = projectOf(
    { bin: { shop: "dist/index.js" } },
    {
      ".config/index/config.json": '{ "a": { "user": 1, "both": "old" } }',
      ".config/shop/config.json": '{ "a": { "both": "new" } }',
      "index.config.json": '{ "a": { "local": 1 } }',
      "named.json": '{ "a": { "named": 1 } }',
      ".local/state/index/history.jsonl": '"old line"\n',
    },
  );
  const settings = (env) => JSON.parse(node(["dist/index.js", "settings"], { cwd, env: { HOME: cwd, ...env } }).stdout);
  expect(settings({ INDEX_A__X: "old", INDEX_A__Y: "old", SHOP_A__Y: "new" })).toEqual({
    user: 1,
    both: "new",
    local: 1,
    x: "old",
    y: "new",
  });
  expect(settings({ INDEX_CONFIG: "named.json" })).toEqual({ named: 1 });

  const pty = openNode(["dist/index.js", "-i"], { cwd, env: { HOME: cwd } });
  await pty.endsWith("shop>");
  pty.type("history\r");
  await pty.endsWith("1  old line", "2  history", "shop>");
  pty.type(ctrl("d"));
  await pty.ended;
  expect(readFileSync(join(cwd, ".local/state/shop/history.jsonl"), "utf8")).toBe('"history"\n');
});
