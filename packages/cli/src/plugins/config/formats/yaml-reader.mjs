// Naming these keeps the library's writer out of the build.
export {
  boolCoreTag,
  constructFromEvents,
  EVENT_ID,
  floatCoreTag,
  intCoreTag,
  mapTag,
  NOT_RESOLVED,
  nullCoreTag,
  parseEvents,
  Schema,
  seqTag,
  strTag,
  YAMLException,
} from "js-yaml";
