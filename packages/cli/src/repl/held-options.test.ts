import { createApp } from "njia";
import { logger } from "njia/log";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";

function appWith(repl) {
  const app = createApp({ name: "app" })
    .addRepl(repl)
    .use(logger())
    .withOption("--db <db>", { env: "DB" })
    .withOption("--port <port:int=80>")
    .withOption("--tag <tags>*")
    .withOption("--fast", { conflicts: ["--safe"] })
    .withOption("--safe");
  app
    .map("show")
    .withHandler(({ db, tags, fast, safe, verbose }) =>
      [db, ...tags, fast && "fast", safe && "safe", verbose].filter(Boolean).join(" "),
    );
  app
    .map("about --db? <db>")
    .standalone()
    .withHandler(({ db }) => db ?? "none");
  return app;
}

it.each(["--db a --tag x --fast -v -i", "-i --db=a --tag x --fast -v"])(
  "holds the options of %j for every line",
  async (line) => {
    const input = "show\nshow --db b --tag y\nshow --safe\nshow --no-fast\nabout\nshow";
    const { stdout, stderr } = await runCli(appWith(), line, { input, env: { DB: "env" } });
    expect([stdout.split("\n"), stderr]).toEqual([
      ["a x fast 1", "b y fast 1", "a x safe 1", "a x 1", "none", "a x fast 1", ""],
      "",
    ]);
  },
);

it("starts with options alone where no words would start it", async () => {
  expect((await runCli(appWith({ startWhenEmpty: true }), "--db a", { input: "show" })).stdout).toBe("a\n");
});

it.each([
  ["--port x -i", "invalid value 'x' for --port"],
  ["--nope -i", "unknown option"],
  ["--db a -i show", "'-i'"],
])("does not start for %j", async (line, cause) => {
  expect(await runCli(appWith(), line, { input: "show" })).toMatchObject({
    exitCode: 2,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
});
