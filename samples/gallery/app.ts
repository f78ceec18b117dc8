import { setTimeout as sleep } from "node:timers/promises";
import { createApp } from "njia";
import {
  ask,
  columns,
  confirm,
  link,
  live,
  multiSelect,
  panel,
  progress,
  select,
  spinner,
  streamTable,
  style,
  table,
  track,
  tree,
} from "njia/terminal";

export const app = createApp({ name: "gallery", description: "Njia's widgets" });

app
  .map("")
  .withDescription("Show the panels, tables, rules and trees")
  .withHandler((_args, { terminal }) => {
    const services = table()
      .addColumn({ header: "Service", color: "cyan" })
      .addColumns("State", { header: "p99", align: "right" }, { header: "Note", grow: true })
      .addRow("api", style.green("up"), "41ms", "Steady since the last deploy 🚀")
      .addRow("search", style.yellow("slow"), "870ms", "The index in 東京 is being rebuilt")
      .addRow("mail", style.red.bold("down"), null, link("https://example.com/status", "See the status page"))
      .footer("3 in all", "1 up");
    const files = tree(style.bold("shop"))
      .add(tree(style.blue("endpoints")).add("deploy.ts", tree(style.blue("db")).add("migrate.ts")))
      .add("main.ts");
    const styles = [
      [style.bold("bold"), style.dim("dim"), style.italic("italic")],
      [style.underline("underline"), style.strikethrough("struck")],
      [style.red("red"), style.green("green"), style.blue("blue")],
      [style.yellow("yellow"), style.magenta("magenta"), style.cyan("cyan")],
      [style.coral("coral"), style.hex("#0c9")("#0c9"), style.rgb(204, 102, 255)("rgb")],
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
      .render(
        columns([
          panel(files, "Tree").border("square"),
          panel(styles.join("\n"), "Styles").border("heavy").borderColor("magenta"),
        ]).expand(),
      );
  });

app
  .map("live --step <step:duration=30ms|How long each step takes>")
  .withDescription("Show a spinner, progress bars and a live table")
  .withHandler(async ({ step }, { terminal }) => {
    await spinner(terminal, "Connecting", () => sleep(step * 30));
    const download = async (label: string, parts: number): Promise<void> => {
      const bar = progress(terminal, { label, unit: "bytes" });
      for (let part = 0; part < parts; part++) {
        await sleep(step);
        if (part === 15) bar.update({ total: parts * 64_000 });
        bar.advance(64_000);
      }
      bar.done();
    };
    await Promise.all([download("north.csv", 40), download("south-east.csv", 90)]);

    const checks = table().addColumns("Check", "Result");
    const view = live(terminal, checks);
    for (const name of track(terminal, ["columns", "dates", "totals"], { label: "Checking" })) {
      await sleep(step * 15);
      checks.addRow(name, style.green("passed"));
    }
    view.done();
  });

app
  .map("stream <count:int=20> --step <step:duration=60ms|How long each row takes>")
  .withDescription("Print a table's rows as they come")
  .withHandler(({ count, step }, { terminal }) => {
    async function* squares(): AsyncGenerator<object> {
      for (let number = 1; number <= count; number++) yield sleep(step, { number, square: number ** 2 });
    }
    return streamTable(terminal, squares());
  });

app
  .map("prompts")
  .withDescription("Ask the four kinds of question")
  .withHandler(async (_args, { terminal }) => ({
    name: await ask(terminal, "Project name?", { default: "shop" }),
    runtime: await select(terminal, "Runtime?", ["node", "bun", { value: "jvm", label: "jvm", disabled: true }]),
    extras: await multiSelect(terminal, "Extras?", ["repl", "completion", "config", "mcp"], { filter: true }),
    git: await confirm(terminal, "Start a git repository?"),
  }))
  .withView(({ name, runtime, extras, git }) => {
    const parts = [...extras, ...(git ? ["git"] : [])];
    return panel(
      `${style.bold(name)} for ${runtime}${parts.length > 0 ? `, with ${parts.join(", ")}` : ""}`,
      "Your project",
    );
  });
