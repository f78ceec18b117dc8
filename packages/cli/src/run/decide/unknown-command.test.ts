import { CliError, createApp } from "njia";
import { completion } from "njia/completion";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";

const ANSWERS = {
  ls: (rest) => ["issue", "list", ...rest],
  loop: () => ["loop"],
  own: (rest) => (context) => [context.args.profile, ...rest].join(" "),
  broken: () => Promise.reject(new Error("unreadable")),
  wrong: () => "issue list",
};

async function typed(line, options) {
  const asked = [];
  const app = createApp({ name: "app", version: "1.0.0", json: true })
    .use(completion())
    .addRepl()
    .withOption("--profile <profile=main>")
    .onError((error) => (error.message === "unreadable" ? new CliError("no aliases") : undefined))
    .onUnknownCommand(async (words) => void asked.push(words))
    .onUnknownCommand(([word, ...rest]) => ANSWERS[word]?.(rest));
  app.map("issue list --open").withHandler(({ profile, open }) => `${profile} ${open}`);
  app.map("run <task>").withAlias("r").withHandler(String);
  app.map("secret").hidden().withHandler(String);
  return { ...(await runCli(app, line, options)), asked };
}

it.each([
  ["ls", "main false\n", [["ls"]]],
  ["--profile work ls --open", "work true\n", [["ls", "--open"]]],
  ["--json ls", '"main false"\n', [["ls"]]],
  [
    "--profile=work own --help --profile x -- y",
    "work --help --profile x -- y\n",
    [["own", "--help", "--profile", "x", "--", "y"]],
  ],
  ["ls --help", expect.stringContaining("Usage: app issue list"), [["ls", "--help"]]],
])("runs %s", async (line, stdout, asked) => expect(await typed(line)).toMatchObject({ exitCode: 0, stdout, asked }));

it.each([
  ...[
    "run --overlaod -- cmd",
    "r",
    "issue lst",
    "secret x",
    "help ls",
    "--help ls",
    "--nope ls",
    "--profile",
    "-- -- ls",
  ],
  ...["--version", "", "__complete fish -- 'app ls '"],
])("is not asked about %j", async (line) => expect((await typed(line)).asked).toEqual([]));

it.each([
  ["isue list", 2, "unknown command 'isue'\nDid you mean 'issue'?"],
  ["loop", 2, "unknown command 'loop'"],
  ["broken", 1, "error: no aliases"],
  ["wrong", 1, "must give an array of words"],
])("asks once about %s, and fails", async (line, exitCode, text) => {
  expect(await typed(line)).toMatchObject({ exitCode, stderr: expect.stringContaining(text), asked: { length: 1 } });
});

it("works in the REPL, with its held options", async () => {
  expect((await typed("--profile work -i", { input: "ls\nown x" })).stdout).toBe("work false\nwork x\n");
});
