import type { Candidate, CompletionContext } from "njia";
import type { Store } from "./store.js";

type Context = CompletionContext<{ store: Store }>;

export async function taskIds({ services }: Context): Promise<Candidate[]> {
  return (await services.store.read()).tasks.map(({ id, title }) => ({ value: String(id), description: title }));
}

export async function tagNames({ services }: Context): Promise<string[]> {
  return (await services.store.read()).tasks.flatMap((task) => task.tags);
}
