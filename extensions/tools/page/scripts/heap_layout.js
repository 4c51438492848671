// Where the blocks of an era go: lists in rows, trees in levels, and the rest beside their owners.
import { figureOf } from "./figures.js";
import { hindsight } from "./hindsight.js";
import { GLOBALS, HEAP } from "./memory.js";
import { ROW } from "./parts.js";
import { obtain, phrases, recording } from "./recording.js";
import { kindOfNode } from "./structures.js";
import { Forest } from "./tree_order.js";

/**
 * @import { Figure } from "./parts.js"
 * @import { Box } from "./memory.js"
 * @import { Era } from "./structures.js"
 * @typedef {{key: number, figure: Figure, x: number, y: number}} Placing
 */

const ARROW_ROOM = 30;
const LEVEL_GAP = 24;
const BRANCH_GAP = 7;
const LINE_GAP = 14;
const DEEPEST = 400; // levels of blocks under blocks

/** @type {Map<string, Figure>} */
const sharedFigures = new Map();

export class Cluster {
  w = 0;
  h = 0;
  /** @type {Placing[]} */
  placings = [];

  /**
   * @param {{w: number, h: number, placings: Placing[]}} other
   * @param {number} x
   * @param {number} y
   */
  place(other, x, y) {
    for (const each of other.placings) this.placings.push({ ...each, x: each.x + x, y: each.y + y });
    this.w = Math.max(this.w, x + other.w);
    this.h = Math.max(this.h, y + other.h);
    return this;
  }
}

/** @param {Box} box */
export function captionOf(box) {
  if (box.home === HEAP && box.shape.of?.kind === "char") return box.name.replace("heap", ""); // it stands beside
  if (box.home < GLOBALS) return box.name.replace("a command-line argument", "argument");
  return `${box.name} (${box.home === GLOBALS ? "global" : `in ${phrases[recording.functions[box.scope].name]}`})`;
}

/**
 * @param {Box} box
 * @param {number} wrap
 * @param {Map<number, {h: number, dot: number}>} heights
 */
export function loneBlock(box, wrap, heights = new Map()) {
  const caption = box.home === HEAP ? captionOf(box).replace(/#\d$/, "#00") : captionOf(box);
  const create = () => figureOf({ box, wrap, heights }, caption);
  const figure = box.shape.of ? create() : obtain(sharedFigures, `${box.family} ${wrap} ${caption.length}`, create);
  return new Cluster().place({ w: figure.w, h: figure.h, placings: [{ key: box.key, figure, x: 0, y: 0 }] }, 0, 0);
}

/**
 * Sets clusters from left to right, and starts a new line when the next would pass `wrap`.
 * @param {Cluster[]} clusters
 * @param {number} wrap
 * @param {number} lineGap
 * @param {(cluster: Cluster) => boolean} needsLine whether it shares its line with no other
 */
function flow(clusters, wrap, lineGap, needsLine = () => false) {
  const all = new Cluster();
  let [x, y] = [0, 0];
  for (const cluster of clusters) {
    if (x > 0 && (x + cluster.w > wrap || needsLine(cluster))) [x, y] = [0, all.h + lineGap];
    all.place(cluster, x, y);
    x = needsLine(cluster) ? Infinity : x + cluster.w + ARROW_ROOM;
  }
  return all;
}

class Planner {
  /**
   * @param {Era} era
   * @param {number} wrap
   */
  constructor(era, wrap) {
    this.era = era;
    this.wrap = wrap;
    /** @type {Set<number>} */
    this.placed = new Set();
    this.depth = 0;
    this.owned = Planner.bySource(era.owners);
    this.forest = new Forest(era);
  }

  /** @param {Map<number, {key: number, cell: number}>} sources */
  static bySource(sources) {
    /** @type {Map<number, {key: number, cell: number}[]>} */
    const targets = new Map();
    for (const [key, source] of sources) obtain(targets, source.key, () => []).push({ key, cell: source.cell });
    for (const list of targets.values()) list.sort((a, b) => a.cell - b.cell);
    return targets;
  }

  /**
   * A block, and what it owns: under a node, whose sides are taken, and otherwise on its right.
   * @param {number} key
   */
  unit(key) {
    const box = /** @type {Box} */ (hindsight.finalBoxes.get(key));
    const owned = (this.owned.get(key) ?? []).map((each) => ({ cell: each.cell, cluster: this.structure(each.key) }));
    const firstLineOf = (/** @type {Cluster} */ { placings: [first] }) =>
      first ? first.y + first.figure.firstLine : 0;
    /** @type {Map<number, {h: number, dot: number}>} */
    const heights = new Map();
    for (const { cell, cluster } of owned) {
      obtain(heights, cell, () => ({ h: 0, dot: firstLineOf(cluster) + ROW / 2 })).h +=
        Math.max(ROW, cluster.h) + BRANCH_GAP;
    }
    const unit = loneBlock(box, this.wrap, heights);
    const { figure } = unit.placings[0];
    const isNode = kindOfNode(box.shape) !== "none";
    let next = 0;
    for (const { cell, cluster } of owned) {
      const source = figure.parts.find((part) => part.kind === "cell" && part.site?.cell === cell) ?? {
        x: 0,
        y: 0,
        dot: 0,
      };
      next = Math.max(next, isNode ? source.x + BRANCH_GAP : source.y - (source.dot ? 0 : firstLineOf(cluster)));
      if (isNode) unit.place(cluster, next, figure.h + LINE_GAP);
      else unit.place(cluster, figure.w + ARROW_ROOM, next);
      next += (isNode ? cluster.w : cluster.h) + BRANCH_GAP;
    }
    return unit;
  }

  /**
   * Each node stands half a node's width after the last, which is on another level.
   * @param {number} root
   */
  tree(root) {
    const order = this.forest.order(this.forest.rootOf(root).root);
    for (const { key } of order) this.placed.add(key);
    const nodes = order.map(({ key, level }) => ({ level, unit: this.unit(key), x: 0 }));
    /** @type {{h: number, end: number}[]} */
    const levels = [];
    let next = 0;
    for (const node of nodes) {
      const level = (levels[node.level] ??= { h: 0, end: 0 });
      node.x = Math.max(next, level.end);
      next = node.x + (node.unit.placings[0].figure.w + BRANCH_GAP) / 2;
      Object.assign(level, { h: Math.max(level.h, node.unit.h), end: node.x + node.unit.w + BRANCH_GAP });
    }
    const heights = Array.from(
      levels,
      (level, i) => (level?.h ?? 0) + LEVEL_GAP + Math.min(ARROW_ROOM, next / 25 / 2 ** i),
    );
    const tops = heights.map((_, i) => heights.slice(0, i).reduce((sum, h) => sum + h, 0));
    // The first placing is the one that an owner's arrow is led to.
    nodes.sort((a, b) => a.level - b.level);
    return nodes.reduce((tree, { unit, x, level }) => tree.place(unit, x, tops[level]), new Cluster());
  }

  /**
   * @param {number} key
   * @returns {Cluster}
   */
  structure(key) {
    if (this.placed.has(key) || this.depth > DEEPEST) return new Cluster();
    const row = this.era.rowOf(key);
    for (const each of row) this.placed.add(each);
    this.depth++;
    const cluster =
      row.length > 1
        ? flow(
            row.map((each) => this.unit(each)),
            this.wrap,
            ARROW_ROOM,
          )
        : this.tree(key);
    this.depth--;
    return cluster;
  }
}

/**
 * @param {Era} era
 * @param {number} wrap
 */
export function layOutEra(era, wrap) {
  const planner = new Planner(era, wrap);
  const rows = [...new Set(era.rows.values())];
  const hangs = (/** @type {number[]} */ row) => row.some((key) => era.owners.has(key) || era.parents.has(key));
  const clusters = [...rows.filter((row) => !hangs(row)), ...rows.filter(hangs)].map((row) =>
    planner.structure(row[0]),
  );
  return flow(
    clusters.filter((cluster) => cluster.w > 0),
    wrap,
    ARROW_ROOM,
    (cluster) => cluster.placings.length > 1,
  );
}
