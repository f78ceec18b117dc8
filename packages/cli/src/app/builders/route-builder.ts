import type { Args } from "../../routing/matching/bind-args.js";
import type { ArgumentSettings } from "../../routing/pattern/option-settings.js";
import type { AnyHandler, AnyView, RouteDefinition } from "../../routing/routes/definitions.js";
import type { Requirement } from "../../routing/routes/route.js";
import type { StandardSchema } from "../../routing/values/standard-schema.js";
import { hostOf } from "../../run/command/host.js";
import { processArguments } from "../../run/process/surroundings.js";
import type { RunOptions } from "../../run/run.js";
import { LevelBuilder } from "./level-builder.js";
import { parseRoute } from "./parse-route.js";

export class RouteDefiner extends LevelBuilder<RouteDefinition> {
  withHandler(handler: AnyHandler): this {
    this.edit().handler = handler;
    return this;
  }

  withLazyHandler(load: () => Promise<{ default: AnyHandler }>): this {
    return this.withHandler(async (args, context) => {
      const { default: handler } = await load();
      // The command may have been given up on while the module was loading.
      hostOf(context).quietSignal.throwIfAborted();
      if (typeof handler === "function") return handler(args, context);
      throw new TypeError(`the module for '${context.route.pattern}' must have the handler as its default export`);
    });
  }

  withView(view: AnyView): this {
    this.edit().view = view;
    return this;
  }

  withOutput(schema: StandardSchema): this {
    this.edit().output = schema;
    return this;
  }

  withMetadata(metadata: Readonly<Record<string, unknown>>): this {
    const route = this.edit();
    route.metadata = { ...route.metadata, ...metadata };
    return this;
  }

  withArgument(key: string, settings: ArgumentSettings): this {
    const route = this.edit();
    route.arguments = new Map(route.arguments).set(key, { ...route.arguments?.get(key), ...settings });
    return this;
  }

  requireExactlyOne(...names: string[]): this {
    return this.#require("exactlyOne", names);
  }

  requireAtLeastOne(...names: string[]): this {
    return this.#require("atLeastOne", names);
  }

  #require(kind: Requirement["kind"], names: readonly string[]): this {
    const route = this.edit();
    route.requirements = [...(route.requirements ?? []), { kind, names }];
    return this;
  }

  asCommand(): this {
    this.edit().kind = "command";
    return this;
  }

  asQuery(): this {
    this.edit().kind = "query";
    return this;
  }

  asIdempotentCommand(): this {
    this.edit().kind = "idempotentCommand";
    return this;
  }

  passThrough(): this {
    this.edit().passThrough = true;
    return this;
  }

  optionsFirst(): this {
    this.edit().optionsFirst = true;
    return this;
  }

  asDefault(): this {
    this.edit().isDefault = true;
    return this;
  }

  parse(argv: readonly string[] = processArguments(), options?: RunOptions): Promise<Args | undefined> {
    return parseRoute(this.table, this.edit(), argv, (words) => this.app.run(words, options));
  }

  standalone({ forwardOptions = false } = {}): this {
    Object.assign(this.edit(), { standalone: true, forwardsOptions: forwardOptions });
    return this;
  }
}
