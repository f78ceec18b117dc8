import type { ColorLevel } from "../text/style/adapt.js";

/** Environment variables. */
export type Env = Readonly<Record<string, string | undefined>>;

function forced(value: string | undefined): boolean | undefined {
  return value === undefined ? undefined : value !== "0" && value.toLowerCase() !== "false";
}

export function isCi(env: Env): boolean {
  return forced(env.CI || undefined) === true;
}

/** Whether the user has asked for output that a screen reader can follow. */
export function isAccessible(env: Env): boolean {
  return forced(env.ACCESSIBLE || undefined) === true;
}

export function detectColorLevel(env: Env, isTty: boolean): ColorLevel {
  const { FORCE_COLOR, NO_COLOR, TERM = "", COLORTERM = "" } = env;
  if (!(forced(FORCE_COLOR) ?? (!NO_COLOR && TERM !== "dumb" && isTty))) return 0;
  if (FORCE_COLOR === "2") return 2;
  const isTrueColor = /truecolor|24bit/i.test(COLORTERM) || /direct|kitty|ghostty/.test(TERM);
  if (FORCE_COLOR === "3" || isTrueColor || env.WT_SESSION) return 3;
  return TERM.includes("256") ? 2 : 1;
}

export function detectLinks(env: Env, isTty: boolean): boolean {
  const override = forced(env.FORCE_HYPERLINK || undefined);
  if (override !== undefined) return override;
  const { TERM = "", TERM_PROGRAM = "" } = env;
  // A multiplexer inherits the variables of its outer terminal, but may not pass links on.
  if (!isTty || /^(dumb|screen|tmux)/.test(TERM)) return false;
  return (
    /^(iTerm\.app|WezTerm|vscode|ghostty|Hyper)$/.test(TERM_PROGRAM) ||
    /kitty|alacritty|foot|ghostty|wezterm/.test(TERM) ||
    Number(env.VTE_VERSION) > 5000 ||
    Boolean(env.WT_SESSION)
  );
}
