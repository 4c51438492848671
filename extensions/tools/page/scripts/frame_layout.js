// Where the variables go in the frames. Each has a spot that is kept for it through the whole call.
import { figureOf } from "./figures.js";
import { hindsight, lengthOf } from "./hindsight.js";
import { GLOBALS } from "./memory.js";
import { LETTER, PADDING, ROW, TINY_LETTER } from "./parts.js";
import { obtain, phrases, recording } from "./recording.js";
import { isScalar } from "./shapes.js";
import { standsApart } from "./structures.js";

/**
 * @import { Figure } from "./parts.js"
 * @import { Box } from "./memory.js"
 * @import { Shape } from "./shapes.js"
 * @typedef {{name: string, box: Box, indent: number, w: number, h: number, x: number, y: number,
 *   atRight: boolean}} Spot `indent` is the room for its name.
 */

const GAP = 14;
const TALLEST_COLUMN = 12;
const LONGEST_TYPE = 20;

/** @param {Shape} shape */
function isAtRight({ hasPointers, of, count }) {
  return hasPointers && (!of || (isScalar(of) && count <= TALLEST_COLUMN));
}

/** @param {number} scope */
export function titleOf(scope) {
  return scope === GLOBALS ? "Globals" : phrases[recording.functions[scope].name];
}

/** @param {Box} box */
export function typeOf({ type, shape }) {
  const lengths = type
    .replace("struct FILE", "FILE")
    .replace("_Bool", "bool")
    .replace(/\[\*?\d*\]/g, (written) => {
      const length = shape.length; // that of a variable-length array is not in its type
      shape = shape.of ?? shape;
      return length === undefined ? written : `[${length}]`;
    });
  return lengths.length > LONGEST_TYPE ? `\u2026${lengths.slice(1 - LONGEST_TYPE)}` : lengths;
}

/**
 * A name stands above a remark: a variable's type, or the line at which a call waits.
 * @param {string} name
 * @param {string} remark
 */
function labelWidth(name, remark) {
  return Math.max(lengthOf(name) * LETTER, lengthOf(remark) * TINY_LETTER);
}

/** @param {number} scope */
function titleWidth(scope) {
  return labelWidth(titleOf(scope), hindsight.callers.has(scope) ? "at line 00" : "") + GAP + PADDING;
}

export class FrameLayout {
  /** @param {number} wrap */
  constructor(wrap) {
    this.wrap = wrap;
    /** @type {Map<string, Figure>} */
    this.figures = new Map();
    /** @type {Map<number, {w: number, h: number, spots: Map<string, Spot>}>} */
    this.frames = new Map();
    this.width = Math.max(
      0,
      ...[...hindsight.variables.keys()].map((scope) => this.frameOf(scope).w),
      ...recording.functions.map((_, scope) => titleWidth(scope)),
    );
  }

  /** @param {Box} box */
  figureOf(box) {
    return obtain(this.figures, box.family, () =>
      figureOf({ box, wrap: this.wrap, heights: isAtRight(box.shape) ? new Map() : undefined }),
    );
  }

  /**
   * @param {number} scope
   * @returns {Spot[]}
   */
  spotsOf(scope) {
    return [...(hindsight.variables.get(scope) ?? [])].flatMap(([name, families]) => {
      const boxes = [...families.values()].filter((box) => !standsApart(box));
      if (boxes.length === 0) return [];
      const figures = boxes.map((box) => this.figureOf(box));
      const indent = Math.max(...boxes.map((box) => labelWidth(box.name, typeOf(box)))) + PADDING;
      return [
        {
          name,
          box: boxes[0],
          indent,
          x: 0,
          y: 0,
          atRight: isAtRight(boxes[0].shape),
          w: indent + Math.max(...figures.map(({ w }) => w)),
          h: Math.max(...figures.map(({ h }) => h)),
        },
      ];
    });
  }

  /**
   * Pointers stand at the right edge, where their arrows have a clear way out. Scalars follow the
   * title, and arrays and structures come below.
   * @param {number} scope
   */
  frameOf(scope) {
    return obtain(this.frames, scope, () => {
      const spots = this.spotsOf(scope);
      const [right, rest] = [true, false].map((wanted) => spots.filter(({ atRight }) => atRight === wanted));
      const rightWidth = Math.max(0, ...right.map(({ w }) => w + GAP));
      let rightBottom = 0;
      for (const spot of right) rightBottom = (spot.y = rightBottom + (rightBottom ? 4 : PADDING)) + spot.h;
      let [x, y, bottom] = [PADDING + titleWidth(scope), PADDING, PADDING + ROW];
      let w = x + rightWidth;
      for (const spot of [
        ...rest.filter(({ box }) => isScalar(box.shape)),
        ...rest.filter(({ box }) => !isScalar(box.shape)),
      ]) {
        const taken = () => (y < rightBottom ? rightWidth : 0);
        if (x + spot.w + taken() > this.wrap + 3 * GAP) [x, y] = [2 * PADDING, bottom + PADDING];
        if (x + spot.w + taken() > this.wrap + 3 * GAP) y = Math.max(y, rightBottom + PADDING);
        Object.assign(spot, { x, y });
        x += spot.w + GAP;
        w = Math.max(w, x - GAP + PADDING + taken());
        bottom = Math.max(bottom, y + spot.h);
      }
      return { w, h: Math.max(bottom, rightBottom) + PADDING, spots: new Map(spots.map((spot) => [spot.name, spot])) };
    });
  }
}
