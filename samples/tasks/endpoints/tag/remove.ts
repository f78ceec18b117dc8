import { defineEndpoint } from "njia";
import { tagNames } from "../../completions.js";
import { apply } from "../../store.js";
import { describeChange } from "../../views.js";

export default defineEndpoint("tag remove <tag>", {
  description: "Take a tag off every task",
  kind: "idempotentCommand",
  completions: { tag: tagNames },
  handler: ({ tag, dryRun }, { services }) =>
    apply(services.store, dryRun, (board) => {
      const tasks = board.tasks.filter((task) => task.tags.includes(tag));
      for (const task of tasks) task.tags = task.tags.filter((other) => other !== tag);
      return { changed: tasks.map((task) => task.id), dryRun };
    }),
  view: describeChange,
});
