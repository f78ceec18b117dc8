import { knownAt } from "./known-graphemes.js";
import { isSyllable, simpleWidth, syllablePartWidth } from "./known-widths.js";
import { loadStringWidth } from "./libraries.cjs";

/** A user-perceived character and the terminal cells it takes. */
export interface Grapheme {
  readonly text: string;
  readonly width: number;
}

/** `Intl.Segmenter` is quadratic in the length of its input on Node 20, so it gets short pieces. */
const PIECE = 128;
const CACHE_LIMIT = 4096;
const pieces: Map<string, readonly Grapheme[]> = new Map();
const widths: Map<string, number> = new Map();
let segmenter: Intl.Segmenter | undefined;

function remember<Value>(cache: Map<string, Value>, key: string, value: Value): Value {
  if (cache.size >= CACHE_LIMIT) cache.clear();
  if (key.length <= PIECE) cache.set(key, value);
  return value;
}

/** Whether the grapheme at `start` is a wide character, beside which a line may end. A syllable is wide, but is not one. */
export function isWideAt(text: string, start: number, width: number): boolean {
  return width > 1 && !isSyllable(text.charAt(start));
}

function partWidth(part: string): number {
  const width = syllablePartWidth(part);
  return width < 0 ? loadStringWidth()(part) : width;
}

function measure(grapheme: string): number {
  if (isSyllable(grapheme)) return [...grapheme].reduce((total, part) => total + partWidth(part), 0);
  if (grapheme === "\n" || grapheme === "\t") return 0;
  const simple = grapheme.length === 1 ? simpleWidth(grapheme.charCodeAt(0)) : -1;
  if (simple > 0) return simple;
  const known = knownAt(grapheme, 0);
  return known?.end === grapheme.length ? known.width : loadStringWidth()(grapheme);
}

function graphemeWidth(text: string): number {
  return widths.get(text) ?? remember(widths, text, measure(text));
}

function segment(piece: string): readonly Grapheme[] {
  const known = pieces.get(piece);
  if (known) return known;
  segmenter ??= new Intl.Segmenter("en");
  const found: Grapheme[] = [];
  for (const { segment: text } of segmenter.segment(piece)) {
    found.push({ text, width: graphemeWidth(text) });
    if (found.length > PIECE) break;
  }
  return remember(pieces, piece, found);
}

/** The whole graphemes at `start`, up to two neighbouring simple characters or a piece's end. */
function graphemesAt(text: string, start: number): readonly Grapheme[] {
  for (let size = PIECE; ; size *= 2) {
    const limit = Math.min(text.length, start + size);
    let end = start + 1;
    while (end < limit && !isSimplePair(text, end)) end++;
    const isWhole = end === text.length || isSimplePair(text, end);
    if (isWhole) return segment(text.slice(start, end));
    const splitsSurrogates = (text.charCodeAt(end) & 0xfc00) === 0xdc00;
    const found = segment(text.slice(start, splitsSurrogates ? end + 1 : end));
    // The last grapheme may go on beyond the piece.
    if (found.length > 1) return found.slice(0, -1);
  }
}

function isSimplePair(text: string, index: number): boolean {
  return simpleWidth(text.charCodeAt(index - 1)) > 0 && simpleWidth(text.charCodeAt(index)) > 0;
}

/** Visits each grapheme of text that holds no escape sequences, in linear time. */
export function eachGrapheme(text: string, visit: (start: number, end: number, width: number) => void): void {
  let index = 0;
  while (index < text.length) {
    const code = text.charCodeAt(index);
    const width = code === 0x0a || code === 0x09 ? 0 : simpleWidth(code);
    if (width === 0 || (width > 0 && standsAlone(text, index + 1))) {
      visit(index, ++index, width);
      continue;
    }
    const known = knownAt(text, index);
    if (known && standsAlone(text, known.end)) {
      visit(index, known.end, known.width);
      index = known.end;
      continue;
    }
    for (const grapheme of graphemesAt(text, index)) {
      visit(index, index + grapheme.text.length, grapheme.width);
      index += grapheme.text.length;
    }
  }
}

function standsAlone(text: string, next: number): boolean {
  if (next === text.length) return true;
  const code = text.charCodeAt(next);
  return code < 0x20 || simpleWidth(code) > 0 || knownAt(text, next) !== undefined;
}

/** Splits text that holds no escape sequences into graphemes. */
export function graphemesOf(text: string): Grapheme[] {
  const found: Grapheme[] = [];
  eachGrapheme(text, (start, end, width) => found.push({ text: text.slice(start, end), width }));
  return found;
}
