import { messageOf } from "../../../errors.js";
import { configText } from "../../../messages/config.js";
import { parseDate } from "../../../routing/values/date.js";
import { FileProblem, tooDeep } from "../problem.js";
import { checkSize } from "./check-size.js";
import { loadToml } from "./libraries.cjs";
import { Written, writtenNumber } from "./written.js";

/** Strings and comments, to pass over; a bare word, which may be a date and a time; or a mark of the structure. */
const TOKEN =
  /"""[^"\\]*(?:(?:\\.|"(?!""))[^"\\]*)*"{3,5}|"""|'{3}.*?(?:'{3,5}|$)|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\n]*'?|#[^\n]*|([\w:.+-]+(?: \d\d:[\w:.+-]+)?)|([=,[\]{}])/gs;

function parseText(text: string, line?: number): Record<string, unknown> {
  try {
    return loadToml().parse(text, { integersAsBigInt: "asNeeded" });
  } catch (error) {
    const { line: ownLine }: { line?: number } = Object(error);
    const reason = messageOf(error).split("\n", 1)[0]?.replace("Invalid TOML document: ", "");
    throw /nested|call stack/.test(reason ?? "")
      ? tooDeep(line ?? ownLine)
      : new FileProblem(configText("notValid", { format: "TOML", reason }), line ?? ownLine);
  }
}

/** A number or a date, read as the command line reads it: a day must exist, and no offset means local time. */
function readScalar(word: string, line: number): unknown {
  const { value } = parseText(`value = ${word}`, line);
  if (!(value instanceof Date)) return writtenNumber(Number(value), word);
  try {
    return word[4] === "-" ? new Written(parseDate(word), word) : word;
  } catch (error) {
    throw new FileProblem(configText("badDate", { reason: messageOf(error) }), line);
  }
}

/** Replaces the bare words that are values, as opposed to keys. */
function replaceValues(text: string, replace: (word: string, line: number) => string): string {
  const open: string[] = [];
  let expectsValue = false;
  let [line, nextLine] = [1, text.indexOf("\n")];
  return text.replace(TOKEN, (token, word: string | undefined, mark: string | undefined, offset: number) => {
    for (; nextLine >= 0 && nextLine < offset; line++) nextLine = text.indexOf("\n", nextLine + 1);
    const isValue = expectsValue;
    if (mark === "{" || mark === "[") open.push(isValue ? mark : "header");
    if (mark === "}" || mark === "]") open.pop();
    if (token[0] !== "#") expectsValue = mark === "=" || ((mark === "[" || mark === ",") && open.at(-1) === "[");
    return word !== undefined && isValue ? replace(word, line) : token;
  });
}

/** The parser rounds numbers and lets 30 February roll over, so such words are set aside and read here. */
export function parseToml(text: string): unknown {
  checkSize(text, /[,[{.=]/);
  const prefix = `${Math.random()}:`;
  const scalars: unknown[] = [];
  const marked = replaceValues(text, (word, line) =>
    /^(?:true|false)$/.test(word) || (/^-?\d/.test(word) && String(Number(word)) === word && word.length < 16)
      ? word
      : `"${prefix}${scalars.push(readScalar(word, line)) - 1}"`,
  );
  const data = parseText(marked);
  const pending: object[] = scalars.length > 0 ? [data] : [];
  for (const container of pending) {
    for (const [key, value] of Object.entries(container)) {
      if (typeof value === "object") pending.push(value);
      else if (String(value).startsWith(prefix)) Reflect.set(container, key, scalars[value.slice(prefix.length)]);
    }
  }
  return data;
}
