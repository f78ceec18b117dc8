import type { GroupDefinition } from "../../routing/routes/definitions.js";
import { checkLiteral, LevelBuilder } from "./level-builder.js";
import { RouteDefiner } from "./route-builder.js";

export class GroupDefiner extends LevelBuilder<GroupDefinition> {
  map(pattern: string): RouteDefiner {
    const group = this.edit();
    const whole = group.parent ? `${group.words.join(" ")} ${pattern}`.trimEnd() : pattern;
    return new RouteDefiner(this.table, this.table.add(whole, group), this);
  }

  group(words: string): GroupDefiner {
    const parent = this.edit();
    const own = words
      .trim()
      .split(/\s+/)
      .map((word) => checkLiteral(word, "each word of a group"));
    const group: GroupDefinition = { parent, words: [...parent.words, ...own] };
    this.table.groups.push(group);
    return new GroupDefiner(this.table, group, this);
  }
}
