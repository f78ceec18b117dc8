import { defineEndpoint } from "njia";
import { tagNames, taskIds } from "../../completions.js";
import { apply } from "../../store.js";
import { taskWithId } from "../../task.js";
import { describeChange } from "../../views.js";

export default defineEndpoint("tag add <tag> <*ids:int>", {
  description: "Give tasks a tag",
  kind: "idempotentCommand",
  completions: { tag: tagNames, ids: taskIds },
  handler: ({ tag, ids, dryRun }, { services }) =>
    apply(services.store, dryRun, (board) => {
      const tasks = [...new Set(ids)].map((id) => taskWithId(board, id)).filter((task) => !task.tags.includes(tag));
      for (const task of tasks) task.tags.push(tag);
      return { changed: tasks.map((task) => task.id), dryRun };
    }),
  view: describeChange,
});
