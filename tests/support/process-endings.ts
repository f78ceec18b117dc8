// However a command ends, it ends in order. The table runs on this Node, and in tests/outside on the newest LTS.

import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { fixture, folderWith, run, start } from "./processes.js";
import { ctrl, openPty } from "./pty.js";

const PROGRAM = fixture("process-endings.mjs");
const TOKEN = ["--token", "hunter2-hunter2"];

const logIn = (cwd) => (existsSync(join(cwd, "log")) ? readFileSync(join(cwd, "log"), "utf8").trim().split("\n") : []);
const logged = (cwd, line) => expect.poll(() => logIn(cwd), { timeout: 30_000, interval: 5 }).toContain(line);

export function testEndings(runtime) {
  const app = (words, { flags = [], files, ...options } = {}) => {
    const cwd = folderWith(files);
    return { ...run(runtime, [...flags, PROGRAM, ...words], { cwd, ...options }), log: logIn(cwd), cwd };
  };
  const launch = (words, env) => {
    const cwd = folderWith();
    return { ...start([PROGRAM, ...words], { cwd, env, runtime }), cwd };
  };
  const command = `"${runtime}" "${PROGRAM}"`;
  const begun = (pty, cwd, name) =>
    name.endsWith("question") ? pty.hasWritten("Name?") : name === "-i" ? pty.hasWritten("app>") : logged(cwd, "ready");

  describe.each(["a script", "an interactive shell"])("a loop in %s", (place) => {
    async function loop(name, key, redirect = "") {
      const cwd = folderWith();
      const line = `for env in a b; do echo $env >> log; ${command} ${name}; name=quick; done; echo went on >> log`;
      const script = line.replace(` ${name};`, ` \${name:-${name}} ${redirect};`);
      const pty = openPty("bash", place === "a script" ? ["--norc", "-c", script] : ["--norc", "-i"], { cwd });
      if (place !== "a script") pty.type(`PROMPT_COMMAND='[ -e log ] && exit'\r${script}\r`);
      await begun(pty, cwd, name);
      pty.type(key);
      await pty.ended;
      return logIn(cwd).filter((entry) => entry !== "ready");
    }

    it.each([
      ["plain", []],
      ["service", ["disposed"]],
      ["signal", []],
      ["output", []],
      ["exits", []],
      ["spinning", ["disposed"]],
      ["question", ["disposed"]],
      ["bare-question", []],
    ])("stops at Ctrl+C in %s", async (name, cleanUp) => {
      expect(await loop(name, ctrl("c"))).toEqual(["a", ...cleanUp]);
    });

    it("stops at Ctrl+C in a question whose stdin is /dev/tty", async () => {
      expect(await loop("question", ctrl("c"), "</dev/tty")).toEqual(["a", "disposed"]);
    });

    it("goes on after Escape in a question", async () => {
      expect(await loop("question", "\x1b")).toEqual(["a", "disposed", "b", "went on"]);
    });
  });

  it.each(["bash", "sh"])(
    "Ctrl+C in a question stops a script of %s, and spares what starts after it",
    async (shell) => {
      const cwd = folderWith({ script: `${command} rollback-question; echo went on >> log` });
      const pty = openPty("bash", ["--norc", "-i"], { cwd });
      pty.type(`${shell} script\r`);
      await pty.hasWritten("Name?");
      pty.type(ctrl("c"));
      const lines = () => logIn(cwd).toSorted();
      await expect.poll(lines, { timeout: 15_000 }).toEqual(["first rolled back", "second rolled back"]);
    },
  );

  describe("a signal", () => {
    it.each([
      ["SIGINT", "service", "log", { signal: "SIGINT" }, ["disposed", "resolved 130", "exit"]],
      ["SIGTERM", "service", "log", { signal: "SIGTERM" }, ["disposed", "resolved 143", "exit"]],
      ["SIGHUP", "signal", "log", { signal: "SIGHUP" }, ["resolved 129", "exit"]],
      ["SIGINT", "signal", "exit", { signal: "SIGINT" }, ["resolved 130", "exit"]],
      ["SIGINT", "signal", "code", { status: 7 }, ["resolved 130", "exit"]],
      ["SIGINT", "listens", "log", { status: 130 }, ["heard", "resolved 130", "exit"]],
    ])("%s under %s, and then %s, ends with %j", async (signal, name, AFTER, ending, lines) => {
      const { child, cwd, ended } = launch([name], { AFTER });
      await logged(cwd, "ready");
      child.kill(signal);
      expect([await ended, logIn(cwd)]).toMatchObject([{ ...ending, stderr: "" }, ["ready", ...lines]]);
    });

    it.each(["SIGINT", "SIGTERM"])("%s that is passed on a moment later counts once", async (signal) => {
      const { child, cwd, ended } = launch(["slow-clean-up", "ending"]);
      await logged(cwd, "ready");
      run("sh", ["-c", `kill -s $0 $1; sleep 0.01; kill -s $0 $1`, signal.slice(3), child.pid]);
      expect([await ended, logIn(cwd)]).toMatchObject([{ signal }, ["ready", "cleaning", "cleaned"]]);
    });

    it("kills at a later Ctrl+C, also in a clean-up that never yields", async () => {
      const { child, cwd, ended } = launch(["slow-clean-up", "endless"]);
      await logged(cwd, "ready");
      child.kill("SIGINT");
      await logged(cwd, "cleaning");
      child.kill("SIGINT");
      expect(await ended).toMatchObject({ signal: "SIGINT" });
    });

    it("is forgotten once the REPL has outlived it", async () => {
      const cwd = folderWith();
      const pty = openPty(runtime, [PROGRAM, "-i"], { cwd, env: { AFTER: "log" } });
      await pty.endsWith("app>");
      pty.type("signal\r");
      await logged(cwd, "ready");
      pty.type(ctrl("c"));
      await pty.endsWith("^C", "app>");
      pty.type(ctrl("d"));
      expect(await pty.ended).toEqual({ exitCode: 0, signal: 0 });
    });
  });

  describe.each([
    ["that sends SIGHUP", ""],
    ["whose shell keeps SIGHUP to itself", 'trap "" HUP;'],
  ])("a closed terminal %s", (_, trap) => {
    const quiet = trap ? [] : ["service", "output", "spinning"];
    it.each([...quiet, "printing", "question", "bare-question", "own-question </dev/null", "-i"])(
      "ends %s with 129",
      async (words) => {
        const [cwd, [name]] = [folderWith(), words.split(" ")];
        // The inner shell outlives the terminal, and notes the status.
        const inner = `trap : HUP; ${command} ${words}; echo status $? >> log`;
        const pty = openPty("bash", ["--norc", "-c", `${trap} bash -c "$0"; :`, inner], { cwd });
        await begun(pty, cwd, name);
        pty.close();
        await expect.poll(() => logIn(cwd).at(-1), { timeout: 30_000 }).toMatch(/^status/);
        const hasService = ["service", "spinning", "printing", "question"].includes(name);
        expect(logIn(cwd).filter((line) => line !== "ready")).toEqual([
          ...(hasService ? ["disposed"] : []),
          "status 129",
        ]);
        expect(readdirSync(cwd)).toEqual(["log"]);
      },
    );
  });

  describe.each([
    ["first-write", []],
    // The behavior is left behind with its handler.
    ["first-write-in-behavior", []],
    ["first-write-sync-in-behavior", []],
    ["first-write-in-endless-behavior", []],
    ["first-write-in-stream", []],
    ["first-write-before-item", ["stream closed", "behavior ended"]],
    ["first-write-before-stream", []],
    ["first-write-with-signal", ["aborted true"]],
    ["first-write-before-signal", []],
    ["first-write-before-rollback", ["rolled back"]],
  ])("%s, which fails before the handler has awaited anything,", (name, cleanUp) => {
    async function endsWith(cwd, status) {
      writeFileSync(join(cwd, "gone"), "");
      await logged(cwd, `status ${status}`);
      expect(logIn(cwd)).toEqual(["ready", ...cleanUp, "disposed", `status ${status}`]);
    }
    const line = `${command} ${name}; echo status $? >> log`;

    it("ends with 141 in a closed pipe", async () => {
      const cwd = folderWith();
      const { child } = start(["-c", line], { cwd, runtime: "sh" });
      await logged(cwd, "ready");
      child.stdout.destroy();
      await once(child.stdout, "close");
      await endsWith(cwd, 141);
    });

    it("ends with 129 in a closed terminal", async () => {
      const cwd = folderWith();
      const pty = openPty("bash", ["--norc", "-c", `bash -c "$0"; :`, `trap : HUP; ${line}`], { cwd });
      await logged(cwd, "ready");
      pty.close();
      await pty.ended;
      await endsWith(cwd, 129);
    });
  });

  describe("a stray error", () => {
    const STRAYS = ["rejection", "last-rejection", "timer", "heeding", "broken", "repeated"];

    describe.each([[[]], [["--json"]]])("with %j", (mode) => {
      it.each(STRAYS)("of the kind %s ends as a thrown one does", (name) => {
        const [stray, thrown] = [name, "throws"].map((word) => app([word, ...TOKEN, ...mode]));
        expect(thrown.stderr).toContain("refused ***");
        expect([stray.status, stray.stderr, stray.log.at(-1)]).toEqual([1, thrown.stderr, "disposed"]);
      });
    });

    it.each([
      ["text", 1, "error: only text\n"],
      ["unauthorized", 4, "error: log in first\n"],
    ])("that is no Error (%s) is seen as it was given", (name, status, message) => {
      expect(app([name])).toMatchObject({ status, stderr: expect.stringContaining(message) });
    });

    it("leaves an output as it was", () => {
      const { status, cwd } = app(["written"], { files: { result: "old" } });
      expect([status, readdirSync(cwd), readFileSync(join(cwd, "result"), "utf8")]).toEqual([1, ["result"], "old"]);
    });

    it.each(["timer", "later"])("of the kind %s ends the REPL, and is told once", async (name) => {
      const { child, cwd, ended } = launch(["-i"]);
      child.stdin.write(`${name} ${TOKEN.join(" ")}\n`);
      const { status, stderr } = await ended;
      expect([status, stderr, logIn(cwd).at(-1)]).toEqual([1, app(["throws", ...TOKEN]).stderr, "disposed"]);
    });

    it("ends an MCP server once its open calls are answered", async () => {
      const { child, cwd, ended } = launch(["mcp"]);
      for (const [id, name] of ["plain", "signal", "broken"].entries()) {
        const params = { name, arguments: name === "broken" ? { token: TOKEN[1] } : {} };
        child.stdin.write(`${JSON.stringify({ jsonrpc: "2.0", id, method: "tools/call", params })}\n`);
      }
      const { status, stdout, stderr } = await ended;
      const answers = stdout.trim().split("\n");
      const result = { isError: true, content: [{ text: expect.stringContaining("error: refused ***") }] };
      expect(answers.map((line) => JSON.parse(line)).sort((a, b) => a.id - b.id)).toMatchObject(
        [0, 1, 2].map((id) => ({ id, result })),
      );
      expect([status, stderr, logIn(cwd).at(-1)]).toEqual([1, app(["throws", ...TOKEN]).stderr, "disposed"]);
    });

    it.each(["uncaughtException", "unhandledRejection"])("is left to the program's own listener for %s", (event) => {
      expect(app(["caught", event])).toMatchObject({ status: 0, stdout: "fine\n", stderr: "", log: ["own stray"] });
    });

    it.each([
      ["none", 0, /^$/],
      ["warn", 0, /UnhandledPromiseRejectionWarning/],
      ["strict", 1, /^error: refused/],
      ["throw", 1, /^error: refused/],
    ])("obeys --unhandled-rejections=%s", (mode, status, stderr) => {
      const flag = `--unhandled-rejections=${mode}`;
      for (const options of [{ flags: [flag] }, { env: { NODE_OPTIONS: flag } }])
        expect(app(["last-rejection"], options)).toMatchObject({ status, stderr: expect.stringMatching(stderr) });
    });

    it("after the run is Node's to report", () => {
      expect(app(["quick"], { env: { AFTER: "throw" } }).stderr).toMatch(/Error: after the run\n +at /);
    });
  });

  describe("a promise that never settles", () => {
    describe.each(["", "unawaited"])("in a run that is awaited or %j", (AFTER) => {
      it.each([
        ["stuck", 13],
        ["stuck-view", 13],
        ["stuck-disposal", 1],
      ])("%s says so, disposes, and ends with %d", (name, status) => {
        const result = app([name], { env: { AFTER } });
        expect(result).toMatchObject({ status, stderr: expect.stringContaining("never settle"), log: ["disposed"] });
      });
    });

    it("is JSON where that was asked for", () => {
      expect(JSON.parse(app(["stuck", "--json"]).stderr)).toMatchObject({ code: "never_settled", exitCode: 13 });
    });

    it("fails one command of the REPL", () => {
      expect(app(["-i"], { input: "stuck\nquick\n" })).toMatchObject({ status: 13, stdout: "fine\n" });
    });

    it("does not keep an MCP server whose input has ended", () => {
      const input = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/call", params: { name: "stuck" } });
      expect(app(["mcp"], { input })).toMatchObject({ status: 0, log: ["disposed"] });
    });

    it("is not one that the program settles at beforeExit", () => {
      expect(app(["idle"])).toMatchObject({ status: 0, stdout: "fine\n", stderr: "" });
    });
  });

  it.runIf(existsSync("/dev/full"))("a full disk is a JSON error under --json", () => {
    const { status, stderr } = run("sh", ["-c", `${command} quick --json >/dev/full`]);
    const message = expect.stringMatching(/^could not write the output: ENOSPC/);
    expect([status, JSON.parse(stderr)]).toEqual([1, { code: "write_failed", message, exitCode: 1 }]);
  });
}
