// A config may be read synchronously, and most need one parser or none. The build inlines each of these as a
// function that runs when it is first asked for.

/** @type {() => typeof import("jsonc-parser")} */
exports.loadJson = () => require("jsonc-parser");
/** @type {() => typeof import("confbox/yaml")} */
exports.loadYaml = () => require("confbox/yaml");
/** @type {() => typeof import("confbox/toml")} */
exports.loadToml = () => require("confbox/toml");
