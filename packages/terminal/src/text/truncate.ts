import { eachGrapheme } from "./graphemes.js";
import { balance, StyledText } from "./styled-text.js";
import { visibleWidth, wholeWidth } from "./width.js";

/** Which part of an overlong text gives way to `…`. */
export type TruncateMode = "end" | "start" | "middle";

/**
 * Cuts text to at most `width` cells, and marks the cut with `…`.
 *
 * @example
 * truncate("src/app/main.ts", 9, "start"); // "…/main.ts"
 */
export function truncate(text: string, width: number, mode: TruncateMode = "end"): string {
  const limit = wholeWidth(width);
  const total = visibleWidth(text);
  if (total <= limit) return balance(text);
  if (limit === 0) return "";

  const room = limit - 1;
  const headRoom = mode === "end" ? room : mode === "start" ? 0 : Math.ceil(room / 2);
  const styled = new StyledText(text);
  const { length } = styled.plain;
  let headEnd = 0;
  let headWidth = 0;
  let tailStart = length;
  let before = 0;
  eachGrapheme(styled.plain, (start, end, cells) => {
    if (before + cells <= headRoom) {
      headEnd = end;
      headWidth = before + cells;
    } else if (tailStart === length && mode !== "end" && total - before <= room - headWidth) {
      tailStart = start;
    }
    before += cells;
  });

  const head = styled.slice(0, headEnd, "…");
  if (tailStart === length) return head;
  styled.skipTo(tailStart);
  return head + styled.slice(tailStart, length);
}
