import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { fixture, folderWith, node, projectWith, RUNTIME, run, start } from "./support/processes.js";
import { ctrl, openNode, openPty } from "./support/pty.js";

const program = fixture("manners.mjs");
const inShell = (script) => ["--norc", "-c", script, RUNTIME, program];

describe("output", () => {
  it.each([
    ["endless stream", "closed\n"],
    ["endless async", ""],
    ["endless console", ""],
    ["listen-to-pipe", "aborted\n"],
  ])("%s ends quietly with 141 on a closed pipe", (command, stderr) => {
    expect(run("bash", inShell(`set -o pipefail; "$0" "$1" ${command} | head -1`))).toEqual({
      status: 141,
      stdout: "y\n",
      stderr,
    });
  });

  it("arrives whole before a throw, also for a slow reader", () => {
    const { status, stdout, stderr } = run("bash", inShell('set -o pipefail; "$0" "$1" flood | (sleep 0.3; wc -c)'));
    expect([status, Number(stdout), stderr]).toEqual([
      1,
      1024 * 1024,
      expect.stringMatching(/^error: after the flood\n/),
    ]);
  });

  it.runIf(existsSync("/dev/full"))("fails the run when the disk is full", () => {
    const { status, stderr } = run("bash", inShell('"$0" "$1" colour >/dev/full'));
    expect([status, stderr]).toEqual([1, expect.stringContaining("could not write the output: ENOSPC")]);
  });

  it.each([
    [">", "out\n", "\x1b[32merr\x1b[39m"],
    ["2>", "err\n", "\x1b[31mout\x1b[39m"],
  ])("keeps colour on the TTY when the other stream is a file (%s)", async (redirect, filed, shown) => {
    const cwd = folderWith();
    const pty = openPty("bash", inShell(`"$0" "$1" colour ${redirect} file`), { cwd });
    await pty.ended;
    expect([readFileSync(join(cwd, "file"), "utf8"), pty.raw().trim()]).toEqual([filed, shown]);
  });

  it("is JSON alone under --json", () => {
    expect(node([program, "report", "--json"])).toEqual({
      status: 0,
      stdout: "[\n  1\n]\n",
      stderr: "console\nstream\nterminal\n",
    });
  });

  it("has colour in a pipe only when forced", () => {
    expect(node([program, "colour"], { env: { CI: "true" } })).toMatchObject({ stdout: "out\n", stderr: "err\n" });
    expect(node([program, "colour"], { env: { FORCE_COLOR: "1" } }).stdout).toBe("\x1b[31mout\x1b[39m\n");
  });
});

describe("signals", () => {
  async function interrupted(command, signal = "SIGINT") {
    const running = start([program, ...command.split(" ")]);
    await running.printed("ready");
    running.child.kill(signal);
    return running;
  }

  it("Ctrl+C kills a busy loop", async () => {
    expect(await (await interrupted("busy")).ended).toMatchObject({ signal: "SIGINT" });
  });

  it.each(["SIGINT", "SIGTERM"])("%s waits for a listening handler, disposes in reverse, and kills", async (signal) => {
    const stdout = "ready\ncleaned up\ndisposed second\ndisposed first\n";
    expect(await (await interrupted("listen", signal)).ended).toMatchObject({ signal, stdout, stderr: "" });
  });

  it("Ctrl+C disposes services without waiting for a handler that does not listen", async () => {
    const stdout = "ready\ndisposed second\ndisposed first\n";
    expect(await (await interrupted("hold")).ended).toMatchObject({ signal: "SIGINT", stdout, stderr: "" });
  });

  it("a second Ctrl+C kills at once, even in a busy loop", async () => {
    const running = await interrupted("busy --listen");
    await running.printed("heard");
    running.child.kill("SIGINT");
    expect(await running.ended).toMatchObject({ signal: "SIGINT" });
  });
});

describe("questions and spinners", () => {
  it("a question fails on empty input", () => {
    const { status, stderr } = run("bash", inShell('"$0" "$1" ask </dev/null'));
    expect([status, stderr]).toEqual([1, 'One? \nerror: no answer to "One?": the input has ended\n']);
  });

  it("no piped line is lost between two questions, and an open stdin does not keep the process alive", async () => {
    const running = start([program, "ask"]);
    running.child.stdin.write("a\nb\nc\n");
    expect(await running.ended).toMatchObject({ status: 0, stdout: "a,b\n" });
  });

  it("Ctrl+C kills under a spinner, which has left the cursor alone and console.log above it", async () => {
    const pty = openNode([program, "spin"]);
    await pty.shows(["logged", expect.stringMatching(/^. Working$/)]);
    pty.type(ctrl("c"));
    expect([(await pty.ended).signal, pty.raw()]).toEqual([2, expect.not.stringContaining("\x1b[?")]);
  });

  it("Ctrl+C in a question without an app ends by SIGINT, and shows the cursor", async () => {
    const cwd = projectWith({
      "main.js": 'import { select, Terminal } from "njia/terminal"; await select(Terminal, "Go", ["a"]);',
    });
    const pty = openNode(["main.js"], { cwd });
    await pty.showsText("› a");
    pty.type(ctrl("c"));
    expect([(await pty.ended).signal, pty.isCursorVisible()]).toEqual([2, true]);
    expect(pty.raw()).not.toContain("Error");
  });
});

describe.each(["race", "line", "key", "queued"])("a read that is left waiting (%s)", (way) => {
  it("lets the process end, with an idle pipe", async () => {
    expect(await start([program, "leave", way]).ended).toMatchObject({
      status: 0,
      stdout: "over\n",
      stderr: expect.stringMatching(/^(?:(?:Go\? \[y\/N\]|One\?) \n)?$/),
    });
  });

  it("lets the process end, on a terminal", async () => {
    const pty = openNode([program, "leave", way]);
    expect([(await pty.ended).exitCode, pty.lines(), pty.isPasteOn()]).toEqual([0, ["over"], false]);
  });

  it("leaves the next line to the REPL", async () => {
    const pty = openNode([program, "-i"]);
    await pty.shows([">"]);
    pty.type(`leave ${way}\r`);
    await pty.endsWith("over", ">");
    pty.type("colour\r");
    await pty.endsWith("> colour", "out", "err", ">");
  });
});

it("does not wait for a handler that has timed out", () => {
  expect(node([program, "slow"]).status).toBe(124);
});

it("names an app after its script", () => {
  const cwd = projectWith({ "my-tool.mjs": 'import { createApp } from "njia"; await createApp().run();' });
  expect(node(["my-tool.mjs"], { cwd }).stdout).toMatch(/^Usage: my-tool /);
});

it.each([
  ["await ask(Terminal, 'Go?');", 130, []],
  ["void ask(Terminal, 'Go?');", 130, []],
  ["await ask(Terminal, 'Go?').catch((error) => console.log(error.key));", 0, ["escape"]],
])("Escape in a script without an app, %s, ends with %d", async (code, exitCode, lines) => {
  const pty = openNode(["main.js"], {
    cwd: projectWith({ "main.js": `import { ask, Terminal } from "njia/terminal"; ${code}` }),
  });
  await pty.showsText("Go?");
  pty.type("\x1b");
  expect([await pty.ended, pty.lines()]).toEqual([{ exitCode, signal: 0 }, ["✗ Go?", ...lines]]);
});
