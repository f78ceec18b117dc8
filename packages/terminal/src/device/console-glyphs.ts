const MISSING = "╭╮╰╯━┃┏┓┗┛┣┫┳┻╋›✓✗◉○■…⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const PRESENT = "┌┐└┘─│┌┐└┘├┤┬┴┼>+x*o#~-\\|/-\\|/-/";

/** The Linux console's font lacks some of our symbols. Each stand-in takes as many cells, so layouts hold. */
export function withConsoleGlyphs(text: string): string {
  return text.replace(new RegExp(`[${MISSING}]`, "g"), (glyph) => PRESENT.charAt(MISSING.indexOf(glyph)));
}
