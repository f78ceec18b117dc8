import { runCli, TestClock, TestTerminal } from "njia/testing";
import "njia/testing/vitest";
import { expect, it } from "vitest";
import { app } from "./app.js";
import { emptyBoard } from "./task.js";

/** The tracker with a store in memory and a clock that stands still. */
async function tracker(...lines) {
  const board = emptyBoard();
  const store = { read: async () => structuredClone(board), update: async (change) => change(board) };
  const clock = new TestClock("2030-01-10T09:00:00Z");
  const tasks = (line, options) => runCli(app, line, { services: { store, clock }, ...options });
  for (const line of lines) expect(await tasks(line)).toExitWith(0);
  return { tasks, board, clock };
}

it("lists open tasks, and marks them once they are overdue", async () => {
  const { tasks, clock } = await tracker(
    "add 'Pay rent' --due 2030-01-15 -t home -p high",
    "add Read",
    "add Gone",
    "done 3",
  );
  expect((await tasks("list")).stdout).toMatchInlineSnapshot(`
    "┌───┬──────────┬──────────┬────────────┬──────┐
    │ # │ Title    │ Priority │ Due        │ Tags │
    ├───┼──────────┼──────────┼────────────┼──────┤
    │ 1 │ Pay rent │ high     │ 2030-01-15 │ home │
    │ 2 │ Read     │ normal   │            │      │
    └───┴──────────┴──────────┴────────────┴──────┘
    "
  `);
  clock.advance(7 * 86_400_000);
  expect(await tasks("ls --tag home")).toPrint("2030-01-15 overdue");
});

it("counts a day as overdue once it is over, and a time once it has passed", async () => {
  const { tasks, board, clock } = await tracker("add Day --due 2030-01-10", "add Time --due 2030-01-10T08:00Z");
  board.tasks.push({ ...board.tasks[0], id: 3, due: new Date(2030, 0, 10).toISOString() });
  const overdue = async () => JSON.parse((await tasks("list --json")).stdout).map((task) => task.overdue);
  expect(await overdue()).toEqual([false, true, false]);
  clock.advance(86_400_000);
  expect(await overdue()).toEqual([true, true, true]);
});

it("gives a task the time of the clock and the priority of the config", async () => {
  const { tasks } = await tracker();
  const { stdout } = await tasks("add Read --json", { env: { TASKS_DEFAULTS__PRIORITY: "low" } });
  expect(JSON.parse(stdout)).toEqual({
    id: 1,
    title: "Read",
    priority: "low",
    tags: [],
    created: "2030-01-10T09:00:00.000Z",
  });
  expect(await tasks("list --defaults:priority=urgent")).toExitWith(78);
});

it("deletes only after a yes", async () => {
  const { tasks, board } = await tracker("add One", "add Two");
  expect(await tasks("delete 1")).toPrintError("Pass --yes");
  expect(await tasks("delete 1", { interactive: true, input: "n\n" })).toPrintError('Delete "One"?');
  expect(board.tasks).toHaveLength(2);
  await tasks("delete 1", { interactive: true, input: "y\n" });
  await tasks("rm 2 --yes");
  expect(board.tasks).toEqual([]);
});

it("shares --dry-run among the tag commands", async () => {
  const { tasks, board } = await tracker("add One -t old", "add Two");
  expect(await tasks("tag add new 1 2 -n")).toPrint("Would change tasks 1, 2.");
  expect(await tasks("tag -n remove old")).toPrint("Would change task 1.");
  await tasks("tag add new 2");
  expect(board.tasks.map((task) => task.tags)).toEqual([["old"], ["new"]]);
});

it("completes ids from the store in its REPL", async () => {
  const { tasks } = await tracker("add One");
  const terminal = new TestTerminal({ interactive: true }).queueKeys("sh").queueKey("tab").queueKey("tab").queueLine();
  expect(await tasks("-i", { terminal })).toPrint("╭─ Task 1 ─");
});
