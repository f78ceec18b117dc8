import { refuse } from "./refuse.js";

const MONTHS = "january february march april may june july august september october november december";
const NUMERIC = /^(\d{4})(?:[-/](\d\d?)[-/](\d\d?)|(\d\d)(\d\d))/;
const DAY_FIRST = /^(\d\d?) ([A-Za-z]{3,9})\.?,? (\d{4})/;
const MONTH_FIRST = /^([A-Za-z]{3,9})\.? (\d\d?),? (\d{4})/;
const TIME = /^(?:[Tt ]|, )(\d\d?):?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)? ?([Zz]|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?$/;
const EXPECTED = "expected a date such as 2024-01-15 or 2024-01-15T10:30:00Z";

/** The shape of a date, as a regular expression without flags, for JSON Schemas. */
export function datePattern(): string {
  const days = [NUMERIC, DAY_FIRST, MONTH_FIRST].map(({ source }) => source.slice(1));
  return `^(?:${days.join("|")})(?:${TIME.source.slice(1, -1)})?$`;
}

function monthNamed(name = ""): number {
  return MONTHS.split(" ").findIndex((month) => month.startsWith(name.toLowerCase())) + 1 || refuse(EXPECTED);
}

/** The year, month and day that start the text, and the length they take. */
function readDay(text: string): [number, number, number, number] {
  let found = NUMERIC.exec(text);
  if (found) return [Number(found[1]), Number(found[2] ?? found[4]), Number(found[3] ?? found[5]), found[0].length];
  found = DAY_FIRST.exec(text);
  if (found) return [Number(found[3]), monthNamed(found[2]), Number(found[1]), found[0].length];
  found = MONTH_FIRST.exec(text);
  if (found) return [Number(found[3]), monthNamed(found[1]), Number(found[2]), found[0].length];
  const isAmbiguous = /^\d\d?[-/.]\d\d?[-/.]\d{2,4}/.test(text);
  return refuse(isAmbiguous ? "the order of day and month is ambiguous; write the date as YYYY-MM-DD" : EXPECTED);
}

/** Reads a date the same way in every locale. It is local time unless it has an offset. */
export function parseDate(text: string): Date {
  const [year, month, day, length] = readDay(text);
  const time = length === text.length ? [] : (TIME.exec(text.slice(length)) ?? refuse(EXPECTED));
  const [, hour = 0, minute = 0, second = 0, fraction = "", zone, sign, zoneHours = 0, zoneMinutes = 0] = time;
  if (Number(hour) > 23 || Number(minute) > 59 || Number(second) > 59) refuse("there is no such time of day");
  const millisecond = Number(fraction.padEnd(3, "0").slice(0, 3));

  // The setters, unlike the constructor, leave the years 0 to 99 alone.
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) refuse("there is no such day");
  if (zone) {
    const offset = (Number(zoneHours) * 60 + Number(zoneMinutes)) * (sign === "-" ? -1 : 1);
    date.setUTCHours(Number(hour), Number(minute) - offset, Number(second), millisecond);
  } else {
    date.setHours(12);
    date.setFullYear(year, month - 1, day);
    date.setHours(Number(hour), Number(minute), Number(second), millisecond);
  }
  return date;
}
