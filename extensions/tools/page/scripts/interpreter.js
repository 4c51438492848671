// The view of the interpreter: the cursor, the token, and the descent through its functions.
import { hasReturned, placeIn, showOwnFunction } from "./chapter.js";
import { byId, make } from "./dom.js";
import { bringMemoryTo } from "./memory.js";
import { machineAt, searchOf } from "./moves.js";
import { phrases, recording, steps, tokens } from "./recording.js";
import { inBuffer, showBuffer } from "./source.js";
import { showTables } from "./tables.js";

/**
 * @import { Place } from "./chapter.js"
 * @import { Machine, Move, Routine } from "./moves.js"
 * @typedef {Place & {partial?: string}} Rung a helper has no `partial`
 */

const MOST_RUNGS = 120;

/** @type {Record<string, string>} the function that searches each table */
const SEARCHERS = {
  local_var_stack: "search_vars",
  global_vars: "search_vars",
  "the static locals": "search_vars",
  func_table: "find_func",
  intern_func: "internal_func",
  "the standard headers": "internal_func",
  "the keywords": "look_up",
};

/** @type {Record<string, string>} the line at work, where the route does not lead to it */
const KEY_LINES = {
  look_up: "is_same_name",
  internal_func: "is_same_name",
  sntx_err: "longjmp",
  prescan: "end_prescan",
  decl_global: "APPEND",
  decl_function: "APPEND",
  find_eob: "while",
};

/** @param {number} number a token's */
function quoted(number) {
  return `\n${inBuffer(number)?.text.trim() || "\u21B5"}\n`;
}

/** @param {number} cursor */
function progAt(cursor) {
  const [, , , , offset, length] = tokens[cursor] ?? [];
  return `p_buf + ${offset + length}`;
}

/**
 * Which of the interpreter's functions makes a move, and what it does.
 * @param {Move} move
 * @returns {[string, string]}
 */
function describeMove(move) {
  const { code, open, cursor, result } = move;
  const search = searchOf(move);
  const entered = recording.functions[move.functions - 1];
  if (search) {
    const { table, sought, passed, names, found } = search;
    const others = passed - names.split(", ").length;
    const way = passed > 0 ? `it passes \n${names}\n${others > 0 ? ` and ${others} more` : ""}, and` : "at once it";
    return [
      SEARCHERS[table] ?? "",
      `searches ${table.includes(" ") ? table : `\n${table}\n`} for \n${sought}\n: ${way} ${found ? "finds" : "does not find"} it.`,
    ];
  }
  switch (code) {
    case "+":
      return ["get_token", `reads the ${phrases[tokens[cursor][6]]} ${quoted(cursor)}.`];
    case "-":
      return ["putback", `moves \nprog\n back over ${quoted(Number(move.detail))}, to be read again.`];
    case "j":
      return [
        open.places[open.places.length - 1].name,
        `sets \nprog\n ${cursor < move.left ? "back" : "on"} to \n${progAt(cursor)}\n, just after ${quoted(cursor)}.`,
      ];
    case "g":
      return ["decl_global", `enters ${quoted(cursor)} in \nglobal_vars\n.`];
    case "f":
      return [
        "decl_function",
        `enters \n${phrases[entered.name]}\n in \nfunc_table\n, with its entry point, \n${entered.loc}\n.`,
      ];
    case "e":
      return ["find_eob", `counts braces, to pass over the body of \n${phrases[entered.name]}\n.`];
    case "(":
      return [open.name, `is called by \n${open.caller?.places.at(-1)?.name}()\n.`];
    default:
      return [open.name, result ? `returns \n${result}\n.` : "returns."];
  }
}

/**
 * @param {number} step
 * @param {Move | undefined} move
 */
export function mechanismOf(step, move) {
  const [routine, deed] = move ? describeMove(move) : [steps[step].routine, steps[step].mechanism];
  return routine ? `\n${routine}()\n ${deed}` : "";
}

/** @param {Machine} machine */
function showToken({ cursor }) {
  const [, , , , , , category, code] = tokens[cursor] ?? [];
  const values = {
    prog: progAt(cursor),
    token: inBuffer(cursor)?.text ?? "",
    tok: phrases[code],
    token_type: phrases[category]?.toUpperCase(),
  };
  for (const [id, value] of Object.entries(values)) byId(id).textContent = tokens[cursor] ? value : "";
}

/**
 * A click on one shows its text.
 * @param {Rung[]} rungs outermost first
 * @param {string} result what the innermost is returning
 */
function showDescent(rungs, result) {
  const rows = rungs.slice(-MOST_RUNGS).map((rung) => {
    const { name, line, partial = "" } = rung;
    const isActive = rung === rungs.at(-1);
    const value = isActive && result ? `${partial.trim() === result ? "" : partial} \u21D2 ${result}` : partial;
    const row = make(
      "div",
      `row rung${isActive ? " active" : "partial" in rung ? "" : " helper"}${name === "call" ? " call" : ""}`,
      make("span", "", name),
      make("span", "partial", value.trim()),
    );
    Object.assign(row.dataset, { routine: name, at: line ?? "" });
    return row;
  });
  byId("descent").replaceChildren(rungs.length > MOST_RUNGS ? "\u2026" : "", ...rows);
  byId("descent").scrollTop = byId("descent").scrollHeight;
}

/**
 * @param {Move | undefined} move
 * @returns {Rung[]} the callers of the function that makes it
 */
function descentOfPrescan(move) {
  const callers = [
    placeIn("interpret", "load_and_run"),
    placeIn("load_and_run", "prescan"),
    placeIn("prescan", "decl_global"),
    placeIn("decl_global", "decl_function"),
    placeIn("decl_function", "find_eob"),
  ];
  return callers.slice(0, move ? 3 + "gfe".indexOf(move.code) : 2);
}

/**
 * The active functions, down to the one that the sentence names.
 * @param {Machine} machine
 * @param {string} named
 * @returns {Rung[]}
 */
function descentOfRun({ open }, named) {
  /** @type {Rung[]} */
  const rungs = [];
  for (let each = /** @type {Routine | undefined} */ (open); each && rungs.length <= MOST_RUNGS; each = each.caller) {
    const depth = each === open ? each.places.findIndex(({ name }) => name === named) : -1;
    const [own, ...helpers] = depth < 0 ? each.places : each.places.slice(0, depth + 1);
    rungs.unshift(
      { ...own, partial: each.partial },
      ...helpers.filter((helper) => helper.name === named || !hasReturned(helper)),
    );
  }
  return rungs;
}

/**
 * Reading a token is shown in the function that asks for it, so that the lit line does not keep
 * leaving for get_token().
 * @param {number} step
 * @param {Move | undefined} move one on the way to it
 */
export function showInterpreter(step, move) {
  const machine = move ?? machineAt(step);
  const named = move ? describeMove(move)[0] : steps[step].routine;
  const rungs = step === 0 ? descentOfPrescan(move) : descentOfRun(machine, named);
  if (named === "look_up") rungs.push(placeIn("get_token", "get_word"), placeIn("get_word", named));
  if (named && named !== rungs.at(-1)?.name)
    rungs.push(KEY_LINES[named] ? placeIn(named, KEY_LINES[named]) : { name: named });
  if (!move && named === "call") Object.assign(rungs[rungs.length - 1], placeIn(named, "call_library"));

  bringMemoryTo(machine.time);
  showBuffer(move ? -1 : steps[step].first, move ? -1 : steps[step].last, machine.cursor);
  showToken(machine);
  showDescent(rungs, move?.code === ")" ? move.result : "");
  showOwnFunction(rungs.filter(({ line }) => line).at(-1) ?? rungs[0]);
  showTables(machine, move);
}
