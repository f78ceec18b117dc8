// What is loaded once a config is asked about or changed.

export { askValue } from "./ask-value.js";
export { keyCandidates, valueCandidates } from "./candidates.js";
export { type Changed, changeConfig } from "./change-config.js";
export { getValue } from "./get-value.js";
