export type { AppDescription, OptionDescription, ParameterDescription, RouteDescription } from "./describe-app.js";
export type { InputSchema } from "./input-schema.js";
export { docs } from "./plugin.js";
export { describeApp, toManPage, toMarkdown } from "./references.js";
