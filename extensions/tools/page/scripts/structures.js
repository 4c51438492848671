// Finds the lists and trees of a run. The run is cut into eras, and all the links made in an era
// go into one plan, so that a block has from the start the place where it will belong. A link that
// does not fit the plan, as in the rotation of a tree, starts the next era.
import { hindsight } from "./hindsight.js";
import { ELSEWHERE, HEAP, cellsSetBy, memory, replay, targetsOf } from "./memory.js";
import { bisect, obtain } from "./recording.js";
import { wayTo } from "./shapes.js";

/**
 * @import { Box } from "./memory.js"
 * @import { Member, Shape } from "./shapes.js"
 * @typedef {{onward: Member[], back: Member[]}} Links one onward link makes a list, more a tree
 * @typedef {{key: number, cell: number}} Source
 */

/** What learners call a tree's right link, as a word of its name. Otherwise the first is the left. */
const RIGHT = /^(?:right\w*|r|rt|rc|r(?:child|link|ptr|son|node)|dir|direit[ao]|der|derech[ao]|droite?|rechts)$/i;
const FEW_BLOCKS = 3;
const MOST_NEW_BLOCKS = 40; // to leave room for more would spread the first ones too thinly

/**
 * @param {Box} box
 * @param {number} cell
 */
function linkAt(box, cell) {
  const member = box.shape.members?.[wayTo(box.shape, cell)[0].part];
  return member?.link ? member : undefined;
}

/** For each link, the share of its uses in which it and another point at each other. */
function measureMutualLinks() {
  /** @type {Map<Member, {uses: number, mutual: number}>} */
  const counts = new Map();
  const countOf = (/** @type {Member} */ link) => obtain(counts, link, () => ({ uses: 0, mutual: 0 }));
  replay((change) => {
    for (const { box, cell, value } of cellsSetBy(change)) {
      const link = Array.isArray(value) ? linkAt(box, cell) : undefined;
      const target = link && memory.boxes.get(Number(value[0]));
      if (!link || target?.shape !== box.shape) continue;
      const reverse = target.cells
        .map((other, i) => (Array.isArray(other) && other[0] === box.key ? linkAt(target, i) : undefined))
        .find((answer) => answer && answer !== link);
      countOf(link).uses++;
      if (reverse) for (const each of [link, reverse]) countOf(each).mutual++;
    }
  });
  return counts;
}

const mutualLinks = measureMutualLinks();
/** @type {Map<Shape, Links>} */
const knownLinks = new Map();

/**
 * A link leads back if it is named so, or else if it mostly answers another.
 * @param {Shape} shape
 */
export function linksOf(shape) {
  return obtain(knownLinks, shape, () => {
    const links = (shape.members ?? []).filter((member) => member.link);
    const answers = (/** @type {Member} */ link) => mutualLinks.get(link)?.mutual ?? 0;
    const candidates = links.filter(
      (link) => !/next|left|right/i.test(link.name) && answers(link) > 0.6 * (mutualLinks.get(link)?.uses ?? 0),
    );
    const back =
      links.length < 2
        ? undefined
        : (links.find((link) => /prev|parent|back/i.test(link.name)) ??
          candidates.sort((a, b) => answers(a) - answers(b)).pop());
    const isRight = (/** @type {Member} */ link) =>
      Number(link.name.split(/_|(?<=[a-z])(?=[A-Z])/).some((word) => RIGHT.test(word)));
    return {
      onward: links.filter((link) => link !== back).sort((a, b) => isRight(a) - isRight(b)),
      back: back ? [back] : [],
    };
  });
}

/** @param {Shape} shape */
export function kindOfNode(shape) {
  const { onward } = linksOf(shape);
  return onward.length === 0 ? "none" : onward.length === 1 && !onward[0].shape.of ? "list" : "tree";
}

/**
 * Where a link stands among those of its node: below zero on the left.
 * @param {Source} source
 */
export function sideOf({ key, cell }) {
  const { shape } = /** @type {Box} */ (hindsight.finalBoxes.get(key));
  const [{ part }, inner] = wayTo(shape, cell);
  const { onward } = linksOf(shape);
  const cellsOf = (/** @type {Member[]} */ links) => links.reduce((sum, link) => sum + link.shape.cells, 0);
  return cellsOf(onward.slice(0, onward.indexOf(shape.members[part]))) + inner.part - (cellsOf(onward) - 1) / 2;
}

/**
 * Whether a box is drawn beside the frames, and not in one.
 * @param {Box} box
 */
export function standsApart(box) {
  return box.home === HEAP || box.home === ELSEWHERE || hindsight.buckets.has(box.family);
}

/** @param {number[]} row */
function isRing(row) {
  return row.every((key, i) => {
    const box = memory.boxes.get(key);
    return box && targetsOf(box).includes(row[(i + 1) % row.length]);
  });
}

export class Era {
  /** @param {number} start its first time; the plan begins with memory as it is now */
  constructor(start) {
    this.start = start;
    this.made = 0;
    this.freed = 0;
    /** @type {Map<number, number[]>} each block's row, which is only itself unless it is in a list */
    this.rows = new Map();
    /** @type {Map<number, Source>} the link that leads to a node of a tree */
    this.parents = new Map();
    /** @type {Map<string, number>} the reverse, by key and cell */
    this.children = new Map();
    /** @type {[Source, number][]} links that no tree has room for, as in the middle of a rotation */
    this.crossings = [];
    /** @type {Map<number, Source>} any other pointer that a block is drawn next to */
    this.owners = new Map();
    /** @type {Set<number>} */
    this.owning = new Set();
    /** @type {[Source, number][]} */
    const crossings = [];
    const boxes = [...memory.boxes.values()].filter(standsApart).sort((a, b) => a.born - b.born);
    for (const box of boxes) if (box.home !== ELSEWHERE) this.rowOf(box.key);
    for (const box of boxes) {
      box.cells.forEach((value, cell) => {
        const fits = !Array.isArray(value) || this.link(box, cell, value[0]);
        if (!fits && kindOfNode(box.shape) === "tree") crossings.push([{ key: box.key, cell }, value[0]]);
      });
    }
    this.crossings = crossings;
  }

  /** @param {number} key */
  rowOf(key) {
    return obtain(this.rows, key, () => [key]);
  }

  /**
   * Whether `key` is drawn somewhere under or after `above`.
   * @param {number} key
   * @param {number} above
   * @returns {boolean}
   */
  hangsFrom(key, above) {
    const row = this.rowOf(key);
    const source = row.map((each) => this.parents.get(each) ?? this.owners.get(each)).find(Boolean);
    return row.includes(above) || (source !== undefined && this.hangsFrom(source.key, above));
  }

  /**
   * Within a row, only the arrows change: that is how a reversal is drawn. A ring starts at its oldest.
   * @param {number} from
   * @param {number} to
   */
  join(from, to) {
    const [left, right] = [this.rowOf(from), this.rowOf(to)];
    if (left === right && left.at(-1) === from && left[0] === to && isRing(left))
      left.push(...left.splice(0, left.indexOf(Math.min(...left))));
    if (left === right) return true;
    if (this.hangsFrom(from, to) || this.hangsFrom(to, from)) return true;
    const endToEnd = left.at(-1) === from && right[0] === to;
    if (!endToEnd && left.length > 1 && right.length > 1) return false;
    const [row, added] = left.length === 1 ? [right, left] : [left, right];
    const owned = [...row, ...added].filter((key) => this.owners.has(key));
    if (owned.length > 1) this.owners.delete(owned[1]);
    row.splice(row === right ? row.indexOf(to) : row.indexOf(from) + 1, 0, ...added);
    for (const key of added) this.rows.set(key, row);
    return true;
  }

  /**
   * @param {Source} source
   * @param {number} child
   */
  adopt(source, child) {
    const place = `${source.key} ${source.cell}`;
    if (this.children.has(place)) return this.children.get(place) === child;
    if (this.crossings.length > 0 || this.parents.has(child) || this.hangsFrom(source.key, child)) return false;
    const owner = this.owners.get(child);
    this.owners.delete(child);
    if (owner && !this.parents.has(source.key) && !this.hangsFrom(owner.key, source.key))
      this.owners.set(source.key, owner);
    this.parents.set(child, source);
    this.children.set(place, child);
    return true;
  }

  /**
   * Works a pointer into the plan. False if it does not fit.
   * @param {Box} box
   * @param {number} cell
   * @param {number} key
   */
  link(box, cell, key) {
    const target = hindsight.finalBoxes.get(key);
    if (!target || !standsApart(box) || !standsApart(target) || box.key === key) return true;
    if (target.home !== ELSEWHERE && !memory.boxes.has(key)) return true;
    const link = target.shape === box.shape ? linkAt(box, cell) : undefined;
    if (link && linksOf(box.shape).back.includes(link)) return true;
    if (link)
      return kindOfNode(box.shape) === "list" ? this.join(box.key, key) : this.adopt({ key: box.key, cell }, key);
    if (
      !this.rowOf(key).some((each) => this.owners.has(each) || this.parents.has(each)) &&
      !this.hangsFrom(box.key, key)
    ) {
      this.owners.set(key, { key: box.key, cell });
      this.owning.add(box.key);
    }
    return true;
  }
}

/** An era also ends when a block is made after many others, or after most or an owner are freed. */
function findEras() {
  /** @type {Era[]} */
  const found = [];
  let isStale = false;
  replay((change, time) => {
    const era = found.at(-1) ?? found[found.push(new Era(0)) - 1];
    const box = change[0] === "+" || change[0] === "-" ? hindsight.finalBoxes.get(change[1]) : undefined;
    let fits = cellsSetBy(change).every(
      ({ box: source, cell, value }) => !Array.isArray(value) || era.link(source, cell, value[0]),
    );
    if (box && standsApart(box) && change[0] === "-" && box.born < time - 1) {
      isStale ||= era.owning.has(box.key) || ++era.freed > Math.max(FEW_BLOCKS, era.rows.size / 2);
    } else if (box && standsApart(box) && change[0] === "+" && box.home !== ELSEWHERE) {
      fits = !isStale && (box.born !== time - 1 || ++era.made <= MOST_NEW_BLOCKS);
      if (fits) era.rowOf(box.key);
    }
    if (!fits) found.push(new Era(time));
    isStale &&= fits;
  });
  return found;
}

const eras = findEras();

/** @param {number} time */
export function eraAt(time) {
  return eras.at(Math.max(0, bisect(eras.length, (i) => eras[i].start > time) - 1));
}
