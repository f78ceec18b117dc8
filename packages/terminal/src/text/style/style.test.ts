import { link, style } from "njia/terminal";
import { TestTerminal } from "njia/testing";
import { expect, it } from "vitest";
import { adapt } from "./adapt.js";

const codes = (text) => text.replace(/\x1b\[([\d;]*)m/g, "<$1>");

it.each([
  [style.green("a"), "<32>a<39>"],
  [style.red.bold.underline("a"), "<31><1><4>a<24><22><39>"],
  [style.black.onWhite("a"), "<30><47>a<49><39>"],
  [style.gray.onBrightCyan("a"), "<90><106>a<49><39>"],
  [style.italic.strikethrough.inverse(1), "<3><9><7>1<27><29><23>"],
  [style.hex("#f80").onHex("#000010")("a"), "<38;2;255;136;0><48;2;0;0;16>a<49><39>"],
  [style.red(`a${style.blue("b")}c`), "<31>a<34>b<39><31>c<39>"],
  [style.bold(`a${style.dim("b")}c`), "<1>a<2>b<22><1>c<22>"],
  [style.red("a\x1b[0mb"), "<31>a<0><31>b<39>"],
  [style.onRed("a\nb\n"), "<41>a<49>\n<41>b<49>\n"],
  [style.red(""), ""],
])("styles %j", (text, expected) => expect(codes(text)).toBe(expected));

it("colours a write by name, .NET name or hex", () => {
  const terminal = new TestTerminal({ color: true })
    .write("a", { color: "darkRed", background: "darkGray" })
    .writeLine("b", { color: "#010203" })
    .writeRule((rule) => rule.title(""), { color: "brightBlue" });
  expect(codes(terminal.output)).toBe(`<100><31>a<39><49><38;2;1;2;3>b<39>\n<94>${"─".repeat(80)}<39>\n`);
  expect(() => terminal.write("a", { color: "blurple" })).toThrow('unknown colour "blurple"');
});

it.each([
  [3, "<1;38;2;255;136;0>a<48;5;21>"],
  [2, "<1;38;5;208>a<48;5;21>"],
  [1, "<1;93>a<104>"],
  [0, "a"],
])("brings colours down to level %d, and lets cursor codes through", (level, expected) => {
  expect(codes(adapt("\x1b[1;38;2;255;136;0ma\x1b[48;5;21m\x1b[2K", level, false))).toBe(`${expected}\x1b[2K`);
});

it("writes a link where there are links, and spells it out elsewhere", () => {
  const write = (hyperlinks) =>
    new TestTerminal({ hyperlinks })
      .writeLinkLine("https://a.example", "a")
      .writeLink("https://b.example")
      .write(link("https://c.example", " c")).output;
  expect(write(false)).toBe("a (https://a.example)\nhttps://b.example c");
  expect(write(true)).toContain("\x1b]8;;https://a.example\x1b\\a\x1b]8;;\x1b\\\n");
});

it("lets no URL end its own link", () => {
  const url = "https://a.example/é\x1b\\\x07\x9c\x1b[2J";
  expect(link(url, "a")).toBe("\x1b]8;;https://a.example/%C3%A9%1B\\%07%C2%9C%1B[2J\x1b\\a\x1b]8;;\x1b\\");
  expect(new TestTerminal().writeLink(url, "a\x1b[2J").output).toBe("a (https://a.example/é%1B\\%07%C2%9C%1B[2J)");
});

it("takes colours as numbers, and by the names of CSS", () => {
  expect([style.rgb(1, 2, 3).onAnsi256(200)("x"), style.coral("x"), style.onRebeccaPurple("x")]).toEqual([
    "\x1b[38;2;1;2;3m\x1b[48;5;200mx\x1b[49m\x1b[39m",
    style.hex("#ff7f50")("x"),
    style.onHex("#639")("x"),
  ]);
  expect(() => style.rgb(0, 256, 0)).toThrow("style.rgb takes three whole numbers from 0 to 255, but got 0, 256, 0");
  expect(() => style.ansi256(1.5)).toThrow("a whole number");
});
