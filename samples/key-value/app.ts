import { CliError, type CompletionContext, createApp } from "njia";

type Store = Map<string, string>;

// A singleton service lasts for the whole REPL, so it is where state goes.
export const app = createApp({ name: "kv", description: "A scratch pad of keys and values" })
  .addService("store", (): Store => new Map())
  .addRepl({ startWhenEmpty: true, welcomeMessage: "Try 'set city Nairobi', then 'get' and Tab." });

function storedKeys({ services }: CompletionContext<{ store: Store }>): Iterable<string> {
  return services.store.keys();
}

function unknownKey(key: string): never {
  throw new CliError(`there is no key '${key}'`, { hint: "Run 'list' to see the keys." });
}

app
  .map("set <key> <value>")
  .withDescription("Store a value")
  .withCompletion("key", storedKeys)
  .withHandler(({ key, value }, { services }) => {
    services.store.set(key, value);
  });

app
  .map("get <key>")
  .withDescription("Print a value")
  .withCompletion("key", storedKeys)
  .withHandler(({ key }, { services }) => services.store.get(key) ?? unknownKey(key));

app
  .map("delete <key>")
  .withDescription("Remove a value")
  .withCompletion("key", storedKeys)
  .withHandler(({ key }, { services }) => {
    if (!services.store.delete(key)) unknownKey(key);
  });

app
  .map("list")
  .withDescription("Show all keys and values")
  .withHandler((_args, { services }) => services.store)
  .withView((store, terminal) =>
    terminal.writeTable((table) => table.addColumn("Key").addColumn("Value").addRows(store)),
  );
