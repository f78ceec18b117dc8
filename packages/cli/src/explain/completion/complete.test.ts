import { createApp } from "njia";
import { completion } from "njia/completion";
import { runCli } from "njia/testing";
import { expect, it, vi } from "vitest";
import { folderWith } from "../../../../../tests/support/processes.js";

const cwd = folderWith({ "setup.txt": "", ".secret": "", "src/a b.ts": "" });

const handler = vi.fn();
const app = createApp({ name: "app", version: "1" })
  .withOption("--verbose,-v")
  .addService("tags", () => ["v1", "v2"])
  .use(completion());
app
  .map("deploy <env:(dev|prod)> <tag?> --force,-f --region? <region:(eu|us)> --label <labels>*")
  .withOption("--safe", { conflicts: ["--force"] })
  .withOption("--trace", { hidden: true })
  .withAlias("ship")
  .withDescription("Deploy\nMore text")
  .withCompletion("tag", async ({ services, given }) => services.tags.map((tag) => `${given.env}-${tag}`))
  .withCompletion("--label", [{ value: "a", description: "First\x1b[2J" }, "bad\nline"])
  .withHandler(handler);
app.map("open <file:file> --in? <folder:dir> -- <*flags:bool>").withHandler(handler);
app.map("wipe").hidden().withHandler(handler);
app
  .map("noisy <x>")
  .withCompletion("x", () => {
    console.log("noise");
    throw new Error("broken");
  })
  .withHandler(handler);
app.group("db").withDescription("Database").withOption("--url? <url>").map("migrate").withHandler(handler);

const complete = async (line) =>
  (await runCli(app, ["__complete", "fish", "--", `app ${line}`], { cwd, env: { HOME: cwd } })).terminal.outputLines;

it.each([
  ["", ["completion", "deploy", "ship", "open", "noisy", "db", "help"]],
  ["de", ["deploy"]],
  ["--v", ["--verbose", "--version"]],
  ["-v d", ["deploy", "db"]],
  ["db --", ["--url", "--verbose", "--help"]],
  ["db --url x ", ["migrate"]],
  ["help db ", ["migrate"]],
  ["ship ", ["dev", "prod"]],
  ["deploy P", ["prod"]],
  ["deploy prod ", ["prod-v1", "prod-v2"]],
  ["deploy prod -f --label a --", ["--region", "--label", "--verbose", "--help"]],
  ["deploy --region ", ["eu", "us"]],
  ["deploy --region=e", ["--region=eu"]],
  ["open s", ["setup.txt", "src/"]],
  ["open .", [".secret"]],
  ["open '~/src/a ", ["~/src/a b.ts"]],
  ["open x --in ", ["src/"]],
  ["open x -- t", ["true"]],
  ["noisy ", []],
  ["nope ", []],
])("completes %j", async (line, expected) => {
  expect((await complete(line)).map((answer) => answer.split("\t")[0])).toEqual(expected);
  expect(handler).not.toHaveBeenCalled();
});

it("describes candidates on one harmless line", async () => {
  expect(await complete("d")).toEqual(["deploy\tDeploy", "db\tDatabase"]);
  expect(await complete("deploy --label ")).toEqual(["a\tFirst"]);
});

it("says in its help how to install each script", async () => {
  const { stdout } = await runCli(app, "completion --help", { width: 120 });
  for (const shell of ["bash", "zsh", "fish", "powershell"]) expect(stdout).toContain(`app completion ${shell}`);
});

it("quotes candidates for PowerShell, which sends its line in a variable", async () => {
  const { stdout } = await runCli(app, "__complete powershell", {
    cwd,
    env: { NJIA_COMPLETION_LINE: "app open src/" },
  });
  expect(stdout).toBe("'src/a b.ts'\tsrc/a b.ts\tsrc/a b.ts\n");
});

it("completes a shared option from the app or a group, where the innermost source wins", async () => {
  const tool = createApp({ name: "tool" }).use(completion()).withOption("--org? <org>").withCompletion("org", ["app"]);
  tool.map("ping").withHandler(handler);
  const repo = tool.group("repo").withCompletion("--org", () => ["group"]);
  repo.map("list").withHandler(handler);
  repo.map("fork").withCompletion("org", ["route"]).withHandler(handler);
  const offered = async (...words) =>
    (await runCli(tool, ["__complete", "fish", "--", `tool ${words.join(" ")} --org `])).stdout;
  expect(await offered("ping")).toMatch(/^app$/m);
  expect(await offered()).toMatch(/^app$/m);
  expect((await offered("repo list")).match(/app|group|route/g)).toEqual(["group"]);
  expect((await offered("repo fork")).match(/app|group|route/g)).toEqual(["route"]);
  expect(() => repo.withCompletion("--orb", []) && tool.build()).toThrow("'--orb', which is no value of any route");
});
