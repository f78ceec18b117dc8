import fc from "fast-check";
import { style } from "njia/terminal";
import { runCli, TestTerminal } from "njia/testing";
import { describe, expect, it } from "vitest";
import { replApp, screenAfter, type } from "./repl.fixture.js";

const screen = async (...args) => (await screenAfter(...args)).screen;
const lastLine = async (keys, options) =>
  (await screen(keys, options, { color: false })).findLast((line) => line.startsWith(">"));
const earlier = "say one\nsay two\ncount\n";

describe("history", () => {
  it.each([
    ["<up>", "> count"],
    ["<up><up><up><up><down>", "> say two"],
    ["say<up><up>", "> say one"],
    ["sa<up><down>", "> sa"],
    ["<pageup>", "> say one"],
    ["<ctrl+r>say<ctrl+r><end>!", "> say one!"],
    ["<ctrl+r>ON<backspace><backspace>tw<escape>", "> say two"],
    ["x<ctrl+r>one<ctrl+g>", "> x"],
    ["say o<right>", "> say one"],
    ["s<alt+f>", "> say"],
  ])("%s gives %s", async (keys, line) => expect(await lastLine(earlier + keys)).toBe(line));

  it("shows a suggestion dimly, and does not run it", async () => {
    const { screen: lines, stdout } = await screenAfter("say one two\nsay o");
    expect(lines.at(-1)).toBe("> say one two");
    expect(stdout).toContain(style.dim("ne two"));
    expect((await screen("say one two\nsay o\n")).slice(2)).toEqual(["> say o", '["o"]', ">"]);
  });

  it("shows a search, and runs nothing when it has failed", async () => {
    expect((await screen(`${earlier}<ctrl+r>tw`)).slice(-2)).toEqual(["> say two", "search: tw"]);
    expect((await screen(`${earlier}<ctrl+r>twx`)).slice(-2)).toEqual([">", "no match: twx"]);
    expect((await screen(`${earlier}<ctrl+r>twx\n`)).slice(-2)).toEqual(["1", ">"]);
  });
});

describe("Tab", () => {
  it.each([
    ["cou<tab>x", "> count x"],
    ["go Ne<tab>", "> go New\\"],
    ["go Ne<tab><tab><tab>", "> go New\\ Delhi"],
    ["go <tab><shift+tab>", "> go New\\ Delhi"],
    ['go "New Y<tab>', '> go "New York"'],
    ["go nai<tab>--f<tab>", "> go Nairobi --fast"],
    ["cou 1<left><left><tab>x", "> count x1"],
    ["exi<tab>", "> exit"],
  ])("%s gives %s", async (keys, line) => expect(await lastLine(keys)).toBe(line));

  it("lists the candidates, with their descriptions", async () => {
    expect(await screen("g<tab>")).toEqual(["> g", "greet", "go     Travel"]);
    expect(await screen("go <tab>", {}, { width: 24 })).toEqual(["> go N", "Nairobi    New York", "New Delhi"]);
  });
});

it("highlights by the route table", async () => {
  const { stdout } = await screenAfter("go x --fast --slow # note\nnope\n");
  expect(stdout).toContain(
    `${style.green("go")} x ${style.cyan("--fast")} ${style.red("--slow")} ${style.dim("# note")}`,
  );
  expect(stdout).toContain(style.red("nope"));
  expect((await screenAfter("go —fast\n")).stdout).toContain(`${style.green("go")} ${style.red("—fast")}`);
});

it("continues an open quote or a trailing backslash on the next line", async () => {
  expect(await screen("say 'a\nb' \\\nc<up>X\n")).toEqual(["> say 'a", "… bX' \\", "… c", '["a\\nbX","c"]', ">"]);
});

it("keeps killed text for the next line, and clears the line on Ctrl+C", async () => {
  expect(await screen("say a<ctrl+u>oops<ctrl+c><ctrl+y>\n")).toEqual(["> oops^C", "> say a", '["a"]', ">"]);
});

describe("key profiles", () => {
  it.each([
    ["emacs", "a\nb\n<alt+,>", "> a", { "alt+,": "beginning-of-history" }],
    ["emacs", "a<ctrl+g>b", "> b"],
    ["vscode", "one two<ctrl+z><ctrl+z><ctrl+y>", "> one"],
    ["vscode", "ab<ctrl+x><ctrl+v><ctrl+v>", "> abab"],
    ["vscode", "ab<escape>c", "> c"],
    ["default", "ab<ctrl+a><ctrl+o>c", "> cab", { "Ctrl+O": "backward-char" }],
    ["default", "ab<ctrl+a>c", "> abc", { "ctrl+a": null }],
  ])("%s: %s gives %s", async (profile, keys, line, overrides = {}) => {
    expect(await lastLine(keys, { keyBindings: { profile, overrides } })).toBe(line);
  });

  it.each([
    ["0x", "ne two.three 春夏"],
    ["0dw", "two.three 春夏"],
    ["0wdW", "one 春夏"],
    ["0d3w", "three 春夏"],
    ["0cwX<escape>", "X two.three 春夏"],
    ["0cwX<escape>w.", "X X.three 春夏"],
    ["0cwX<escape>u", "one two.three 春夏"],
    ["0dwu<ctrl+r>", "two.three 春夏"],
    ["bbD", "one two."],
    ["0deiX", "X two.three 春夏"],
    ["0dt.", ".three 春夏"],
    ["0ft;C!", "one two.!"],
    ["Ft;,x", "one two.hree 春夏"],
    ["0wdiw", "one .three 春夏"],
    ["0ywP", "one one two.three 春夏"],
    ["Xp", "one two.three 夏春"],
    ["02rx~", "xXe two.three 春夏"],
    ["Ia<escape>Ab", "aone two.three 春夏b"],
    ["hsX", "one two.three X夏"],
    ["ddiX", "X"],
    ["0dfz", "one two.three 春夏"],
    ["Ssay 'a b' c<escape>0ci'X", "say 'X' c"],
    ["\n<escape>kx", "one two.three 春"],
  ])("vi: %s gives %s", async (keys, line) => {
    expect(await lastLine(`one two.three 春夏<escape>${keys}`, { keyBindings: "vi" })).toBe(`> ${line}`);
  });

  it("vi shows its mode, and takes Escape with a quick next key", async () => {
    expect(await screen("abc\x1bhx", { keyBindings: "vi" })).toEqual(["> ac", "-- NORMAL --"]);
  });

  it("refuses unknown keys and actions", async () => {
    const start = (overrides) => runCli(replApp({ keyBindings: { overrides } }), "-i", { interactive: true });
    await expect(start({ "hyper+x": "undo" })).rejects.toThrow('no key "hyper+x"');
    await expect(start({ "ctrl+x": "explode" })).rejects.toThrow('unknown action "explode"');
  });
});

it("runs exactly what the screen shows, after any keys", async () => {
  const named =
    "left right home end backspace delete ctrl+w ctrl+k ctrl+y alt+y ctrl+t ctrl+z alt+b alt+d escape".split(" ");
  const key = fc.constantFrom(..."ab dwxpiu$0春", "👍🏽", "e\u0301", ...named.map((name) => `<${name}>`));
  await fc.assert(
    fc.asyncProperty(
      fc.array(key, { maxLength: 30 }),
      fc.constantFrom("default", "vi"),
      fc.integer({ min: 4, max: 30 }),
      async (keys, keyBindings, width) => {
        const app = replApp({ keyBindings });
        let ran = "";
        app.map("<*all>").withHandler(({ all }) => {
          ran = all.join("");
        });
        const terminal = new TestTerminal({ interactive: true, width, height: 200 }).keepInputOpen();
        const running = app.runRepl({ terminal: type(terminal, keys.join("")) });
        await terminal.waitForRead({ timeout: 30_000 });
        const shown = (await terminal.screen()).filter((line) => !line.startsWith("-- ")).join("");
        terminal.queueKey("enter").endInput();
        await running;
        expect(shown.replaceAll(" ", "")).toBe(`>${ran}`);
      },
    ),
    { seed: 11, numRuns: 150 },
  );
});

it.each([
  ["say a 'b c'\nsay d\nsay <alt+.>", "> say d"],
  ["say a 'b c'\nsay d\nsay <alt+.><alt+.><alt+.>x", "> say 'b c'x"],
  ["one<escape>two<ctrl+y>", "> twoone"],
  ["one two<shift+left><shift+left>X", "> one tX"],
  ["a春👍🏽<shift+left><shift+left><backspace>", "> a"],
  ["one two<ctrl+shift+left><ctrl+w><home><ctrl+y>", "> twoone"],
  ["ab<shift+home><alt+w><end><ctrl+y>", "> abab"],
  ["abc<shift+left><shift+left><right>d", "> abcd"],
  ["abc<shift+left><escape>d", "> abdc"],
  ["abc<shift+left><home>d", "> dabc"],
])("after %j the line is %j", async (keys, line) => {
  expect((await screenAfter(keys)).screen.at(-1)).toBe(line);
});

it("shows a selection, also without colour", async () => {
  expect((await screenAfter("abc<shift+left>")).stdout).toContain("ab\x1b[7mc");
  expect((await screenAfter("abc<shift+left>", {}, { color: false })).screen).toEqual(["> abc", "selected: c"]);
});

it("takes a function for a key, and a continuation prompt", async () => {
  const overrides = {
    f2: ({ text }) => ({ text: `say ${text}\x1b[2J`, submit: true }),
    f3: ({ text }) => ({ text: `'${text}`, cursor: 0 }),
    f4: () => {},
  };
  const { screen } = await screenAfter("hi<f2>b<f3>say <f4><end>\nc", {
    keyBindings: { overrides },
    continuationPrompt: "$& ",
  });
  expect(screen).toEqual(["> say hi", '["hi"]', "> say 'b", "$& c"]);
});
