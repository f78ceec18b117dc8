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

/** How each route reads the words, keeping those that got furthest through their literals. */
export function furthestReadings(routes: readonly CompiledRoute[], line: Line): Reading[] {
  const readings = routes.map((route) => new Reading(route, line).finish());
  const most = readings.reduce((count, reading) => Math.max(count, reading.literals), 0);
  return readings.filter((reading) => reading.literals === most);
}

export function closestReading(readings: readonly Reading[]): Reading | undefined {
  return highest(readings, closeness);
}
