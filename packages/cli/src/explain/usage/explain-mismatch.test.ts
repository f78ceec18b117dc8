import { createApp } from "njia";
import { toManPage, toMarkdown } from "njia/docs";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";
import { appOf, outcome } from "../../routing/matching/grammar.fixture.js";

function hub(options) {
  const app = createApp({ name: "hub", ...options })
    .withOption("--profile? <profile>")
    .withExample("issue list", "What is open");
  app.map("issue list").withAlias("ls").withDescription("List the issues of a repository\nMore").withHandler(String);
  app.map("issue view <id>").withDescription("Show one").withHandler(String);
  app.map("pr list").withHandler(String);
  app.map("last").withHandler(String);
  app.map("ext <*args>").standalone().passThrough().withHandler(String);
  return app;
}

it.each([
  ["list", "Did you mean 'issue list' or 'pr list'?"],
  ["ls", "Did you mean 'issue list'?"],
  ["view 1", "Did you mean 'issue view'?"],
  ["issue", "Commands:\n  issue list       List the issues of a repository\n  issue view <id>  Show one\n"],
  ["--profile work ext", "unknown option '--profile'\nOther commands take '--profile', but this one does not."],
  ["--profile work -- last", "Words after '--' are values"],
])("answers %j with %j", async (line, text) => expect(await outcome(hub(), line)).toContain(text));

it.each(["db:seed --seed <*files>", "db:seed --seed", "db:seed --seed <files>+"])(
  "says the same of a line for %s beside a route without words",
  async (pattern) => {
    const [alone, beside] = [[pattern], [pattern, ""]].map((routes) => outcome(appOf(routes), "--seed a.js db:seed"));
    expect([await beside, await beside]).toEqual([await alone, expect.not.stringContaining("unknown option")]);
  },
);

it("puts each description below its term in a narrow window", async () => {
  expect((await runCli(hub(), "issue --help", { width: 50 })).stdout).toContain(
    "  issue list\n      List the issues of a repository (alias: ls)\n  issue view <id>\n      Show one\n",
  );
});

it("shows the app's examples on its page and in the references", async () => {
  expect(await outcome(hub(), "--help")).toContain("Examples:\n  hub issue list  What is open\n");
  expect(await outcome(hub(), "issue --help")).not.toContain("Examples");
  expect([await toMarkdown(hub()), await toManPage(hub())]).toEqual([
    expect.stringMatching(/## Examples.*hub issue list/s),
    expect.stringMatching(/EXAMPLES.*hub issue list/s),
  ]);
});

it("gives formatHelp the default layout", async () => {
  const changed = await outcome(
    hub({ formatHelp: (page, { format }) => format({ ...page, usage: ["hub …"] }) }),
    "--help",
  );
  expect(changed).toBe((await outcome(hub(), "--help")).replace(/^Usage: .*/, "Usage: hub …"));
});

it("points to '--' for an unknown option that a list of values could take", async () => {
  const [hint, app] = [
    "If it is meant as a value, put '--' before it.",
    appOf(["exec <package> <command>+ --quiet", "ls <one>"]),
  ];
  expect(await outcome(app, "exec web ls -la")).toContain(hint);
  expect(await runCli(app, "exec web ls -- -la")).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining("-la"),
  });
  for (const line of ["exec web ls --quit", "ls a -la"]) expect(await outcome(app, line)).not.toContain(hint);
});
