import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { createApp, defineEndpoint } from "njia";
import { completion } from "njia/completion";
import { describeApp } from "njia/docs";
import { runCli } from "njia/testing";
import { describe, expect, it } from "vitest";
import { appOf, outcome } from "./grammar.fixture.js";

const under = (syntax, routes) => appOf(routes, (app) => app.withSyntax(syntax));

describe("getopt", () => {
  const app = under("getopt", "cut <*files> --delimiter,-d? <d> --debug -s --color,-c <when?> --cache=true");

  it.each([
    ["cut -d= a", { d: "=", files: ["a"] }],
    ["cut -sd=x", { d: "=x", s: true }],
    ["-d -- cut -s", { d: "--", s: true }],
    ["cut -d --help", { d: "--help" }],
    ["cut --del=: --no-c", { d: ":", cache: false }],
    ["cut --color always", { when: undefined, files: ["always"] }],
    ["cut -- -5", { files: ["-5"] }],
  ])("reads %s", async (line, args) => expect(await outcome(app, line)).toMatchObject(args));

  it.each([
    ["cut -5", "unknown option '-5'"],
    ["cut --de", "Did you mean '--delimiter' or '--debug'?"],
    ["cut --debug=false", "option '--debug' takes no value"],
    ["cut --no-debug", "unknown option '--no-debug'"],
    ["cut --he", "--color[=when]"],
    ["--vers", "1.2.3"],
  ])("answers %s", async (line, text) => expect(await outcome(app, line)).toContain(text));

  const hasGnuGetopt = spawnSync("getopt", ["--test"]).status === 4;
  it.runIf(hasGnuGetopt)("reads generated lines as the machine's getopt does", async () => {
    const tool = createApp().withSyntax("getopt");
    tool
      .map("<*rest> -a -b -1 -d? <d> -o <o?> --all --allow? <allow> --color <color?> --count")
      .withHandler((_args, { tokens }) => tokens);
    const words = [
      ..."-a -ab -ba1 -d -dx -d= -d=x -ad -ad- -o -ox -o=x -ao -a=x -1 -11 -5 -1.5 -z -az - -- --- x y= = -d-a".split(
        " ",
      ),
      ..."--all --al --allo --allow --allow= --allo=x --all=x --co --col --color=x --cou --no-all --=x --z".split(" "),
    ];
    const lines = fc.sample(fc.array(fc.constantFrom(...words, "", "a b"), { maxLength: 5 }), {
      seed: 7,
      numRuns: 800,
    });
    const calls = lines.map(
      (line) =>
        `out=$(getopt -q -o ab1d:o:: -l all,allow:,color::,count -- ${line.map((word) => `'${word}'`).join(" ")}) && echo "$out" || echo refused`,
    );
    const answers = spawnSync("sh", {
      input: calls.join("\n"),
      encoding: "utf8",
      env: { PATH: process.env.PATH },
    }).stdout.split("\n");
    expect(answers.filter((answer) => answer !== "refused").length).toBeGreaterThan(200);

    const spell = ({ key, text }) => ` ${key.length > 1 ? "--" : "-"}${key}${text === "true" ? "" : ` '${text}'`}`;
    for (const [index, line] of lines.entries()) {
      const { value: tokens } = await runCli(tool, line);
      const options = tokens?.filter(({ key }) => key !== "rest").map(spell);
      const rest = tokens?.filter(({ key }) => key === "rest").map(({ text }) => ` '${text}'`);
      expect(tokens ? [...options, " --", ...rest].join("") : "refused", JSON.stringify(line)).toBe(answers[index]);
    }
  });
});

describe("go", () => {
  const app = under("go", "build <*packages> -o? <out> -overlay? <overlay> --race -v -x --tags <tags>*").use(
    completion(),
  );

  it.each([
    ["build --o bin -race --v", { out: "bin", race: true, v: true }],
    ["build -o -v -race=false", { out: "-v", v: false, race: false }],
    ["build --overlay=a=b -tags x --tags=y", { overlay: "a=b", tags: ["x", "y"] }],
    ["build -race -no-race -v --no-v", { race: false, v: false }],
  ])("reads %s", async (line, args) => expect(await outcome(app, line)).toMatchObject(args));

  it.each([
    ["build -overlai x", "Did you mean '-overlay'?"],
    ["build --overlai=x", "Did you mean '--overlay'?"],
    ["build -vx", "unknown option '-vx'"],
    ["build -obin", "unknown option '-obin'"],
    ["build ---race", "unknown option"],
    ["build -help", "Usage: app build"],
    ["-version", "1.2.3"],
    ["__complete fish -- 'app build -ra'", "-race"],
    ["__complete fish -- 'app build --ov'", "--overlay"],
  ])("answers %s", async (line, text) => expect(await outcome(app, line)).toContain(text));

  it("reads any line alike with one dash and with two", async () => {
    const option = fc.constantFrom("o=a", "overlay=b", "race", "v", "v=false", "vx", "tags=-c", "no-race", "ra");
    await fc.assert(
      fc.asyncProperty(fc.array(option, { maxLength: 4 }), async (options) => {
        const [one, two] = await Promise.all(
          ["-", "--"].map((dashes) => runCli(app, ["build", ...options.map((name) => dashes + name)])),
        );
        expect([one.exitCode, one.value]).toEqual([two.exitCode, two.value]);
      }),
      { seed: 7, numRuns: 200 },
    );
  });
});

it("takes the innermost convention, and describes it", async () => {
  const app = createApp({ name: "app" }).withSyntax("go");
  const group = app.group("g").withSyntax("getopt");
  group.map("a -d <d>").withHandler(({ d }) => d);
  group
    .map("b -d <d>")
    .withSyntax("default")
    .withHandler(({ d }) => d);
  app.addEndpoint(defineEndpoint("c -d <d>", { syntax: "getopt", handler: ({ d }) => d }));
  const values = await Promise.all(["g a", "g b", "c"].map((command) => outcome(app, `${command} -d=x`)));
  expect(values).toEqual(["=x", "x", "=x"]);
  expect((await describeApp(app)).routes.map(({ syntax }) => syntax)).toEqual(["getopt", undefined, "getopt"]);
  expect(() => app.withSyntax("posix")).toThrow('was given "posix"');
});
