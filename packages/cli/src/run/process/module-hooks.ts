/** Registers a file of module hooks: in this thread where Node can, and otherwise on one of their own. */
export function registerHooksOf(file: URL): void {
  const modules = process.getBuiltinModule("node:module");
  const { registerHooks }: { registerHooks?(hooks: object): void } = Object(modules);
  if (registerHooks)
    registerHooks(modules.createRequire(file)(process.getBuiltinModule("node:url").fileURLToPath(file)));
  else modules.register(file.href);
}
