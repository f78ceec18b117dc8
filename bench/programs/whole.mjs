import { createApp } from "njia";
import { confirm, spinner, style, table } from "njia/terminal";

const app = createApp({ name: "bench", version: "1.0.0" });
for (let index = 0; index < 20; index++) {
  app
    .map(`cmd${index} <id:int> <name> --force|Do not ask`)
    .withDescription(`Command number ${index}`)
    .withHandler(async ({ id, name, force }, { terminal }) => {
      if (!force && !(await confirm(terminal, "Go on?"))) return undefined;
      const result = await spinner(terminal, "Working", async () => `${index} ${id} ${name} ${force}`);
      return table().addColumns("Result", "State").addRow(result, style.green("ok"));
    });
}
await app.run();
