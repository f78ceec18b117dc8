// What the test kit and the tool build on. None of it is part of the published interface.

export { definesEndpoint, guessCommands, listFiles } from "./app/endpoints/endpoint-files.js";
export { messageOf } from "./errors.js";
export { closestReading, furthestReadings } from "./explain/usage/closest-reading.js";
export { explainMismatch } from "./explain/usage/explain-mismatch.js";
export type {
  AppDescription,
  OptionDescription,
  ParameterDescription,
  RouteDescription,
} from "./plugins/docs/describe-app.js";
export { chooseRoute } from "./routing/matching/choose-route.js";
export { type Line, lineOf } from "./routing/matching/line.js";
export type { Reading } from "./routing/matching/reading.js";
export { arityOf, isKeyed, isOptional } from "./routing/pattern/pattern.js";
export { tokenize } from "./routing/pattern/tokens.js";
export type { CompiledRoute } from "./routing/routes/compiled-route.js";
export { shortenedForm } from "./routing/routes/default-routes.js";
export type { RouteDefinition } from "./routing/routes/definitions.js";
export { levelsOf } from "./routing/routes/definitions.js";
export { checkDistinct } from "./routing/routes/duplicates.js";
export { parametersOf } from "./routing/routes/route.js";
export { shownPattern } from "./routing/routes/route-secrets.js";
export { escapeWord } from "./routing/shell/quote-word.js";
export { splitLine } from "./routing/shell/split-line.js";
export { problemWith } from "./routing/values/convert.js";
export { isBelow } from "./routing/values/range.js";
export { isSecret } from "./routing/values/secrets.js";
export { shownDefault } from "./routing/values/stated-default.js";
export { type AppDefinition, INSPECTION } from "./run/app-definition.js";
export { exitSoon } from "./run/process/exit-code.js";
export { registerHooksOf } from "./run/process/module-hooks.js";
export type { TestRunOptions } from "./run/run.js";
