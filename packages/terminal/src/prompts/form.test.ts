import { setTimeout as sleep } from "node:timers/promises";
import {
  ask,
  askNumber,
  confirm,
  form,
  handOver,
  multiSelect,
  select,
  spinner,
  Terminal,
  withTerminal,
} from "njia/terminal";
import { TestTerminal } from "njia/testing";
import { describe, expect, it } from "vitest";
import { deviceOf } from "../terminal/device-of.js";

const [BACK, DOWN] = ["\x1b[Z", "\x1b[B"];
const tty = (input, options) => new TestTerminal({ interactive: true, input, width: 50, ...options });

function issueForm(terminal, given = {}, calls = []) {
  const noting = (key, get) => [key, (...args) => calls.push(key) && get(...args)];
  return form(terminal, "New issue")
    .field(...noting("title", (terminal) => given.title ?? ask(terminal, "Title?")))
    .field(...noting("repo", () => "njia"))
    .field(...noting("kind", (terminal) => given.kind ?? select(terminal, "Kind?", ["bug", "idea"])))
    .field(...noting("points", (terminal, { kind }) => (kind === "bug" ? askNumber(terminal, "Points?") : undefined)))
    .field(...noting("sure", (terminal) => given.sure ?? confirm(terminal, "Sure?")));
}

it("draws a title, a rail that wrapped lines keep, and a closing line", async () => {
  const terminal = tty("The build prints nothing at all, and exits with 0\r\r").keepInputOpen();
  const answers = issueForm(terminal).run();
  await terminal.waitForOutput("Points?");
  const head = [
    "┌ New issue",
    "│ ✓ Title? › The build prints nothing at all, and",
    "│   exits with 0",
    "│ ✓ Kind? › bug",
  ];
  expect(await terminal.screen()).toEqual([...head, "│ ? Points?", "└ shift+tab back"]);
  terminal.queueKeys("3\ry\r");
  expect(await answers).toMatchObject({ repo: "njia", kind: "bug", points: 3, sure: true });
  expect(await terminal.screen()).toEqual([...head, "│ ✓ Points? › 3", "│ ✓ Sure? › yes", "└ Done"]);
});

it.each([24, 5, 2])("goes back to the last field that asked, with its answer in place, in %d rows", async (height) => {
  const [terminal, calls] = [tty(`Fix\r${DOWN}\r${BACK}${BACK}${BACK} it\r\r\r`, { height }), []];
  expect(await issueForm(terminal, {}, calls).run()).toEqual({
    title: "Fix it",
    repo: "njia",
    kind: "idea",
    points: undefined,
    sure: false,
  });
  expect(calls.join(" ")).toBe("title repo kind points sure kind title repo kind points sure");
  expect(await terminal.screen()).toEqual(
    ["┌ New issue", "│ ✓ Title? › Fix it", "│ ✓ Kind? › idea", "│ ✓ Sure? › no", "└ Done"].slice(1 - height),
  );
});

it("drops the answer of a field that no longer asks", async () => {
  const toIdea = `${BACK}${BACK}${DOWN}\r`;
  expect((await issueForm(tty(`t\r\r3\r${toIdea}\r`)).run()).points).toBeUndefined();
  expect((await issueForm(tty(`t\r\r3\r${toIdea}${BACK}${DOWN}\r5\r\r`)).run()).points).toBe(5);
});

it("recalls picks, also of choices that are made anew, but no secret", async () => {
  const choices = () => ["a", "b", "c"].map((label) => ({ label, value: { label } }));
  const terminal = tty(`${DOWN} \r${DOWN}${DOWN}\rold\r${BACK}${BACK}${BACK}\r\rnew\r\r`);
  const answers = form(terminal, "Set-up")
    .field("many", () => multiSelect(Terminal, "Many?", choices()))
    .field("one", () => select(terminal, "One?", async () => choices()))
    .field("pin", () => ask(terminal, "PIN?", { secret: true }))
    .field("last", () => ask(terminal, "Last?").catch(() => "caught"));
  const result = await withTerminal(terminal, () => answers.run());
  expect(result).toMatchObject({ many: [{ label: "b" }], pin: "new", last: "" });
});

describe("goes back whatever a field catches", () => {
  const askUrl = (terminal) => ask(terminal, "URL?").then((text) => new URL(text).href);
  async function untilValid(terminal, between) {
    for (;;) {
      try {
        return await askUrl(terminal);
      } catch {
        await between?.();
      }
    }
  }
  const inner = (terminal, get) =>
    form(terminal, "Inner")
      .field("url", get)
      .run()
      .then(({ url }) => url);

  it.each([
    ["a loop", untilValid],
    ["a loop that pauses", (terminal) => untilValid(terminal, () => sleep(5))],
    ["another question", (terminal) => askUrl(terminal).catch(() => confirm(terminal, "Skip?"))],
    ["a fallback", (terminal) => askUrl(terminal).catch(() => "none")],
    ["a key to go on", (terminal) => untilValid(terminal, () => terminal.readKey())],
    ["a loop under handOver", (terminal) => handOver(terminal, () => untilValid(terminal))],
    [
      "a loop under a spinner",
      (terminal) => spinner(terminal, "Site", () => untilValid(terminal), { transient: true }),
    ],
    ["a loop in an inner form", (terminal) => inner(terminal, untilValid)],
    ["an inner form again", (terminal) => inner(terminal, askUrl).catch(() => inner(terminal, askUrl))],
  ])("%s", async (_, get) => {
    const terminal = tty(`a\r${BACK}b\rhttp://x\r`);
    const answers = form(terminal, "Site")
      .field("name", () => ask(terminal, "Name?"))
      .field("url", get);
    expect(await answers.run()).toEqual({ name: "ab", url: "http://x/" });
    expect(await terminal.screen()).toEqual(["┌ Site", "│ ✓ Name? › ab", "│ ✓ URL? › http://x", "└ Done"]);
    expect(deviceOf(terminal).input.raw.isOn).toBe(false);
  });

  it("runs the finally around a catch that asks something else, and ends a loop that counts", async () => {
    let [ended, count] = [0, 0];
    const counting = (terminal) => ask(terminal, `Try ${++count}?`).catch(() => counting(terminal));
    const answers = form(tty(`a\r${BACK}\r1\r${BACK}\r2\r`), "Site")
      .field("name", (terminal) => ask(terminal, "Name?"))
      .field("port", (terminal) =>
        ask(terminal, "Port?")
          .catch(() => confirm(terminal, "Skip?"))
          .finally(() => ended++),
      )
      .field("last", counting);
    expect([await answers.run(), ended]).toEqual([{ name: "a", port: "1", last: "2" }, 3]);
  });

  it("asks no question that the field had queued, and runs its finally", async () => {
    const [terminal, ended] = [tty(`a\r${BACK}b\r1\r2\r`), []];
    const answers = form(terminal, "Size")
      .field("name", () => ask(terminal, "Name?"))
      .field("size", () =>
        Promise.all([askNumber(terminal, "Width?"), askNumber(terminal, "Height?")]).finally(() => ended.push("size")),
      );
    expect([await answers.run(), ended]).toEqual([{ name: "ab", size: [1, 2] }, ["size", "size"]]);
  });
});

it("keeps the answers in sight while a field works", async () => {
  const terminal = tty("x\r");
  const { seen } = await form(terminal, "Deploy")
    .field("name", () => ask(terminal, "Name?"))
    .field("seen", () =>
      spinner(terminal, "Looking", () => sleep(100).then(() => terminal.screen()), { transient: true }),
    )
    .run();
  expect(seen).toEqual(["┌ Deploy", "│ ✓ Name? › x", expect.stringMatching(/^. Looking$/)]);
});

it("closes as cancelled on Escape", async () => {
  const terminal = tty("t\r").queueKey("escape");
  await expect(issueForm(terminal).run()).rejects.toMatchObject({ key: "escape" });
  expect(await terminal.screen()).toEqual(["┌ New issue", "│ ✓ Title? › t", "│ ✗ Kind?", "└ Cancelled"]);
});

it("reads a line for each question from a pipe", async () => {
  const terminal = new TestTerminal("t\nbug\n2\nyes\n");
  expect(await issueForm(terminal).run()).toEqual({ title: "t", repo: "njia", kind: "bug", points: 2, sure: true });
  expect(terminal.errorOutput).toMatch(/^New issue\nTitle\? \nKind\?/);
});

it.each([true, false])("shows nothing where no field asks (interactive: %s)", async (interactive) => {
  const terminal = new TestTerminal({ interactive });
  await issueForm(terminal, { title: "t", kind: "idea", sure: true }).run();
  expect(terminal.allOutput).toBe("");
});

it("goes back at the Linux console's Shift+Tab", async () => {
  const answers = (back) => issueForm(tty(`One\r${back} more\r${DOWN}\ry\r`)).run();
  expect(await answers("\x1b\t")).toEqual(await answers(BACK));
  expect(await answers("\x1b\t")).toMatchObject({ title: "One more" });
});
