/** Puts `text` in the place of a part of a draft's text. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Keys as a file spells them, and numbers for the items of lists. */
export type Path = readonly (string | number)[];

/** Gives the splices for a change in one format, and may apply some first. Values are JSON's kinds of data. */
export interface TextEditor {
  /** Makes what is missing on the way. */
  set(draft: Draft, path: Path, value: unknown): Splice[];
  remove(draft: Draft, path: Path): Splice[];
}

/** Why a file that can be read is not changed. */
export class Unchangeable extends Error {}

export function insert(at: number, text: string): Splice {
  return { start: at, end: at, text };
}

export function cut(start: number, end: number): Splice {
  return { start, end, text: "" };
}

/** A value inside the objects and lists that lead to it. */
export function wrapped(path: Path, value: unknown): unknown {
  return path.reduceRight((inner, key) => (typeof key === "number" ? [inner] : { [key]: inner }), value);
}

/** A file's text while it is changed. Editors see no byte-order mark and only `\n`; the file keeps its own. */
export class Draft {
  readonly #mark: string;
  readonly #lineEnd: string;
  #body: string;
  text: string;

  constructor(exact: string) {
    this.#mark = /^\ufeff{0,2}/.exec(exact)?.[0] ?? "";
    this.#body = exact.slice(this.#mark.length);
    this.#lineEnd = /\r\n?|\n/.exec(exact)?.[0] ?? "\n";
    this.text = this.#body.replace(/\r\n?/g, "\n");
  }

  get exact(): string {
    return this.#mark + this.#body;
  }

  /** Makes changes that are in the order of their places. Of two that overlap, the second starts after the first. */
  apply(splices: readonly Splice[]): void {
    const parts: string[] = [];
    let [place, offset] = [0, 0];
    const advance = (to: number): number => {
      for (; place < to; place++) offset += this.#body.startsWith("\r\n", offset) ? 2 : 1;
      return offset;
    };
    for (const { start, end, text } of splices) {
      parts.push(this.#body.slice(offset, advance(start)), text.replaceAll("\n", this.#lineEnd));
      advance(end);
    }
    this.#body = parts.join("") + this.#body.slice(offset);
    this.text = this.#body.replace(/\r\n?/g, "\n");
  }

  lineStart(at: number): number {
    return at === 0 ? 0 : this.text.lastIndexOf("\n", at - 1) + 1;
  }

  /** The place of the line's break, or the end of the text. */
  lineEnd(at: number): number {
    const found = this.text.indexOf("\n", at);
    return found < 0 ? this.text.length : found;
  }

  /** What stands before a place on its line. */
  lead(at: number): string {
    return this.text.slice(this.lineStart(at), at);
  }

  startsLine(at: number): boolean {
    return this.lead(at).trim() === "";
  }

  indentAt(at: number): string {
    return /^[ \t]*/.exec(this.lead(at))?.[0] ?? "";
  }

  /** Removes the lines from that of `start` to that of `end`. A text without a last line break stays so. */
  cutLines(start: number, end: number): Splice {
    const [from, to] = [this.lineStart(start), this.lineEnd(end)];
    return to < this.text.length ? cut(from, to + 1) : cut(Math.max(0, from - 1), to);
  }

  /** Adds lines at the end. */
  append(lines: string): Splice {
    const isOpen = this.text !== "" && !this.text.endsWith("\n");
    return insert(this.text.length, isOpen ? `\n${lines}` : `${lines}\n`);
  }
}
