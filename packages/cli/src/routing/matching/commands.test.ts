import { runCli } from "njia/testing";
import { describe, expect, it } from "vitest";
import { appOf, outcome } from "./grammar.fixture.js";

describe("optionsFirst()", () => {
  const app = appOf([], (app) => app.withOption("--config? <config>").claimArguments((word) => word.startsWith("+")));
  app
    .map("exec <tool> <*words> --quiet,-q")
    .optionsFirst()
    .withHandler((args, { claimed }) => ({ ...args, claimed }));
  app
    .map("<host> ssh <*words>")
    .optionsFirst()
    .withHandler((args) => args);

  it.each([
    ["exec +a -q eslint --config x +b -q", { quiet: true, claimed: ["+a"], words: ["--config", "x", "+b", "-q"] }],
    ["--config y exec eslint -- -h —help", { config: "y", words: ["--", "-h", "—help"] }],
    ["exec -- -q -- x", { tool: "-q", quiet: false, words: ["--", "x"] }],
    ["box ssh --help", { host: "box", words: ["--help"] }],
  ])("reads %j", async (line, args) => {
    expect(await outcome(app, line)).toMatchObject(args);
  });

  it.each([
    ["exec --nope eslint", "unknown option '--nope'"],
    ["exec —quiet eslint", "Type '--quiet'"],
    ["exec --help", "Usage: app exec [options] <tool> [words...]"],
  ])("answers %j", async (line, text) => {
    expect(await outcome(app, line)).toContain(text);
  });

  it("says that an option has come too late, and leaves --help to the wrapped command", async () => {
    const strict = appOf([
      { pattern: "a <b> -q", call: "optionsFirst" },
      { pattern: "c <*d> --e <e>", call: "optionsFirst" },
    ]);
    expect(await outcome(strict, "a x -q")).toContain("Options must come before the arguments.");
    expect(await outcome(strict, "c x --help")).toContain("missing option --e");
  });
});

it("strict() holds for all below it, but for a route that passes words through", async () => {
  const app = appOf(["loose <*a>", { pattern: "own <*a>", call: "strict" }]);
  const group = app.group("db").strict();
  group.map("list <*a>").withHandler(() => "ran");
  group
    .map("wrap <*a>")
    .passThrough()
    .withHandler(() => "ran");
  const codes = async () =>
    Promise.all(["loose", "own", "db list", "db wrap"].map(async (name) => (await runCli(app, `${name} -x`)).exitCode));
  expect(await codes()).toEqual([0, 2, 2, 0]);
  app.strict();
  expect(await codes()).toEqual([2, 2, 2, 0]);
});

describe("asDefault()", () => {
  const app = appOf([
    { pattern: "dev <*roots> --port? <port>", call: "asDefault" },
    "build <root?>",
    { pattern: "db status --all", call: "asDefault" },
    "db drop <table>",
    { pattern: "user <id> show", call: "asDefault" },
    "user <id> delete",
  ]).addRepl();

  it.each([
    ["", { route: 0, roots: [] }],
    ["a build", { route: 0, roots: ["a", "build"] }],
    ["dev dev", { route: 0, roots: ["dev"] }],
    ["--port build", { route: 0, port: "build" }],
    ["-- build", { route: 0, roots: ["build"] }],
    ["build", { route: 1 }],
    ["db --all", { route: 2, all: true }],
    ["user 7", { route: 4, id: "7" }],
    ["user 7 delete", { route: 5 }],
  ])("reads %j", async (line, args) => {
    expect(await outcome(app, line)).toMatchObject(args);
  });

  it.each([
    ["build --port 1", "unknown option '--port'"],
    ["build a b", "unexpected argument 'b'"],
    ["db drop", "missing argument <table>"],
    ["db dorp", "Did you mean 'drop'?"],
    ["user", "missing argument <id>"],
    ["--port 1 help", "Commands:"],
    ["help build", "Usage: app build [root]"],
    ["--help", "Usage: app [dev] [roots...] [options]\n       app <command> [options]"],
    ["--help", "(default)"],
    ["--version", "1.2.3"],
  ])("never takes another command for a value: %j", async (line, text) => {
    expect(await outcome(app, line)).toContain(text);
  });

  it("leaves the REPL its own words", async () => {
    expect((await runCli(app, "-i", { input: "exit\nbuild" })).stdout).toBe("");
  });

  it("gives the handler the route as it was stated, and lists it once", async () => {
    const one = appOf([]);
    one
      .map("dev")
      .asDefault()
      .withHandler((_args, { route }) => route.segments);
    expect(await outcome(one, "")).toEqual(["dev"]);
    expect(await one.routes()).toHaveLength(1);
  });
});

describe("an option with a typographic dash", () => {
  const app = appOf(
    ["rm <*files> --dry-run,-n --force,-f --message,-m? <message>", "ls <*files>", "cp <a> <b?>", "cp <a> --link"],
    (app) => app.withOption("--verbose").claimArguments((word) => word.startsWith("--db:")),
  );
  app
    .map("git <*args>")
    .passThrough()
    .withHandler((args) => args);

  it.each([
    ...[..."‐‑‒–—―−﹘﹣－"].map((dash) => [`rm a ${dash}dry-run`, "--dry-run"]),
    ...["––dry-run", "-–dry-run", "–-dry-run", "--dry‑run", "‑‑dry‑run"].map((word) => [`rm ${word} a`, "--dry-run"]),
    ["rm a –n", "-n"],
    ["rm a —nf", "-nf"],
    ["rm a –mtext", "-mtext"],
    ["rm a —message=x", "--message"],
    ["rm a —no-force", "--no-force"],
    ["rm a -m —force", "--force"],
    ["rm —help", "--help"],
    ["ls —verbose", "--verbose"],
    ["ls —version", "--version"],
    ["ls —db:port=1", "--db:port"],
    ["cp a —link", "--link"],
    ["—verbose ls", "--verbose"],
  ])("is refused in %j", async (line, meant) => {
    const { exitCode, stderr } = await runCli(app, line);
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining(`Type '${meant}'`)]);
  });

  it.each([
    ["rm -- —force", { files: ["—force"] }],
    ["rm --message=—force —other — '—more or less'", { message: "—force", files: ["—other", "—", "—more or less"] }],
    ["git —verbose", { args: ["—verbose"] }],
  ])("is a value in %j", async (line, args) => {
    expect(await outcome(app, line)).toMatchObject(args);
  });
});

describe("--version", () => {
  const setUp = (app) =>
    app
      .withOption("-C? <dir>")
      .withOption("--dry-run")
      .addBuiltIn("--update", "", () => "updated");

  it.each([["<*files>"], ["add <x>"], [""], [{ pattern: "lint <*files>", call: "asDefault" }]])(
    "is answered beside the route %j, also among the app's options",
    async (route) => {
      const app = appOf([route], setUp);
      for (const line of ["--version", "-C x --version", "--version --dry-run"])
        expect(await outcome(app, line)).toBe("1.2.3");
      expect(await outcome(app, "--update")).toBe("updated");
      expect(await outcome(app, "--dry-run --update")).not.toBe("updated");
    },
  );

  it.each([
    [{ pattern: "<*a>", call: "passThrough" }, "--version", { a: ["--version"] }],
    ["<*a>", "x --version", { a: ["x", "--version"] }],
    ["<*a>", "-- --version", { a: ["--version"] }],
    ["<*a>", "-C --version", { dir: "--version" }],
    ["run <*a>", "run --version", { a: ["--version"] }],
    ["--version", "--version", { version: true }],
  ])("is left to the route %j in %j", async (route, line, args) => {
    expect(await outcome(appOf([route], setUp), line)).toMatchObject(args);
  });
});

it("drops a leading -- when otherwise nothing fits", async () => {
  const app = appOf("add <x:int> --twice");
  expect(await outcome(app, "-- add 1 --twice")).toEqual({ route: 0, x: 1, twice: true });
  expect(await outcome(app, "-- --version")).toBe("1.2.3");
  expect(await outcome(app, "-- add --help")).toContain("Usage: app add");
  expect(await outcome(app, "-- ad 1")).toContain("Did you mean 'add'?");
  expect(await outcome(appOf(["add", "<*files>"]), "-- add")).toEqual({ route: 1, files: ["add"] });
});

it.each([
  ["get --output,-o? <o> -v", "get -o -v", "missing_value", "write '--output=-v'"],
  ["get -o? <o> -v", "-o -v", "missing_value", "write '-o=-v'"],
  ["get --output? <o>", "get --output --", "missing_value", "write '--output=--'"],
  ["list --color <when?>", "--color list", "missing_command", "--color took 'list' as its value. Put --color last"],
  ["list <a> --color <when?>", "--color list x", "unknown_command", "--color took 'list'"],
  ["list <a> --color <when?>", "list --color x", "missing_argument", "--color took 'x'"],
  ["list --out? <out>", "--out list", "missing_command", "--out took 'list' as its value. Give --out a value"],
  ["<name> go", "x", "missing_command", "missing 'go' after 'x'\nusage: app <name> go"],
  [["user <id> show", "user <id> drop"], "user 7", "missing_command", "missing 'show' or 'drop' after '7'"],
])("with %j, says what happened to %j", async (routes, line, code, text) => {
  const said = await outcome(appOf(routes), line);
  expect([said.split(":")[0], said]).toEqual([code, expect.stringContaining(text)]);
});

it.each([
  ["--db b about", "unknown option '--db'\nOther commands take '--db', but this one does not."],
  ["--out x db list", "unknown option '--out'"],
  ["db --at 1 2 list", "unknown option '--at'"],
  ["--db b nope", "unknown command 'nope'"],
])("names what is wrong in %s", async (line, text) => {
  const routes = [{ pattern: "about", call: "standalone" }, "db list", "build --out <out>"];
  expect(
    await outcome(
      appOf(routes, (app) => app.withOption("--db? <db>")),
      line,
    ),
  ).toContain(text);
});

describe("built-in words after a command", () => {
  const app = appOf(["db migrate <to>", "db seed --version <v>", "note <text>", "note list", "exec <*args>"], (app) =>
    app.withOption("--file? <file>"),
  );

  it.each([
    ["db help", "db --help"],
    ["db help migrate", "db migrate --help"],
    ["--file a db help migrate", "db migrate --help"],
    ["--file a help db", "db --help"],
    ["note help list", "note list --help"],
    ["db migrate --version", "--version"],
    ["db migrate 3 --version", "--version"],
    ["--version db", "--version"],
  ])("answers %s as %s", async (line, same) => expect(await outcome(app, line)).toBe(await outcome(app, same)));

  it.each([
    ["note help", { text: "help" }],
    ["db seed --version 2", { v: "2" }],
    ["db migrate -- --version", { to: "--version" }],
    ["exec --version", { args: ["--version"] }],
  ])("leaves %s to the route", async (line, args) => expect(await outcome(app, line)).toMatchObject(args));

  it.each([
    ["db help nope", "unknown command 'nope'"],
    ["db -- help", "unknown command 'help'"],
    ["db seed --version", "missing_value"],
    ["nope --version", "unknown command 'nope'"],
  ])("refuses %s", async (line, text) => expect(await outcome(app, line)).toContain(text));
});
