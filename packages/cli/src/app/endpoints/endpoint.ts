/** Shared between copies of the package, so that any of them knows an endpoint. */
export const ENDPOINT: unique symbol = Symbol.for("njia.endpoint");

/** A route that is stated apart from its app. */
export interface Endpoint {
  readonly pattern: string;
  readonly [ENDPOINT]: unknown;
}

export function isEndpoint(value: unknown): value is Endpoint {
  return typeof value === "object" && value !== null && ENDPOINT in value;
}
