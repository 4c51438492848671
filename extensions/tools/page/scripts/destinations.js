// Finds the step that a command leads to. Each gives -1 if there is none.
import { bisect, changes, steps, tokens } from "./recording.js";
import { inBuffer } from "./source.js";

/**
 * @param {number} step
 * @param {(later: typeof steps[number]) => boolean} isWanted
 */
function nextAfter(step, isWanted) {
  return steps.findIndex((later, i) => i > step && isWanted(later));
}

/** @param {number} step */
function depthAfter(step) {
  return steps[step].depth - Number(steps[step].kind === "return");
}

/** @param {number} step */
export function stepOver(step) {
  const depth = Math.max(1, depthAfter(step));
  return nextAfter(step, (later) => later.depth <= depth || later === steps.at(-1));
}

/**
 * To the return of the running call, or to wherever a longjmp or an error takes it first.
 * @param {number} step
 */
export function stepOut(step) {
  const depth = depthAfter(step);
  return nextAfter(
    step,
    (later) => later.depth < depth || (later.depth === depth && later.kind === "return") || later === steps.at(-1),
  );
}

export function errorStep() {
  return steps.findIndex(({ kind }) => kind === "error");
}

/**
 * After its last run comes its first again.
 * @param {number} step
 * @param {number | undefined} file none for a line of p_buf
 * @param {number} line
 */
export function nextRunOf(step, file, line) {
  const lineOf = (/** @type {number} */ number) =>
    (file === undefined ? inBuffer(number)?.line : tokens[number]?.[0] === file ? tokens[number][1] : undefined) ?? NaN;
  const isOnLine = (/** @type {typeof steps[number]} */ { first, last }) =>
    lineOf(first) <= line && line <= lineOf(last);
  const next = nextAfter(step, isOnLine);
  return next >= 0 ? next : steps.findIndex(isOnLine);
}

/**
 * The latest step before this one that gave some cells a value, or else made their box.
 * @param {number} step
 * @param {number[]} place a key, a first cell, a count of cells and an offset
 */
export function lastChangeOf(step, [key, cell, count, offset]) {
  for (let i = steps[step].from - 1; i >= 0; i--) {
    const change = changes[i];
    if (
      change[1] === key &&
      (change[0] === "+" ||
        (change[0] === "write" && change[2] === offset) ||
        (change[0] === "=" && change[2] < cell + count && cell < change[2] + change.length - 3))
    ) {
      return bisect(steps.length, (each) => steps[each].to > i);
    }
  }
  return -1;
}
