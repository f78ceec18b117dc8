import { createApp } from "njia";
import { config } from "njia/config";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";
import { z } from "zod";

it.each([
  ["tail -n +3 a", { n: "+3", files: ["a"] }, []],
  ["-n +3 tail +x a", { n: "+3", files: ["a"] }, ["+x"]],
  ["tail -n=1 +x", { n: "1" }, ["+x"]],
  ["tail -n -%", { n: "-%" }, []],
  ["tail --color +x", { when: "+x" }, []],
  ["tail --color -% red", { when: "red" }, ["-%"]],
  ["tail --tag +a +b -%", { tags: ["+a", "+b"] }, ["-%"]],
])("claims no word in the place of a value: %s", async (line, args, claimed) => {
  const app = createApp()
    .claimArguments((word) => word.startsWith("+") || word === "-%")
    .withOption("-n? <n>");
  app
    .map("tail <*files> --color <when?> --tag <*tags>")
    .withHandler((given, context) => ({ args: given, claimed: context.claimed }));
  expect((await runCli(app, line)).value).toMatchObject({ args, claimed });
});

it("gives a name with a colon to the option that declares it, and any other to config", async () => {
  const schema = z.object({ port: z.number().default(1), host: z.string().default("h") });
  const app = createApp().use(config({ sections: { db: { schema } } }));
  app
    .map("go --db:port? <own> -c? <codec> -c:v? <video> --a:b-c")
    .withHandler((args, { services }) => ({ ...args, ...services.config.db }));
  const { value } = await runCli(app, "--db:port=7 go --db:host=x -c:v h264 -c copy --a:b-c");
  expect(value).toMatchObject({ own: "7", port: 1, host: "x", video: "h264", codec: "copy", "a:bC": true });
});
