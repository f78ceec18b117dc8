import { highest } from "../../routing/matching/choose-route.js";
import type { Line } from "../../routing/matching/line.js";
import { Reading } from "../../routing/matching/reading.js";
import type { CompiledRoute } from "../../routing/routes/compiled-route.js";
import { literalsOf } from "../../routing/routes/route.js";

export function hasAllLiterals(reading: Reading): boolean {
  return reading.literals === literalsOf(reading.route).length;
}

function closeness(reading: Reading): number[] {
  const { route, literals, roles } = reading;
  return [
    literals,
    Number(hasAllLiterals(reading)),
    Number(!route.hidden),
    -roles.filter((role) => role === "wrong").length,
    reading.givenOptions,
    -reading.missing.length,
    route.segments.length * Number(reading.misfit?.code === "unexpected_argument"),
    -route.definition.order,
  ];
}

const MOST_SKIPPED = 3;

/** Reads a line, skipping words that stand in the place of a literal and may be the values of an unknown option. */
function readLeniently(route: CompiledRoute, line: Line, skipped = 0): Reading {
  const reading = new Reading(route, line).finish();
  const at = reading.roles.length - 1;
  const mayBeValue = reading.roles[at - 1] === "wrong" && /^-[^=]+$/.test(line.words[at - 1] ?? "");
  if (reading.strayWord === undefined || !mayBeValue || skipped === MOST_SKIPPED) return reading;
  const retry = readLeniently(route, { ...line, words: line.words.toSpliced(at, 1) }, skipped + 1);
  return retry.literals > reading.literals ? retry : reading;
}

/** How each route reads the words, keeping those that got furthest through their literals. */
export function furthestReadings(routes: readonly CompiledRoute[], line: Line): Reading[] {
  const readings = routes.map((route) => readLeniently(route, line));
  const most = readings.reduce((count, reading) => Math.max(count, reading.literals), 0);
  return readings.filter((reading) => reading.literals === most);
}

export function closestReading(readings: readonly Reading[]): Reading | undefined {
  return highest(readings, closeness);
}
