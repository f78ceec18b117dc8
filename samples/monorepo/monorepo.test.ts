import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { runCli, TestTerminal } from "njia/testing";
import { beforeAll, describe, expect, it } from "vitest";
import { watchChildren } from "../../tests/support/children.js";
import { folderWith, node, ROOT, TOOL } from "../../tests/support/processes.js";
import { ctrl, openNode } from "../../tests/support/pty.js";
import { app } from "./app.js";

const GRAPH = { api: ["core"], core: [], ui: ["core"], web: ["ui", "zod"] };

/** A workspace whose packages have these dependencies and this script, and one package without it. */
function workspace(graph = GRAPH, build = "make", files = {}) {
  const manifests = Object.entries(graph).map(([name, needs]) => [
    `packages/${name}/package.json`,
    JSON.stringify({ name, scripts: { build }, dependencies: Object.fromEntries(needs.map((need) => [need, "*"])) }),
  ]);
  return folderWith({
    "package.json": '{ "workspaces": ["packages/*"] }',
    ".gitignore": "dist/\n",
    "packages/docs/package.json": '{ "name": "docs" }',
    ...Object.fromEntries(manifests),
    ...files,
  });
}

/** Stands in for npm, and notes where it ran. */
function npmFailingIn(...broken) {
  const ran = [];
  const npm = (_args, { cwd }) => {
    const name = basename(cwd);
    ran.push(name);
    return broken.includes(name) ? { stderr: "no such name\n", exitCode: 2 } : { stdout: `built ${name}\n` };
  };
  return { ran, programs: { npm } };
}

const statuses = (rows) => Object.fromEntries(rows.map((row) => [row.package, row.status]));

it("runs each package after those that it needs, from any folder of the workspace", async () => {
  const { ran, programs } = npmFailingIn();
  const cwd = join(workspace(), "packages/ui");
  const { exitCode, stdout } = await runCli(app, "run build --fields package,status --format tsv", { cwd, programs });
  expect([exitCode, ran]).toEqual([0, ["core", "api", "ui", "web"]]);
  expect(stdout).toBe("package\tstatus\napi\tdone\ncore\tdone\ndocs\tskipped\nui\tdone\nweb\tdone\n");
});

it("runs a package that depends on itself", async () => {
  const { ran, programs } = npmFailingIn();
  await runCli(app, "run build", { cwd: workspace({ core: ["core"] }), programs });
  expect(ran).toEqual(["core"]);
});

it("runs four at a time", async () => {
  const counts = [];
  let running = 0;
  const npm = async () => {
    counts.push(++running);
    await expect.poll(() => counts.length).toBeGreaterThan(3);
    running--;
    return {};
  };
  const cwd = workspace(Object.fromEntries([..."abcefghij"].map((name) => [name, []])));
  await runCli(app, "run build", { cwd, programs: { npm } });
  expect([counts.length, Math.max(...counts)]).toEqual([9, 4]);
});

it.each([
  ["", "skipped"],
  ["--keep-going", "done"],
])("sums up a failure under '%s', with an unrelated package %s", async (option, unrelated) => {
  const cwd = workspace({ ...GRAPH, core: [], api: [], ui: ["core"], web: ["api"] });
  const { programs } = npmFailingIn("core");
  // What `web` needs ends only after the failure.
  const terminal = new TestTerminal();
  const npm = async (args, place) => {
    if (basename(place.cwd) === "api") await expect.poll(() => terminal.errorOutput).toContain("core: failed");
    return programs.npm(args, place);
  };
  const { exitCode, stdout, stderr } = await runCli(app, `run build --json ${option}`, {
    cwd,
    terminal,
    programs: { npm },
  });
  const rows = JSON.parse(stdout);
  expect(statuses(rows)).toEqual({ api: "done", core: "failed", docs: "skipped", ui: "skipped", web: unrelated });
  expect([exitCode, rows[1].error]).toEqual([1, "npm failed with exit code 2"]);
  expect(stderr).toContain("core: no such name");
});

it("prints labelled lines under --stream, but keeps them out of CSV", async () => {
  const options = { cwd: workspace(), programs: npmFailingIn().programs };
  expect((await runCli(app, "run build --stream", options)).stdout).toMatch(/^core: built core\n.*^package +status/ms);
  const { stdout, stderr } = await runCli(app, "run build --stream --format csv", options);
  expect([stdout.split("\r\n")[0], stderr]).toEqual([
    "package,status,ms,error",
    expect.stringContaining("ui: built ui"),
  ]);
});

it.each([
  ["the workspace", () => workspace({ core: [] })],
  [
    "a repository around it",
    () => {
      const inner = join(folderWith({ ".git/HEAD": "", ".gitignore": "dist/\n" }), "inner");
      renameSync(workspace({ core: [] }, "make", { ".gitignore": "" }), inner);
      return inner;
    },
  ],
])("runs again after a change and after a failure, but not for what %s ignores", async (_name, make) => {
  const cwd = make();
  const [terminal, stop] = [new TestTerminal(), new AbortController()];
  let rounds = 0;
  const npm = (_args, place) => {
    rmSync(join(place.cwd, "dist"), { recursive: true, force: true });
    for (const folder of ["dist", "node_modules"]) {
      mkdirSync(join(place.cwd, folder), { recursive: true });
      writeFileSync(join(place.cwd, folder, "out.js"), String(rounds));
    }
    return { exitCode: ++rounds === 1 ? 1 : 0 };
  };
  const watching = runCli(app, "run build --watch --json", { cwd, terminal, signal: stop.signal, programs: { npm } });
  const seen = () => terminal.outputLines.map((line) => JSON.parse(line)).filter((row) => row.package === "core");
  await expect.poll(seen, { timeout: 10_000 }).toHaveLength(1);
  writeFileSync(join(cwd, "packages/core/index.js"), "");
  await expect.poll(seen, { timeout: 10_000 }).toHaveLength(2);
  await sleep(500);
  stop.abort();
  expect([(await watching).exitCode, seen().map(({ status }) => status)]).toEqual([130, ["failed", "done"]]);
  expect(terminal.errorOutput).toContain("index.js has changed");
});

it("refuses to sort rows that never end", async () => {
  const result = await runCli(app, "run build --watch --sort ms", { cwd: workspace(), programs: {} });
  expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("--watch cannot be used with --sort") });
});

it("waits for the next change while a package.json is broken", async () => {
  const cwd = workspace({ core: [] });
  const [terminal, stop, { ran, programs }] = [new TestTerminal(), new AbortController(), npmFailingIn()];
  const watching = runCli(app, "run build --watch", { cwd, terminal, signal: stop.signal, programs });
  const manifest = join(cwd, "packages/docs/package.json");
  await expect.poll(() => ran, { timeout: 10_000 }).toEqual(["core"]);
  writeFileSync(manifest, "{");
  await expect.poll(() => terminal.errorOutput, { timeout: 10_000 }).toContain(`cannot read ${manifest}`);
  writeFileSync(manifest, '{ "scripts": { "build": "make" } }');
  await expect.poll(() => ran, { timeout: 10_000 }).toContain("docs");
  stop.abort();
  expect((await watching).exitCode).toBe(130);
});

it("runs a program in a package's folder, and exits as that does", async () => {
  const ls = (args, { cwd }) => ({ stdout: `${basename(cwd)} ${args}\n`, exitCode: 3 });
  const result = await runCli(app, "exec web -- ls -a --help", { cwd: workspace(), programs: { ls } });
  expect(result).toMatchObject({ exitCode: 3, stdout: "web -a,--help\n" });
});

it("completes packages and scripts", async () => {
  const tab = async (line) => (await runCli(app, ["__complete", "fish", line], { cwd: workspace() })).stdout;
  expect([await tab("monorepo exec w"), await tab("monorepo run b")]).toEqual(["web\n", "build\n"]);
});

it.each([
  ["run biuld", {}, "no package has a script 'biuld'"],
  ["exec wb -- ls", {}, "there is no package 'wb'"],
  ["list", { "package.json": "{}" }, "in no workspace"],
  ["list", { "packages/ui/package.json": "{" }, "packages/ui/package.json: "],
  ["list", { "packages/ui/package.json": '{ "scripts": [] }' }, "at scripts"],
  [
    "run build",
    { "packages/core/package.json": '{ "name": "core", "devDependencies": { "web": "*" } }' },
    'in a circle: "core" needs "web" needs "ui" needs "core"',
  ],
  ["run build", { "packages/ui/package.json": '{ "name": "core" }' }, "two packages are named 'core'"],
])("names the cause for '%s' with %j", async (line, files, cause) => {
  const result = await runCli(app, line, { cwd: workspace(GRAPH, "make", files), programs: {} });
  expect(result).toMatchObject({ exitCode: 1, stdout: "", stderr: expect.stringContaining(cause) });
  expect(result.stderr).not.toContain("NJIA_DEBUG");
});

describe("once built, on a terminal", () => {
  let program = "";
  beforeAll(() => {
    const args = [TOOL, "build", "monorepo/main.ts", "--out", folderWith(), "--json"];
    program = JSON.parse(node(args, { cwd: join(ROOT, "samples") }).stdout).entry;
  });

  it("keeps the log of a real script that fails, and drops that of one that ends well", async () => {
    const cwd = workspace({ core: [], ui: ["core"] }, "echo in $npm_package_name; test $npm_package_name = core");
    const pty = openNode([program, "run", "build"], { cwd, env: { HOME: cwd } });
    expect(await pty.ended).toMatchObject({ exitCode: 1 });
    expect(pty.lines().join("\n")).toMatch(/^✓ core.*\n- docs.*\n✗ ui.*\n +│ in ui\npackage +status/);
  });

  it("leaves no script running after Ctrl+C under --watch", async () => {
    const { env, haveStarted, running } = watchChildren();
    const cwd = workspace({ core: [], ui: [] }, "sleep 60 & echo $$ $! >> $PIDS; wait");
    const pty = openNode([program, "run", "build", "--watch"], { cwd, env: { HOME: cwd, ...env } });
    await haveStarted(4);
    pty.type(ctrl("c"));
    expect([await pty.ended, running()]).toEqual([expect.objectContaining({ signal: 2 }), []]);
  });

  it("gives a program the keyboard, and its Ctrl+C", async () => {
    const script = 'trap "echo heard" INT; echo ready; until read -r code; do :; done; test -t 1 && exit $code';
    const pty = openNode([program, "exec", "web", "--", "sh", "-c", script], { cwd: workspace() });
    await pty.showsText("ready");
    pty.type(ctrl("c"));
    await pty.showsText("heard");
    pty.type("7\r");
    expect(await pty.ended).toMatchObject({ exitCode: 7 });
  });
});
