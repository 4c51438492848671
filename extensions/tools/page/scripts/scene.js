// Puts the frames and the blocks together, in whichever way suits the room that there is.
import { FrameLayout, titleOf } from "./frame_layout.js";
import { layOutEra, loneBlock } from "./heap_layout.js";
import { hindsight } from "./hindsight.js";
import { ELSEWHERE, GLOBALS, bringMemoryTo, memory, targetsOf } from "./memory.js";
import { PADDING, ROW } from "./parts.js";
import { obtain, steps, tokens } from "./recording.js";
import { eraAt, standsApart } from "./structures.js";

/**
 * @import { Figure, Rect } from "./parts.js"
 * @import { Cluster } from "./heap_layout.js"
 * @import { Box } from "./memory.js"
 * @import { Era } from "./structures.js"
 * @typedef {{box: Box, figure: Figure, x: number, y: number, indent?: number}} Placed
 *   A variable in a frame has its name in the `indent` before it.
 * @typedef {Rect & {title: string, line?: number, kind: "globals" | "waiting" | "running" | "gap"}} Frame
 * @typedef {{w: number, h: number, frames: Frame[], placed: Placed[]}} Layer
 */

export const SCALES = { least: 0.68, most: 1.5 };
const MARGIN = 16;
const FRAME_GAP = 11; // room for an arrow
const BETWEEN = 38; // the frames and the blocks
const TALL_GLOBALS = 340; // taller ones would push the calls out of sight, and so stand beside them
const OUTERMOST_FRAMES = 2;
const INNERMOST_FRAMES = 10;
const BESIDE_BONUS = 1.2; // blocks beneath the frames have longer arrows
const SAMPLES = 120;
const FRAME_WRAPS = [680, 440, 300, 190]; // how wide a frame may be, best first

class Stage {
  /**
   * @param {number} width of the panel, in the picture's units at their natural size
   * @param {number} height
   * @param {number} frameWrap
   * @param {Map<Era, Cluster>} eras those laid out so far, for this width
   */
  constructor(width, height, frameWrap, eras) {
    this.wrap = Math.max(440, width * 1.25);
    this.frameLayout = new FrameLayout(frameWrap);
    this.eras = eras;

    const most = { stack: { w: 0, h: 0 }, blocks: { w: 0, h: 0 } };
    for (let i = 0; i < steps.length; i += Math.ceil(steps.length / SAMPLES)) {
      bringMemoryTo(steps[i].to);
      for (const [size, layer] of [
        [most.stack, this.stack()],
        [most.blocks, this.blocks(steps[i].to)],
      ]) {
        Object.assign(size, { w: Math.max(size.w, layer.w), h: Math.max(size.h, layer.h) });
      }
    }
    const { stack, blocks } = most;
    const beside = { w: stack.w + (blocks.w && BETWEEN + blocks.w), h: Math.max(stack.h, blocks.h) };
    const beneath = { w: Math.max(stack.w + BETWEEN, blocks.w), h: stack.h + BETWEEN + blocks.h };
    const [besideFits, beneathFits] = [beside, beneath].map(({ w, h }) =>
      Math.min(width / (w + 2 * MARGIN), height / (h + 2 * MARGIN)),
    );
    this.isBeside = beneathFits < SCALES.least || besideFits * BESIDE_BONUS >= Math.min(1, beneathFits);
    this.stackHeight = stack.h;
    /** The scale at which every step fits. */
    this.fit = this.isBeside ? besideFits : beneathFits;
    /** Past the natural size, bigger is no better. What must scroll had better not go sideways. */
    this.merit =
      this.fit < SCALES.least
        ? SCALES.least * Math.min(1, width / SCALES.least / beside.w)
        : Math.min(1, this.fit) * (this.isBeside ? BESIDE_BONUS : 1);
  }

  /** @returns {Layer} */
  stack() {
    const { width } = this.frameLayout;
    /** @type {Layer} */
    const layer = { w: width, h: 0, frames: [], placed: [] };
    /** @type {Map<number, Frame>} by home */
    const frames = new Map();
    const add = (/** @type {Frame["kind"]} */ kind, /** @type {string} */ title, /** @type {number} */ h) => {
      layer.frames.push({ kind, title, x: 0, y: layer.h, w: width, h });
      layer.h += h + FRAME_GAP;
      return layer.frames[layer.frames.length - 1];
    };
    const globals = this.frameLayout.frameOf(GLOBALS);
    if (globals.spots.size > 0) frames.set(GLOBALS, add("globals", titleOf(GLOBALS), globals.h));
    if (globals.h > TALL_GLOBALS) {
      layer.frames[0].x = width + BETWEEN;
      Object.assign(layer, { w: 2 * width + BETWEEN, h: 0 });
    }
    const hidden = memory.calls.length - OUTERMOST_FRAMES - INNERMOST_FRAMES;
    memory.calls.forEach(({ callee }, depth) => {
      if (hidden > 1 && depth === OUTERMOST_FRAMES) add("gap", `\u2026 ${hidden} more calls`, ROW + 2 * PADDING);
      if (hidden > 1 && depth >= OUTERMOST_FRAMES && depth < OUTERMOST_FRAMES + hidden) return;
      const next = memory.calls[depth + 1];
      const frame = add(next ? "waiting" : "running", titleOf(callee), this.frameLayout.frameOf(callee).h);
      if (tokens[next?.calledAt]) frame.line = tokens[next.calledAt][1] + 1;
      frames.set(depth, frame);
    });
    for (const box of memory.boxes.values()) {
      const frame = frames.get(box.home);
      const spot =
        frame && !standsApart(box) && this.frameLayout.frameOf(box.scope).spots.get(hindsight.spots.get(box) ?? "");
      if (!spot) continue;
      const x = frame.x + (spot.atRight ? width - PADDING - spot.w : spot.x) + spot.indent;
      layer.placed.push({ box, figure: this.frameLayout.figureOf(box), x, y: frame.y + spot.y, indent: spot.indent });
    }
    layer.h = Math.max(layer.h, globals.h);
    return layer;
  }

  /**
   * A string literal is drawn only while something points to it.
   * @param {number} time
   * @returns {Layer}
   */
  blocks(time) {
    const era = eraAt(time);
    const plan = era && obtain(this.eras, era, () => layOutEra(era, this.wrap));
    const shown = new Set(
      [...memory.boxes.values()].filter((box) => box.home !== ELSEWHERE).sort((a, b) => a.born - b.born),
    );
    for (const box of shown) for (const key of targetsOf(box)) shown.add(memory.boxes.get(key) ?? box);
    /** @type {Layer} */
    const layer = { w: plan?.w ?? 0, h: plan?.h ?? 0, frames: [], placed: [] };
    for (const { key, figure, x, y } of plan?.placings ?? []) {
      const box = memory.boxes.get(key);
      if (box && shown.delete(box)) layer.placed.push({ box, figure, x, y });
    }
    for (const box of [...shown].filter(standsApart)) {
      const { figure } = loneBlock(hindsight.finalBoxes.get(box.key) ?? box, this.wrap).placings[0];
      const y = layer.h && layer.h + 20;
      layer.placed.push({ box, figure, x: 0, y });
      Object.assign(layer, { w: Math.max(layer.w, figure.w), h: y + figure.h });
    }
    return layer;
  }

  /**
   * @param {number} time which memory has been brought to
   * @returns {Layer}
   */
  scene(time) {
    const [stack, blocks] = [this.stack(), this.blocks(time)];
    const [x, y] = this.isBeside ? [stack.w + BETWEEN, 0] : [0, Math.max(this.stackHeight, stack.h) + BETWEEN];
    /** @type {<T extends {x: number, y: number}>(items: T[], dx: number, dy: number) => T[]} */
    const moved = (items, dx, dy) =>
      items.map((item) => ({ ...item, x: item.x + dx + MARGIN, y: item.y + dy + MARGIN }));
    const placed = [...moved(stack.placed, 0, 0), ...moved(blocks.placed, x, y)];
    return {
      w:
        placed.reduce(
          (most, each) => Math.max(most, each.x + each.figure.w),
          stack.w + MARGIN + (this.isBeside ? 0 : BETWEEN),
        ) + MARGIN,
      h: placed.reduce((most, each) => Math.max(most, each.y + each.figure.h), stack.h + MARGIN) + MARGIN,
      frames: moved(stack.frames, 0, 0),
      placed,
    };
  }
}

/**
 * @param {number} width
 * @param {number} height
 */
export function bestStage(width, height) {
  const eras = new Map();
  return FRAME_WRAPS.map((wrap) => new Stage(width, height, wrap, eras)).reduce((best, each) =>
    each.merit > best.merit * 1.05 ? each : best,
  );
}
