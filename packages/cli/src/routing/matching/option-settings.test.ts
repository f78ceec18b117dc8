import { describe, expect, it } from "vitest";
import { appOf, outcome } from "./grammar.fixture.js";

const failing = (code, text = "") => expect.stringMatching(new RegExp(`^${code}: .*${text}`, "s"));
const expectOutcome = async (app, line, expected, env) =>
  expect({ got: await outcome(app, line, env) }).toMatchObject({ got: expected });
const building = (options) => () => appOf({ pattern: "", options }).build();

describe("bareNumber", () => {
  const app = appOf({
    pattern: "head <*files> -c? <c:int> -1",
    options: { "--lines,-n <n:int=10>": { bareNumber: true } },
  });

  it.each([
    ["-5 head a", { n: 5, files: ["a"] }],
    ["head -5 -n 2 -30", { n: 30 }],
    ["head -5 -n -2", { n: -2 }],
    ["head -c -5", { n: 10, c: -5 }],
    ["head -1", { n: 10, 1: true }],
    ["head -2.5 -- -5", { n: 10, files: ["-2.5", "-5"] }],
    ["head -99999999999999999999", failing("invalid_value", "--lines")],
    ["head --help", expect.stringContaining("also -<number>")],
  ])("%s", (line, expected) => expectOutcome(app, line, expected));

  it("needs a value, and one option alone may have it", () => {
    expect(building({ "-a": { bareNumber: true } })).toThrow("is a flag");
    expect(building({ "-a <a>": { bareNumber: true }, "-b <b>": { bareNumber: true } })).toThrow(
      "-a and -b cannot both",
    );
  });
});
