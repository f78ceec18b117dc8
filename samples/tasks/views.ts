import { type ITerminal, style } from "njia/terminal";
import { day, isPast } from "./days.js";
import type { Task } from "./task.js";

/** A task, and how it stands now. */
export type Listed = Task & { readonly overdue: boolean };

export function withStatus(task: Task, now: Date): Listed {
  return { ...task, overdue: !task.done && task.due !== undefined && isPast(task.due, now) };
}

export function drawTasks(tasks: readonly Listed[], terminal: ITerminal): ITerminal {
  if (tasks.length === 0) return terminal.writeLine("No tasks.");
  const rows = tasks.map(({ id, title, priority, due, done, overdue, tags }) => [
    id,
    done ? style.dim(`✓ ${title}`) : title,
    priority === "high" ? style.yellow(priority) : priority,
    overdue ? style.red(`${day(due)} overdue`) : day(due),
    tags.join(", "),
  ]);
  return terminal.writeTable((table) =>
    table
      .addColumn("#", "right")
      .addColumn("Title")
      .addColumn("Priority")
      .addColumn("Due")
      .addColumn("Tags")
      .addRows(rows),
  );
}

export function describeChange({ changed, dryRun }: { changed: readonly number[]; dryRun: boolean }): string {
  if (changed.length === 0) return "Nothing to change.";
  return `${dryRun ? "Would change" : "Changed"} task${changed.length > 1 ? "s" : ""} ${changed.join(", ")}.`;
}
