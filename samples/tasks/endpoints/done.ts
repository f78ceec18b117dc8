import { defineEndpoint } from "njia";
import { taskIds } from "../completions.js";
import { taskWithId } from "../task.js";

export default defineEndpoint("done <id:int>", {
  description: "Mark a task as finished",
  kind: "idempotentCommand",
  completions: { id: taskIds },
  handler: ({ id }, { services, clock }) =>
    services.store.update((board) => {
      const task = taskWithId(board, id);
      task.done ??= clock.utcNow().toISOString();
      return task;
    }),
  view: ({ id }) => `Finished task ${id}.`,
});
