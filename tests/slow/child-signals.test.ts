// How a stop's signal reaches all that a child has started, also while it starts more.

import { existsSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { watchChildren } from "../support/children.js";
import { projectWith, RUNTIME, start } from "../support/processes.js";

const cwd = projectWith({
  "main.js": `import { readFileSync } from "node:fs"; import { exec } from "njia/exec"; import { Terminal } from "njia/terminal";
    const [output, shell, grace] = process.argv.slice(2);
    const { kill, env } = process;
    process.kill = (pid, signal) => {
      const name = env.REFUSING && readFileSync("/proc/" + pid + "/comm", "utf8").trim();
      if (name && name === env.REFUSING) throw new Error("EPERM");
      kill(pid, signal);
      if (env.IS_KEY_HELD && signal === "SIGSTOP") kill(process.pid, "SIGINT");
    };
    // The key repeats at the moment when Njia lets go of the signal.
    const { off } = process;
    process.off = (name, listener) => {
      off.call(process, name, listener);
      if (env.IS_KEY_QUICK && name === "SIGINT") kill(process.pid, name);
      return process;
    };
    const stop = new AbortController();
    process.stdin.on("data", (order) => {
      if (order.includes("abort")) stop.abort();
      if (order.includes("exit")) setImmediate(() => process.exit());
    });
    await exec(Terminal, ["bash", "-c", shell], { output, grace: Number(grace), signal: stop.signal }).catch(() => {});
    process.exit();`,
  "job-control": "#!/bin/bash\nset -m\ntrap : TERM\nsh -c 'echo $$ >> $PIDS.all; exec sleep 100'\necho $?",
  // It passes SIGTERM on only once the trap has begun.
  "forward.js": `import { existsSync } from "node:fs"; import { exec } from "njia/exec"; import { Terminal } from "njia/terminal";
    const stop = new AbortController();
    process.on("SIGTERM", () => { while (!existsSync(process.env.PIDS + ".trap")); stop.abort(); });
    await exec(Terminal, ["./tidy"], { output: "show", grace: Infinity, signal: stop.signal });`,
  tidy: `#!/bin/bash\ntrap "trap '' TERM; touch $PIDS.trap; sleep 0.5; echo cleaned \\$?" EXIT\nsh -c 'echo $$ >> $PIDS; exec sleep 100'`,
  // The more memory a process has, the longer its fork takes.
  "large.cjs": `globalThis.memory = Buffer.alloc(500 * 2 ** 20, 1);
    const { spawn } = require("node:child_process");
    const job = () => spawn("sh", ["-c", "echo $$ >> $PIDS; exec sleep 100"], { stdio: "ignore" });
    const repeat = (left) => left && job() && setTimeout(repeat, 1, left - 1);
    repeat(200);`,
});

/** Resolves once the app's script has noted a process. */
async function started(output, script, grace = "Infinity", variables = {}) {
  const { env, running } = watchChildren();
  const app = start(["main.js", output, script, grace], { cwd, env: { ...env, ...variables } });
  await expect.poll(() => existsSync(env.PIDS), { timeout: 40_000, interval: 10 }).toBe(true);
  return { app, running };
}

async function stopped(order, ...settings) {
  const { app, running } = await started(...settings);
  app.child.stdin.write(order);
  await expect.poll(() => app.child.exitCode, { timeout: 15_000 }).toBe(0);
  return { app, running };
}

describe.each(["capture", "interactive"])("a script under %s that keeps starting programs", (mode) => {
  const JOB = "sh -c 'echo $$ >> $PIDS; exec sleep 100' >/dev/null 2>&1";
  const LOOP = `for i in $(seq 300); do ${JOB} & sleep 0.005; done; wait`;

  it.each([
    ["SIGTERM", LOOP],
    ["SIGTERM, below another script", `(${LOOP}) & wait`],
    ["SIGTERM, in the middle of a fork", `"${RUNTIME}" large.cjs`],
    ["SIGKILL", `trap '' TERM; ${LOOP}`, "50"],
  ])("leaves none at %s", async (_name, script, grace) => {
    const { running } = await stopped("abort", mode, script, grace);
    expect(running()).toEqual([]);
  });

  it.each([
    ["process.exit", "exit", "2000"],
    ["process.exit just after a stop", "abort, exit", "2000"],
    ["process.exit just after a stop with an endless grace", "abort, exit", "Infinity"],
  ])("leaves none at %s", async (_name, order, grace) => {
    const { running } = await stopped(order, mode, `echo $$ >> $PIDS; ${LOOP}`, grace);
    await expect.poll(running, { timeout: 10_000 }).toEqual([]);
  });
});

it("lets no shell with job control find its job paused", async () => {
  const script = `for i in $(seq 30); do ./job-control & done
    until [ "$(cat $PIDS.all 2>/dev/null | wc -l)" = 30 ]; do sleep 0.01; done; mv $PIDS.all $PIDS; wait`;
  const { app } = await stopped("abort", "interactive", script);
  expect((await app.ended).stdout).toBe("143\n".repeat(30));
});

it("lets a trap that ignores SIGTERM clean up, though an app in between passes it on", async () => {
  const { app } = await stopped("abort", "interactive", `"${RUNTIME}" forward.js`);
  expect((await app.ended).stdout).toBe("cleaned 0\n");
});

it("pauses nothing below another user's process, which would see it", async () => {
  const script = "{ until [ -s $PIDS.all ]; do sleep 0.01; done; mv $PIDS.all $PIDS; } & exec ./job-control";
  const { app } = await stopped("abort", "interactive", script, "Infinity", { REFUSING: "job-control" });
  expect((await app.ended).stdout).toBe("143\n");
});

it.each([0, 200])("ends a program that had been suspended, %i shells down", async (depth) => {
  const leaf = "sleep 100 & kill -STOP $!; echo $! >> $PIDS; wait";
  const script = `down() { if [ $1 = 0 ]; then ${leaf}; else down $(($1 - 1)) & wait; fi; }; down ${depth}`;
  expect((await stopped("abort", "capture", script)).running()).toEqual([]);
});

it("kills all, and leaves none paused, though Ctrl+C is held", async () => {
  const script = "trap '' INT TERM; sleep 100 & echo $$ $! >> $PIDS; wait";
  const { app, running } = await started("capture", script, "60000", { IS_KEY_HELD: "1" });
  const press = () => app.child.kill("SIGINT");
  await expect.poll(() => app.child.signalCode ?? press(), { timeout: 15_000, interval: 30 }).toBe("SIGINT");
  await expect.poll(running, { timeout: 10_000 }).toEqual([]);
});

it("kills all, though Ctrl+C repeats just as its echo has been waited out", async () => {
  const script = "trap '' INT TERM; sleep 100 & echo $$ $! >> $PIDS; wait";
  const { app, running } = await started("capture", script, "60000", { IS_KEY_QUICK: "1" });
  const press = () => app.child.kill("SIGINT");
  await expect.poll(() => app.child.signalCode ?? press(), { timeout: 15_000, interval: 30 }).toBe("SIGINT");
  await expect.poll(running, { timeout: 10_000 }).toEqual([]);
});
