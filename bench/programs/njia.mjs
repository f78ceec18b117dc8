import { createApp } from "njia";

const app = createApp({ name: "bench", version: "1.0.0" });
for (let index = 0; index < 20; index++) {
  app
    .map(`cmd${index} <id:int> <name> --force|Do not ask`)
    .withDescription(`Command number ${index}`)
    .withHandler(({ id, name, force }) => `${index} ${id} ${name} ${force}`);
}
void app.run();
