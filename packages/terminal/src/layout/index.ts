// What code on the start-up path reaches through `layout()`.
export { adapt } from "./style/adapt.js";
export { link, spelledLink } from "./style/link.js";
export { paintWrite } from "./style/paint.js";
export { showControls } from "./text/escapes.js";
export { visibleWidth, wholeWidth } from "./text/width.js";
export { toWidget } from "./widgets/content.js";
export { panel } from "./widgets/panel.js";
export { rule } from "./widgets/rule.js";
export { table } from "./widgets/table.js";
