import { runCli } from "njia/testing";
import { describe, expect, it } from "vitest";
import { appOf, outcome } from "./grammar.fixture.js";

describe("flags with a mode", () => {
  const app = appOf({
    pattern: "",
    options: { "--cache,-c=true": { env: "CACHE" }, "--color=unset": { env: "COLOR" }, "--verbose,-v*": { env: "V" } },
  });

  it.each([
    ["", {}, { cache: true, color: undefined, verbose: 0 }],
    ["--no-cache --no-color", {}, { cache: false, color: false }],
    ["--no-cache -c --color --no-color --color", {}, { cache: true, color: true }],
    ["-c=off", {}, { cache: false }],
    ["", { CACHE: "0", COLOR: "yes", V: "3" }, { cache: false, color: true, verbose: 3 }],
    ["--cache -v", { CACHE: "0", V: "3" }, { cache: true, verbose: 1 }],
    ["", { V: "true" }, { verbose: 1 }],
    ["-vcv --verbose", {}, { verbose: 3 }],
    ["--verbose=4 -v", {}, { verbose: 5 }],
    ["-vv --no-verbose -v", {}, { verbose: 1 }],
  ])("reads %j with the variables %j", async (line, env, args) => {
    expect(await outcome(app, line, env)).toMatchObject(args);
  });

  it.each([
    ["--verbose=-1", {}, "'-1' for --verbose: expected a count"],
    ["--verbose=x --verbose=1", {}, "'x' for --verbose"],
    ["", { V: "1.5" }, "--verbose (from V)"],
    ["--no-cach", {}, "Did you mean '--no-cache'?"],
  ])("refuses %j with the variables %j", async (line, env, text) => {
    expect(await outcome(app, line, env)).toContain(text);
  });
});

describe("a required flag", () => {
  const app = appOf(["commit --amend", { pattern: "commit", options: { "--amend=required": { env: "AMEND" } } }]);

  it.each([
    ["commit", {}, 0],
    ["commit --amend", {}, 1],
    ["commit --no-amend", {}, 0],
    ["commit --amend --amend=false", {}, 0],
    ["commit", { AMEND: "1" }, 1],
    ["commit", { AMEND: "0" }, 0],
  ])("chooses the route for %j with %j", async (line, env, route) => {
    expect(await outcome(app, line, env)).toEqual({ route, amend: route === 1 });
  });

  it("is named when it is missing, and refuses a value that is no truth", async () => {
    const alone = appOf("commit --amend=required");
    expect(await outcome(alone, "commit")).toContain("missing_option: error: missing option --amend");
    expect(await outcome(alone, "commit --amend=maybe")).toContain("invalid_value");
  });
});

it("takes any of an option's names, under the first long one", async () => {
  const app = appOf("-q,--quiet,--silent,-s --log.level? <log.level> -x,-y");
  expect(await outcome(app, "--silent -y --log.level=a")).toEqual({ route: 0, quiet: true, x: true, "log.level": "a" });
  expect(await outcome(app, "-s --no-silent")).toMatchObject({ quiet: false });
});

describe("implies", () => {
  const options = {
    "--ci": { env: "CI", implies: { "--color": false, "--jobs": 1, "--quiet": true } },
    "--fast": { implies: { jobs: 8, "--only": ["a,b", "c"] } },
    "--quiet": { implies: { "--log": true, "--ci": true }, conflicts: ["--debug"] },
    "--color=true": {},
    "--jobs <jobs:int=4>": { env: "JOBS" },
    "--only? <only:string[]>": {},
    "--log <log?>": { preset: "out.log" },
    "--debug": {},
  };
  const app = appOf({ pattern: "", options });

  it.each([
    ["--ci", {}, { color: false, jobs: 1, quiet: true, log: "out.log" }],
    ["--quiet", {}, { ci: true, jobs: 1 }],
    ["--no-ci", {}, { color: true, jobs: 4 }],
    ["--jobs 2 --ci --color", {}, { jobs: 2, color: true }],
    ["--ci --fast", {}, { jobs: 8, only: ["a,b", "c"] }],
    ["--ci --fast --ci", {}, { jobs: 1 }],
    ["--fast", { JOBS: "2" }, { jobs: 8 }],
    ["", { CI: "1", JOBS: "2" }, { jobs: 2, color: false }],
    ["--debug", { CI: "1" }, { debug: true, quiet: false, jobs: 1 }],
  ])("reads %j with the variables %j", async (line, env, args) => {
    expect(await outcome(app, line, env)).toMatchObject(args);
  });

  it("names the option that implied one of two that conflict", async () => {
    expect(await outcome(app, "--ci --debug")).toContain("--quiet (implied by --ci) cannot be used with --debug");
  });

  it("satisfies a required option", async () => {
    const needy = appOf({ pattern: "--level <level:int>", options: { "--best": { implies: { "--level": 9 } } } });
    expect(await outcome(needy, "--best")).toMatchObject({ level: 9 });
  });
});

describe("options that conflict", () => {
  const app = appOf({
    pattern: "",
    options: {
      "--quiet": { env: "QUIET", conflicts: ["--verbose", "--level"], requires: ["--cache"] },
      "--verbose*": { env: "VERBOSE" },
      "--level <level:int=1>": { env: "LEVEL" },
      "--cache=true": {},
    },
  });

  it.each([
    ["--verbose --no-cache", { QUIET: "1" }, { quiet: false, verbose: 1 }],
    ["--quiet", { VERBOSE: "2", LEVEL: "bad" }, { quiet: true, verbose: 0, level: 1 }],
    ["--no-quiet", { VERBOSE: "2" }, { verbose: 2 }],
  ])("lets %j beat the variables %j", async (line, env, args) => {
    expect(await outcome(app, line, env)).toMatchObject(args);
  });

  it.each([
    ["--quiet --verbose", {}, "--quiet cannot be used with --verbose"],
    ["", { QUIET: "1", LEVEL: "2" }, "--quiet (from QUIET) cannot be used with --level (from LEVEL)"],
    ["--quiet --no-cache", {}, "--quiet requires --cache"],
  ])("refuses %j with the variables %j", async (line, env, text) => {
    expect(await outcome(app, line, env)).toContain(text);
  });

  it("keeps the conflict when the variable gives a required option, which cannot be left without a value", async () => {
    const options = { "--token <token>": { env: "TOKEN" }, "--guest": { conflicts: ["--token"] } };
    expect(await outcome(appOf({ pattern: "", options }), "--guest", { TOKEN: "t" })).toContain("conflicting_options");
  });
});

it("says where each value came from", async () => {
  const app = appOf([]);
  app
    .map("<a> <b=1> <*c> --d")
    .withOptions({
      "--e? <e>": { env: "E" },
      "--f": { implies: { "--g": true } },
      "--g": {},
      "--h <h?>": { preset: "1" },
    })
    .withHandler((args, { sourceOf }) =>
      Object.keys(args)
        .map((key) => `${key}:${sourceOf(key)}`)
        .join(" "),
    );
  expect(await outcome(app, "x --f --h", { E: "1" })).toBe(
    "a:argv b:default c:default d:default e:env f:argv g:argv h:argv",
  );
  expect(await outcome(app, "x 1 y --no-d --e=1", { E: "1" })).toContain("b:argv c:argv d:argv e:argv f:default");
});

it("warns once of a deprecated option, and still takes it", async () => {
  const options = { "--old <old>*": { deprecated: "use --new", env: "OLD" }, "--older": { deprecated: true } };
  const app = appOf({ pattern: "", options });
  expect(await runCli(app, "--old a --old b --older")).toMatchObject({
    value: { old: ["a", "b"], older: true },
    stderr: "warning: --old is deprecated: use --new\nwarning: --older is deprecated\n",
  });
  expect((await runCli(app, "", { env: { OLD: "a" } })).stderr).toBe(
    "warning: --old (set by OLD) is deprecated: use --new\n",
  );
  expect((await runCli(app, "")).stderr).toBe("");
});
