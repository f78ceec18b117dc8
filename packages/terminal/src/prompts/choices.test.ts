import { multiSelect, select } from "njia/terminal";
import { TestTerminal } from "njia/testing";
import { describe, expect, it } from "vitest";

const tty = (keys = "") =>
  keys
    .split(" ")
    .filter(Boolean)
    .reduce((terminal, key) => terminal.queueKey(key), new TestTerminal({ interactive: true }).keepInputOpen());
const plans = ["free", { value: "team", label: "Team", disabled: "sold out" }, "pro", "max"];

it.each([
  ["enter", {}, "free"],
  ["down enter", {}, "pro"],
  ["up enter", { default: "pro" }, "free"],
  ["enter", { default: "max" }, "max"],
  ["enter", { default: "team" }, "pro"],
  ["r down enter", { filter: true }, "pro"],
  ["t e enter ctrl+u m a enter", { filter: true }, "max"],
])("select by %s with %j gives %s", async (keys, options, expected) => {
  expect(await select(tty(keys), "Plan?", plans, options)).toBe(expected);
});

it.each([
  ["a enter", {}, ["free", "pro", "max"]],
  ["space enter", { default: ["max", "free"] }, ["max"]],
  ["m a space ctrl+u r ctrl+a enter", { filter: true }, ["free", "pro", "max"]],
  ["b e t a enter", { filter: true }, []],
])("multiSelect by %s with %j gives %j", async (keys, options, expected) => {
  expect(await multiSelect(tty(keys), "Plans?", plans, options)).toEqual(expected);
});

it("shows the keys, and why a choice is disabled", async () => {
  const terminal = tty("space");
  const answer = multiSelect(terminal, "Plans?", plans);
  await terminal.waitForRead();
  expect(await terminal.screen()).toEqual([
    "? Plans?",
    "› ◉ free",
    "  ○ Team  (sold out)",
    "  ○ pro",
    "  ○ max",
    "  ↑↓ move · space pick · a all · enter done · esc cancel",
  ]);
  terminal.queueKey("escape");
  await expect(answer).rejects.toMatchObject({ exitCode: 130 });
});

it("narrows 10,000 choices by every word, whatever its case and accents", async () => {
  const cities = Array.from({ length: 10_000 }, (_, index) => `${index % 2 ? "Zürich" : "Lamu"} ${index}`);
  const terminal = tty().queueKeys("999 ZUR 8");
  const answer = select(terminal, "City?", cities, { filter: true });
  await terminal.waitForRead();
  expect((await terminal.screen()).slice(0, -1)).toEqual(["? City? 999 ZUR 8", "› Zürich 8999"]);
  terminal.queueKey("enter");
  expect(await answer).toBe("Zürich 8999");
});

describe("choices from a function", () => {
  const search = async (text) => ["ant", "ape", "bee"].filter((name) => name.startsWith(text));

  it("are waited for by a quick Enter", async () => {
    expect(await select(tty("b enter"), "Which?", search)).toBe("bee");
    expect(await multiSelect(tty("b space ctrl+u a p space enter"), "Which?", search)).toEqual(["bee", "ape"]);
  });

  it("never come from an older text, whose search is aborted", async () => {
    const calls = [];
    const terminal = tty();
    const answer = select(terminal, "Which?", (text, { signal }) => {
      terminal.writeLine(`asked for "${text}"`);
      return new Promise((resolve) => calls.push({ signal, resolve }));
    });
    await terminal.waitForOutput('asked for ""');
    await terminal.queueKeys("b").waitForOutput('asked for "b"');
    calls[1].resolve(["new"]);
    calls[0].resolve(["old"]);
    await terminal.waitForOutput("new");
    terminal.queueKey("enter");
    expect([await answer, calls[0].signal.aborted]).toEqual(["new", true]);
  });

  it("may fail, and be searched for again", async () => {
    const terminal = tty();
    const answer = select(terminal, "Which?", (text) => (text ? search(text) : Promise.reject(new Error("offline"))));
    await terminal.waitForOutput("offline");
    terminal.queueLine("a");
    expect(await answer).toBe("ant");
  });

  it("are found by a piped line that leaves no doubt", async () => {
    const terminal = new TestTerminal("a\nb\n");
    expect(await select(terminal, "Which?", search)).toBe("bee");
    expect(terminal.errorOutput).toContain('"a" is not a choice');
  });
});

it("takes an empty piped line as the default, and refuses a disabled choice", async () => {
  const terminal = new TestTerminal("2\n\n\n");
  expect(await select(terminal, "Plan?", plans, { default: "pro" })).toBe("pro");
  expect(await multiSelect(terminal, "Plans?", plans, { default: ["max"] })).toEqual(["max"]);
  expect(terminal.errorOutput).toContain('"2" cannot be chosen (sold out).');
});
