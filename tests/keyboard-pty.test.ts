import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { fixture, hasTool, node, ROOT, RUNTIME } from "./support/processes.js";
import { ctrl, KEYS, openNode, openPty } from "./support/pty.js";

const program = fixture("hands.mjs");
const spinning = expect.stringMatching(/^[^✓] Working$/);
const inShell = (script, options) => openPty("sh", ["-c", script, RUNTIME, program], options);
const ECHO = "stty -a | grep -o -- '-*echo '";
/** The first child of a process. */
const childOf = (pid) => Number.parseInt(readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8"), 10);

const stateOf = (pid) => /\) (\w)/.exec(readFileSync(`/proc/${pid}/stat`, "utf8"))[1];

describe("keys typed under live output", () => {
  it.each([
    ["spin", ["✓ Working", "✓ Delete? › no", "false"]],
    ["inside", ["✓ Delete? › no", "✓ Working", "false"]],
  ])("are no answer (%s)", async (command, screen) => {
    const pty = openNode([program, command]);
    await pty.shows([spinning]);
    pty.type("\r\rabc");
    await pty.hasWritten("abc");
    pty.kill("SIGUSR2");
    await pty.endsWith("? Delete? [Y/n]");
    pty.type("n\r");
    await pty.endsWith(...screen);
  });

  it.runIf(process.platform === "linux")("are no answer when stdout is piped either", async () => {
    const pty = inShell('"$0" "$1" spin | cat');
    await pty.shows([spinning]);
    pty.type("yes\r");
    await pty.hasWritten("yes\r\n");
    process.kill(childOf(pty.pid), "SIGUSR2");
    await pty.endsWith("? Delete? [Y/n]");
    pty.type("n\r");
    await pty.endsWith("false");
  });

  it("are shown while a line is read", async () => {
    const pty = openNode([program, "line"]);
    await pty.shows(["Name:"]);
    pty.type("Asha");
    await pty.shows(["Name: Asha"]);
  });
});

describe.runIf(hasTool("bash") && process.platform === "linux")("under job control", () => {
  async function shellRunning(command, shown, env) {
    const pty = openPty("bash", ["--norc"], { cols: 100, env: { PS1: "$ ", N: RUNTIME, P: program, ...env } });
    await pty.shows(["$"]);
    pty.type(`${command}\r`);
    await pty.endsWith(shown);
    return pty;
  }
  const stops = [
    ["Ctrl+Z", (pty) => pty.type(ctrl("z"))],
    ...["SIGTSTP", "SIGSTOP"].map((signal) => [signal, (pty) => process.kill(childOf(pty.pid), signal)]),
  ];
  const stopped = [expect.stringContaining("Stopped"), "$"];

  it.each(stops)("a secret stays hidden after %s and fg", async (_name, stop) => {
    const pty = await shellRunning("$N $P secret", "? Password?");
    pty.type("ab");
    await pty.endsWith("? Password? ••");
    stop(pty);
    await pty.endsWith(...stopped);
    pty.type("fg\r");
    await pty.endsWith("$ fg", "$N $P secret", "? Password? ••");
    pty.type("SEKRET\r");
    await pty.endsWith("8", "$");
    expect(pty.raw()).not.toContain("SEKRET");
  });

  it.each([
    ...stops.slice(1).map((stop) => ["default", ...stop]),
    ...["emacs", "vi"].map((profile) => [profile, ...stops[0]]),
  ])("the REPL with %s keys edits on after %s and fg", async (profile, _name, stop) => {
    const pty = await shellRunning("$N $P -i", ">", { KEYS: profile });
    pty.type("ac");
    await pty.endsWith("> ac");
    stop(pty);
    await pty.endsWith(...stopped);
    pty.type("fg\r");
    await pty.endsWith("> ac");
    pty.type(`${KEYS.left}b`);
    await pty.endsWith("> abc");
  });

  it("Ctrl+Z stops a busy loop under a bar", async () => {
    const pty = await shellRunning("$N $P busy", expect.stringContaining("Working"));
    pty.type(ctrl("z"));
    await pty.endsWith(...stopped);
    const job = childOf(pty.pid);
    expect(stateOf(job)).toBe("T");
    process.kill(job, "SIGKILL");
  });

  it("a spinner draws nothing in the background, and again after fg", async () => {
    const pty = await shellRunning("$N $P spin", spinning);
    const job = childOf(pty.pid);
    pty.type(ctrl("z"));
    await pty.endsWith(...stopped);
    const before = pty.raw().length;
    pty.type("bg\r");
    await pty.endsWith(expect.stringContaining("&"), "$");
    process.kill(job, "SIGALRM");
    await pty.endsWith("$ frames have passed");
    expect(pty.raw().slice(before)).not.toContain("Working");
    pty.type("fg\r");
    await pty.endsWith("fg", "$N $P spin", spinning);
  });
});

describe("a program's own handler during a question", () => {
  const asking = (handler) => `import { createApp } from "njia"; import { ask } from "njia/terminal";
    ${handler};
    await createApp().map("").withHandler((_args, { terminal }) => ask(terminal, "Who?")).done().run([]);`;
  const open = (handler) => openNode(["--input-type=module", "-e", asking(handler)], { cwd: ROOT });

  it.each(["on", "once"])("has the say, by %s", async (method) => {
    const pty = open(`process.${method}("SIGTERM", () => console.log("heard"))`);
    await pty.shows(["? Who?"]);
    pty.kill("SIGTERM");
    await pty.shows(["heard", "? Who?"]);
    pty.type("me\r");
    expect([(await pty.ended).exitCode, pty.lines()]).toEqual([0, ["heard", "✓ Who? › me", "me"]]);
  });

  it("finds itself alone, as one that passes the signal on must", async () => {
    const pty = open(`process.on("SIGTERM", function passOn() {
      if (process.listenerCount("SIGTERM") === 1) process.off("SIGTERM", passOn).kill(process.pid, "SIGTERM");
    })`);
    await pty.shows(["? Who?"]);
    pty.kill("SIGTERM");
    expect((await pty.ended).signal).toBe(15);
  });
});

it("two questions take turns", async () => {
  const pty = openNode([program, "two"]);
  await pty.shows(["? One?"]);
  pty.type("hello\rworld\r");
  await pty.shows(["✓ One? › hello", "✓ Two? › world", "hello,world"]);
});

it("a child that is handed the terminal keeps its prompt and its echo", async () => {
  const pty = openNode([program, "child"]);
  await pty.shows(["Passphrase:"]);
  pty.type("open\r");
  await pty.shows(["Passphrase: open", "got open", "✓ Working"]);
});

describe("fromTerminal", () => {
  it.each(["", "2>/dev/null"])("asks past data on stdin, and lets go (%s)", async (redirect) => {
    const pty = inShell(`echo data | "$0" "$1" data ${redirect}; ${ECHO}`);
    await pty.shows(["? Who?"]);
    pty.type("me\r");
    await pty.shows(["✓ Who? › me", "me data", "echo"]);
  });

  it("fails where there is no terminal", () => {
    expect(node([program, "data"], { input: "data\n", detached: true })).toMatchObject({
      status: 1,
      stderr: 'error: no answer to "Who?": there is no terminal to ask on\n',
    });
  });
});

describe("while an input is stdin, a question", () => {
  const input = "w\nx\ny\nz\n";

  it.each(["import", "import -", "import /dev/stdin"])("asks on the terminal, and takes no line (%s)", async (line) => {
    const pty = inShell(`printf '${input}' | "$0" "$1" ${line}`);
    await pty.shows(["? Are you sure? [y/N]"]);
    pty.type("y\r");
    await pty.shows(["✓ Are you sure? › yes", JSON.stringify(input)]);
  });

  it.each([
    ["import", 1, "", expect.stringContaining("--yes")],
    ["import --yes", 0, `${JSON.stringify(input)}\n`, ""],
    ["sort", 1, "", expect.stringContaining('no answer to "Reverse?": stdin is the input of this command')],
  ])("is never answered by the data where there is no terminal (%s)", (line, status, stdout, stderr) => {
    expect(node([program, ...line.split(" ")], { input, detached: true })).toEqual({ status, stdout, stderr });
  });

  it("takes a piped answer again when the input is a file", () => {
    expect(node([program, "import", program], { input: "y\n", detached: true }).status).toBe(0);
  });
});

it("a dumb terminal gets a prompt and a hidden secret, and no escape code", async () => {
  const pty = openNode([program, "-i"], { env: { TERM: "dumb" } });
  await pty.shows([">"]);
  pty.type("secret\r");
  await pty.endsWith("Password?");
  pty.type(`SEKRET${KEYS.backspace}\r`);
  await pty.shows(["> secret", "Password?", "5", ">"]);
  expect(pty.raw()).not.toContain("\x1b");
});

it.each([
  [{ CI: "true" }, ["Working...", "Working: done", "╭───╮", "│ x │", "╰───╯"]],
  [{ TERM: "linux" }, ["+ Working", "┌───┐", "│ x │", "└───┘"]],
])("with %j it draws what can be shown", async (env, screen) => {
  await openNode([program, "box"], { env }).shows(screen);
});

it("the REPL's prompt stays below an unfinished line, which can be finished", async () => {
  const pty = openNode([program, "-i"]);
  await pty.shows([">"]);
  pty.type("later\rab");
  await pty.shows(["> later", "par", "> ab"]);
  pty.kill("SIGUSR2");
  await pty.shows(["> later", "partial", "> ab"]);
});
