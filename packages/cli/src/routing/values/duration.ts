import { valuesText } from "../../messages/values.js";
import { refuse } from "./refuse.js";

const UNITS: Readonly<Record<string, number>> = {
  ms: 1,
  s: 1000,
  m: 60_000,
  h: 3_600_000,
  d: 86_400_000,
  w: 604_800_000,
};

// Written without flags or lookarounds, so that a JSON Schema can use them as they are.
const PART = "(\\d+(?:\\.\\d+)?|\\.\\d+)(ms|[smhdw])";
const CLOCK = "(?:(\\d+)\\.)?(\\d+):([0-5]\\d):([0-5]\\d(?:\\.\\d+)?)";
export const DURATION: RegExp = new RegExp(`^(?:0|(?:${PART} ?)+|${CLOCK})$`);

/** Reads a duration, in milliseconds. */
export function parseDuration(text: string): number {
  if (!DURATION.test(text)) {
    const expected = valuesText("duration");
    refuse(/^[\d.]+$/.test(text) ? valuesText("durationUnit", { amount: text }) : expected, expected);
  }
  const clock = new RegExp(`^${CLOCK}`).exec(text);
  const parts = clock
    ? ["d", "h", "m", "s"].map((unit, index) => [clock[index + 1] ?? "0", unit])
    : Array.from(text.matchAll(new RegExp(PART, "g")), (found) => found.slice(1));
  const total = parts.reduce((sum, [amount, unit = ""]) => sum + Number(amount) * (UNITS[unit] ?? 0), 0);
  // Rounding drops the binary noise of products such as 1.1 × 3,600,000.
  return Number.isFinite(total) ? Number(total.toPrecision(15)) : refuse(valuesText("durationTooLong"));
}
