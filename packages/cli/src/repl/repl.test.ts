import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runCli, TestTerminal } from "njia/testing";
import { describe, expect, it } from "vitest";
import { folderWith } from "../../../../tests/support/processes.js";
import { userFolder } from "../run/process/user-folders.js";
import { replApp, screenAfter, type } from "./repl.fixture.js";

const piped = (input, options) => runCli(replApp(options), "--interactive", { input });

describe("with piped input", () => {
  it("runs each line with no prompt or greeting, and keeps singletons", async () => {
    const input = "count\n\n# note\nsay 'a\nb' c\\\nd\ngreet\nAna\ncount";
    expect(await piped(input, { welcomeMessage: "hello", goodbyeMessage: "bye" })).toMatchObject({
      exitCode: 0,
      stdout: '1\n["a\\nb","cd"]\nhi Ana\n2\n',
    });
  });

  it("exits with the code of the last command that failed", async () => {
    expect(await piped("fail 3\nfail 4\ncount\nexit\ncount\n")).toMatchObject({ exitCode: 4, stdout: "1\n" });
    expect(await piped("fail 3\ncount\n", { continueOnError: false })).toMatchObject({ exitCode: 3, stdout: "" });
  });

  it.each([
    [`say ${"a".repeat(1024 * 1024)}\ncount`, "line 1 is longer than 1 MiB"],
    [`say '${"春\n".repeat(300_000)}'\ncount`, "line 1 is longer than 1 MiB"],
    ["count\nsay 'a\ncount\n", "line 2 opens a ' quote that is never closed"],
    ["say caf\ufffd\ncount", "line 1 is not valid text"],
    ["exit now\ncount", "'exit' works only as the sole word"],
  ])("refuses a bad line and goes on (%#)", async (input, message) => {
    expect(await piped(input)).toMatchObject({ exitCode: 2, stdout: "1\n", stderr: expect.stringContaining(message) });
  });

  it("shows exit codes and timing on stderr", async () => {
    expect((await piped("fail 3", { showExitCode: true, showTiming: true })).stderr).toMatch(
      /^error: failed\n\(exit code 3, \d+ ms\)\nin line 1 of the script\n$/,
    );
  });

  it("has its own words in help, and they yield to routes", async () => {
    const app = replApp();
    app.map("clear").withHandler(() => "mine");
    const { stdout } = await runCli(app, "-i", { input: "help\nclear" });
    expect(stdout).toMatch(/^Usage: <command>.*exit, quit +Leave the prompt.*mine\n$/s);
    expect(stdout).not.toContain("--interactive");
  });

  it("starts with no words under startWhenEmpty", async () => {
    expect((await runCli(replApp({ startWhenEmpty: true }), "", { input: "count" })).stdout).toBe("1\n");
  });
});

describe("at a terminal", () => {
  it("greets, prompts, reports failures and leaves with 0", async () => {
    const options = { welcomeMessage: "hello", goodbyeMessage: "bye", prompt: ({ exitCode }) => `${exitCode}> ` };
    const terminal = type(new TestTerminal({ interactive: true }), "fail 3\ngreet\nAna\n<ctrl+d>count\n");
    expect((await runCli(replApp(options), "-i", { terminal })).exitCode).toBe(0);
    expect(await terminal.screen()).toEqual([
      "hello",
      "0> fail 3",
      "error: failed",
      "3> greet",
      "✓ Who? › Ana",
      "hi Ana",
      "0>",
      "bye",
    ]);
  });

  it("returns to the prompt on Ctrl+C, whether the command listens, asks or hangs", async () => {
    const { screen } = await screenAfter("wait\n<ctrl+c>greet\n<ctrl+c>hang\n<ctrl+c>count\n");
    expect(screen).toEqual(["> wait", "aborted", "> greet", "✗ Who?", "> hang", "> count", "1", ">"]);
  });

  it("runs a paste only after Enter, line by line", async () => {
    const terminal = new TestTerminal({ interactive: true }).queuePaste("count\r\ncount\x1b[2J\n");
    expect((await runCli(replApp(), "-i", { terminal })).stdout).not.toContain("1\n");
    await runCli(replApp(), "-i", { terminal: terminal.clear().queuePaste("count\ncount").queueKey("enter") });
    expect(await terminal.screen()).toEqual(["> count", "… count", "1", "2", ">"]);
  });
});

describe("the history file", () => {
  const session = (keys, historyFile, options) => screenAfter(keys, { historyFile, ...options });

  it("gets one JSON string a line, for its owner alone, without private lines", async () => {
    const file = join(folderWith(), "new", "history.jsonl");
    const lines = [
      "say 'a\nb'",
      "count",
      "count",
      " say spaced",
      "say My_API-Key",
      "say password",
      "say mine 1",
      "say 7",
    ];
    await session(`${lines.join("\n")}\n`, file, { historyIgnore: ["SAY mine*", /\d$/g] });
    expect(readFileSync(file, "utf8")).toBe('"say \'a\\nb\'"\n"count"\n');
    expect(statSync(file).mode & 0o777).toBe(0o600);
  });

  it("is read despite a mark, CRLF and a torn line, which spoils no later one", async () => {
    const file = join(folderWith(), "history.jsonl");
    writeFileSync(file, '\ufeff"say one"\r\n{"later":"format"}\n"say \\u001b[2Jtwo"\n"say to');
    await session("count\n", file);
    expect((await session("history\n", file)).screen.slice(1)).toEqual([
      "1  say one",
      "2  say two",
      "3  count",
      "4  history",
      ">",
    ]);
  });

  it("gives the latest historySize lines of a long file, and can be cleared", async () => {
    const file = join(folderWith(), "history.jsonl");
    writeFileSync(file, Array.from({ length: 100_000 }, (_, index) => `"say ${index}"\n`).join(""));
    expect((await session("<pageup>", file, { historySize: 50_000 })).screen).toEqual(["> say 50000"]);
    expect((await session("clear-history\n<up>", file)).screen).toEqual(["> clear-history", ">"]);
    expect(readFileSync(file, "utf8")).toBe("");
  });

  it("warns once when it cannot be written", async () => {
    const { stderr, screen } = await session("count\nsay\n<up><up>", folderWith());
    expect(stderr.match(/warning: history is not being saved/g)).toHaveLength(1);
    expect(screen.at(-1)).toBe("> count");
  });

  it("is in the state folder, but not under runCli or for piped input", async () => {
    const env = { XDG_STATE_HOME: folderWith() };
    const file = join(env.XDG_STATE_HOME, "app", "history.jsonl");
    await runCli(replApp(), "-i", { env, interactive: true, input: "count\n" });
    await replApp().runRepl({ env, terminal: new TestTerminal("count\n") });
    expect(existsSync(file)).toBe(false);
    await replApp().runRepl({ env, terminal: new TestTerminal({ interactive: true, input: "count\n" }) });
    expect(readFileSync(file, "utf8")).toBe('"count"\n');
  });

  it.each([
    ["linux", { HOME: "/h", XDG_STATE_HOME: "relative" }, "/h/.local/state"],
    ["darwin", { HOME: "/h" }, "/h/Library/Application Support"],
    ["win32", { LOCALAPPDATA: "C:\\Local" }, "C:\\Local"],
    ["linux", {}, undefined],
  ])("has its place on %s", (platform, env, folder) => expect(userFolder("state", env, platform)).toBe(folder));
});
