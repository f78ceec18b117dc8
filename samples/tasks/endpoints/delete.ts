import { defineEndpoint } from "njia";
import { confirmation } from "njia/behaviors";
import { taskIds } from "../completions.js";
import { taskWithId } from "../task.js";

export default defineEndpoint("delete <id:int>", {
  description: "Delete a task for good",
  aliases: ["rm"],
  completions: { id: taskIds },
  behaviors: [
    confirmation(async ({ args, services }) => `Delete "${taskWithId(await services.store.read(), args.id).title}"?`),
  ],
  handler: ({ id }, { services }) =>
    services.store.update((board) => {
      const task = taskWithId(board, id);
      board.tasks = board.tasks.filter((other) => other !== task);
      return task;
    }),
  view: ({ id }) => `Deleted task ${id}.`,
});
