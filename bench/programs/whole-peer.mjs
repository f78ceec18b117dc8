import { confirm, spinner } from "@clack/prompts";
import { cac } from "cac";
import Table from "cli-table3";
import colors from "picocolors";

const cli = cac("bench");
for (let index = 0; index < 20; index++) {
  cli
    .command(`cmd${index} <id> <name>`, `Command number ${index}`)
    .option("--force", "Do not ask")
    .action(async (id, name, { force }) => {
      if (!force && (await confirm({ message: "Go on?" })) !== true) return;
      const turning = spinner();
      turning.start("Working");
      const result = await Promise.resolve(`${index} ${id} ${name} ${force}`);
      turning.stop("Working");
      const table = new Table({ head: ["Result", "State"] });
      table.push([result, colors.green("ok")]);
      console.log(table.toString());
    });
}
cli.help().version("1.0.0").parse(process.argv, { run: false });
await cli.runMatchedCommand();
