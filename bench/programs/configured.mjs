import { createApp } from "njia";
import { config } from "njia/config";
import { z } from "zod";

const schema = z.object({ host: z.string().default("localhost"), port: z.number().default(5432) });
const app = createApp({ name: "bench", version: "1.0.0" }).use(config({ sections: { database: { schema } } }));
for (let index = 0; index < 20; index++) {
  app
    .map(`cmd${index} <id:int> <name> --force|Do not ask`)
    .withDescription(`Command number ${index}`)
    .withHandler(
      ({ id, name, force }, { services }) => `${index} ${id} ${name} ${force} ${services.config.database.port}`,
    );
}
void app.run();
