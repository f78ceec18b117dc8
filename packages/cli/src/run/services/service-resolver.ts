import type { Context } from "../../routing/routes/context.js";
import { isPromise } from "../../routing/values/is-promise.js";
import type { ServiceScope } from "./service-scope.js";

/** How long a service lives: for the whole run, for one command, or anew at each use. */
export type Lifetime = "singleton" | "scoped" | "transient";

/** The settings of a service. */
export interface ServiceOptions<Service> {
  /** @default "singleton" */
  readonly lifetime?: Lifetime;
  /** Cleans the service up, in place of its own `Symbol.asyncDispose` or `Symbol.dispose`. */
  readonly dispose?: (service: Awaited<Service>) => unknown;
}

export interface ServiceDefinition extends ServiceOptions<unknown> {
  readonly create: (context: Context) => unknown;
}

/** What one command resolves services from. */
export interface ServiceSources {
  readonly definitions: ReadonlyMap<string, ServiceDefinition>;
  readonly overrides: Readonly<Record<string, unknown>>;
  readonly singletons: ServiceScope;
  readonly scoped: ServiceScope;
  /** The context for a factory, whose `services` know what is being built. */
  contextFor(building: readonly Building[]): Context;
  onDisposable(): void;
}

/** A service whose factory was called. */
export interface Building {
  readonly name: string;
  readonly lifetime: Lifetime;
  isDone: boolean;
}

function resolve(name: string, sources: ServiceSources, chain: readonly Building[]): unknown {
  if (Object.hasOwn(sources.overrides, name)) return sources.overrides[name];
  const definition = sources.definitions.get(name);
  if (!definition) return undefined;
  const { lifetime = "singleton" } = definition;
  const start = chain.findIndex((link) => link.name === name && !link.isDone);
  if (start >= 0) {
    const names = [...chain.slice(start).map((link) => link.name), name];
    throw new Error(`services depend on each other in a cycle: ${names.join(" -> ")}`);
  }
  const singleton = chain.findLast((link) => link.lifetime === "singleton");
  if (singleton && lifetime === "scoped") {
    throw new Error(
      `the singleton service '${singleton.name}' cannot use '${name}', which is scoped and would end before it`,
    );
  }
  // A transient service lives as long as what asked for it.
  const scope = lifetime === "singleton" || singleton ? sources.singletons : sources.scoped;
  if (scope.instances.has(name)) return scope.instances.get(name);

  const link: Building = { name, lifetime, isDone: false };
  const instance = definition.create(sources.contextFor([...chain, link]));
  if (lifetime !== "transient") scope.instances.set(name, instance);
  if (scope.own(name, instance, definition.dispose)) sources.onDisposable();
  const finish = (): void => {
    link.isDone = true;
  };
  // A factory that failed is tried again by the next command.
  if (isPromise(instance)) instance.then(finish, () => scope.instances.delete(name));
  else finish();
  return instance;
}

/** The `services` of a context: an object whose properties are built when they are first read. */
export function createServices(sources: ServiceSources, chain: readonly Building[]): Record<string, unknown> {
  const services: Record<string, unknown> = {};
  for (const name of new Set([...sources.definitions.keys(), ...Object.keys(sources.overrides)])) {
    Object.defineProperty(services, name, { get: () => resolve(name, sources, chain), enumerable: true });
  }
  return services;
}
