import type { Event, ScalarTagDefinition } from "js-yaml";
import { configText } from "../../../messages/config.js";
import { FileProblem, lineAt, MAX_DEPTH, tooDeep } from "../problem.js";
import { checkSize } from "./check-size.js";
import { loadYaml } from "./libraries.cjs";
import { Tagged } from "./tagged.js";
import { Written, writtenNumber } from "./written.js";
import { withUnknownTags } from "./yaml-tags.js";

/** Builds a document by YAML's core schema, with the text of numbers and booleans kept, and keys as they are written. */
function construct(text: string, events: Event[]): unknown {
  const {
    boolCoreTag,
    constructFromEvents,
    floatCoreTag,
    intCoreTag,
    mapTag,
    NOT_RESOLVED,
    nullCoreTag,
    Schema,
    seqTag,
    strTag,
  } = loadYaml();
  const keeping = (tag: ScalarTagDefinition<number | boolean>): ScalarTagDefinition => ({
    ...tag,
    resolve(text, isExplicit, name) {
      const value = tag.resolve(text, isExplicit, name);
      if (value === NOT_RESOLVED) return value;
      return typeof value === "number" ? writtenNumber(value, text) : new Written(value, text);
    },
  });
  const nameOf = (key: unknown): unknown =>
    key instanceof Written ? key.text : key instanceof Tagged ? `${key.tag} ${key.content}` : key;
  const mapping: typeof mapTag = {
    ...mapTag,
    addPair: (record, key, value) => mapTag.addPair(record, nameOf(key), value),
    has: (record, key) => mapTag.has(record, nameOf(key)),
  };
  const { source, tags } = withUnknownTags(text, events, mapping);
  const core = [strTag, seqTag, mapping, nullCoreTag, ...[boolCoreTag, intCoreTag, floatCoreTag].map(keeping)];
  return constructFromEvents(events, { source, schema: new Schema([...core, ...tags]) })[0];
}

/** The events of the one document that holds anything. */
function soleDocument(text: string): Event[] {
  const { EVENT_ID, parseEvents } = loadYaml();
  const documents: Event[][] = [];
  // The parser has one level more than there are containers.
  for (const event of parseEvents(text, { maxDepth: MAX_DEPTH + 2 })) {
    if (event.type === EVENT_ID.DOCUMENT) documents.push([]);
    documents.at(-1)?.push(event);
  }
  const startOf = ([, root]: readonly Event[]): number =>
    root && "start" in root ? root.start : root && "valueStart" in root ? root.valueStart : -1;
  const [first = [], second] = documents.filter((events) => startOf(events) >= 0);
  if (!second) return first;
  const marker = [...text.slice(0, startOf(second)).matchAll(/^(?:---|\.\.\.)(?!\S)/gm)].at(-1);
  throw new FileProblem(configText("secondDocument"), lineAt(text, marker?.index ?? startOf(second)));
}

export function parseYaml(text: string): unknown {
  checkSize(text, /[,[{]|[-:?](?=\s)/);
  const { YAMLException } = loadYaml();
  try {
    return construct(text, soleDocument(text));
  } catch (error) {
    if (error instanceof FileProblem) throw error;
    if (!(error instanceof YAMLException)) throw new FileProblem(configText("notYaml"));
    const line = error.mark && error.mark.line + 1;
    // The reason may quote an alias or a tag, which is what a password that starts with `*` or `!` is taken for.
    const reason = error.reason.replace(/:? (?:["!]|(?<=: )).*/s, "");
    throw /depth/i.test(reason)
      ? tooDeep(line)
      : new FileProblem(configText("notValid", { format: "YAML", reason }), line);
  }
}
