import { isPromise } from "../../routing/values/is-promise.js";

type Dispose = (value: unknown) => unknown;

function ownDisposal(value: unknown): (() => unknown) | undefined {
  const object: Partial<Disposable & AsyncDisposable> = Object(value);
  return (object[Symbol.asyncDispose] ?? object[Symbol.dispose])?.bind(value);
}

/** The service instances that end together: those of one command, or those of one run. */
export class ServiceScope {
  readonly instances: Map<string, unknown> = new Map();
  /** Keyed by instance, so that one which two services give out is disposed once. */
  readonly #disposals: Map<unknown, { name: string; run: () => unknown }> = new Map();
  readonly #unsettled: Set<PromiseLike<unknown>> = new Set();
  readonly #outer: ServiceScope | undefined;

  constructor(outer?: ServiceScope) {
    this.#outer = outer;
  }

  /** Takes charge of a new instance, and says whether it may need disposing. */
  own(name: string, instance: unknown, dispose: Dispose | undefined): boolean {
    if (isPromise(instance)) {
      const settled = Promise.resolve(instance).then(
        (value) => this.own(name, value, dispose),
        () => false,
      );
      this.#unsettled.add(settled);
      return true;
    }
    const run = dispose ? () => dispose(instance) : ownDisposal(instance);
    const key = Object(instance) === instance ? instance : Symbol(name);
    const isOwned = [this, this.#outer ?? this].some((scope) => scope.#disposals.has(key));
    if (run && !isOwned) this.#disposals.set(key, { name, run });
    return run !== undefined;
  }

  /** Disposes the instances, the latest first. One that fails stops no other. `guard` fails work that can never settle. */
  async dispose(
    onFailure: (name: string, error: unknown) => Promise<void>,
    guard: (work: PromiseLike<unknown>) => PromiseLike<unknown> = (work) => work,
  ): Promise<void> {
    // A factory that never settles has made nothing to dispose.
    for (const settled of this.#unsettled) await guard(settled).then(undefined, () => false);
    const disposals = [...this.#disposals.values()].reverse();
    this.#disposals.clear();
    for (const { name, run } of disposals) {
      try {
        await guard(Promise.resolve(run()));
      } catch (error) {
        await onFailure(name, error);
      }
    }
  }
}
