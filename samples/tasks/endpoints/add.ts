import { defineEndpoint } from "njia";
import { tagNames } from "../completions.js";
import { dueOf } from "../days.js";

export default defineEndpoint("add <title|What is to be done>", {
  description: "Add a task",
  options: {
    "--due,-d? <due:date>": "When it must be done",
    "--priority,-p? <priority:(low|normal|high)>": "By default the setting defaults.priority",
    "--tag,-t <tags>*": "A tag to give it",
  },
  examples: [{ line: "add 'Renew the passport' --due 2030-03-01 -t home", description: "With a date and a tag" }],
  completions: { tags: tagNames },
  handler: ({ title, due, priority, tags }, { services, clock }) =>
    services.store.update((board) => {
      const task = {
        id: board.nextId++,
        title,
        priority: priority ?? services.config.defaults.priority,
        tags: [...new Set(tags)],
        created: clock.utcNow().toISOString(),
        due: due && dueOf(due),
      };
      board.tasks.push(task);
      return task;
    }),
  view: ({ id }) => `Added task ${id}.`,
});
