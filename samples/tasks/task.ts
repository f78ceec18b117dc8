import { CliError } from "njia";
import { z } from "zod";

export const Priority = z.enum(["low", "normal", "high"]);

const Time = z.iso.datetime({ offset: true });

// Loose, so that fields written by a later version survive a save.
export const Task = z.looseObject({
  id: z.int().positive(),
  title: z.string(),
  priority: Priority,
  tags: z.array(z.string()),
  created: Time,
  due: z.union([z.iso.date(), Time]).optional(),
  done: Time.optional(),
});
export type Task = z.infer<typeof Task>;

export const Board = z.looseObject({ version: z.literal(1), nextId: z.int().positive(), tasks: z.array(Task) });
export type Board = z.infer<typeof Board>;

export function emptyBoard(): Board {
  return { version: 1, nextId: 1, tasks: [] };
}

export function taskWithId({ tasks }: Board, id: number): Task {
  const task = tasks.find((known) => known.id === id);
  if (task) return task;
  throw new CliError(`there is no task ${id}`, { code: "no_such_task", hint: "Run 'tasks list --all' to see them." });
}
