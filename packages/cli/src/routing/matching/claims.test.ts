import { createApp } from "njia";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";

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
