// Naming these keeps the library's writer out of the build.
export {
  boolCoreTag,
  floatCoreTag,
  intCoreTag,
  load,
  mapTag,
  NOT_RESOLVED,
  nullCoreTag,
  Schema,
  seqTag,
  strTag,
  YAMLException,
} from "js-yaml";
