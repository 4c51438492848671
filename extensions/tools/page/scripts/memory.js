// The program's state at any time: changes are made going forward, and undone going back.
import { changes, obtain, phrases } from "./recording.js";
import { shapeOf, unionsWritten } from "./shapes.js";

/**
 * @import { Change, Pointer } from "./recording.js"
 * @import { Shape } from "./shapes.js"
 * @typedef {string | Pointer} Value
 * @typedef {object} Box
 * @property {number} key
 * @property {number} home a call's depth, or one of the constants below
 * @property {number} scope the function whose variable it is, or else its home
 * @property {string} name
 * @property {string} type
 * @property {Shape} shape
 * @property {string} family boxes of one family are drawn alike
 * @property {number} born the time just before it appears
 * @property {Value[]} cells
 * @property {Map<number, string>} unions the member last written, by the union's offset
 */

export const GLOBALS = -1;
export const HEAP = -2;
export const ELSEWHERE = -3; // a string literal, or something of the library's

export const memory = {
  /** @type {Map<number, Box>} */
  boxes: new Map(),
  /** @type {{callee: number, mark: number, calledAt: number}[]} */
  calls: [],
  /** @type {Map<number, {name: string, value: Value, hasEnded: boolean}>} local_var_stack, less its blank entries */
  entries: new Map(),
  lvartos: 0,
  /** @type {Map<string, number>} where the array starts, by the result of subscriptName() */
  subscripts: new Map(),
};

/** @type {(() => void)[]} */
const undoings = [];
/** @type {Map<number, Box>} a box is the same object however often it appears, by its time */
const made = new Map();

/** @param {["index", number, number, number, number]} change */
export function subscriptName([, variable, array, , stride]) {
  return `${variable} ${array} ${stride}`;
}

/**
 * @template K, V
 * @param {Map<K, V>} map
 * @param {[K, V | undefined][]} pairs undefined deletes
 * @returns {() => void} what undoes it
 */
function put(map, pairs) {
  const old = pairs.map(([key]) => /** @type {[K, V | undefined]} */ ([key, map.get(key)]));
  for (const [key, value] of pairs) {
    if (value === undefined) map.delete(key);
    else map.set(key, value);
  }
  return () => put(map, old);
}

/** @param {number | Pointer} value */
function readValue(value) {
  return typeof value === "number" ? phrases[value] : value;
}

/**
 * @param {["+", number, number, number, number, number]} change
 * @returns {Box}
 */
function newBox([, key, home, name, type, shape]) {
  const scope = home >= 0 ? memory.calls[home].callee : home;
  return {
    key,
    home,
    scope,
    name: phrases[name],
    type: phrases[type],
    shape: shapeOf(shape),
    cells: [],
    family: `${scope} ${home === HEAP ? "" : name} ${shape}`,
    born: undoings.length,
    unions: new Map(),
  };
}

/** @param {number} top */
function moveTop(top) {
  const old = memory.lvartos;
  const restore = put(
    memory.entries,
    Array.from({ length: Math.max(0, old - top) }, (_, i) => [top + i, undefined]),
  );
  memory.lvartos = top;
  return () => {
    memory.lvartos = old;
    restore();
  };
}

/**
 * @param {Change} change
 * @returns {() => void} what undoes it
 */
function applyChange(change) {
  const box = /** @type {Box} */ (memory.boxes.get(Number(change[1])));
  switch (change[0]) {
    case "push":
      memory.calls.push({ callee: change[1], mark: change[2], calledAt: change[3] });
      return () => memory.calls.pop();
    case "pop": {
      const ended = memory.calls.splice(-1);
      return () => memory.calls.push(...ended);
    }
    case "+":
      return put(memory.boxes, [[change[1], obtain(made, undoings.length, () => newBox(change))]]);
    case "-":
      return put(memory.boxes, [[change[1], undefined]]);
    case "=": {
      const [, , first, ...values] = change;
      const old = values.map((_, i) => box.cells[first + i]);
      values.forEach((value, i) => (box.cells[first + i] = readValue(value)));
      return () => old.forEach((value, i) => (box.cells[first + i] = value));
    }
    case "write":
      return box ? put(box.unions, unionsWritten(box.shape, change[2], phrases[change[3]].split(/[.[>-]/))) : () => {};
    case "index":
      return put(memory.subscripts, [[subscriptName(change), change[3]]]);
    case "entry":
      return put(memory.entries, [
        [change[1], { name: phrases[change[2]], value: readValue(change[3]), hasEnded: change[4] === 1 }],
      ]);
    case "top":
      return moveTop(change[1]);
    default:
      return () => {};
  }
}

/** @param {number} time */
export function bringMemoryTo(time) {
  while (undoings.length > time) undoings.pop()?.();
  while (undoings.length < time) undoings.push(applyChange(changes[undoings.length]));
}

/**
 * Goes through the whole run, stopping just after each change.
 * @param {(change: Change, time: number) => void} visit
 */
export function replay(visit) {
  changes.forEach((change, i) => {
    bringMemoryTo(i + 1);
    visit(change, i + 1);
  });
}

/**
 * The cells to which a change gives values.
 * @param {Change} change
 * @returns {{box: Box, cell: number, value: Value}[]}
 */
export function cellsSetBy(change) {
  if (change[0] !== "=") return [];
  const [, key, first, ...values] = change;
  const box = /** @type {Box} */ (memory.boxes.get(key));
  return values.map((value, i) => ({ box, cell: first + i, value: readValue(value) }));
}

/** @param {Box} box */
export function targetsOf(box) {
  return box.shape.hasPointers ? box.cells.flatMap((value) => (Array.isArray(value) ? [value[0]] : [])) : [];
}
