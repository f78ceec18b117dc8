import CliTable from "cli-table3";
import { table as njiaTable, renderToString, stripAnsi, visibleWidth, wrapText } from "njia/terminal";
import { table } from "table";
import wrapAnsi from "wrap-ansi";
import { prose, tableRows } from "./inputs.mjs";
import { interleave, report, verify } from "./measure.mjs";

/** A contender that has used this much time sits out the remaining rounds. */
const BUDGET_MS = 20_000;
const HEADER = ["Id", "Name", "Note", "Time", "State"];

/**
 * Each draws a bordered table with a line under its header alone.
 * @type {Record<string, (rows: string[][]) => string>}
 */
export const TABLES = {
  njia: (rows) => renderToString(HEADER.reduce((widget, name) => widget.addColumn(name), njiaTable()).addRows(rows)),
  table: (rows) =>
    table([HEADER, ...rows], { drawHorizontalLine: (line, count) => line < 2 || line === count }).trimEnd(),
  "cli-table3"(rows) {
    const widget = new CliTable({ head: HEADER, style: { compact: true, head: [], border: [] } });
    widget.push(...rows);
    return widget.toString();
  },
};

/** @type {Record<string, (text: string) => string>} */
const WRAPPERS = {
  njia: (text) => wrapText(text, 80).join("\n"),
  "wrap-ansi": (text) => wrapAnsi(text, 80, { hard: true }),
};

/**
 * @template Input
 * @param {Record<string, (input: Input) => string>} contenders
 * @param {Input} input
 * @param {(output: string) => boolean} isRight
 * @returns {Promise<import("./measure.mjs").Figures>}
 */
async function compare(contenders, input, isRight) {
  /** @type {Record<string, number>} */
  const spent = {};
  const medians = await interleave(Object.keys(contenders), 15, (name) => {
    if (Number(spent[name]) > BUDGET_MS) return undefined;
    const startedAt = performance.now();
    const output = contenders[name]?.(input) ?? "";
    // Counting the bytes makes the engine finish any string that it has only promised.
    Buffer.byteLength(output);
    const elapsed = performance.now() - startedAt;
    verify(isRight(output), `${name} gave wrong output`);
    spent[name] = (spent[name] ?? 0) + elapsed;
    return elapsed;
  });
  return medians(Number);
}

/** @returns {Promise<void>} */
export async function layout() {
  /** @type {(text: string) => string} */
  const ink = (text) => stripAnsi(text).replace(/[\s\u2500-\u257f]/g, "");
  /** @type {(isMixed: boolean) => ReturnType<typeof compare>} */
  const tables = (isMixed) => {
    const rows = tableRows(10_000, isMixed);
    const expected = ink([HEADER, ...rows].flat().join(""));
    return compare(TABLES, rows, (output) => output.split("\n").length === rows.length + 4 && ink(output) === expected);
  };
  report("Table of 10,000 × 5 (ms)", { ASCII: await tables(false), "Colours, CJK and emoji": await tables(true) }, [
    "table",
    "njia",
  ]);

  /** @type {(text: string) => ReturnType<typeof compare>} */
  const wraps = (text) =>
    compare(
      WRAPPERS,
      text,
      (output) => ink(output) === ink(text) && output.split("\n").every((line) => visibleWidth(line) <= 80),
    );
  report(
    "Wrapping at 80 (ms)",
    {
      "100,000 characters of words": await wraps(prose(100_000, "words")),
      "10,000 CJK characters": await wraps(prose(10_000, "cjk")),
    },
    ["wrap-ansi", "njia"],
  );
}
