import { defineEndpoint } from "njia";
import { panel, table } from "njia/terminal";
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
    const rows = Object.entries(facts).filter(([, value]) => value);
    return panel(table().border("none").hideHeaders().addColumn("").addColumn("").addRows(rows), `Task ${id}`);
  },
});
