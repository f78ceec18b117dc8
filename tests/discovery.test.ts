import { expect, it } from "vitest";
import { node, projectWith } from "./support/processes.js";

const endpoint = (pattern, settings = "") => `import { defineEndpoint } from "njia";
console.error("loaded");
export default defineEndpoint(${pattern}, { handler: (_args, { route }) => route.pattern, ${settings} });`;

function appWith(files, mapped = "") {
  const main = `import { createApp } from "njia";
const app = createApp({ name: "app", version: "1" }).discoverEndpoints(new URL("./commands", import.meta.url));
${mapped};
await app.run();`;
  const cwd = projectWith({
    "main.js": main,
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`commands/${name}`, text])),
  });
  return (line) => {
    const { status, stdout, stderr } = node(["main.js", ...line.split(" ")], { cwd });
    return {
      status,
      stdout,
      stderr: stderr.replaceAll("loaded\n", "").replaceAll(cwd, "."),
      loaded: stderr.split("loaded\n").length - 1,
    };
  };
}

it("imports one of 500 files for a run, and all for help", () => {
  const commands = Array.from({ length: 500 }, (_, index) => [`group${index % 20}`, `run${index}`]);
  const app = appWith(
    Object.fromEntries(commands.map((words) => [`${words.join("/")}.js`, endpoint(`"${words.join(" ")} <id> --all"`)])),
    'app.map("mapped <x>").withHandler(() => "mapped")',
  );
  expect(app("--all group7 run487 x")).toMatchObject({ stdout: "group7 run487 <id> --all\n", loaded: 1 });
  expect(app("mapped x")).toMatchObject({ stdout: "mapped\n", loaded: 0 });
  expect(app("--version")).toMatchObject({ stdout: "1\n", loaded: 0 });
  const help = app("--help");
  expect([help.loaded, help.stdout.match(/^ {2}group\d+ run\d+ <id>/gm).length]).toEqual([500, 500]);
});

it("finds the right route in any other layout", () => {
  const app = appWith(
    {
      "deploy.js": endpoint('"deploy <env>"', 'aliases: ["ship"]'),
      "misc/special.mjs": endpoint("'deploy prod'"),
      "computed.js": endpoint('["odd", "name"].join(" ")'),
      "db/index.js": endpoint('["db"][0]'),
      "common.cjs": 'exports.default = require("njia").defineEndpoint("old", { handler: () => "old" });',
      "helper.js": "export const shared = 1;",
      "_skipped.js": "throw 1",
      "deploy.test.js": "throw 1",
      "deploy.d.ts": "",
      "deploy.ts": "throw 1",
    },
    'app.map("<*rest>").withHandler(() => "fallback")',
  );
  const lines = {
    "deploy dev": "deploy <env>",
    "ship dev": "deploy <env>",
    "deploy prod": "deploy prod",
    "odd name": "odd name",
    db: "db",
    old: "old",
    "../main": "fallback",
  };
  for (const [line, pattern] of Object.entries(lines))
    expect(app(line)).toMatchObject({ stdout: `${pattern}\n`, stderr: "" });
});

it.each([
  ["export default {{", "could not load the endpoint file ./commands/bad.js\n  caused by: Unexpected token"],
  ["export default () => {}", "the endpoint file ./commands/bad.js exports no endpoint"],
])("names a file that fails to load, and still runs the others (%#)", (text, message) => {
  const app = appWith({ "good.js": endpoint('"good"'), "bad.js": text });
  expect(app("good").status).toBe(0);
  for (const line of ["bad", "--help"])
    expect(app(line)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

it("names a folder that is missing", () => {
  expect(appWith({})("x")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("could not read the endpoint folder ./commands"),
  });
});
