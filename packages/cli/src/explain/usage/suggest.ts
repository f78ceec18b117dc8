import { showControls } from "@njia/terminal/text";
import { usageText } from "../../messages/usage.js";
import { slipDistance } from "../../routing/matching/edit-distance.js";
import { TYPOGRAPHIC_DASH } from "../../routing/matching/pasted-dashes.js";
import { maskValue } from "../../routing/values/secrets.js";

const LONGEST_QUOTE = 200;

/** Quotes input for a message, with what cannot be seen spelled out and with passwords masked. */
export function quote(input: string): string {
  const text = maskValue(input);
  return `'${showControls(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text)}'`;
}

export function eitherOf(words: readonly string[]): string {
  return words.map(quote).reduce((first, second) => usageText("or", { first, second }));
}

/** "Did you mean …?" for the known words nearest to `typed`, or that it abbreviates. */
export function didYouMean(typed: string, known: Iterable<string>): string | undefined {
  const words = [...new Set(known)];
  const distances = words.map((word) => slipDistance(typed, word));
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  const canAbbreviate = typed.replace(/^-+/, "").length > 1;
  const near = words.filter((word, index) =>
    least < Infinity ? distances[index] === least : canAbbreviate && word.startsWith(typed),
  );
  return near.length > 0 ? usageText("didYouMean", { words: eitherOf(near.slice(0, 3)) }) : undefined;
}

/** Points out a dash that a word processor has put in place of a hyphen. */
export function pastedDash(word: string): string | undefined {
  const dash = TYPOGRAPHIC_DASH.exec(word.replace(/^-/, "").charAt(0))?.[0];
  return dash && usageText("typographicDash", { word: quote(word), dash });
}
