import { createApp } from "njia";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";

it("says under NJIA_DEBUG why each route lost, and shows no value", async () => {
  const app = createApp();
  const patterns = [
    "go <to> --fast",
    "go <to> <via> --fast",
    "go <to>",
    "go <to> --fast --seat <n>",
    "go <*all> --fast",
    "stay",
  ];
  for (const pattern of patterns) app.map(pattern).withHandler(() => "ran");
  const { stdout, stderr } = await runCli(app, "go SEKRET --fast", { env: { NJIA_DEBUG: "1" } });
  expect([stdout, ...stderr.trimEnd().split("\n")]).toEqual([
    "ran\n",
    "debug: 'go <to> --fast': chosen",
    "debug: 'go <to> <via> --fast': does not fit: <via> is missing",
    "debug: 'go <to>': does not fit: word 3 is no option of it",
    "debug: 'go <to> --fast --seat <n>': does not fit: --seat is missing",
    "debug: 'go <*all> --fast': fits, but it has a catch-all",
  ]);
});
