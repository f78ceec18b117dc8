import { valuesText } from "../../messages/values.js";
import { refuse } from "./refuse.js";

const MONTHS = "january february march april may june july august september october november december";
const NUMERIC = /^(\d{4})(?:[-/](\d\d?)[-/](\d\d?)|(\d\d)(\d\d))/;
const DAY_FIRST = /^(\d\d?) ([A-Za-z]{3,9})\.?,? (\d{4})/;
const MONTH_FIRST = /^([A-Za-z]{3,9})\.? (\d\d?),? (\d{4})/;
const TIME = /^(?:[Tt ]|, )(\d\d?):?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)? ?([Zz]|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?$/;
export const TIME_OF_DAY: RegExp = /^(\d\d?):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?(?: ?([AaPp])[Mm])?$/;

/** The shape of a date, or of a day alone, as a regular expression without flags, for JSON Schemas. */
export function datePattern(withTime: boolean): string {
  const days = [NUMERIC, DAY_FIRST, MONTH_FIRST].map(({ source }) => source.slice(1));
  return `^(?:${days.join("|")})${withTime ? `(?:${TIME.source.slice(1, -1)})?` : ""}$`;
}

function monthNamed(name = ""): number {
  return MONTHS.split(" ").findIndex((month) => month.startsWith(name.toLowerCase())) + 1 || refuse(valuesText("date"));
}

/** The year, month and day that start the text, and the length they take. */
function readDay(text: string, expected: "day" | "date"): [number, number, number, number] {
  let found = NUMERIC.exec(text);
  if (found) return [Number(found[1]), Number(found[2] ?? found[4]), Number(found[3] ?? found[5]), found[0].length];
  found = DAY_FIRST.exec(text);
  if (found) return [Number(found[3]), monthNamed(found[2]), Number(found[1]), found[0].length];
  found = MONTH_FIRST.exec(text);
  if (found) return [Number(found[3]), monthNamed(found[1]), Number(found[2]), found[0].length];
  const isAmbiguous = /^\d\d?[-/.]\d\d?[-/.]\d{2,4}/.test(text);
  return refuse(isAmbiguous ? valuesText("ambiguousDate") : valuesText(expected));
}

/** The start of a day in UTC. The setters, unlike the constructor, leave the years 0 to 99 alone. */
function startOfDay(year: number, month: number, day: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date : refuse(valuesText("noSuchDay"));
}

/** Reads a day without a time, as `YYYY-MM-DD`: text, because a `Date` shows another day in another zone. */
export function parseDay(text: string): string {
  const [year, month, day, length] = readDay(text, "day");
  if (length < text.length) refuse(valuesText("day"));
  return startOfDay(year, month, day).toISOString().slice(0, 10);
}

/** Reads a time of day, as `HH:MM:SS` with any fraction. */
export function parseTimeOfDay(text: string): string {
  const [, hour = "", minute, second = "00", half] = TIME_OF_DAY.exec(text) ?? refuse(valuesText("timeOfDay"));
  if (half ? Number(hour) < 1 || Number(hour) > 12 : Number(hour) > 23) refuse(valuesText("noSuchTime"));
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return `${String(hours).padStart(2, "0")}:${minute}:${second}`;
}

/** Reads a date the same way in every locale. It is local time unless it has an offset. */
export function parseDate(text: string): Date {
  const [year, month, day, length] = readDay(text, "date");
  const time = length === text.length ? [] : (TIME.exec(text.slice(length)) ?? refuse(valuesText("date")));
  const [, hour = 0, minute = 0, second = 0, fraction = "", zone, sign, zoneHours = 0, zoneMinutes = 0] = time;
  if (Number(hour) > 23 || Number(minute) > 59 || Number(second) > 59) refuse(valuesText("noSuchTime"));
  const millisecond = Number(fraction.padEnd(3, "0").slice(0, 3));

  const date = startOfDay(year, month, day);
  if (zone) {
    const offset = (Number(zoneHours) * 60 + Number(zoneMinutes)) * (sign === "-" ? -1 : 1);
    date.setUTCHours(Number(hour), Number(minute) - offset, Number(second), millisecond);
  } else {
    date.setHours(12);
    date.setFullYear(year, month - 1, day);
    date.setHours(Number(hour), Number(minute), Number(second), millisecond);
    // A day without a time starts when it starts, even where the clocks skip midnight.
    const isMoved = time.length > 0 && (date.getHours() !== Number(hour) || date.getMinutes() !== Number(minute));
    if (isMoved || date.getDate() !== day) refuse(valuesText("skippedTime"));
  }
  return date;
}
