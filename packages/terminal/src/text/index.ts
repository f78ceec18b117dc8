export { sanitize, stripAnsi } from "./escapes.js";
export { graphemesOf, isSyllable } from "./graphemes.js";
export { safeLine } from "./lines.js";
export { escapeMarkdown } from "./markdown.js";
export { safeMessage, showControls } from "./messages.js";
export { padEnd } from "./pad.js";
export { type Style, style } from "./style/style.js";
export { visibleWidth } from "./width.js";
export { wrapText } from "./wrap.js";
