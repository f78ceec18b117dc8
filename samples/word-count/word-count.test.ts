import { expect, it } from "vitest";
import { node, sample } from "../../tests/support/processes.js";

it("passes its own tests with plain node", () => {
  expect(node([sample("word-count"), "self-test"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("4 passed, 0 failed"),
  });
  expect(node([sample("word-count"), "self-test", "--tag", "nope"]).status).toBe(1);
});

it("counts what is piped in", () => {
  expect(node([sample("word-count")], { input: "größe 1, two\n" }).stdout).toBe("3\n");
});
