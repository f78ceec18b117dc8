import { defineEndpoint } from "njia";
import { details, panel } from "njia/terminal";
import { taskIds } from "../completions.js";
import { day } from "../days.js";
import { taskWithId } from "../task.js";
import { withStatus } from "../views.js";

export default defineEndpoint("show <id:int>", {
  description: "Show one task",
  kind: "query",
  completions: { id: taskIds },
  handler: async ({ id }, { services, clock }) =>
    withStatus(taskWithId(await services.store.read(), id), clock.utcNow()),
  view({ id, title, priority, tags, created, due, done }) {
    const facts = {
      Title: title,
      Priority: priority,
      Tags: tags.join(", "),
      Created: day(created),
      Due: day(due),
      Done: day(done),
    };
    return panel(details(Object.fromEntries(Object.entries(facts).filter(([, value]) => value))), `Task ${id}`);
  },
});
