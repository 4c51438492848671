// The order of a tree's nodes from left to right. A node comes after all that hangs on its left,
// and before all on its right, so no child is ever drawn on the wrong side.
import { obtain } from "./recording.js";
import { sideOf } from "./structures.js";

/**
 * @import { Era, Source } from "./structures.js"
 * @typedef {{parent: number, child: number, side: number, crosses: boolean}} Edge
 */

export class Forest {
  /** @param {Era} era */
  constructor(era) {
    this.era = era;
    /** @type {Map<number, Edge[]>} by either end */
    this.edges = new Map();
    for (const [child, source] of era.parents) this.add(source, child, false);
    for (const [source, child] of era.crossings) this.add(source, child, true);
    for (const edges of this.edges.values()) edges.sort((a, b) => a.side - b.side);
  }

  /**
   * @param {Source} source
   * @param {number} child
   * @param {boolean} crosses
   */
  add(source, child, crosses) {
    const edge = { parent: source.key, child, side: sideOf(source), crosses };
    for (const end of [source.key, child]) obtain(this.edges, end, () => []).push(edge);
  }

  /**
   * @param {number} key
   * @returns {{root: number, depth: number}}
   */
  rootOf(key) {
    let depth = 0;
    for (let source; (source = this.era.parents.get(key)); depth++) key = source.key;
    return { root: key, depth };
  }

  /**
   * A tree in order. Another that a crossing ties to it is put in beside the node at that end.
   * @param {number} start a root
   * @returns {Map<number, number>} each node's level
   */
  walk(start) {
    const [levels, roots] = [new Map(), new Set([start])];
    /** @type {(key: number, level: number) => void} */
    const visit = (key, level) => {
      const follow = (/** @type {boolean} */ downwards, /** @type {boolean} */ onLeft) => {
        for (const { parent, child, side, crosses } of this.edges.get(key) ?? []) {
          if ((parent === key) !== downwards || side < 0 !== (onLeft === downwards)) continue;
          if (!crosses && downwards) visit(child, level + 1);
          const other = crosses ? this.rootOf(downwards ? child : parent) : undefined;
          if (other && !roots.has(other.root)) {
            roots.add(other.root);
            visit(other.root, level + (downwards ? 1 : -1) - other.depth);
          }
        }
      };
      follow(false, true);
      follow(true, true);
      levels.set(key, level);
      follow(true, false);
      follow(false, false);
    };
    visit(start, 0);
    return levels;
  }

  /**
   * @param {number} root
   * @returns {{key: number, level: number}[]} from left to right; the top level is 0
   */
  order(root) {
    const highest = (/** @type {Map<number, number>} */ levels) => [...levels].reduce((a, b) => (b[1] < a[1] ? b : a));
    const levels = this.walk(highest(this.walk(root))[0]);
    const top = highest(levels)[1];
    const [seen, nodes] = [new Set(), /** @type {{key: number, level: number}[]} */ ([])];
    // A crossing within one tree may ask for a node to come sooner.
    const put = (/** @type {number} */ key) => {
      if (seen.has(key)) return;
      seen.add(key);
      for (const { parent, child, side } of this.edges.get(key) ?? []) put(side < 0 ? child : parent);
      nodes.push({ key, level: (levels.get(key) ?? top) - top });
    };
    for (const key of levels.keys()) put(key);
    return nodes;
  }
}
