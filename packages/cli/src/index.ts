export type { KeyAction, KeyHandler, KeyProfile } from "@njia/terminal/editor";
export { createApp } from "./app/builders/app-builder.js";
export type { App, Plugin, RunnableApp } from "./app/builders/app-types.js";
export type { GroupBuilder, RouteBuilder } from "./app/builders/builder-types.js";
export type { ArgsOf, HandlerOf } from "./app/builders/handler-types.js";
export { defineOptions, type OptionSet } from "./app/builders/option-sets.js";
export type { Register } from "./app/builders/register.js";
export { defineEndpoint, type EndpointSettings } from "./app/endpoints/define-endpoint.js";
export type { Endpoint } from "./app/endpoints/endpoint.js";
export {
  CliError,
  type CliErrorOptions,
  RouteError,
  UsageError,
  type UsageErrorCode,
  type UsageErrorOptions,
} from "./errors.js";
export type { HelpEntry, HelpFormatter, HelpLayout, HelpPage, HelpSection } from "./explain/help/help-page.js";
export type { Messages, PartialMessages } from "./messages/index.js";
export type { ArgumentSettings, OptionSettings, StatedValue } from "./routing/pattern/option-settings.js";
export type { FlagMode, Option, Parameter, Segment, ValueKind } from "./routing/pattern/pattern.js";
export type { Behavior, BehaviorObject, Next } from "./routing/routes/behavior.js";
export type { Candidate, Completion, CompletionContext, CompletionSource } from "./routing/routes/candidate.js";
export type {
  CallValues,
  Clock,
  Context,
  Folders,
  Handler,
  Outcome,
  Session,
  ValueSource,
} from "./routing/routes/context.js";
export type { Example, Requirement, Route, RouteKind } from "./routing/routes/route.js";
export type { SyntaxName } from "./routing/routes/syntax.js";
export type { InputFile, OutputFile } from "./routing/values/file-values.js";
export type { StandardSchema } from "./routing/values/standard-schema.js";
export type { AppOptions } from "./run/app-definition.js";
export type { ReplOptions } from "./run/repl-options.js";
export type { RunOptions } from "./run/run.js";
export { type ClockOptions, createClock, systemClock } from "./run/services/clock.js";
export type { Lifetime, ServiceOptions } from "./run/services/service-resolver.js";
