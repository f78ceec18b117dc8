import { defineEndpoint } from "njia";
import { tagNames } from "../completions.js";
import { drawTasks, withStatus } from "../views.js";

export default defineEndpoint("list --all,-a|Include finished tasks --tag,-t? <tag|Only tasks with this tag>", {
  description: "List the open tasks",
  kind: "query",
  aliases: ["ls"],
  completions: { tag: tagNames },
  async handler({ all, tag }, { services, clock }) {
    const { tasks } = await services.store.read();
    const wanted = tasks.filter((task) => (all || !task.done) && (tag === undefined || task.tags.includes(tag)));
    return wanted.map((task) => withStatus(task, clock.utcNow()));
  },
  view: drawTasks,
});
