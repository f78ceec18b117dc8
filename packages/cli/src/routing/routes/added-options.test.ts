import { createApp } from "njia";
import { confirmation, requireConfirmation, when } from "njia/behaviors";
import { logger } from "njia/log";
import { spinner } from "njia/terminal";
import { runCli } from "njia/testing";
import { describe, expect, it } from "vitest";

describe.each([
  ["confirmation()", () => confirmation()],
  ["when(…, confirmation())", () => when(() => true, confirmation())],
])("%s", (_name, behavior) => {
  const run = (pattern, line) =>
    runCli(
      createApp()
        .map(pattern)
        .addBehavior(behavior())
        .withHandler((args) => args)
        .done(),
      line,
    );

  it.each(["--yes", "--force"])("takes %s of a route's --force,--yes", async (word) => {
    expect(await run("rm --force,--yes", `rm ${word}`)).toMatchObject({ exitCode: 0, value: { force: true } });
    expect((await run("rm --force,--yes", "rm")).error.code).toBe("confirmation_required");
  });

  it("takes no other option's -y for a yes", async () => {
    expect((await run("rm --yearly,-y", "rm -y")).error.code).toBe("confirmation_required");
    expect((await run("rm --yearly,-y", "rm --yes")).value).toEqual({ yearly: false, yes: true });
  });
});

describe("requireConfirmation", () => {
  const app = createApp({ json: true, noInput: true });
  const asking = (_args, context) => requireConfirmation(context, "Apply?").then(() => "applied");
  app.map("inside --force,--yes").withHandler(asking);
  app
    .map("around --force,--yes")
    .addBehavior(confirmation("Apply?"))
    .withHandler(() => "applied");
  app.map("bare").withHandler(asking);

  it.each([["--yes"], ["--force"], ["", "y\n"], ["", "n\n"], [""], ["--json"], ["--no-input", "y\n"]])(
    "does as confirmation() does for %j and the input %j",
    async (words, input) => {
      const { exitCode, stdout, stderr } = await runCli(app, `around ${words}`, { input });
      expect(await runCli(app, `inside ${words}`, { input })).toMatchObject({ exitCode, stdout, stderr });
    },
  );

  it("names no --yes on a route without one", async () => {
    const { error, stderr } = await runCli(app, "bare");
    expect([error.code, stderr]).toEqual(["confirmation_required", expect.not.stringContaining("--yes")]);
    expect((await runCli(app, "bare", { input: "y\n" })).value).toBe("applied");
  });
});

it("has the logger read --quiet and --verbose by their names", async () => {
  const app = createApp().withOption("--silent,--quiet").withOption("--debug,--verbose").use(logger());
  app.map("go").withHandler((_args, { terminal, services: { log } }) => {
    log.debug("more");
    log.info("said");
    return spinner(terminal, "wait", () => {});
  });
  const said = async (line) => (await runCli(app, line)).stderr;
  expect(await said("go")).toMatch(/^said\n.*wait/s);
  expect([await said("go --silent"), await said("go --quiet")]).toEqual(["", ""]);
  expect(await said("go --debug")).toMatch(/^debug: more\nsaid/);
});

it("lets a route's --json stand in beside a view alone", async () => {
  const app = createApp({ json: true });
  app
    .map("viewed --raw,--json")
    .withHandler(() => "a")
    .withView((text) => `<${text}>`);
  app.map("plain --raw,--json").withHandler(() => "a");
  const printed = async (line) => (await runCli(app, line)).stdout;
  expect([await printed("viewed"), await printed("viewed --raw"), await printed("plain --json")]).toEqual([
    "<a>\n",
    '"a"\n',
    "a\n",
  ]);
});
