import { showControls } from "@njia/terminal/text";
import { show } from "../assertions/show.js";
import type { CliResult } from "../run-cli.js";
import { outputHolds } from "../terminal/transcript.js";

interface Verdict {
  readonly pass: boolean;
  message(): string;
}

function resultOf(received: unknown): CliResult {
  if (received instanceof Promise) throw new TypeError("await runCli() before matching its result");
  if (typeof received !== "object" || received === null || !("argv" in received && "stdout" in received)) {
    throw new TypeError(`this matcher takes the result of runCli(), but got ${show(received)}`);
  }
  return received as CliResult;
}

function verdict({ argv, exitCode, stdout, stderr }: CliResult, pass: boolean, what: string): Verdict {
  const stream = (name: string, text: string): string[] =>
    text
      ? [
          `${name}:`,
          ...text
            .replace(/\n$/, "")
            .split("\n")
            .map((line) => `  ${showControls(line)}`),
        ]
      : [`${name}: (empty)`];
  const line = argv.map((word) => (/^[\w./:=@,+-]+$/.test(word) ? word : show(word))).join(" ");
  const lines = (): string[] => [
    `Expected the run ${pass ? "not " : ""}to ${what}.`,
    `command line: ${line || "(no words)"}`,
    `exit code: ${exitCode}`,
    ...stream("stdout", stdout),
    ...stream("stderr", stderr),
  ];
  return { pass, message: () => lines().join("\n") };
}

function prints(received: unknown, name: "stdout" | "stderr", expected: string | RegExp): Verdict {
  const result = resultOf(received);

  return verdict(result, outputHolds(result[name], expected), `print ${show(expected)} on ${name}`);
}

export const MATCHERS = {
  toExitWith(received: unknown, code: number): Verdict {
    const result = resultOf(received);
    return verdict(result, result.exitCode === code, `exit with ${code}`);
  },
  toPrint: (received: unknown, expected: string | RegExp): Verdict => prints(received, "stdout", expected),
  toPrintError: (received: unknown, expected: string | RegExp): Verdict => prints(received, "stderr", expected),
};
