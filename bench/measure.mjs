import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Terminal, table } from "njia/terminal";

/** @typedef {Record<string, number>} Figures */

/**
 * @param {readonly number[]} values
 * @returns {number}
 */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/**
 * Takes a sample of each contender in turn, round after round and starting with another each time,
 * so that a slow moment of the machine falls on all alike.
 * @template Sample
 * @param {readonly string[]} names
 * @param {number} rounds
 * @param {(name: string) => Sample | undefined | Promise<Sample>} sample
 * @returns {Promise<(figure: (sample: Sample) => number) => Figures>} The medians of any figure of the samples.
 */
export async function interleave(names, rounds, sample) {
  /** @type {Map<string, Sample[]>} */
  const samples = new Map(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    const first = round % names.length;
    for (const name of [...names.slice(first), ...names.slice(0, first)]) {
      const taken = await sample(name);
      if (taken !== undefined) samples.get(name)?.push(taken);
    }
  }
  return (figure) => Object.fromEntries(Array.from(samples, ([name, taken]) => [name, median(taken.map(figure))]));
}

/**
 * @param {unknown} condition
 * @param {string} what
 * @returns {asserts condition}
 */
export function verify(condition, what) {
  if (!condition) throw new Error(`the benchmark is void: ${what}`);
}

/**
 * Runs Node with its output piped, and times it from start to end.
 * @param {readonly string[]} args
 * @returns {{ whole: number, status: number | null, output: (string | null)[] }}
 */
export function timeProcess(args) {
  const startedAt = performance.now();
  const { status, output } = spawnSync(process.execPath, args, {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    encoding: "utf8",
    // Variables such as NODE_EXTRA_CA_CERTS add to every start.
    env: {},
  });
  return { whole: performance.now() - startedAt, status, output };
}

/**
 * Runs a script of this folder in a fresh process, and reads its report.
 * @param {string} script
 * @param {readonly string[]} args
 * @param {readonly string[]} [flags] For Node itself.
 * @returns {Figures & { stdout: string }}
 */
export function inFreshProcess(script, args, flags = []) {
  const { status, output } = timeProcess([...flags, fileURLToPath(new URL(script, import.meta.url)), ...args]);
  verify(status === 0, `${script} ${args.join(" ")} failed: ${output[2]}`);
  return { ...JSON.parse(output[3] ?? ""), stdout: output[1] };
}

/**
 * Prints rows of figures as a Markdown table, with the ratio of two columns.
 * @param {string} title
 * @param {Record<string, Figures>} rows
 * @param {[over: string, under: string]} [ratio]
 * @returns {void}
 */
export function report(title, rows, ratio) {
  /** @type {(value: number | undefined) => string} */
  const show = (value) => value?.toLocaleString("en", { maximumSignificantDigits: 3 }) ?? "";
  const columns = [...new Set(Object.values(rows).flatMap(Object.keys))];
  const widget = table().border("markdown").addColumn(title);
  for (const column of [...columns, ...(ratio ? [ratio.join(" ÷ ")] : [])]) widget.addColumn(column, "right");
  for (const [name, figures] of Object.entries(rows)) {
    const quotient = ratio ? [(Number(figures[ratio[0]]) / Number(figures[ratio[1]])).toFixed(2)] : [];
    widget.addRow(name, ...columns.map((column) => show(figures[column])), ...quotient);
  }
  Terminal.render(widget).writeLine();
}
