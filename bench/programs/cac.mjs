import { cac } from "cac";

const cli = cac("bench");
for (let index = 0; index < 20; index++) {
  cli
    .command(`cmd${index} <id> <name>`, `Command number ${index}`)
    .option("--force", "Do not ask")
    .action((id, name, { force }) => console.log(`${index} ${id} ${name} ${force}`));
}
try {
  cli.help().version("1.0.0").parse();
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 2;
}
