import { mkdirSync, readdirSync, readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expectError } from "njia/testing";
import { expect, it } from "vitest";
import { folderWith, node, sample, start } from "../../tests/support/processes.js";
import { FileStore } from "./store.js";

it("loses no task when several processes add at once, and leaves only its file", async () => {
  const folder = folderWith();
  const env = { TASKS_STORE__FILE: join(folder, "tasks.json") };
  const script = Array.from({ length: 10 }, (_, index) => `add task${index}\n`).join("");
  const runs = [1, 2, 3].map(() => start([sample("tasks"), "-i"], { env }));
  for (const { child } of runs) child.stdin.end(script);
  expect(await Promise.all(runs.map(({ ended }) => ended))).toMatchObject([
    { status: 0 },
    { status: 0 },
    { status: 0 },
  ]);
  const { tasks } = await new FileStore(env.TASKS_STORE__FILE).read();
  expect([new Set(tasks.map(({ id }) => id)).size, readdirSync(folder)]).toEqual([30, ["tasks.json"]]);
});

it("never overwrites a file that it cannot read", async () => {
  const file = join(folderWith({ "tasks.json": '{"version":1,"tas' }), "tasks.json");
  await expectError(() => new FileStore(file).update(() => {}), {
    message: `cannot read the tasks in ${file}`,
    cause: SyntaxError,
  });
  expect(readFileSync(file, "utf8")).toBe('{"version":1,"tas');
});

it("takes over the lock of a killed process, and one that names nobody", async () => {
  const folder = folderWith();
  const [file, lock] = [join(folder, "tasks.json"), join(folder, "tasks.json.lock")];
  const holder = start([
    "--input-type=module",
    "-e",
    `import { withLock } from ${JSON.stringify(sample("tasks").replace("main.js", "lock.js"))};
     await withLock(${JSON.stringify(lock)}, () => new Promise(() => setInterval(() => console.log("held"), 10)));`,
  ]);
  await holder.printed("held");
  const add = () => new FileStore(file).update((board) => board.nextId++);
  const order = [];
  const waiting = add().then(() => order.push("saved"));
  await new Promise((resolve) => setTimeout(resolve, 100));
  order.push("killed");
  holder.child.kill("SIGKILL");
  await waiting;
  expect(order).toEqual(["killed", "saved"]);

  mkdirSync(lock);
  utimesSync(lock, 0, 0);
  expect([await add(), readdirSync(folder)]).toEqual([2, ["tasks.json"]]);
});

const tasksIn = (cwd, env, ...args) => node([sample("tasks"), ...args], { cwd, env }).stdout;

it("finds its config above the working folder, and expands ~ in it", () => {
  const HOME = folderWith({ "work/tasks.config.yaml": "store:\n  file: ~/t.json\n", "work/deep/a": "" });
  tasksIn(join(HOME, "work/deep"), { HOME }, "add", "One");
  expect([readdirSync(HOME), readdirSync(join(HOME, "work/deep"))]).toEqual([["t.json", "work"], ["a"]]);
});

it("opens a file whose due dates are times, even in a folder named ~", () => {
  const task = { id: 1, title: "Old", priority: "low", tags: [], created: "2024-01-01T10:00:00.000Z" };
  const board = { version: 1, nextId: 2, tasks: [{ ...task, due: "2999-01-15T05:00:00.000Z" }] };
  const cwd = folderWith({ "~/t.json": JSON.stringify(board) });
  const env = { HOME: folderWith(), TASKS_STORE__FILE: "~/t.json", TZ: "America/New_York" };
  tasksIn(cwd, env, "add", "New");
  expect(tasksIn(cwd, env, "list")).toMatch(/Old .* 2999-01-15 .*\n.* New /);
  expect(JSON.parse(readFileSync(join(cwd, "~/t.json"), "utf8")).tasks[0]).toEqual(board.tasks[0]);
});

it("shows a due day the same in every time zone", () => {
  const HOME = folderWith();
  tasksIn(HOME, { HOME, TZ: "Pacific/Auckland" }, "add", "One", "--due", "2999-01-15");
  expect(tasksIn(HOME, { HOME, TZ: "America/Los_Angeles" }, "list")).toContain("2999-01-15");
});
