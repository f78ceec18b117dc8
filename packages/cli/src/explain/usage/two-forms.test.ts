import { createApp } from "njia";
import { listing } from "njia/listing";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";

function appOf() {
  const app = createApp({ name: "k" });
  app
    .map("get pods --output,-o <format> --all")
    .withDescription("List")
    .withHandler(() => {});
  app
    .map("get pods --watch,-w=required --all")
    .withDescription("Follow")
    .withHandler(() => {});
  return app;
}

it.each(["get", "get pdos"])("lists both forms of a command for '%s'", async (line) => {
  expect((await runCli(appOf(), line)).stderr).toMatch(
    /get pods --output <format> --all +List\n +get pods --watch --all +Follow/,
  );
});

it.each(["--watch --output wide", "--output wide --watch", "--all -w -o wide", "--output=wide -w"])(
  "says that two forms cannot be mixed, as in %s",
  async (options) => {
    const { stderr, exitCode } = await runCli(appOf(), `get pods ${options}`);
    expect([exitCode, stderr]).toEqual([
      2,
      expect.stringMatching(/--(watch|output) cannot be used with --(?!\1)(watch|output)/),
    ]);
  },
);

it("still calls an option unknown that no form has", async () => {
  expect((await runCli(appOf(), "get pods --watch --wide")).stderr).toContain("unknown option '--wide'");
});

it("takes one word with the letters of both forms for a slip, and names both", async () => {
  expect((await runCli(appOf(), "get pods -wo wide")).stderr).toContain("Did you mean '-o' or '-w'?");
});

it.each(["get", "get --help"])("leaves a listing's options out of the forms, for '%s'", async (line) => {
  const app = createApp({ name: "k" });
  for (const pattern of ["get pods", "get pods --watch=required"])
    app
      .map(pattern)
      .withHandler(() => [])
      .withView(listing());
  const { stdout, stderr } = await runCli(app, line);
  expect(stdout + stderr).toMatch(/ pods\n.* pods --watch\n/);
});
