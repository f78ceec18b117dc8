import { expect, it } from "vitest";
import { fixture, node } from "./support/processes.js";

const program = fixture("repl.mjs");
const script = "say größe 春\nsay 'a\nb'\nnope\nsay last\n";
const utf16 = Buffer.from(`\ufeff${script.replaceAll("\n", "\r\n")}`, "utf16le");

it.each([
  ["as it is", script],
  ["with CRLF", script.replaceAll("\n", "\r\n")],
  ["with a byte-order mark", `\ufeff${script}`],
  ["as UTF-16LE", utf16],
  ["as UTF-16BE", Buffer.from(utf16).swap16()],
  ["with blank lines", `\n \t\n${script.replace("nope", "\nnope")}\n\n`, 7],
  ["with no final newline", script.trimEnd()],
])("runs a script %s", (_name, input, line = 4) => {
  const stderr = `error: unknown command 'nope'\nRun 'help' to see all commands.\nin line ${line} of the script\n`;
  expect(node([program, "-i"], { input })).toEqual({ status: 2, stdout: "größe|春\na\nb\nlast\n", stderr });
});

it("refuses the lines of a Latin-1 script that it would garble", () => {
  const { stdout, stderr } = node([program, "-i"], { input: Buffer.from("say größe\nsay plain\n", "latin1") });
  expect([stdout, stderr]).toEqual(["plain\n", expect.stringContaining("line 1 is not valid text")]);
});

it("runs 100,000 lines in flat memory", () => {
  const lines = (count) => Array.from({ length: count }, (_, index) => `quiet ${index}\n`).join("");
  const { stdout, stderr } = node(["--expose-gc", program, "-i"], {
    input: `${lines(10_000)}heap\n${lines(90_000)}heap\n`,
  });
  const [early, late] = stdout.split("\n").map(Number);
  expect(stderr).toBe("");
  expect(late - early).toBeLessThan(1024 * 1024);
});
