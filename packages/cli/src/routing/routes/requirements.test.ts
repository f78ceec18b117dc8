import { createApp, defineEndpoint } from "njia";
import { completion } from "njia/completion";
import { config } from "njia/config";
import { toMarkdown } from "njia/docs";
import { runCli, TestTerminal } from "njia/testing";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { outcome } from "../matching/grammar.fixture.js";

function appWith(stored = {}) {
  const app = createApp({ name: "app" })
    .use(completion())
    .use(config({ sections: { s: { schema: z.any(), values: stored } } }))
    .addRepl()
    .withOption("--all", { env: "ALL" });
  app
    .map("load --format <format=csv>")
    .withOptions({ "--url? <url>": { env: "URL" }, "--file <file=a.csv>": { config: "s.file" } })
    .requireExactlyOne("--url", "--file")
    .withHandler(({ url }, { sourceOf }) => [url, sourceOf("file")]);
  app
    .map("remove <id?>")
    .requireExactlyOne("<id>", "--all")
    .withCompletion("id", ["7"])
    .withHandler(({ id, all }) => [id, all]);
  const handler = ({ title, open }) => [title, open];
  return app.addEndpoint(
    defineEndpoint("edit --title? <title> --open=true", { requireAtLeastOne: ["title", "--open"], handler }),
  );
}

it.each([
  ["load --url u", {}, ["u", "default"]],
  ["load --file f", {}, [undefined, "argv"]],
  ["load", { URL: "u" }, ["u", "default"]],
  ["load --file f", { URL: "u" }, [undefined, "argv"]],
  ["remove 7", {}, ["7", false]],
  ["remove 7 --no-all", {}, ["7", false]],
  ["remove 7", { ALL: "1" }, ["7", false]],
  ["remove", { ALL: "1" }, [undefined, true]],
  ["edit --title t --open", {}, ["t", true]],
])("runs %s with %j", async (line, env, value) => expect(await outcome(appWith(), line, env)).toEqual(value));

it.each([
  ["load", "missing_option: error: one of these is required: --url (or URL), --file\n"],
  ["load --url u --file f", "conflicting_options: error: --url cannot be used with --file\n"],
  ["remove --no-all", "missing_option: error: one of these is required: <id>, --all (or ALL)\n"],
  ["remove 7 --all", "conflicting_options: error: <id> cannot be used with --all\n"],
  ["edit", "missing_option: error: at least one of these is required: --title, --open\n"],
  ["edit --no-open", "missing_option"],
])("refuses %s", async (line, start) => expect((await outcome(appWith(), line)).slice(0, start.length)).toBe(start));

it("counts the config, which a variable and a typed member beat", async () => {
  const app = appWith({ file: "f" });
  expect([
    await outcome(app, "load"),
    await outcome(app, "load --url u"),
    await outcome(app, "load", { URL: "u" }),
  ]).toEqual([
    [undefined, "config"],
    ["u", "default"],
    ["u", "default"],
  ]);
});

it("lets a line of the REPL beat a held member", async () => {
  const { stdout } = await runCli(appWith(), "--all -i", { input: "remove 7\nremove" });
  expect(stdout.replace(/\s/g, "")).toBe('["7",false][null,true]');
});

it.each([
  ["load", "app load (--url <url> | --file <file>) [options]", "Give exactly one of --url, --file."],
  ["remove", "app remove (<id> | --all) [options]", "Give exactly one of <id>, --all."],
  ["edit", "app edit (--title <title> | --open)... [options]", "Give at least one of --title, --open."],
])("shows the rule of %s in help and in the reference", async (name, usage, sentence) => {
  expect(await outcome(appWith(), `${name} --help`)).toContain(`Usage: ${usage}\n\n${sentence}\n`);
  expect(await toMarkdown(appWith())).toContain(usage);
});

it.each([
  ["load --url u --f", ["--format"]],
  ["load --f", ["--format", "--file"]],
  ["remove 7 --a", []],
  ["remove --all 7", []],
  ["remove 7", ["7"]],
  ["edit --title t --o", ["--open"]],
])("offers for %j on Tab only %j", async (line, words) => {
  const { stdout } = await runCli(appWith(), ["__complete", "fish", "--", `app ${line}`]);
  expect(stdout.match(/^[-\d]\S*/gm) ?? []).toEqual(words);
});

describe("askForMissing", () => {
  it.each([
    ["load", "\ru\r", ["u", "default"]],
    ["remove", "\x1b[B\r", [undefined, true]],
    ["remove", "\r7\r", ["7", false]],
  ])("asks which member of %s to give", async (line, input, value) => {
    const terminal = new TestTerminal({ interactive: true, input });
    expect((await runCli(appWith().askForMissing(), line, { terminal })).value).toEqual(value);
  });

  it("leaves the usage error in a pipe", async () => {
    expect(await outcome(appWith().askForMissing(), "load")).toMatch(/^missing_option/);
  });
});

it.each([
  [["--a", "--nope"], "names '--nope', which is no option"],
  [["--a", "<nope>"], "names '<nope>'"],
  [["--a", "--b"], "names '--b', which is required"],
  [["--a", "<c>"], "names '<c>', which is required"],
  [["--a", "a"], "needs two members"],
])("refuses the members %j", (members, problem) => {
  const route = createApp()
    .map("<c> --a --b <b>")
    .requireExactlyOne(...members);
  expect(() => route.withHandler(String).done().build()).toThrow(problem);
});
