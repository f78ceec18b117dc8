import { RouteError } from "../../errors.js";
import { isCatchAll, isFile, isOptional, type Parameter } from "../pattern/pattern.js";
import { collectOptions, type PatternParser } from "./collect-options.js";
import type { CompiledRoute } from "./compiled-route.js";
import { levelsOf, type RouteDefinition, sectionOf, syntaxOf } from "./definitions.js";
import { requirementsOf } from "./requirements.js";
import { parametersOf } from "./route.js";
import { spellingsAt } from "./spellings.js";
import { SYNTAXES } from "./syntax.js";

export function compileRoute(definition: RouteDefinition, parse: PatternParser): CompiledRoute {
  const pattern = parse(definition.pattern);
  const settled = (parameter: Parameter): Parameter => {
    const { description = parameter.description, min, max, secret } = definition.arguments?.get(parameter.key) ?? {};
    return definition.arguments ? { ...parameter, description, min, max, secret } : parameter;
  };
  const segments = pattern.segments.map((segment) => (typeof segment === "string" ? segment : settled(segment)));
  const rest = pattern.rest && settled(pattern.rest);
  const { handler, optionsFirst = false } = definition;
  if (!handler) throw new RouteError(`the route '${definition.pattern}' has no handler: call withHandler()`);
  const around = levelsOf(definition);
  const levels = definition.standalone ? [definition] : around;
  const { options, inheritedOptions, byName, ownKeys, hasSettings } = collectOptions(
    definition,
    pattern,
    levels,
    parse,
  );
  const allOptions = [...options, ...inheritedOptions];
  const spellings: string[][] = [];
  for (let words = spellingsAt(definition, 0); words; words = spellingsAt(definition, spellings.length)) {
    spellings.push(words);
  }
  const syntax = syntaxOf(definition);
  const strict = syntax !== "default" || around.some((level) => level.strict);
  const last = segments.at(-1);
  return {
    pattern: definition.pattern,
    kind: definition.kind ?? "command",
    metadata: definition.metadata ?? {},
    description: definition.description,
    section: sectionOf(definition),
    footer: definition.footer,
    output: definition.output,
    segments,
    rest,
    options,
    inheritedOptions,
    requirements: definition.requirements && requirementsOf(definition, parametersOf({ segments, rest }), byName),
    aliases: definition.aliases ?? [],
    deprecatedAliases: definition.deprecatedAliases,
    deprecated: around.findLast((level) => level.deprecated)?.deprecated,
    examples: definition.examples ?? [],
    hidden: around.some((level) => level.hidden),
    passThrough: definition.passThrough ?? false,
    optionsFirst,
    strict,
    syntax,
    traits: SYNTAXES[syntax],
    isDefault: definition.isDefault ?? false,
    fromPlugin: definition.fromPlugin,
    definition,
    handler,
    behaviors: levels.flatMap((level) => level.behaviors ?? []),
    allOptions,
    byName,
    ownKeys,
    spellings,
    requiredSegments: segments.filter((segment) => !isOptional(segment)).length,
    takesUnknown: isCatchAll(last) && !last.atLeastOne && options.length === 0 && !strict && !optionsFirst,
    hasSettings,
    hasRules: hasSettings || definition.requirements !== undefined || allOptions.some((option) => option.required),
    hasDeprecations: around.some((level) => level.deprecated || level.deprecatedAliases),
    hasConfig: allOptions.some((option) => option.config !== undefined),
    hasFiles: isFile(rest) || segments.some(isFile) || allOptions.some((option) => isFile(option.value)),
  };
}
