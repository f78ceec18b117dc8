// Each row of the migration guide that is about parsing, held against commander or yargs itself.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, Option } from "commander";
import { createApp } from "njia";
import { runCli } from "njia/testing";
import { describe, expect, it, vi } from "vitest";
import yargs from "yargs";
import { ROOT } from "./support/processes.js";

const guide = readFileSync(join(ROOT, "docs/migrating.md"), "utf8");
const ERROR = "error";
const wordsOf = (line) => line.split(" ").filter(Boolean);
const plain = (values) => JSON.parse(JSON.stringify(values));

async function byNjia(build, line) {
  const app = createApp({ name: "x" });
  (typeof build === "string" ? app.map(build) : build(app)).withHandler((args) => args);
  const { exitCode, value } = await runCli(app, wordsOf(line), { env: { X_MODE: process.env.X_MODE } });
  return exitCode === 0 ? plain(value) : ERROR;
}

function byCommander(build, line) {
  let values = {};
  const program = new Command().exitOverride().configureOutput({ writeErr() {}, writeOut() {} });
  const command = build(program).action(() => {
    const named = command.registeredArguments.map((argument, at) => [argument.name(), command.processedArgs[at]]);
    values = { ...Object.fromEntries(named), ...command.opts() };
  });
  try {
    program.parse(wordsOf(line), { from: "user" });
    return plain(values);
  } catch ({ code }) {
    return code === "commander.helpDisplayed" ? "help" : ERROR;
  }
}

function byYargs(build, line) {
  try {
    const { _, $0, "--": rest, ...values } = build(yargs(wordsOf(line)).exitProcess(false).fail(false)).parseSync();
    const args = _.filter((word) => word !== "build");
    return plain({ ...values, rest, args: args.length > 0 ? args : undefined });
  } catch {
    return ERROR;
  }
}

const add =
  (...options) =>
  (program) =>
    options.reduce((command, option) => command.addOption(option), program);
const option =
  (spec, settings, pattern = "") =>
  (app) =>
    app.map(pattern).withOption(spec, settings);

// A row's start in the guide, the peer's program, ours, lines that end alike, and lines that do not: [theirs, ours].
const COMMANDER = [
  [
    '.command("build <dir> [tag] [files...]")',
    (p) => p.command("build <dir> [tag] [files...]"),
    "build <dir> <tag?> <*files>",
    ["build", "build a", "build a b c d"],
  ],
  ['.argument("<files...>")', (p) => p.argument("<files...>"), "<files>+", ["", "a b"]],
  [
    '.option("-f, --force")',
    (p) => p.option("-f, --force"),
    "--force,-f",
    ["-f", "--force x"],
    { "": [{}, { force: false }], "--force=false": [ERROR, { force: false }] },
  ],
  [
    '.option("-o, --out <file>")',
    (p) => p.option("-o, --out <file>"),
    "--out,-o? <out>",
    ["", "-o", "-o a -o b", "--out=a", "-oa", "-o -x"],
    { "-o --out": [{ out: "--out" }, ERROR], "-o=x": [{ out: "=x" }, { out: "x" }] },
  ],
  ['.requiredOption("--out <file>")', (p) => p.requiredOption("--out <file>"), "--out <out>", ["", "--out", "--out a"]],
  [
    "A parser such as `parseInt`",
    (p) => p.option("--level <n>", "", (text) => Number.parseInt(text, 10), 6),
    "--level <level:int=6>",
    ["", "--level", "--level 3"],
    { "--level 3x": [{ level: 3 }, ERROR] },
  ],
  [
    '.choices(["a", "b"])',
    add(new Option("--mode <m>").choices(["a", "b"])),
    "--mode? <mode:(a|b)>",
    ["", "--mode", "--mode a", "--mode c"],
    { "--mode A": [ERROR, { mode: "a" }] },
  ],
  [
    '.env("X")',
    add(new Option("--mode <m>").env("X_MODE")),
    option("--mode? <mode>", { env: "X_MODE" }),
    ["", "--mode", "--mode a"],
  ],
  [
    '.conflicts("y")',
    add(new Option("--x <x>").conflicts("y"), new Option("--y <y>")),
    option("--x? <x>", { conflicts: ["--y"] }, "--y? <y>"),
    ["", "--x", "--x 1", "--x 1 --y 2"],
  ],
  [
    '.option("--tag <tags...>")',
    (p) => p.option("--tag <tags...>"),
    option("--tag <*tag>", { arity: { min: 1 } }),
    ["--tag", "--tag a b", "--tag a --tag b"],
    { "": [{}, { tag: [] }] },
  ],
  [
    '.option("--no-color")',
    (p) => p.option("--no-color"),
    "--color=true",
    ["", "--no-color"],
    { "--color": [ERROR, { color: true }] },
  ],
  [
    "The same with `--color`",
    (p) => p.option("--color").option("--no-color"),
    "--color=unset",
    ["", "--color", "--no-color", "--no-color --color"],
  ],
  [
    "A parser that counts",
    (p) => p.option("-v, --verbose", "", (_text, count) => count + 1, 0),
    "--verbose,-v*",
    ["", "-v", "-vv --verbose"],
  ],
  [
    ".preset()",
    add(new Option("--host [h]").preset("all")),
    option("--host <host?>", { preset: "all" }),
    ["", "--host", "--host a"],
  ],
  [
    ".implies()",
    add(new Option("--x <x>").implies({ y: "2" }), new Option("--y <y>")),
    option("--x? <x>", { implies: { "--y": "2" } }, "--y? <y>"),
    ["", "--x", "--x 1", "--y 3 --x 1"],
  ],
  [
    ".default(value)",
    add(new Option("--x <x>").default("a")),
    option("--x <x>", { default: "a" }),
    ["", "--x", "--x b"],
  ],
  [
    "{ isDefault: true }",
    (p) => p.command("serve [dir]", { isDefault: true }),
    (app) => app.map("serve <dir?>").asDefault(),
    ["", "a", "serve", "serve a"],
  ],
  [
    ".passThroughOptions()",
    (p) => p.argument("[args...]").option("--x <x>").passThroughOptions(),
    (app) => app.map("<*args> --x? <x>").optionsFirst(),
    ["", "--x", "--x 1 a --x 2", "a --y", "--y a"],
  ],
  [
    ".allowUnknownOption()",
    (p) => p.argument("[args...]").option("--x <x>").allowUnknownOption(),
    (app) => app.map("<*args> --x? <x>").passThrough(),
    ["", "--x", "--y a --x 1", "a --y=2"],
    { "--help": ["help", { args: ["--help"] }], "a -- b": [{ args: ["a", "b"] }, { args: ["a", "--", "b"] }] },
  ],
  [
    ".allowExcessArguments()",
    (p) => p.argument("<a>").allowExcessArguments(),
    "<a> <*ignored>",
    [""],
    { "a b": [{ a: "a" }, { a: "a", ignored: ["b"] }] },
  ],
];
const YARGS = [
  [
    '.command("build <dir> [files..]", …)',
    (y) => y.command("build <dir> [files..]", ""),
    "build <dir> <*files>",
    ["build", "build a", "build a b c"],
  ],
  ['.command("$0", …)', (y) => y.command("$0 [dir]", ""), "<dir?>", ["", "a"]],
  [
    'type: "boolean"',
    (y) => y.option("force", { type: "boolean" }),
    option("--force", { acceptsBoolean: true }),
    ["--force", "--force false", "--no-force"],
    { "": [{}, { force: false }] },
  ],
  ['type: "count"', (y) => y.option("v", { type: "count" }), "-v*", ["", "-v", "-vv"]],
  [
    'type: "string"',
    (y) => y.option("out", { type: "string" }),
    "--out? <out>",
    ["", "--out a"],
    { "--out": [{ out: "" }, ERROR], "--out a --out b": [{ out: ["a", "b"] }, { out: "b" }] },
  ],
  [
    'type: "number"',
    (y) => y.option("n", { type: "number" }),
    "--n? <n:number>",
    ["", "--n 1.5", "--n -2"],
    { "--n": [{}, ERROR], "--n x": [{ n: null }, ERROR] },
  ],
  [
    "`choices`",
    (y) => y.option("mode", { choices: ["a", "b"] }),
    "--mode? <mode:(a|b)>",
    ["", "--mode", "--mode a", "--mode c"],
    { "--mode A": [ERROR, { mode: "a" }] },
  ],
  [
    "demandOption: true",
    (y) => y.option("out", { type: "string", demandOption: true }),
    "--out <out>",
    ["", "--out a"],
    { "--out": [{ out: "" }, ERROR] },
  ],
  [
    "array: true",
    (y) => y.option("tag", { array: true }),
    "--tag <*tag>",
    ["--tag", "--tag a b", "--tag a --tag b"],
    { "": [{}, { tag: [] }] },
  ],
  [
    "nargs: 2",
    (y) => y.option("at", { nargs: 2 }),
    option("--at? <at>", { arity: 2 }),
    ["", "--at", "--at a", "--at a b"],
  ],
  [
    ".conflicts()",
    (y) => y.string(["x", "y"]).conflicts("x", "y"),
    option("--x? <x>", { conflicts: ["--y"] }, "--y? <y>"),
    ["", "--x a", "--x a --y b"],
  ],
  [
    ".implies()",
    (y) => y.string(["x", "y"]).implies("x", "y"),
    option("--x? <x>", { requires: ["--y"] }, "--y? <y>"),
    ["", "--x", "--x a", "--x a --y b"],
  ],
  ['.env("PACK")', (y) => y.env("X").string("mode"), option("--mode? <mode>", { env: "X_MODE" }), ["", "--mode a"]],
  ["argv._", (y) => y, "<*args>", ["a b"], { "": [{}, { args: [] }], 7: [{ args: [7] }, { args: ["7"] }] }],
  [
    'argv["--"]',
    (y) => y.parserConfiguration({ "populate--": true }),
    "-- <*rest>",
    ["-- a --b"],
    { "": [{}, { rest: [] }] },
  ],
  [
    "halt-at-non-option",
    (y) => y.string("x").parserConfiguration({ "halt-at-non-option": true }),
    (app) => app.map("<*args> --x? <x>").optionsFirst(),
    ["--x a b --x c"],
  ],
];

describe.each([
  ["commander", byCommander, COMMANDER],
  ["yargs", byYargs, YARGS],
])("from %s", (peer, byPeer, rows) => {
  const section = guide.split(`## From ${peer}\n`)[1].split("\n## ")[0];

  it.each(rows)("%s", async (start, theirs, ours, alike, unlike = {}) => {
    vi.stubEnv("X_MODE", "from-env");
    if (!start.startsWith(".env")) vi.unstubAllEnvs();
    const both = async (line) => [byPeer(theirs, line), await byNjia(ours, line)];
    for (const line of alike) {
      const [before, now] = await both(line);
      expect.soft(now, line).toEqual(before);
    }
    for (const [line, expected] of Object.entries(unlike)) expect.soft(await both(line), line).toEqual(expected);
    const cells = section
      .split("\n")
      .map((line) => line.split(/(?<!\\)\|/))
      .find(([, first]) => first?.includes(start));
    expect(cells).toBeDefined();
    if (Object.keys(unlike).length > 0) expect(cells[3].trim()).not.toBe("");
  });
});
