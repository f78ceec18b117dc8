/** The symbols of prompts and live output. */
export const GLYPHS = {
  question: "?",
  pointer: "›",
  success: "✓",
  failure: "✗",
  warning: "!",
  interrupted: "■",
  skipped: "-",
  checked: "◉",
  unchecked: "○",
  mask: "•",
  barDone: "█",
  barLeft: "░",
  spinner: "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏",
} as const;
