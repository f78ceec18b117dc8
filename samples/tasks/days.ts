const DAY_LENGTH = "YYYY-MM-DD".length;

function localDay(time: Date): string {
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, DAY_LENGTH);
}

/** A stored day, or the local day of a stored time, as YYYY-MM-DD. */
export function day(stored = ""): string {
  return stored.length <= DAY_LENGTH ? stored : localDay(new Date(stored));
}

/** What to store for a due date. The start of a day stands for that whole day, which is the same in every time zone. */
export function dueOf(time: Date): string {
  const startsDay = localDay(new Date(time.getTime() - 1)) !== localDay(time);
  return startsDay ? localDay(time) : time.toISOString();
}

/** A day is past once it is over. A file may hold one as the time at which it starts. */
export function isPast(stored: string, now: Date): boolean {
  const due = stored.length === DAY_LENGTH ? stored : dueOf(new Date(stored));
  return due.length === DAY_LENGTH ? due < localDay(now) : new Date(due) < now;
}
