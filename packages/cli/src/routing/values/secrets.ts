// The one rule for what is secret. Errors, help, docs, MCP, config, history and logs all ask here.

import type { Option, Parameter } from "../pattern/pattern.js";

export const MASK = "***";

const SECRET_NAME =
  /passw|passphrase|(?<!by|com)pass$|pwd|secret|(?<!max.?)token(?!iz)|(?<!(?:sort|primary|foreign|public|cache|hot|mon).?)keys?$|credential|auth(?!or(?!iz))|private|connection.?string|dsn/i;

/** The kinds whose values name or choose something, as that of `--password-file` does, and so are no secret. */
const OPEN_KINDS = /^(?:choice|bool|path|file|dir|input|output)$/;

/** `inputTokens`, `key_count` or `authTimeout`. A number under another name, such as `token`, may be a code. */
const QUANTITY_NAME =
  /(?:tokens|keys|secrets|(?<!ac)count|total|length|size|limit|used|timeout|ttl|retries|attempts)$/i;
const NUMBER_KINDS = /^(?:number|decimal|bigint|s?byte|u?int|u?short|ulong)$/;

/** Whether a name, or any part of one such as `db:password:old`, looks like a secret's. */
export function looksSecret(name: string): boolean {
  return name.split(/[:.]/).some((part) => SECRET_NAME.test(part));
}

/** The same for the keys that lead to a value. A number that counts something is no secret. */
export function isSecretUnder(path: readonly string[], isNumber: boolean): boolean {
  return path.some(looksSecret) && !(isNumber && QUANTITY_NAME.test(path.at(-1) ?? ""));
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

/** Whether the value of a parameter or an option is secret. */
export function isSecret(target: Parameter | Option): boolean {
  const [option, value] = "names" in target ? [target, target.value] : [undefined, target];
  if (target.secret !== undefined) return target.secret;
  if (!value || OPEN_KINDS.test(value.kind)) return false;
  // A value called just `key` is that of a record far more often than that of a lock.
  const names = [
    ...(option?.names ?? []),
    option?.env ?? "",
    option?.config ?? "",
    /^keys?$/.test(value.name) ? "" : value.name,
  ];
  return names.some((name) => isSecretUnder([name], NUMBER_KINDS.test(value.kind)));
}

/** A part of a text. All are found before any is masked, as a mask may hide the sign of another secret. */
type Range = readonly [from: number, to: number];

/** From a URL's `user:` to its last `@`, because a password may hold any character, even one that breaks the URL. */
function urlPassword(word: string): Range[] {
  const start = /:\/+[^/:@]*:/.exec(word);
  const [from, to] = [start ? start.index + start[0].length : word.length, word.lastIndexOf("@")];
  const isPort = /https?$/i.test(word.slice(0, start?.index)) && /^\d+\//.test(word.slice(from));
  return to > from && !isPort ? [[from, to]] : [];
}

/** A URL's password, and each `value` that is assigned to a secret-looking name. */
function secretsOfWord(word: string, value: RegExp): Range[] {
  const ranges = urlPassword(word);
  let position = 0;
  for (const { 0: name, index } of word.matchAll(/[\w:.-]+=?/g)) {
    if (index < position || !name.endsWith("=") || !looksSecret(name.slice(0, -1))) continue;
    const from = index + name.length;
    position = from + (value.exec(word.slice(from))?.[0].length ?? 0);
    if (position > from) ranges.push([from, position]);
  }
  return ranges;
}

function masked(text: string, ranges: Range[]): string {
  let result = "";
  let position = 0;
  for (const [from, to] of ranges.sort(([a], [b]) => a - b)) {
    if (result === "" || from > position) result += text.slice(position, from) + MASK;
    position = Math.max(position, to);
  }
  return result + text.slice(position);
}

/** One value without a URL's password, and without what it assigns to a secret-looking name: `--token=x`, `?key=x`. */
export function maskValue(value: string): string {
  return masked(value, secretsOfWord(value, /^.*/s));
}

/** The same for running text, and for the secrets that are known. Very short ones would mask innocent words. */
export function maskerOf(secrets: readonly string[]): (text: string) => string {
  // A message may quote some lines of a key, or indent them.
  const parts = secrets.flatMap((secret) => (secret.includes("\n") ? [secret, ...secret.split(/\s*\n\s*/)] : secret));
  const known = parts.filter((secret) => secret.length > 3);
  return (text) => {
    const ranges: Range[] = [];
    for (const secret of known)
      for (let at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + secret.length))
        ranges.push([at, at + secret.length]);
    for (const { 0: word, index } of text.matchAll(/\S+/g))
      if (word.includes(":/"))
        for (const [from, to] of secretsOfWord(word, /^[^&;'"]*/)) ranges.push([index + from, index + to]);
    return masked(text, ranges);
  };
}

export function maskText(text: string, secrets: readonly string[] = []): string {
  return maskerOf(secrets)(text);
}

/** A word of a parameter or an option, as it may be shown. */
export function shownWord(target: Parameter | Option, word: string): string {
  return isSecret(target) && word !== "" ? MASK : maskValue(word);
}

/** A library's message about a value that must not be shown, or `undefined` if it gives the value away. */
export function withoutValue(message: string, value: string): string | undefined {
  // Libraries end a message with what they got, perhaps shortened or escaped beyond recognition.
  const cut = message.replace(/,? ?(?:(?:but )?received\b|\(was\b).*/is, "").replace(/:$/, "");
  const size = Math.min(value.length, 6);
  const [said, hidden] = [cut.toLowerCase(), value.toLowerCase()];
  const isInWord = (at: number): boolean => size < 4 && /\w/.test(said.charAt(at - 1) + said.charAt(at + size));
  for (let at = 0; size > 0 && at + size <= said.length; at++) {
    if (hidden.includes(said.slice(at, at + size)) && !isInWord(at)) return undefined;
  }
  return cut;
}
