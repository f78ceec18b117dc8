import xterm from "@xterm/headless";
import fc from "fast-check";
import { sanitize, steps } from "njia/terminal";
import { TestTerminal } from "njia/testing";
import { expect, it } from "vitest";

it.each([
  ["8", ""],
  ["008", ""],
  ["8:1", ""],
  ["1;8;31", "\x1b[1;31m"],
  ["38;05;1;8", "\x1b[38;05;1m"],
  ["38;2;8;8;8;8", "\x1b[38;2;8;8;8m"],
  ["38;5;8", "\x1b[38;5;8m"],
  ["48:5:8;28", "\x1b[48:5:8;28m"],
])("keeps of the style %s all but concealing", (codes, kept) => expect(sanitize(`a\x1b[${codes}mb`)).toBe(`a${kept}b`));

it("leaves nothing that the emulator hides", async () => {
  const emulator = new xterm.Terminal({ allowProposedApi: true });
  const isHidden = async (text) => {
    await new Promise((resolve) => emulator.write(`\r\x1b[m${text}`, resolve));
    return Boolean(emulator.buffer.active.getLine(0).getCell(0).isInvisible());
  };
  expect(await isHidden("\x1b[8mx")).toBe(true);
  const codes = fc.array(fc.constantFrom("8", "08", "38", "48", "58", "5", "05", "2", "0", "", "38:5:8"), {
    maxLength: 7,
  });
  await fc.assert(
    fc.asyncProperty(codes, async (parts) => !(await isHidden(sanitize(`\x1b[${parts.join(";")}mx`)))),
    { seed: 8, numRuns: 400 },
  );
});

it("conceals nothing in a row or a step's log", async () => {
  const terminal = new TestTerminal({ color: true });
  terminal.writeTable((table) => table.addColumn("Run").addRow("ls \x1b[8m; rm x"));
  const failing = async (step) => {
    await step.log("log \x1b[1;8mhidden");
    throw new Error("failed");
  };
  await steps(terminal, [{ label: "One", run: failing }]).catch(() => undefined);
  const printed = terminal.allOutput;
  expect(printed).toMatch(/rm x.*hidden/s);
  expect(printed).not.toMatch(/[[;]8m/);
});
