import type { App } from "./app-types.js";
import type { Inherits } from "./builder-types.js";

/**
 * Tells endpoints, `ArgsOf` and `HandlerOf` the types of the app they belong to, with no import of it.
 *
 * @example
 * declare module "njia" {
 *   interface Register {
 *     app: typeof app;
 *     groups: { db: typeof dbGroup };
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: users merge their members into it
export interface Register {}

type Registered = Register extends { app: App<infer Options, infer Services, infer Types> }
  ? { options: Options; services: Services; types: Types }
  : { options: object; services: object; types: object };
export type RegisteredServices = Registered["services"];
export type RegisteredTypes = Registered["types"];
type Groups = Register extends { groups: infer Known } ? Known : object;

export type Intersection<Union> = (Union extends unknown ? (part: Union) => void : never) extends (
  part: infer All,
) => void
  ? All
  : never;

/** The options of the app, and of the registered groups that the pattern starts with. */
export type RegisteredOptions<Pattern extends string> = Registered["options"] &
  Intersection<
    {
      [Words in keyof Groups & string]: `${Pattern} ` extends `${Words} ${string}`
        ? Groups[Words] extends Inherits<infer Options>
          ? Options
          : never
        : never;
    }[keyof Groups & string]
  >;
