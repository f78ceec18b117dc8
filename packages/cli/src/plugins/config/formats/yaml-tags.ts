import type { Event, MappingTagDefinition, TagDefinition } from "js-yaml";
import { loadYaml } from "./libraries.cjs";
import { Tagged } from "./tagged.js";

const CORE_TAG = /^!$|^(?:!!|!<tag:yaml\.org,2002:)(?:str|seq|map|null|bool|int|float)>?$/;
const STAND_IN = "!tagged-";

function unescaped(tag: string): string {
  return tag.replace(/%([\da-f]{2})/gi, (_all, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

/**
 * Makes each value with an unknown tag a `Tagged`. The library tells a tag's definition only the tag's name. So each such
 * event is pointed at a numbered name, which is put after the end of the source.
 */
export function withUnknownTags(
  text: string,
  events: readonly Event[],
  mapping: MappingTagDefinition<Record<string, unknown>>,
): { source: string; tags: TagDefinition[] } {
  const { seqTag, strTag } = loadYaml();
  const found: Tagged[] = [];
  let source = text;
  const [document] = events;
  const handles = document && "directives" in document ? document.directives : [];
  for (const event of events) {
    if (!("tagStart" in event) || event.tagStart < 0) continue;
    const tagged = new Tagged(text, event.tagStart, event.tagEnd);
    const spelled = handles.reduce(
      (tag, one) =>
        one.kind === "tag" && tag.startsWith(one.handle) ? `!<${one.prefix}${tag.slice(one.handle.length)}>` : tag,
      tagged.tag,
    );
    if (CORE_TAG.test(tagged.tag) || CORE_TAG.test(unescaped(spelled))) continue;
    event.tagStart = source.length + 1;
    source += `\n!<${STAND_IN}${found.push(tagged) - 1}>`;
    event.tagEnd = source.length;
  }
  const fill = (name: string, content: unknown): unknown =>
    Object.assign(found[Number(name.slice(STAND_IN.length))] ?? {}, { content });
  const anyName = { tagName: STAND_IN, matchByTagPrefix: true, implicit: false } as const;
  const tags: TagDefinition[] = [
    { ...strTag, ...anyName, resolve: (content, _isExplicit, name) => fill(name, content) },
    {
      ...seqTag,
      ...anyName,
      create: (name) => fill(name, []),
      addItem: ({ content }, item) => void content.push(item),
    },
    {
      ...mapping,
      ...anyName,
      create: (name) => fill(name, Object.create(null)),
      addPair: ({ content }, key, value) => mapping.addPair(content, key, value),
      has: ({ content }, key) => mapping.has(content, key),
    },
  ];
  return { source, tags };
}
