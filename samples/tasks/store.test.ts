import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expectError } from "njia/testing";
import { expect, it } from "vitest";
import { folderWith, sample, start } from "../../tests/support/processes.js";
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
