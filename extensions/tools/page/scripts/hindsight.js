// What the whole run will need, so that room can be left for it from the start.
import { GLOBALS, HEAP, cellsSetBy, memory, replay, subscriptName, targetsOf } from "./memory.js";
import { obtain, steps } from "./recording.js";
import { wayTo } from "./shapes.js";

/**
 * @import { Box, Value } from "./memory.js"
 * @import { Change } from "./recording.js"
 * @import { Shape } from "./shapes.js"
 */

const DULL = ["?", "0", "NULL", "'\\0'"];

export const hindsight = {
  /** @type {Map<number, Box>} by key; a heap block is drawn again once it has a type */
  finalBoxes: new Map(),
  /** @type {Map<number, Map<string, Map<string, Box>>>} by scope, spot and family */
  variables: new Map(),
  /** @type {Map<Box, string>} variables of one name share a spot, unless one hides the other */
  spots: new Map(),
  /** @type {Map<string, Map<Shape, number>>} by family: a scalar's longest text, an array's used part */
  extents: new Map(),
  /** @type {Map<number, Map<string, {variable: number, base: number, stride: number}>>} by array */
  subscripts: new Map(),
  /** @type {Map<string, Set<string>>} by family, the names of the variables that subscript it */
  subscripted: new Map(),
  /** @type {Set<string>} the families of arrays of pointers into the heap */
  buckets: new Set(),
  /** @type {Map<number, number>} when the program last shows that it can reach an object */
  lastReached: new Map(),
  /** @type {Set<number>} the objects that are read or pointed at, past their first byte */
  entered: new Set(),
  /** @type {Set<string>} the families of the boxes that are pointed at */
  pointedAt: new Set(),
  /** @type {Set<number>} the functions that ever wait for a call */
  callers: new Set(),
};

/** @type {Map<string, Box>} the latest box in each spot of each frame */
const holders = new Map();

/**
 * In characters; those of East Asia count twice.
 * @param {string} text
 */
export function lengthOf(text) {
  return [...text].reduce((sum, c) => sum + (c > "\u2E7F" ? 2 : 1), 0);
}

/** @param {Box} box */
function noteBox(box) {
  hindsight.finalBoxes.set(box.key, box);
  if (box.home < GLOBALS) return;
  const spots = obtain(hindsight.variables, box.scope, () => new Map());
  let spot = box.name;
  while (spots.has(spot) && isTaken(spot, box)) spot += "'";
  hindsight.spots.set(box, spot);
  holders.set(`${box.home} ${spot}`, box);
  obtain(spots, spot, () => new Map()).set(box.family, box);
}

/**
 * @param {string} spot
 * @param {Box} newcomer
 */
function isTaken(spot, newcomer) {
  return memory.boxes.has(holders.get(`${newcomer.home} ${spot}`)?.key ?? 0);
}

/** @param {{box: Box, cell: number, value: Value}} stored */
function noteValue({ box, cell, value }) {
  const extents = obtain(hindsight.extents, box.family, () => new Map());
  const text = typeof value === "string" ? value : "";
  for (const { shape, part } of wayTo(box.shape, cell)) {
    const extent = shape.of ? (DULL.includes(text) ? 0 : part + 1) : text === "NULL" ? 0 : lengthOf(text);
    extents.set(shape, Math.max(extents.get(shape) ?? 0, extent));
  }
  if (box.shape.of?.kind === "pointer" && Array.isArray(value) && memory.boxes.get(value[0])?.home === HEAP) {
    hindsight.buckets.add(box.family);
  }
}

/**
 * @param {Change} change
 * @param {number} time
 */
function noteChange(change, time) {
  const stored = cellsSetBy(change);
  stored.forEach(noteValue);
  for (const { value } of stored) {
    if (!Array.isArray(value)) continue;
    hindsight.lastReached.set(value[0], time);
    hindsight.pointedAt.add(memory.boxes.get(value[0])?.family ?? "");
    if (value[1] !== 0) hindsight.entered.add(value[0]);
  }
  if (change[0] === "-" || change[0] === "read" || change[0] === "write") hindsight.lastReached.set(change[1], time);
  if (change[0] === "+") noteBox(/** @type {Box} */ (memory.boxes.get(change[1])));
  if (change[0] === "push" && memory.calls.length > 1)
    hindsight.callers.add(memory.calls[memory.calls.length - 2].callee);
  if (change[0] === "read" && change[2] !== 0) hindsight.entered.add(change[1]);
  if (change[0] === "index") {
    const [, variable, array, base, stride] = change;
    obtain(
      obtain(hindsight.subscripts, array, () => new Map()),
      subscriptName(change),
      () => ({ variable, base, stride }),
    );
    obtain(hindsight.subscripted, memory.boxes.get(array)?.family ?? "", () => new Set()).add(
      memory.boxes.get(variable)?.name ?? "",
    );
  }
}

replay(noteChange);

/**
 * The heap blocks that nothing leads to. A pointer may be on its way to a variable, as malloc's
 * result is, but then the program goes on to reach the block.
 * @param {number} step
 */
export function lostBlocks(step) {
  const boxes = [...memory.boxes.values()];
  const futureIsUnknown = steps.slice(step, step + 2).some(({ kind }) => kind === "cut" || kind === "error");
  const reached = new Set(
    boxes.filter(
      (box) =>
        box.home !== HEAP ||
        (hindsight.lastReached.get(box.key) ?? 0) > steps[step].to ||
        (futureIsUnknown && !hindsight.lastReached.has(box.key)),
    ),
  );
  for (const box of reached) {
    if (box.shape.hidesPointers) return [];
    for (const key of targetsOf(box)) reached.add(memory.boxes.get(key) ?? box);
  }
  return boxes.filter((box) => !reached.has(box));
}
