import { createApp, defineEndpoint } from "njia";
import { completion } from "njia/completion";
import { describeApp, toMarkdown } from "njia/docs";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";

const app = createApp({ name: "hub", json: true }).use(completion());
const issue = app.group("issue").withDeprecatedAlias("ticket");
issue
  .map("remove <id>")
  .withAlias("rm")
  .withDeprecatedAlias("delete")
  .withHandler(() => "ran");
issue
  .map("purge")
  .deprecated("use 'issue remove'")
  .withHandler(() => "ran");
app
  .group("legacy")
  .deprecated()
  .map("export")
  .withHandler(() => "ran");
app.addEndpoint(defineEndpoint("sync", { deprecatedAliases: ["pull"], handler: () => "ran" }));
app.addEndpoint(defineEndpoint("fetch", { deprecated: "use sync", handler: () => "ran" }));

it.each([
  ["issue remove 1", []],
  ["issue rm delete", []],
  ["issue delete 1", ["'delete' is deprecated: use 'remove'"]],
  ["ticket delete 1", ["'ticket' is deprecated: use 'issue'", "'delete' is deprecated: use 'remove'"]],
  ["issue purge", ["'issue purge' is deprecated: use 'issue remove'"]],
  ["legacy export", ["'legacy' is deprecated"]],
  ["pull", ["'pull' is deprecated: use 'sync'"]],
  ["fetch", ["'fetch' is deprecated: use sync"]],
])("runs %s, and warns of %j", async (line, warnings) => {
  const stderr = warnings.map((text) => `warning: ${text}\n`).join("");
  expect(await runCli(app, line)).toMatchObject({ exitCode: 0, stdout: "ran\n", stderr });
  expect(await runCli(app, `${line} --json`)).toMatchObject({ stdout: '"ran"\n', stderr });
});

it.each([
  ...["--help", "issue --help", "issue", "issue purg", "issue delet 1", "tiket", "legcy", "fetc"],
  ...["", "t", "l", "p", "issue ", "issue d"].map((typed) => `__complete fish -- 'hub ${typed}'`),
])("offers nothing deprecated for %s", async (line) => {
  const { stdout, stderr } = await runCli(app, line);
  expect((stdout + stderr).replace(/^Aliases:.*/ms, "")).not.toMatch(/ticket|delete|purge|legacy|export|pull|fetch/);
});

it.each([
  ["issue purge", "This command is deprecated: use 'issue remove'"],
  ["legacy", "This command is deprecated.\n\nCommands:\n  legacy export"],
  ["legacy export", "This command is deprecated."],
  ["issue delete", "delete  (deprecated)"],
])("says so in the help of %s", async (words, text) =>
  expect((await runCli(app, `${words} --help`)).stdout).toContain(text),
);

it("marks them in the reference and the description", async () => {
  expect(await toMarkdown(app)).toContain("This command is deprecated: use sync");
  expect((await describeApp(app)).routes.slice(-2)).toMatchObject([
    { deprecatedAliases: ["pull"] },
    { deprecated: "use sync" },
  ]);
});
