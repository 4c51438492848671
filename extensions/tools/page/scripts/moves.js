// What the interpreter does between two steps, worked out from the moves of the recording.
import { placeIn, reaching } from "./chapter.js";
import { phrases, steps } from "./recording.js";
import { inBuffer } from "./source.js";

/**
 * @import { Place } from "./chapter.js"
 * @typedef {{name: string, partial: string, places: Place[], caller?: Routine}} Routine
 *   One of the interpreter's functions that announce themselves, with the operands and operators
 *   that it has so far. Its places are its own, and then those of the helpers that it has called.
 * @typedef {{open: Routine, cursor: number, left: number, result: string, functions: number,
 *   globals: number, time: number}} Machine
 *   `left` is where the cursor last jumped from. `functions` and `globals` count the entries of
 *   the prescan's tables.
 * @typedef {Machine & {code: string, detail: string}} Move The machine as a move leaves it, except
 *   that a function that returns is still open.
 */

const LONGEST_PARTIAL = 60;

/** @type {Machine[]} as each step's moves find it */
const machines = [
  {
    open: {
      name: "interpret",
      partial: "",
      places: [placeIn("interpret", "load_and_run"), placeIn("load_and_run", "call_main")],
    },
    cursor: -1,
    left: -1,
    result: "",
    functions: 0,
    globals: 0,
    time: 0,
  },
];

/**
 * @param {Routine} routine
 * @param {() => string} text
 */
function extended(routine, text) {
  if (!/^(eval_exp\d|atom)$/.test(routine.name)) return routine;
  return { ...routine, partial: `${routine.partial} ${text()}`.slice(-LONGEST_PARTIAL) };
}

/**
 * @param {Machine} machine
 * @param {string} code
 * @param {number} number
 */
function advance(machine, code, number) {
  const { open, cursor } = machine;
  if (code === "@") Object.assign(machine, { cursor: number, left: cursor });
  if (code === "+")
    Object.assign(machine, { cursor: cursor + 1, open: extended(open, () => inBuffer(cursor)?.text ?? "") });
  if (code === "-") machine.cursor--;
  if (code === "(") {
    const name = phrases[number] === "call" && !open.caller ? "call_main" : phrases[number]; // which traces as a call
    machine.open = { name, partial: "", places: [placeIn(name)], caller: open };
  }
  if (code === ")") machine.open = { ...open, places: open.places.slice(0, 1) };
  if (code === ")" && !Number.isNaN(number)) machine.result = phrases[number];
  if (code === "f") machine.functions++;
  if (code === "g" || code === "h") machine.globals++;
}

/**
 * @param {number} step
 * @param {Move[]} [moves] receives those that are worth stopping at
 */
function follow(step, moves) {
  const machine = { ...machines[step], time: steps[step].from };
  const legs = steps[step].route.split(";");
  const goOn = () => {
    const lines = legs.shift()?.match(/\d+/g) ?? [];
    machine.open = { ...machine.open, places: lines.map(Number).reduce(reaching, machine.open.places) };
  };
  for (const [, code, digits] of steps[step].moves.matchAll(/(\D)(\d*)/g)) {
    const number = parseInt(digits);
    const detail = code === "?" ? phrases[number] : code === "-" ? String(machine.cursor) : "";
    if (code === "!") machine.time = steps[step].from + number;
    if ("+-()^?j".includes(code)) goOn();
    advance(machine, code, number);
    if (!"@!^h".includes(code)) moves?.push({ ...machine, code, detail });
    if (code === "^" || code === ")") machine.open = machine.open.caller ?? machine.open;
    if (code === ")") machine.open = extended(machine.open, () => machine.result || "\u25A1");
  }
  goOn();
  return machine;
}

/**
 * @param {number} step
 * @returns {Machine}
 */
export function machineAt(step) {
  while (machines.length <= step + 1) machines.push(follow(machines.length - 1));
  return { ...machines[step + 1], cursor: steps[step].cursor, time: steps[step].to };
}

/** @param {number} step */
export function movesBefore(step) {
  /** @type {Move[]} */
  const moves = [];
  machineAt(step);
  follow(step, moves);
  return moves;
}

/** @param {Move} move */
export function movesToken({ code }) {
  return code === "+" || code === "-";
}

/** @param {Move | undefined} move */
export function searchOf(move) {
  if (move?.code !== "?") return undefined;
  const [table, found, passed, sought, names] = move.detail.split("\n");
  return { table, found: found === "1", passed: Number(passed), sought, names };
}
