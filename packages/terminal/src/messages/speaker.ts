// The catalogue is kept in areas, each loaded with the code that uses it, so that a run reads no text it has no use for.

import type { AsyncLocalStorage } from "node:async_hooks";

/** The names between braces in a text. */
type Slots<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | Slots<Rest> : never;
type Values<Text> = { readonly [Name in Slots<Text>]: string };

/** An area in any language. A text may use the slots of the English one; a function is given their values. */
export type Area<English> = { readonly [Key in keyof English]: string | ((values: Values<English[Key]>) => string) };

/** Gives one text of an area, in the language of the app that is running. */
export type Speaker<English> = <Key extends keyof English & string>(
  key: Key,
  ...values: [Slots<English[Key]>] extends [never] ? [] : [{ readonly [Name in Slots<English[Key]>]: unknown }]
) => string;

type AnyMessages = Readonly<Record<string, object | undefined>>;

/** Made only for an app with messages of its own: on Node 20 its mere presence slows every promise. */
let scope: AsyncLocalStorage<AnyMessages | undefined> | undefined;

/** Makes `messages` hold for `work` and all that it starts. */
export function withMessages<Result>(messages: AnyMessages | undefined, work: () => Result): Result {
  if (messages) scope ??= new (process.getBuiltinModule("node:async_hooks").AsyncLocalStorage)();
  return scope ? scope.run(messages, work) : work();
}

export function speaker<English extends Readonly<Record<string, string>>>(
  area: string,
  english: English,
): Speaker<English> {
  return (key, ...[given]) => {
    const text: string | ((values: object) => string) = Object(scope?.getStore()?.[area])[key] ?? english[key];
    const values = Object.fromEntries(Object.entries(given ?? {}).map(([name, value]) => [name, String(value)]));
    if (typeof text === "function") return text(values);
    return given
      ? text.replace(/\{(\w+)\}/g, (slot, name: string) => (Object.hasOwn(values, name) ? (values[name] ?? "") : slot))
      : text;
  };
}
