import { readFileSync } from "node:fs";
import { AssertionError, arrange, assertAll, check, expectError, runCli, TestTerminal } from "njia/testing";
import "njia/testing/vitest";
import { createApp } from "njia";
import { describe, expect, it } from "vitest";

class HttpError extends Error {
  status = 404;
}
class GoneError extends HttpError {}

const source = readFileSync(new URL(import.meta.url), "utf8").split("\n");
/** The line of this file that the first place in a text points to. */
const lineAt = (text) => source[/assertions\.test\.ts:(\d+)/.exec(text)[1] - 1].trim();

/** Runs an assertion that must fail, and gives its message and the line that its stack starts at. */
async function failure(assertion) {
  const error = await (async () => assertion())().then(
    () => expect.fail("it passed"),
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(AssertionError);
  return { message: error.message, line: lineAt(error.stack.replace(error.message, "").split("\n")[1]) };
}

describe.each([
  [
    "sync",
    (error) => () => {
      throw error;
    },
    () => 5,
  ],
  ["async", (error) => () => Promise.reject(error), async () => 5],
])("expectError on a %s function", (_kind, throwing, returning) => {
  const gone = new GoneError("Not found: a, a", { cause: new TypeError("bad id") });

  it.each([
    [undefined],
    [HttpError],
    [new GoneError("Not found: a, a", { cause: new TypeError("bad id") })],
    [{ type: GoneError, exact: true, properties: { status: 404 } }],
    [{ message: "found", cause: "bad" }],
    [{ message: /^Not/g, cause: { type: TypeError, message: /id$/ } }],
    [
      {
        message: {
          equals: "not FOUND: a, a",
          startsWith: "NOT",
          endsWith: "A",
          matches: /^not/,
          contains: "A",
          containsCount: 2,
          ignoreCase: true,
        },
      },
    ],
    [{ message: { containsCount: ["o", 2] } }],
  ])("resolves to the error when %o holds", async (expectation) => {
    expect(await expectError(throwing(gone), expectation)).toBe(gone);
  });

  it.each([
    [TypeError, "[-] type is TypeError"],
    [{ type: HttpError, exact: true }, "[-] type is exactly HttpError"],
    [new GoneError("Not found"), '[-] message equals "Not found"'],
    [{ message: "FOUND" }, '[-] message contains "FOUND"'],
    [{ message: { startsWith: "a", endsWith: "b" } }, '[-] message starts with "a"\n  [-] message ends with "b"'],
    [{ message: { contains: "a", containsCount: 1 } }, '[-] message contains "a" 1 times (found 2)'],
    [{ cause: RangeError }, "[-] cause type is RangeError"],
    [{ cause: { cause: Error } }, "[-] cause has a cause"],
    [{ properties: { status: 500 } }, "[-] status is 500 (found 404)"],
  ])("fails when %o does not", async (expectation, line) => {
    expect((await failure(() => expectError(throwing(gone), expectation))).message).toContain(line);
  });

  it("lists what held and what did not, and points at its caller", async () => {
    expect(await failure(() => expectError(throwing(gone), { type: Error, message: /x/ }))).toEqual({
      message:
        'The error is not the expected one. Thrown: GoneError: "Not found: a, a"\n  [+] type is Error\n  [-] message matches /x/',
      line: expect.stringContaining("expectError(throwing(gone), { type: Error"),
    });
  });

  it("fails when nothing is thrown, even for plain Error", async () => {
    expect(await failure(() => expectError(returning, Error))).toEqual({
      message: "Expected an error, but nothing was thrown. Returned: 5\n  [-] type is Error",
      line: expect.stringContaining("expectError(returning, Error)"),
    });
  });
});

it.each([
  [() => expectError(undefined, TypeError), "expected a function"],
  [() => expectError(() => JSON.parse(""), { mesage: "x" }), "'mesage' is not part of"],
  [() => expectError(() => JSON.parse(""), /x/), "write { message"],
  [() => check(async () => false), "sync condition"],
  [() => check(true), "takes a function"],
])("refuses a use that could not fail (%#)", async (misuse, message) => {
  await expect((async () => misuse())()).rejects.toThrow(message);
});

describe("assertAll", () => {
  it("runs all in order", async () => {
    const order = [];
    await assertAll(
      async () => order.push(await 1),
      () => order.push(2),
    );
    expect(order).toEqual([1, 2]);
  });

  it("reports every failure with its own place", async () => {
    const first = () => expect(1).toBe(2);
    const third = async () => check(() => [].length, await "empty");
    const [second, fourth] = [() => {}, () => 1 > 2];
    const { message, line } = await failure(() => assertAll(first, second, third, fourth));
    const [headline, ...parts] = message.split(/\n(?= {2}\d\))/);
    expect([headline, line]).toEqual(["3 of 4 assertions failed:", expect.stringContaining("assertAll(first")]);
    expect(parts.map((part) => [part.split("\n")[0], lineAt(part).slice(0, 11)])).toEqual([
      ["  1) expected 1 to be 2 // Object.is equality", "const first"],
      ["  3) empty", "const third"],
      ["  4) returned false: 1 > 2", line.slice(0, 11)],
    ]);
  });
});

describe("check without the plugin", () => {
  it("passes, or shows the source", async () => {
    const age = 16;
    check(() => age < 18);
    expect(await failure(() => check(() => age >= 18 && runCli))).toEqual({
      message: "Check failed:\n  age >= 18 && runCli",
      line: expect.stringContaining("check(() => age >= 18"),
    });
  });
});

describe("arrange", () => {
  const parsing = (text) => arrange(Promise.resolve(text)).act(JSON.parse);

  it("gives the result when every step holds", async () => {
    expect(
      await parsing("2")
        .assert((n, text) => `${n}` === text)
        .and(async (n) => expect(n).toBe(2)),
    ).toBe(2);
    expect(
      await parsing("{")
        .throws(SyntaxError)
        .and((error) => error.message.includes("JSON")),
    ).toBeInstanceOf(SyntaxError);
  });

  it("reports all failed steps together, each at its own line", async () => {
    const start = arrange(1).act((n) => n + 1);
    const one = start.assert((n) => n === 3);
    const two = one.and((n) => n === 2).and((n) => expect(n).toBe(4));
    const { message, line } = await failure(() => two);
    const [headline, ...parts] = message.split(/\n(?= {2}\d\))/);
    expect([headline, line]).toEqual(["2 of 3 assertions failed:", "const start = arrange(1).act((n) => n + 1);"]);
    expect(parts.map((part) => lineAt(part).slice(0, 9))).toEqual(["const one", "const two"]);
    expect(parts[0]).toContain("1) returned false: (n) => n === 3");
  });

  it("fails when the action throws unexpectedly, or does not throw", async () => {
    await expect(parsing("{").assert(() => true)).rejects.toThrow(SyntaxError);
    expect(await failure(() => parsing("1").throws())).toEqual({
      message: "Expected an error, but nothing was thrown. Returned: 1",
      line: expect.stringContaining('parsing("1").throws()'),
    });
  });
});

it("waitForOutput and waitForRead fail with the output so far", async () => {
  const terminal = new TestTerminal().writeLine("one").writeError("two\x07");
  expect(await failure(() => terminal.waitForOutput(/three/, { timeout: 1 }))).toEqual({
    message: "/three/ did not appear within 1 ms. The output so far:\n  one\n  two\\x07",
    line: expect.stringContaining("terminal.waitForOutput(/three/"),
  });
  expect((await failure(() => terminal.waitForRead({ timeout: 1 }))).message).toContain("did not wait for input");
});

describe("the matchers", () => {
  const app = createApp()
    .map("<word>")
    .withHandler(({ word }, { terminal }) => terminal.writeLine(`a ${word}`, { color: "red" }).writeErrorLine("warned"))
    .done();
  const details = '\ncommand line: "b c"\nexit code: 0\nstdout:\n  a b c\nstderr:\n  warned';

  it("pass, also on coloured output", async () => {
    const result = await runCli(app, "b", { color: true });
    expect(result).toExitWith(0);
    expect(result).toPrint(/^a b$/m);
    expect(result).toPrintError("warned");
    expect(result).not.toPrint("warned");
  });

  it.each([
    [(result) => expect(result).toExitWith(2), "to exit with 2"],
    [(result) => expect(result).toPrint("x"), 'to print "x" on stdout'],
    [(result) => expect(result).not.toPrintError(/w/), "not to print /w/ on stderr"],
  ])("fail with the command line and both streams (%#)", async (match, what) => {
    const error = await runCli(app, "'b c'")
      .then(match)
      .catch((thrown) => thrown);
    expect(error.message).toBe(`Expected the run ${what}.${details}`);
    expect(lineAt(error.stack)).toContain(what);
  });

  it("say so when the run was not awaited", () => {
    expect(() => expect(runCli(app, "b")).not.toExitWith(1)).toThrow("await runCli()");
  });
});

it("expectError takes a promise, and a test of the error", async () => {
  const failing = () => Promise.reject(Object.assign(new RangeError("no"), { code: 7 }));
  function isSeven(error) {
    return error.code === 7;
  }
  for (const expectation of [(error) => error.code === 7, isSeven, RangeError])
    expect((await expectError(failing(), expectation)).code).toBe(7);
  await expect(expectError(failing, (error) => error.code === 8)).rejects.toThrow(/\[-\] passes .*code === 8/);
  await expect(expectError(Promise.resolve(1), isSeven)).rejects.toThrow("nothing was thrown. Returned: 1");
  await expect(expectError(failing, async () => false)).rejects.toThrow("must be sync");
});
