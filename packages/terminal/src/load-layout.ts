import * as tools from "./layout/index.js";

/**
 * Text tools, styles and widgets, for code on the start-up path. In the built package this loads them
 * on first call, as a run that prints plain text has no use for them. All other code imports them.
 */
export function layout(): typeof tools {
  return tools;
}
