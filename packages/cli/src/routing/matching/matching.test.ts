import { createApp } from "njia";
import { runCli } from "njia/testing";
import { describe, expect, it } from "vitest";

function appOf(...patterns) {
  const app = createApp({ name: "app", version: "1.2.3" });
  for (const pattern of patterns) app.map(pattern).withHandler((args) => ({ pattern, args }));
  return app;
}
const argsOf = async (app, line, options) => (await runCli(app, line, options)).value?.args;
const chosen = async (app, line) => (await runCli(app, line)).value?.pattern;

describe("reading a command line", () => {
  it.each([
    ["x --out,-o <out>", "x -o=a", { out: "a" }],
    ["x --out,-o <out> -v", "x -vo=a=b", { out: "a=b", v: true }],
    ["x --force,-f", "x -f=no", { force: false }],
    ["x --no-cache", "x --no-cache", { noCache: true }],
    ["x <n:int?> -1", "x -1 5", { 1: true, n: 5 }],
    ["x --level? <n:int?>", "x --level -3", { n: -3 }],
    ["x --color <when?=auto>", "x --color", { when: "auto" }],
    ["x --color <when?>", "x", { when: undefined }],
    ["x --color <when?>", "x --color=never --color", { when: undefined }],
    ["x --tag <tags=a>*", "x", { tags: ["a"] }],
    ["x <dry-run> <n?:int>", "x a", { dryRun: "a", n: undefined }],
    ["größe <wert>", "größe 1", { wert: "1" }],
    ["db:seed", "db:seed", {}],
    ["db migrate --to <v>", "--to db db --to migrate migrate", { v: "migrate" }],
    ["--verbose build", "build --verbose", { verbose: true }],
  ])("%s reads %s", async (pattern, line, args) => {
    expect(await argsOf(appOf(pattern), line)).toStrictEqual(args);
  });

  it("treats __proto__ as an ordinary name", async () => {
    const args = await argsOf(appOf("__proto__ <__proto__:json>"), ["__proto__", '{"a":1}']);
    expect(Object.entries(args)).toEqual([["__proto__", { a: 1 }]]);
    expect(args.a).toBeUndefined();
  });

  it("reads 100,000 arguments", async () => {
    const words = Array.from({ length: 50_000 }, () => ["--tag", "x"]).flat();
    expect((await argsOf(appOf("x --tag <tags>*"), [...words, "x"])).tags).toHaveLength(50_000);
    expect((await argsOf(appOf("sum <*ns:int>"), ["sum", ...Array(100_000).fill("1")])).ns).toHaveLength(100_000);
  });

  it("refuses a near miss for an inherited option, where a catch-all takes other dashed words", async () => {
    const app = appOf("exec <*args>").withOption("--verbose,-v");
    expect(await argsOf(app, "exec ls -vl --version -v")).toEqual({ args: ["ls", "-vl", "--version"], verbose: true });
    expect((await runCli(app, "exec ls --verbos")).stderr).toContain("Did you mean '--verbose'?");
  });

  it("keeps a wrapper's declared options out of its catch-all, up to --", async () => {
    const app = createApp();
    app
      .map("<*args> --dry-run")
      .passThrough()
      .withHandler((args) => ({ args }));
    expect(await argsOf(app, "-C a --dry-run -h -- --dry-run")).toEqual({
      args: ["-C", "a", "-h", "--", "--dry-run"],
      dryRun: true,
    });
  });

  it("shows a command's help ahead of a wrapper that would take the words", async () => {
    const app = appOf("deploy <env>");
    app
      .map("<*args>")
      .passThrough()
      .withHandler(() => "wrapped");
    expect((await runCli(app, "deploy --help")).stdout).toContain("Usage: app deploy <env>");
    expect((await runCli(app, "--version")).stdout).toBe("wrapped\n");
  });
});

describe("choosing a route", () => {
  it.each([
    ["more literals", "a b", ["a <x>", "a b <*rest>"]],
    ["no catch-all", "a b", ["a <*rest>", "a <x?> <y?> <z?>"]],
    ["more options declared", "a -v", ["a <*rest>", "a <*rest> -v"]],
    ["fewer unused", "a b", ["a <x> <y?>", "a <x?>"]],
    ["more required parameters", "a b", ["a <x?>", "a <x>"]],
  ])("prefers %s", async (_rule, line, [loser, winner]) => {
    expect(await chosen(appOf(loser, winner), line)).toBe(winner);
    expect(await chosen(appOf(winner, loser), line)).toBe(winner);
  });

  it("falls back on the order of mapping", async () => {
    expect(await chosen(appOf("a <x>", "<y> b"), "a b")).toBe("a <x>");
    expect(await chosen(appOf("<y> b", "a <x>"), "a b")).toBe("<y> b");
  });
});

describe("usage errors", () => {
  const app = appOf(
    "add <x:number> <y:number>",
    "db migrate",
    "db seed <env:(dev|prod)>",
    "pack --out <file>",
    "user <id> show",
    "user <id> delete",
  );

  it.each([
    ["add 1 abc", "invalid_value", "error: invalid value 'abc' for <y>: expected a number\nusage: app add <x> <y>\n"],
    ["add 1", "missing_argument", "error: missing argument <y>\n"],
    ["add 1 2 3", "unexpected_argument", "error: unexpected argument '3'\n"],
    ["add –1 2", "invalid_value", "typographic dash"],
    ["add 1 2 --nope=1", "unknown_option", "error: unknown option '--nope'\n"],
    ["db", "missing_command", "Commands:\n  db migrate\n  db seed <env>\n"],
    ["db migrat", "unknown_command", "Did you mean 'migrate'?"],
    ["db seed", "missing_argument", "<env>: expected one of dev, prod"],
    ["db seed prd", "invalid_value", "Did you mean 'prod'?"],
    ["pack", "missing_option", "error: missing option --out <file>\n"],
    ["pack --out", "missing_value", "error: missing value for --out <file>\n"],
    ["user 7", "missing_command", "user <id> delete"],
    ["--verbose -- add 1 2", "unknown_command", "Words after '--' are values"],
    ["—help", "unknown_command", "typographic dash"],
    ["'\x1b[2J\x9b'", "unknown_command", "'\\x1b[2J\\x9b'"],
  ])("%j fails with %s", async (line, code, text) => {
    const { exitCode, error, stderr } = await runCli(app, line);
    expect([exitCode, error.code]).toEqual([2, code]);
    expect(stderr).toContain(text);
  });

  it("never suggests what is hidden", async () => {
    const secretive = appOf("show").withOption("--debug", { hidden: true });
    secretive
      .map("wipe")
      .hidden()
      .withHandler(() => {});
    expect((await runCli(secretive, "wip")).stderr).not.toContain("wipe");
    expect((await runCli(secretive, "show --debu")).stderr).not.toContain("--debug");
  });
});

describe("option settings", () => {
  const app = appOf("x")
    .withOption("--token <token>", { env: "TOKEN" })
    .withOption("--port <port:int=80>", { env: "PORT" })
    .withOption("--quiet", { conflicts: ["--loud"] })
    .withOption("--loud", { env: "LOUD" })
    .withOption("--key? <key>", { requires: ["cert"] })
    .withOption("--cert? <cert>");
  const env = { TOKEN: "t" };

  it("takes the line, then the variable, then the default", async () => {
    expect(await argsOf(app, "x --port 1", { env: { ...env, PORT: "2" } })).toMatchObject({ port: 1, token: "t" });
    expect(await argsOf(app, "x", { env: { ...env, PORT: "2", LOUD: "yes" } })).toMatchObject({ port: 2, loud: true });
    expect(await argsOf(app, "x", { env: { ...env, PORT: "" } })).toMatchObject({ port: 80, loud: false });
  });

  it.each([
    ["x", {}, "missing option --token <token> (or set TOKEN)"],
    ["x", { ...env, PORT: "http" }, "invalid value for --port (from PORT)"],
    ["x --quiet --loud", env, "--quiet cannot be used with --loud"],
    ["x --key k", env, "--key requires --cert"],
  ])("refuses %s with %j", async (line, variables, message) => {
    const { exitCode, stderr } = await runCli(app, line, { env: variables });
    expect(exitCode).toBe(2);
    expect(stderr).toContain(message);
  });

  it("sees no conflict with a flag that is turned off", async () => {
    expect((await runCli(app, "x --quiet --no-loud --key k --cert c", { env })).exitCode).toBe(0);
  });
});
