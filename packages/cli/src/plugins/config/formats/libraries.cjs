// A config may be read synchronously, and most need one parser or none. The build inlines each of these as a
// function that runs when it is first asked for.

/** @type {() => typeof import("jsonc-parser")} */
exports.loadJson = () => require("jsonc-parser");
/** @type {() => typeof import("./yaml-reader.mjs")} */
exports.loadYaml = () => require("./yaml-reader.mjs");
/** @type {() => typeof import("./toml-reader.mjs")} */
exports.loadToml = () => require("./toml-reader.mjs");
