import { composed } from "../values/same-word.js";

interface Node<Item> {
  /** The items that have reached this node. Until it is visited, that includes those bound further down. */
  items: Item[];
  children: Map<string, Node<Item>> | undefined;
  readonly depth: number;
}

/** A tree of leading literals that branches only where command lines have led. */
export class WordIndex<Item> {
  readonly #root: Node<Item>;
  readonly #spellingsAt: (item: Item, depth: number) => readonly string[] | undefined;

  constructor(items: Item[], spellingsAt: (item: Item, depth: number) => readonly string[] | undefined) {
    this.#root = { items, children: undefined, depth: 0 };
    this.#spellingsAt = spellingsAt;
  }

  /**
   * The items whose leading literals the words could hold. Which options take a value is not known here,
   * so a word that could be one is tried both ways: the `mostWords` after an option, and all between two options.
   */
  find(words: readonly string[], mostWords = 1): Item[] {
    let active = [this.#branch(this.#root)];
    const reached = new Set(active);
    let atLastDash: Node<Item>[] = [];
    let mayBeValues = 0;
    for (const word of words) {
      if ((word === "--" && mayBeValues === 0) || active.length + atLastDash.length === 0) break;
      if (word.startsWith("-")) {
        active = atLastDash = atLastDash.length === 0 ? active : [...new Set([...active, ...atLastDash])];
        mayBeValues = mostWords;
        continue;
      }
      const next = mayBeValues > 0 ? [...active] : [];
      for (const node of active) {
        const child = node.children?.get(composed(word));
        if (!child || next.includes(child)) continue;
        next.push(this.#branch(child));
        reached.add(child);
      }
      active = next;
      mayBeValues = Math.max(0, mayBeValues - 1);
    }
    const found: Item[] = [];
    for (const node of reached) for (const item of node.items) found.push(item);
    // An item with aliases can be reached by two ways.
    return found.length > 1 ? [...new Set(found)] : found;
  }

  #branch(node: Node<Item>): Node<Item> {
    if (node.children) return node;
    const children: Map<string, Node<Item>> = new Map();
    const own: Item[] = [];
    for (const item of node.items) {
      const spellings = this.#spellingsAt(item, node.depth);
      if (!spellings) own.push(item);
      for (const spelling of spellings ?? []) {
        const word = composed(spelling);
        const child = children.get(word);
        if (child) child.items.push(item);
        else children.set(word, { items: [item], children: undefined, depth: node.depth + 1 });
      }
    }
    return Object.assign(node, { items: own, children });
  }
}
