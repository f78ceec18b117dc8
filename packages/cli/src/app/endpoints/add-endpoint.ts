import { RouteError } from "../../errors.js";
import type { OptionSettings } from "../../routing/pattern/option-settings.js";
import type { RouteTable } from "../../routing/routes/route-table.js";
import { RouteDefiner } from "../builders/route-builder.js";
import type { EndpointSettings } from "./define-endpoint.js";
import { ENDPOINT, type Endpoint, isEndpoint } from "./endpoint.js";

type AnySettings = EndpointSettings & { readonly options?: Readonly<Record<string, string | OptionSettings>> };

export function addEndpoint(table: RouteTable, endpoint: Endpoint, order?: number): void {
  if (!isEndpoint(endpoint)) throw new RouteError("addEndpoint() takes what defineEndpoint() returns");
  // `defineEndpoint` has checked the settings against the pattern; from here on they are untyped.
  const settings = endpoint[ENDPOINT] as AnySettings;
  const definition = table.add(endpoint.pattern, table.root, order);
  const { description, kind, handler, view, hidden, passThrough, metadata } = settings;
  Object.assign(definition, { isEndpoint: true, description, kind, handler, view, hidden, passThrough, metadata });
  Object.assign(definition, { section: settings.section, footer: settings.footer, output: settings.output });

  const route = new RouteDefiner(table, definition, undefined);
  if (settings.optionsFirst) route.optionsFirst();
  if (settings.strict) route.strict();
  if (settings.syntax) route.withSyntax(settings.syntax);
  if (settings.asDefault) route.asDefault();
  if (settings.lazyHandler) route.withLazyHandler(settings.lazyHandler);
  if (settings.aliases?.length) route.withAlias(...settings.aliases);
  if (settings.deprecatedAliases?.length) route.withDeprecatedAlias(...settings.deprecatedAliases);
  if (settings.deprecated) route.deprecated(settings.deprecated === true ? undefined : settings.deprecated);
  route.withOptions(settings.options ?? {});
  for (const behavior of settings.behaviors ?? []) route.addBehavior(behavior);
  for (const [name, source] of Object.entries(settings.completions ?? {}))
    if (source) route.withCompletion(name, source);
  for (const [key, own] of Object.entries(settings.arguments ?? {})) if (own) route.withArgument(key, own);
  for (const rule of ["requireExactlyOne", "requireAtLeastOne"] as const) {
    const stated = settings[rule] ?? [];
    for (const names of typeof stated[0] === "string" ? [stated] : stated) route[rule](...[names].flat(2));
  }
  for (const example of settings.examples ?? []) {
    if (typeof example === "string") route.withExample(example);
    else route.withExample(example.line, example.description);
  }
}
