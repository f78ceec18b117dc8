import { Readable } from "node:stream";
import { CliError, createApp } from "njia";
import { style, Terminal, withTerminal } from "njia/terminal";
import { runCli, TestTerminal } from "njia/testing";
import { expect, it } from "vitest";

const viewing = (handler) =>
  createApp({ name: "app" })
    .map("show <id:int?>")
    .withHandler(handler)
    .withView((result, terminal) => terminal.writeLine(`seen ${result}`))
    .done();

it("draws the result for people, and keeps --json out of the arguments", async () => {
  expect(
    (
      await runCli(
        viewing(() => 1),
        "show",
      )
    ).stdout,
  ).toBe("seen 1\n");
  expect(
    (
      await runCli(
        viewing(() => 1),
        "show --json --no-json",
      )
    ).stdout,
  ).toBe("seen 1\n");
  expect(
    (
      await runCli(
        viewing((args) => args),
        "show 1 --json",
      )
    ).stdout,
  ).toBe('{\n  "id": 1\n}\n');
});

it.each([
  [() => style.red("a"), '"\\u001b[31ma\\u001b[39m"\n'],
  [() => {}, "null\n"],
  [() => Readable.from(["a", { b: 1 }]), '"a"\n{"b":1}\n'],
  [() => Readable.from([]), ""],
])("prints any result as JSON (%#)", async (handler, stdout) => {
  expect((await runCli(viewing(handler), "show --json")).stdout).toBe(stdout);
});

it("gives a view each item of a stream", async () => {
  expect(
    (
      await runCli(
        viewing(() => Readable.from(["a", "b"])),
        "show",
      )
    ).stdout,
  ).toBe("seen a\nseen b\n");
});

it("diverts a singleton's writes for the commands with --json alone, its disposal included", async () => {
  const app = viewing((_args, { services }) => services.log("used") && 1)
    .addService(
      "log",
      ({ terminal }) =>
        (text) =>
          terminal.writeLine(text),
      { dispose: () => console.log("closed") },
    )
    .addRepl();
  expect(await runCli(app, "show --json")).toMatchObject({ stdout: "1\n", stderr: "used\nclosed\n" });
  expect(await runCli(app, "-i", { input: "show --json\nshow\nshow --json" })).toMatchObject({
    stdout: "1\nused\nseen 1\n1\nclosed\n",
    stderr: "used\nused\n",
  });
});

it("reaches stdout when the run is given the static Terminal", async () => {
  const terminal = new TestTerminal();
  await withTerminal(terminal, () => viewing(() => 1).run(["show", "--json"], { terminal: Terminal }));
  expect(terminal.output).toBe("1\n");
});

it("sends every other write to stderr", async () => {
  const app = viewing(async (_args, { terminal }) => {
    terminal.write("1");
    Terminal.write("2");
    process.stdout.write("3");
    console.log(await 4);
    return [];
  }).addBehavior(({ terminal }, next) => next().finally(() => terminal.write("5")));
  expect(await runCli(app, "show --json")).toMatchObject({ stdout: "[]\n", stderr: "1234\n5" });
});

it.each([
  [
    "show --json",
    new CliError("gone", { code: "not_found", exitCode: 3, hint: "Look." }),
    { code: "not_found", message: "gone", exitCode: 3, hint: "Look." },
  ],
  ["show --json", new CliError("no"), { code: "command_failed", message: "no", exitCode: 1 }],
  [
    "show --json",
    new Error("bug", { cause: "why" }),
    { code: "unexpected_error", message: "bug", exitCode: 1, causes: ["why"] },
  ],
  ["show x --json", undefined, { code: "invalid_value", exitCode: 2, usage: "app show [id] [options]" }],
  ["show --nope --json", undefined, { code: "unknown_option", exitCode: 2 }],
  ["shw --json", undefined, { code: "unknown_command", exitCode: 2 }],
])("fails %s with one JSON object on stderr (%#)", async (line, error, expected) => {
  const { exitCode, stdout, stderr } = await runCli(
    viewing(() => Promise.reject(error)),
    line,
    { color: true },
  );
  expect([exitCode, stdout]).toEqual([expected.exitCode, ""]);
  expect(JSON.parse(stderr)).toMatchObject(expected);
});
