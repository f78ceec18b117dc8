// The entry point through which the files for bundlers reach the registry of libraries.
export { provideLibrary } from "./libraries.js";
