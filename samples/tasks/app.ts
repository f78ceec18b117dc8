import { createApp } from "njia";
import { completion } from "njia/completion";
import { config } from "njia/config";
import { docs } from "njia/docs";
import { mcp } from "njia/mcp";
import { z } from "zod";
import { FileStore, type Store } from "./store.js";
import { storePath } from "./store-path.js";
import { Priority } from "./task.js";

const sections = {
  store: { schema: z.object({ file: z.string().min(1) }), values: { file: "~/.tasks.json" }, paths: ["file"] },
  defaults: { schema: z.object({ priority: Priority.default("normal") }) },
};

export const app = createApp({ name: "tasks", version: "1.0.0", description: "A task tracker" })
  .strict()
  .use(config({ sections, searchParents: true, command: true }))
  .addService("store", (context): Store => new FileStore(storePath(context.services.config.store.file, context)))
  .discoverEndpoints(new URL("./endpoints", import.meta.url))
  .addRepl()
  .use(completion())
  .use(docs())
  .use(mcp({ expose: "all" }));

const tag = app
  .group("tag")
  .withDescription("Work with tags")
  .withOption("--dry-run,-n", "Show what would change, and save nothing");

declare module "njia" {
  interface Register {
    app: typeof app;
    groups: { tag: typeof tag };
  }
}
