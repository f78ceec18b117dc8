export {
  type AppDescription,
  describeApp,
  type OptionDescription,
  type ParameterDescription,
  type RouteDescription,
} from "./describe-app.js";
export type { InputSchema } from "./input-schema.js";
export { toManPage } from "./man-page.js";
export { toMarkdown } from "./markdown.js";
export { docs } from "./plugin.js";
