// Flags with modes, lists, files and default routes, as all that reads the route table shows them.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import { beforeAll, describe, expect, it } from "vitest";
import { connectTo } from "./support/mcp-client.js";
import { fixture, folderWith, node } from "./support/processes.js";

const cwd = folderWith({ "a.txt": "text" });
const tool = (...args) => node([fixture("grammar.mjs"), ...args], { cwd }).stdout;

it("shows each form in help, Markdown and the man page", () => {
  const terms = [
    "tool pack <sources>... <dest> [options]",
    "--cache, --no-cache",
    "--color, --no-color",
    "-r, -R, --recursive, --deep",
    "--backup[=mode]",
    "--columns [columns...]",
    "--ext <ext,...>",
    "--level <n>",
    "without a value: all",
    "implies --verbose=2, --color",
    "deprecated: use --cache",
  ];
  for (const page of [tool("pack", "--help"), tool("docs", "markdown"), tool("docs", "man")]) {
    expect(terms.filter((term) => !page.replaceAll("\\", "").includes(term))).toEqual([]);
  }
  expect(tool("--help")).toMatch(
    /^Usage: tool \[serve\] \[root\]\n.*\n {2}commit --amend\n.*Start the server \(default\)/s,
  );
});

it.each([
  ["pack --no-c", ["--no-cache", "--no-color"]],
  ["pack -v --ve", ["--verbose"]],
  ["pack --ol", []],
  ["pack --backup=", ["--backup=none", "--backup=all"]],
  ["pack --backup ", []],
  ["pack a ", ["here", "there"]],
  ["pack --columns name s", ["size"]],
  ["pack --columns name --dee", ["--deep"]],
  ["pack --ext js,", ["js,ts", "js,a\\,b"]],
  ["pack --ext=js --ext=t", ["--ext=ts"]],
  ["run --r", ["--rm"]],
  ["run alpine --r", []],
  ["copy a", ["a.txt"]],
  ["se", ["serve"]],
])("completes %j", (line, candidates) => {
  expect(tool("__complete", "fish", "--", `tool ${line}`).match(/^[^\t\n]+/gm) ?? []).toEqual(candidates);
});

it("describes each form", () => {
  const { routes } = JSON.parse(tool("--capabilities"));
  const named = (word) => routes.find(({ pattern }) => pattern.startsWith(word));
  expect(named("pack").parameters[0]).toMatchObject({ required: true, repeated: true });
  expect(Object.fromEntries(named("pack").options.map((option) => [option.key, option]))).toMatchObject({
    cache: { flag: "true", default: "true", takesValue: false },
    color: { flag: "unset" },
    verbose: { flag: "count", type: "int" },
    recursive: { names: ["--recursive", "--deep", "-r", "-R"] },
    mode: { attached: true, preset: "all" },
    columns: { variadic: true, repeated: true },
    ext: { commaSeparated: true },
    level: { type: "byte", placeholder: "n" },
    "log.all": { implies: { "--verbose": 2 } },
    old: { deprecated: "use --cache" },
  });
  expect([named("run").optionsFirst, named("serve").isDefault, named("serve").strict]).toEqual([true, true, true]);
});

describe("under MCP", () => {
  let server = {};
  beforeAll(async () => {
    server = await connectTo(fixture("grammar.mjs"), { cwd });
  });
  const pack = { sources: ["a"], dest: "here" };

  it.each([
    ["pack", pack, { cache: true, verbose: 0, vars: {}, columns: [], level: 6 }],
    ["pack", { ...pack, cache: false, color: false, verbose: 3, level: 255 }],
    ["pack", { ...pack, ext: ["a,b", "js"], vars: { a: "1=2,3" }, columns: ["size"], mode: "none" }],
    ["pack", { ...pack, ext: [], "log.all": true }, { ext: [], verbose: 2, color: true }],
    ["commit", { amend: true, files: ["--amend"] }],
    ["serve", { root: "pack" }],
  ])("%s takes %j, as its schema says", async (name, args, expected = args) => {
    for (const Validator of [Ajv, Ajv2020])
      expect(new Validator().validate(server.tools[name].inputSchema, args)).toBe(true);
    expect((await server.call(name, args)).structuredContent).toMatchObject(expected);
  });

  it.each([
    ["pack", { ...pack, sources: [] }, "missing argument 'sources'"],
    ["pack", { ...pack, verbose: -1 }, "expected a count"],
    ["pack", { ...pack, level: 256 }, "from 0 to 255"],
    ["pack", { ...pack, ext: "js" }, "expected an array"],
    ["pack", { ...pack, vars: { "a=b": "c" } }, "holds '='"],
    ["pack", { ...pack, vars: { a: 1 } }, "expected a string"],
    ["commit", { amend: false, files: ["a"] }, "missing argument 'amend'"],
    ["copy", { from: "-", to: "b.txt" }, "no standard streams"],
    ["copy", { from: "a.txt", to: "-" }, "no standard streams"],
    ["copy", { from: "a.txt" }, "no standard streams"],
  ])("%s refuses %j, as its schema says", async (name, args, problem) => {
    expect(new Ajv().validate(server.tools[name].inputSchema, args)).toBe(false);
    expect(await server.call(name, args)).toMatchObject({ isError: true, text: expect.stringContaining(problem) });
  });

  it("copies files, but not to the server's own streams", async () => {
    expect((await server.call("copy", { from: "a.txt", to: "/dev/stdout" })).text).toContain("no standard streams");
    await server.call("copy", { from: "a.txt", to: "b.txt" });
    expect(readFileSync(join(cwd, "b.txt"), "utf8")).toBe("text");
  });
});
