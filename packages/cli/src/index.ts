export type { AppOptions } from "./app-definition.js";
export { createApp } from "./builders/app-builder.js";
export type { App, Plugin, RunnableApp } from "./builders/app-types.js";
export type { GroupBuilder, RouteBuilder } from "./builders/builder-types.js";
export type { ArgsOf, HandlerOf } from "./builders/handler-types.js";
export { defineOptions, type OptionSet } from "./builders/option-sets.js";
export type { Register } from "./builders/register.js";
export type { Candidate, Completion, CompletionContext, CompletionSource } from "./completion/candidate.js";
export { defineEndpoint, type EndpointSettings } from "./endpoints/define-endpoint.js";
export type { Endpoint } from "./endpoints/endpoint.js";
export {
  CliError,
  type CliErrorOptions,
  RouteError,
  UsageError,
  type UsageErrorCode,
  type UsageErrorOptions,
} from "./errors.js";
export type { HelpEntry, HelpFormatter, HelpPage, HelpSection } from "./help/help-page.js";
export type { FlagMode, Option, Parameter, Segment, StatedValue, ValueKind } from "./pattern/pattern.js";
export type { KeyAction, KeyProfile, ReplOptions } from "./repl/repl-options.js";
export type { Behavior, BehaviorObject, Next } from "./run/behavior.js";
export type { CallValues, Context, Handler, Outcome, Session, ValueSource } from "./run/context.js";
export type { RunOptions } from "./run/run-options.js";
export { type Clock, type ClockOptions, createClock, systemClock } from "./services/clock.js";
export type { Lifetime, ServiceOptions } from "./services/service-resolver.js";
export type { StandardSchema } from "./standard-schema.js";
export type { OptionSettings } from "./table/option-settings.js";
export type { Example, Route, RouteKind } from "./table/route.js";
export type { InputFile, OutputFile } from "./values/file-values.js";
