// Finds a way for each arrow: straight if that is clear, and otherwise the cheapest along a grid,
// on which boxes are dear, the line of another arrow is dearer, and text is all but forbidden.

/**
 * @import { Rect } from "./parts.js"
 * @typedef {{x: number, y: number}} Point
 * @typedef {{dot: Point, source: Rect, target: Rect, atHead: boolean}} Arrow
 *   One that ends `atHead` keeps to the top of its target, so as not to seem to mean one member.
 * @typedef {Point & {lane: number, target: Rect}} Trace a point on an arrow that has its way already
 */

const PITCH = 5;
const SLACK = 70; // how far outside its two ends an arrow may stray
const MOST_SQUARES = 250000;
const COST = { near: 1, frame: 2, crossing: 3, bend: 8, box: 14, sharing: 40, dot: 60, text: 250 };
const LANES = { level: 1, upright: 2 };
const APART = 4; // lines that are nearer than this look like one
const HEADINGS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
const MOST_TRACES_CROSSED = 4;
const HEAD = 9;
const LEVEL = 100; // more than lies between a node and its child
const LONGEST_SLANT = 220; // a longer one would cut across the picture

/**
 * @param {Rect} rect
 * @param {Point} point
 */
function holds(rect, { x, y }) {
  return x >= rect.x && x <= rect.x + rect.w && y >= rect.y && y <= rect.y + rect.h;
}

/**
 * Whether the line from a to b passes through the inside of a rectangle.
 * @param {Point} a
 * @param {Point} b
 * @param {Rect} rect
 */
function cuts(a, b, rect) {
  let [enters, leaves] = [0, 1];
  for (const [from, step, low, size] of [
    [a.x, b.x - a.x, rect.x, rect.w],
    [a.y, b.y - a.y, rect.y, rect.h],
  ]) {
    const ends = [(low + 0.3 - from) / step, (low + size - 0.3 - from) / step];
    [enters, leaves] = [Math.max(enters, Math.min(...ends)), Math.min(leaves, Math.max(...ends))];
  }
  return enters < leaves;
}

/**
 * @param {Point[]} way
 * @param {Rect} target
 * @returns {Trace[]}
 */
function tracesOf(way, target) {
  return way.slice(1).flatMap((b, i) => {
    const a = way[i];
    const lane = Math.abs(b.x - a.x) > Math.abs(b.y - a.y) ? LANES.level : LANES.upright;
    const count = Math.max(1, Math.ceil(Math.hypot(b.x - a.x, b.y - a.y) / APART));
    return Array.from({ length: count + 1 }, (_, n) => ({
      x: a.x + ((b.x - a.x) * n) / count,
      y: a.y + ((b.y - a.y) * n) / count,
      lane,
      target,
    }));
  });
}

/**
 * @param {Point} a
 * @param {Point} b
 * @param {number} distance
 * @returns {(point: Point) => boolean} whether a point is within that distance of the line
 */
function nearLine(a, b, distance) {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  return ({ x, y }) => {
    const share = Math.max(0, Math.min(1, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy)));
    return (a.x + share * dx - x) ** 2 + (a.y + share * dy - y) ** 2 < distance ** 2;
  };
}

/**
 * The points at which a straight arrow might end, best first.
 * @param {Arrow} arrow
 * @returns {Point[]}
 */
function straightEnds({ dot, target: { x, y, w, h } }) {
  const side = dot.x < x ? x : x + w;
  const isAside = dot.x < x || dot.x > x + w;
  const [across, down] = [Math.abs(side - dot.x), y - dot.y];
  return [
    ...(isAside && dot.y > y + 4 && dot.y < y + h - 4 ? [{ x: side, y: dot.y }] : []),
    ...(down > 0 && dot.x > x + 4 && dot.x < x + w - 4 && w < 50 ? [{ x: dot.x, y }] : []),
    ...(down > 0 && (down < LEVEL ? across < 8 * down : across + down < LONGEST_SLANT) ? [{ x: x + w / 2, y }] : []),
    ...(isAside && Math.abs(y + h / 2 - dot.y) < Math.min(across, LONGEST_SLANT - across)
      ? [{ x: side, y: y + h / 2 }]
      : []),
  ];
}

/** A queue that gives the cheapest first. Costs are small whole numbers, and never fall. */
class Frontier {
  /** @type {number[][]} */
  byCost = [];
  cost = 0;

  /**
   * @param {number} state
   * @param {number} cost
   */
  add(state, cost) {
    (this.byCost[Math.max(cost, this.cost)] ??= []).push(state);
  }

  take() {
    while (this.cost < this.byCost.length && !this.byCost[this.cost]?.length) this.cost++;
    return this.byCost[this.cost]?.pop();
  }
}

/** The part of the picture around one arrow, as squares. One of them lies on the arrow's dot. */
class Grid {
  /** @param {Arrow} arrow */
  constructor({ dot, target }) {
    const before = (/** @type {number} */ at, /** @type {number} */ edge) =>
      Math.floor((at - Math.max(3, Math.min(at, edge) - SLACK)) / PITCH);
    const [left, above] = [before(dot.x, target.x), before(dot.y, target.y)];
    this.origin = { x: dot.x - left * PITCH, y: dot.y - above * PITCH };
    this.across = Math.ceil((Math.max(dot.x, target.x + target.w) + SLACK - this.origin.x) / PITCH);
    this.down = Math.ceil((Math.max(dot.y, target.y + target.h) + SLACK - this.origin.y) / PITCH);
    this.start = above * this.across + left;
    this.costs = new Uint8Array(this.across * this.down <= MOST_SQUARES ? this.across * this.down : 0);
    this.lanes = new Uint8Array(this.costs.length);
  }

  /** @param {number} square */
  pointOf(square) {
    return {
      x: this.origin.x + (square % this.across) * PITCH,
      y: this.origin.y + Math.floor(square / this.across) * PITCH,
    };
  }

  /**
   * @param {Rect} rect
   * @param {number} margin
   * @param {(old: number) => number} change
   * @param {Uint8Array} squares
   */
  cover({ x, y, w, h }, margin, change, squares = this.costs) {
    const [left, top] = [x - margin - this.origin.x, y - margin - this.origin.y].map((edge) =>
      Math.max(0, Math.ceil(edge / PITCH)),
    );
    const right = Math.min(this.across - 1, (x + w + margin - this.origin.x) / PITCH);
    const bottom = Math.min(this.down - 1, (y + h + margin - this.origin.y) / PITCH);
    for (let row = top; row <= bottom; row++) {
      for (let i = row * this.across + left; i <= row * this.across + right; i++) squares[i] = change(squares[i]);
    }
  }

  /**
   * Where the head would touch the target, if the arrow can go straight in from this state.
   * @param {number} state a square and a heading
   * @param {Arrow} arrow
   * @param {boolean} isEnclosed it must come through other cells, and so near a corner
   */
  landing(state, { target: { x, y, w, h: height }, atHead }, isEnclosed) {
    const [at, [dx, dy], cost] = [this.pointOf(state >> 2), HEADINGS[state & 3], this.costs[state >> 2]];
    const h = atHead ? Math.min(height, 4 * HEAD) : height;
    const gap = dx > 0 ? x - at.x : dx < 0 ? at.x - x - w : dy > 0 ? y - at.y : at.y - y - h;
    const [off, side] = dx ? [Math.abs(at.y - y - h / 2), h] : [Math.abs(at.x - x - w / 2), w];
    if (gap < HEAD || gap >= HEAD + PITCH || off > Math.max(PITCH / 2, side / 2 - (isEnclosed ? 2 : HEAD)))
      return undefined;
    if (cost >= (isEnclosed ? COST.text : COST.box) || (atHead && dy < 0)) return undefined;
    const ahead = [1, 2].map((n) => this.costs[(state >> 2) + n * (dx + dy * this.across)]);
    return ahead.includes(COST.text) ? undefined : { x: at.x + dx * gap, y: at.y + dy * gap };
  }

  /**
   * The A* search, over squares and headings.
   * @param {Arrow} arrow
   * @param {boolean} isEnclosed
   * @returns {Point[] | undefined} the corners
   */
  search(arrow, isEnclosed) {
    const { target } = arrow;
    const spent = new Uint32Array(this.costs.length * 4);
    const previous = new Int32Array(this.costs.length * 4).fill(-1);
    const frontier = new Frontier();
    const estimate = (/** @type {Point} */ { x, y }) =>
      Math.floor(
        (Math.max(0, target.x - x, x - target.x - target.w) + Math.max(0, target.y - y, y - target.y - target.h)) /
          PITCH,
      );
    for (let heading = 0; heading < 4; heading++)
      frontier.add(this.start * 4 + heading, (spent[this.start * 4 + heading] = 1));
    for (let state = frontier.take(); state !== undefined; state = frontier.take()) {
      const tip = this.landing(state, arrow, isEnclosed);
      if (tip) return [...this.cornersTo(state, previous), tip];
      for (const turn of [0, 1, 3]) {
        const [dx, dy] = HEADINGS[(state + turn) & 3];
        const [column, square] = [((state >> 2) % this.across) + dx, (state >> 2) + dx + dy * this.across];
        if (column < 0 || column >= this.across || square < 0 || square >= this.costs.length) continue;
        const next = square * 4 + ((state + turn) & 3);
        const isShared = this.lanes[square] & (dx ? LANES.level : LANES.upright);
        const meeting = isShared ? COST.sharing : this.lanes[square] ? COST.crossing : 0;
        const cost = spent[state] + 1 + this.costs[square] + meeting + (turn ? COST.bend : 0);
        if (spent[next] !== 0 && spent[next] <= cost) continue;
        [spent[next], previous[next]] = [cost, state];
        frontier.add(next, cost + estimate(this.pointOf(square)));
      }
    }
    return undefined;
  }

  /**
   * @param {number} state
   * @param {Int32Array} previous
   */
  cornersTo(state, previous) {
    const corners = [];
    for (; previous[state] >= 0; state = previous[state]) {
      if ((previous[state] & 3) !== (state & 3) && previous[state] >> 2 !== this.start)
        corners.unshift(this.pointOf(previous[state] >> 2));
    }
    return [this.pointOf(this.start), ...corners];
  }
}

export class Router {
  /** @type {Rect[]} */
  frames = [];
  /** @type {Rect[]} */
  boxes = [];
  /** @type {Point[]} */
  dots = [];
  /** @type {Rect[]} */
  texts = [];
  /** @type {Trace[]} */
  traces = [];

  /**
   * Arrows to one place may run together.
   * @param {Arrow} arrow
   */
  rivalsOf({ target }) {
    return this.traces.filter((trace) => trace.target !== target);
  }

  /** @param {Arrow} arrow */
  straight(arrow) {
    const { dot, target } = arrow;
    const middle = { x: target.x + target.w / 2, y: target.y + target.h / 2 };
    const obstacles = [
      ...this.boxes.filter(
        (box) => !holds(box, dot) && !(box.w >= target.w && box.h >= target.h && holds(box, middle)),
      ),
      ...this.texts,
    ];
    const end = straightEnds(arrow).find(
      (point) =>
        !obstacles.some((rect) => cuts(dot, point, rect)) &&
        this.dots.filter(nearLine(dot, point, 2 * APART)).length === 1 &&
        this.rivalsOf(arrow).filter(nearLine(dot, point, APART)).length <= MOST_TRACES_CROSSED,
    );
    return end && [dot, end];
  }

  /** @param {Arrow} arrow */
  winding(arrow) {
    const grid = new Grid(arrow);
    if (grid.costs.length === 0) return undefined;
    for (const frame of this.frames) grid.cover(frame, 2, () => COST.frame);
    for (const box of this.boxes) grid.cover(box, 8, (old) => Math.max(old, COST.near));
    for (const box of this.boxes) grid.cover(box, 2, () => COST.box);
    for (const dot of this.dots) grid.cover({ ...dot, w: 0, h: 0 }, 9, () => COST.dot);
    grid.cover(arrow.source, 2, () => 0);
    for (const { x, y, lane } of this.rivalsOf(arrow))
      grid.cover({ x, y, w: 0, h: 0 }, APART, (old) => old | lane, grid.lanes);
    for (const text of this.texts) grid.cover(text, 2, () => COST.text);
    return grid.search(arrow, false) ?? grid.search(arrow, true);
  }

  /**
   * @param {Arrow[]} arrows
   * @returns {(Point[] | undefined)[]} nothing for one whose ends are too far apart to follow
   */
  route(arrows) {
    this.dots = arrows.map(({ dot }) => dot);
    const keep = (/** @type {Point[] | undefined} */ way, /** @type {Arrow} */ { target }) => {
      this.traces.push(...tracesOf(way ?? [], target));
      return way;
    };
    return arrows
      .map((arrow) => keep(this.straight(arrow), arrow))
      .map((way, i) => way ?? keep(this.winding(arrows[i]), arrows[i]));
  }
}

/**
 * The outline of an arrow's line, with its corners rounded, and that of its head.
 * @param {Point[]} way
 */
export function outlinesOf(way) {
  /** @type {(from: Point, to: Point, distance: number) => Point} */
  const towards = (from, to, distance) => {
    const share = Math.min(1, distance / Math.hypot(to.x - from.x, to.y - from.y));
    return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
  };
  const text = (/** @type {Point} */ { x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`;
  const tip = way[way.length - 1];
  const neck = towards(tip, way[way.length - 2], HEAD);
  const corners = way
    .slice(1, -1)
    .map(
      (corner, i) => `L ${text(towards(corner, way[i], 4))} Q ${text(corner)} ${text(towards(corner, way[i + 2], 4))}`,
    );
  const [dx, dy] = [(tip.y - neck.y) / 2, (neck.x - tip.x) / 2];
  return {
    line: `M ${text(way[0])} ${corners.join(" ")} L ${text(towards(tip, neck, HEAD / 2))}`,
    head: [tip, { x: neck.x + dx, y: neck.y + dy }, { x: neck.x - dx, y: neck.y - dy }].map(text).join(" "),
  };
}
