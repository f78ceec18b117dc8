/** The symbols of prompts and live output. */
export const GLYPHS = {
  question: "?",
  pointer: "›",
  success: "✓",
  failure: "✗",
  warning: "!",
  skipped: "-",
  checked: "◉",
  unchecked: "○",
  mask: "•",
  barDone: "█",
  barLeft: "░",
  spinner: "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏",
} as const;
