// Naming this keeps the library's writer out of the build.
export { parse } from "smol-toml";
