import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runCli, TestTerminal } from "njia/testing";
import { describe, expect, it, onTestFinished } from "vitest";
import { connectTo } from "../../tests/support/mcp-client.js";
import { folderWith, node, ROOT, start, TOOL } from "../../tests/support/processes.js";
import { ctrl, KEYS, openNode } from "../../tests/support/pty.js";
import { app } from "./app.js";
import { startServer, TOKEN } from "./server/server.js";

/** A server, and a user who is logged in to it. */
async function sitting() {
  const server = await startServer(0);
  onTestFinished(server.close);
  const cwd = folderWith();
  const env = { HOME: cwd, PATH: process.env.PATH };
  const hub = (line, options) => runCli(app, line, { cwd, env, ...options });
  await hub(`config set host ${server.host}`);
  expect((await hub("login", { input: `${TOKEN}\n` })).stderr).toContain("Logged in as demo");
  return { hub, server, cwd, env };
}

it("keeps a token private and for its own host, and forgets it", async () => {
  const { hub, cwd, server } = await sitting();
  expect(statSync(join(cwd, ".local/state/hub/tokens.json")).mode & 0o777).toBe(0o600);
  expect((await hub("login", { input: "wrong\n" })).exitCode).toBe(4);
  expect((await hub("issue view 1")).exitCode).toBe(0);
  const other = await startServer(0);
  onTestFinished(other.close);
  expect((await hub(`issue view 1 --settings:host=${other.host}`)).exitCode).toBe(4);
  expect((await hub("config show")).stdout).toContain(server.host);
  await hub("logout");
  expect(await hub("issue list")).toMatchObject({ exitCode: 4, stderr: expect.stringContaining("Run 'hub login'.") });
});

it("words a 404, a server that is down and a wrong setting, which can be set anew", async () => {
  const { hub, server, cwd } = await sitting();
  expect(await hub("issue view 99")).toMatchObject({ exitCode: 3, stderr: "error: there is no issues/99\n" });
  const closed = await startServer(0);
  await hub(`config set host ${closed.host}`);
  await hub("login", { input: `${TOKEN}\n` });
  const terminal = new TestTerminal();
  const following = hub("logs -f", { terminal });
  await expect.poll(() => terminal.output).toContain("started");
  closed.close();
  expect((await following).exitCode).toBe(5);
  expect(await hub("issue list")).toMatchObject({ exitCode: 5, stderr: expect.stringContaining(closed.host) });
  for (const host of ["nowhere", "localhost:4780", "ftp://127.0.0.1"])
    expect(await hub(`config set host ${host}`)).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining("http://"),
    });
  writeFileSync(join(cwd, ".config/hub/config.json"), '{ "settings": { "host": "nowhere" } }');
  expect((await hub("issue list")).exitCode).toBe(78);
  await hub(`config set host ${server.host}`);
  expect((await hub("issue list")).exitCode).toBe(0);
});

it("keeps a profile and a token for each host", async () => {
  const { hub } = await sitting();
  const other = await startServer(0);
  onTestFinished(other.close);
  await hub(`config set host ${other.host} --profile work`);
  expect((await hub("issue list --profile work")).exitCode).toBe(4);
  await hub("login --profile work", { input: `${TOKEN}\n` });
  await hub("config set profile work");
  await hub("issue create -t 'Only at work'");
  expect((await hub("issue view 6")).value.title).toBe("Only at work");
  expect((await hub("issue view 6 --profile=")).exitCode).toBe(3);
});

it("shows one issue by the columns of the list", async () => {
  const { hub } = await sitting();
  expect((await hub("issue view 5 --format csv")).stdout).toBe((await hub("issue list -L 1 --format csv")).stdout);
  expect((await hub("issue view 5")).stdout).toMatch(/^number: +#5\n.*^body: +Only east of Greenwich\.\n$/ms);
});

it("fetches only the pages that it lists", async () => {
  const { hub } = await sitting();
  expect((await hub("issue list -s all -L 4 --fields number --format tsv")).stdout).toBe("number\n5\n4\n3\n2\n");
  expect((await hub("logs")).stdout).toBe("started\nGET /user\nGET /issues\nGET /issues\n");
});

it("creates the same issue by flags and by the form, and asks nothing under --no-input", async () => {
  const { hub } = await sitting();
  const byFlags = await hub("issue create -t Slow -l bug -b Very");
  const byForm = await hub("issue create", { input: "Slow\nbug\nVery\n" });
  expect(byForm.value).toEqual({ ...byFlags.value, number: 7 });
  expect((await hub("issue create --no-input", { interactive: true })).stderr).toContain("--no-input forbids");
});

it("deploys in steps, asks before production, and stops at a failed build", async () => {
  const { hub } = await sitting();
  await hub("config set build 'echo compiled'");
  const { stdout, stderr } = await hub("deploy --json");
  expect([JSON.parse(stdout), stderr]).toEqual([
    { url: "https://staging.example.com" },
    expect.stringContaining("Build: compiled"),
  ]);
  expect((await hub("deploy production --no-input")).stderr).toContain("--yes");
  await hub("config set build 'exit 1'");
  expect((await hub("deploy production --yes")).exitCode).toBe(1);
  expect((await hub("logs")).stdout.match(/deployments/g)).toHaveLength(1);
});

it("runs a renamed command and a user's alias, and completes from the API", async () => {
  const { hub } = await sitting();
  expect(await hub("issue show 2")).toMatchObject({
    value: { number: 2 },
    stderr: expect.stringContaining("use 'view'"),
  });
  await hub("alias done issue list --state closed");
  expect((await hub("done --fields title --no-header")).stdout).toBe("Explain the rate limit\n");
  for (const word of ["isue", "constructor"]) expect((await hub(word)).exitCode).toBe(2);
  expect((await hub("__complete fish 'hub issue view 3'")).stdout).toBe("3\tLogin fails behind a proxy\n");
  expect((await hub("__complete fish -- 'hub issue create -l d'")).stdout).toBe("docs\n");
});

describe("once built", () => {
  let built = "";
  const program = () => {
    built ||= node([TOOL, "build", "hub/main.ts", "--out", folderWith(), "--json"], {
      cwd: join(ROOT, "samples"),
    }).stdout;
    return JSON.parse(built).entry;
  };

  it("fills in its form on a terminal, goes back in it, and follows the log until Ctrl+C", async () => {
    const { hub, cwd, env } = await sitting();
    const logs = openNode([program(), "logs", "-f"], { cwd, env });
    await logs.showsText("started");
    const pty = openNode([program(), "issue", "create", "-b", "Very"], { cwd, env });
    for (const [shown, typed] of [
      ["Title?", "Slo\r"],
      ["space pick", "\x1b[Z"],
    ]) {
      await pty.showsText(shown);
      pty.type(typed);
    }
    pty.type(`w\r${KEYS.down} \r`);
    await pty.endsWith("Opened #6");
    expect((await hub("issue view 6")).value).toMatchObject({ title: "Slow", labels: ["idea"] });
    await logs.showsText("POST /issues");
    logs.type(ctrl("c"));
    expect(await logs.ended).toMatchObject({ signal: 2 });
    expect(logs.raw()).not.toContain("error");
  });

  it("ends quietly when the reader of its log has had enough", async () => {
    const { hub, cwd, env } = await sitting();
    const { child, ended, printed } = start([program(), "logs", "-f"], { cwd, env });
    await printed("started");
    child.stdout.destroy();
    await hub("issue view 1");
    expect(await ended).toMatchObject({ status: 141, stderr: "" });
  });

  it("offers its queries as tools", async () => {
    const { cwd } = await sitting();
    const { tools, call } = await connectTo(program(), { cwd });
    expect(Object.keys(tools)).toEqual(["issue_list", "issue_view"]);
    expect((await call("issue_list", { limit: 1, fields: ["title"] })).text).toBe("title\nDates are a day off");
    expect(await call("issue_view", { number: 99 })).toMatchObject({
      isError: true,
      text: "error: there is no issues/99",
    });
  });
});
