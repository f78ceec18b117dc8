import { configText } from "../../../messages/config.js";
import { lineAt } from "../problem.js";

/** Tags of other tools, which cannot be mistaken for a password that starts with `!`. */
const WELL_KNOWN = /^!(?:![a-z]+|Ref|Sub|GetAtt|ImportValue|vault|secret|include|env|ENV)$/;

/** A YAML value with a tag that only some other program knows, such as `!Ref`. */
export class Tagged {
  readonly tag: string;
  content: unknown;
  readonly #text: string;
  readonly #offset: number;

  constructor(text: string, start: number, end: number) {
    this.tag = text.slice(start, end);
    this.#text = text;
    this.#offset = start;
  }

  get line(): number {
    return lineAt(this.#text, this.#offset);
  }

  /** Why it cannot be a setting. */
  problem(file: string, key: string, isSecret: boolean): string {
    const place = `${file}:${this.line}`;
    return isSecret && !WELL_KNOWN.test(this.tag)
      ? configText("unknownSecretTag", { place, key })
      : configText("unknownTag", { place, key, tag: this.tag });
  }
}
