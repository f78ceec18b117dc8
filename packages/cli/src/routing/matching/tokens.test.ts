import { createApp } from "njia";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";

it.each([
  ["cp a -x1 b --no-all -x 2 c", "from=a x=1 from=b all=false x=2 to=c"],
  ["-ax1 cp a b --json", "all=true x=1 from=a to=b"],
  ["a b --host --color", "from=a to=b host=any when="],
  ["cp --host h --color c --tag 1 2 -- -a b", "host=h when=c tags=1 tags=2 from=-a to=b"],
])("lists what was typed in %j, in order", async (line, expected) => {
  const app = createApp().withOption("--all,-a", { env: "ALL" });
  app
    .map("cp <from>+ <to> -x <x=0> --color <when?> --tag <*tags>")
    .withOption("--host <host?>", { preset: "any" })
    .asDefault()
    .withHandler((_args, { tokens }) => tokens.map(({ key, text }) => `${key}=${text}`).join(" "))
    .withView(String);
  expect((await runCli(app, line, { env: { ALL: "1" } })).value).toBe(expected);
});
