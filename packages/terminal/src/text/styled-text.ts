import { ESCAPE, hasEscapes } from "./escapes.js";
import { Pen } from "./pen.js";

interface Mark {
  readonly offset: number;
  readonly sequence: string;
}

/**
 * Text with its escape sequences set aside. Layout works on `plain`; `slice` puts the sequences
 * back, and gives pieces that open and close their own styles and links.
 */
export class StyledText {
  readonly plain: string;
  readonly #marks: Mark[] = [];
  #pen: Pen | undefined;
  #next = 0;

  constructor(text: string) {
    let removed = 0;
    this.plain = !hasEscapes(text)
      ? text
      : text.replace(ESCAPE, (sequence: string, index: number) => {
          this.#marks.push({ offset: index - removed, sequence });
          removed += sequence.length;
          return "";
        });
  }

  /** Pieces must be taken from left to right. `suffix` gets the style in force at the end. */
  slice(start: number, end: number, suffix = ""): string {
    if (this.#marks.length === 0) return this.plain.slice(start, end) + suffix;
    this.#pen ??= new Pen();
    const pen = this.#pen;
    let mark = this.#marks[this.#next];
    for (; mark && mark.offset < start; mark = this.#marks[++this.#next]) pen.apply(mark.sequence);

    let text = pen.opening;
    let position = start;
    const limit = end === this.plain.length ? end + 1 : end;
    for (; mark && mark.offset < limit; mark = this.#marks[++this.#next]) {
      text += this.plain.slice(position, mark.offset) + mark.sequence;
      position = mark.offset;
      pen.apply(mark.sequence);
    }
    return text + this.plain.slice(position, end) + suffix + pen.closing;
  }

  /** Moves past the sequences at `offset` too, so that the next piece starts without dead ones. */
  skipTo(offset: number): void {
    let mark = this.#marks[this.#next];
    for (; mark && mark.offset <= offset; mark = this.#marks[++this.#next]) {
      this.#pen ??= new Pen();
      this.#pen.apply(mark.sequence);
    }
  }
}

/** Closes whatever styles and link the text leaves open. */
export function balance(text: string): string {
  if (!hasEscapes(text)) return text;
  const styled = new StyledText(text);
  return styled.slice(0, styled.plain.length);
}
