/** Awaits the import of an optional peer dependency; when it is absent, says what to install. */
export async function importPeer<Module>(name: string, feature: string, load: () => Promise<Module>): Promise<Module> {
  try {
    return await load();
  } catch (error) {
    if (error instanceof Error && /cannot find|could not resolve/i.test(error.message)) {
      throw new Error(`${feature} needs the package ${name}. Install it with: npm install ${name}`);
    }
    throw error;
  }
}
