import { setTimeout as sleep } from "node:timers/promises";
import { createApp } from "njia";
import { ask, confirm, link, multiSelect, panel, progress, select, spinner, style, table, tree } from "njia/terminal";

export const app = createApp({ name: "gallery", description: "Njia's widgets" });

app
  .map("")
  .withDescription("Show the panels, tables, rules and trees")
  .withHandler((_args, { terminal }) => {
    const services = table()
      .addColumn({ header: "Service", color: "cyan" })
      .addColumn("Region")
      .addColumn("State")
      .addColumn("p99", "right")
      .addColumn("Note")
      .addRow("api", "Nairobi", style.green("up"), "41 ms", "Steady since the last deploy 🚀")
      .addRow("search", "東京", style.yellow("slow"), "870 ms", "The index is being rebuilt")
      .addRow("mail", "Zürich", style.red.bold("down"), null, link("https://example.com/status", "See the status page"))
      .expand();
    const files = tree(style.bold("shop"))
      .add(tree(style.blue("endpoints")).add("deploy.ts", tree(style.blue("db")).add("migrate.ts")))
      .add("main.ts");
    const styles = [
      [style.bold("bold"), style.dim("dim"), style.italic("italic")],
      [style.underline("underline"), style.strikethrough("struck")],
      [style.red("red"), style.green("green"), style.blue("blue")],
      [style.yellow("yellow"), style.magenta("magenta"), style.cyan("cyan")],
      ["#f80", "#0c9", "#c6f"].map((color) => style.hex(color)(color)),
      [style.black.onWhite(" on white "), style.inverse(" inverse ")],
    ].map((row) => row.join(" "));

    terminal
      .writePanel((box) =>
        box
          .header(style.bold("Njia"))
          .borderColor("cyan")
          .content("Widgets measure by terminal cell, nest in each other, and fit any width."),
      )
      .writeRule((line) => line.title("Table").color("gray"))
      .writeTable(services)
      .writeRule((line) => line.title("Nesting").style("doubled").color("gray"))
      .writeTable((grid) =>
        grid
          .border("none")
          .hideHeaders()
          .expand()
          .addColumn("")
          .addColumn("")
          .addRow(
            panel(files, "Tree").border("square"),
            panel(styles.join("\n"), "Styles").border("heavy").borderColor("magenta"),
          ),
      );
  });

app
  .map("live --step <step:duration=30ms|How long each step takes>")
  .withDescription("Show a spinner, then two progress bars")
  .withHandler(async ({ step }, { terminal }) => {
    await spinner(terminal, "Connecting", () => sleep(step * 30));
    const download = async (label: string, total: number): Promise<void> => {
      const bar = progress(terminal, { label, total });
      for (let part = 0; part < total; part++) {
        await sleep(step);
        bar.advance();
      }
      bar.done();
      terminal.writeLine(`Saved ${label}`);
    };
    await Promise.all([download("north.csv", 40), download("south.csv", 90)]);
  });

app
  .map("prompts")
  .withDescription("Ask the four kinds of question")
  .withHandler(async (_args, { terminal }) => ({
    name: await ask(terminal, "Project name?", { default: "shop" }),
    runtime: await select(terminal, "Runtime?", ["node", "bun"]),
    extras: await multiSelect(terminal, "Extras?", ["repl", "completion", "config", "mcp"]),
    git: await confirm(terminal, "Start a git repository?"),
  }));
