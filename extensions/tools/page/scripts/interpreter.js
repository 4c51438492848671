// The view of the interpreter: the cursor, the token, and the descent through its functions.
import { showOwnFunction } from "./chapter.js";
import { byId, make } from "./dom.js";
import { bringMemoryTo } from "./memory.js";
import { machineAt, searchOf } from "./moves.js";
import { phrases, recording, steps, tokens } from "./recording.js";
import { inBuffer, showBuffer } from "./source.js";
import { showTables } from "./tables.js";

/** @import { Machine, Move, Routine } from "./moves.js" */

const MOST_ROUTINES = 60;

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

/** @param {number} number a token's */
function quoted(number) {
  return `\n${inBuffer(number)?.text.trim() || "\u21B5"}\n`;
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
      return [open?.name ?? "", open?.caller ? `is called, under \n${open.caller.name}()\n.` : "is called."];
    default:
      return [open?.name ?? "", result ? `returns \n${result}\n.` : "returns."];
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
  const [, , , , offset, length, category, code] = tokens[cursor] ?? [];
  const values = {
    prog: `p_buf + ${offset + length}`,
    token: inBuffer(cursor)?.text ?? "",
    tok: phrases[code],
    token_type: phrases[category]?.toUpperCase(),
  };
  for (const [id, value] of Object.entries(values)) byId(id).textContent = tokens[cursor] ? value : "";
}

/**
 * Outermost first. A click on one shows its text.
 * @param {Routine[]} active innermost first
 * @param {string} result what the innermost is returning
 */
function showDescent(active, result) {
  const rows = active.slice(0, MOST_ROUTINES).map(({ name, partial }, i) => {
    const value = i === 0 && result ? `${partial.trim() === result ? "" : partial} \u21D2 ${result}` : partial;
    const row = make(
      "div",
      `row rung${i === 0 ? " active" : ""}${name === "call" ? " call" : ""}`,
      make("span", "", name),
      make("span", "partial", value.trim()),
    );
    Object.assign(row.dataset, { routine: name, callee: active[i - 1]?.name ?? "" });
    return row;
  });
  byId("descent").replaceChildren(active.length > MOST_ROUTINES ? "\u2026" : "", ...rows.reverse());
  byId("descent").scrollTop = byId("descent").scrollHeight;
}

/**
 * @param {number} step
 * @param {Move | undefined} move one on the way to it
 */
export function showInterpreter(step, move) {
  const machine = move ?? machineAt(step);
  const running = (move ? describeMove(move)[0] : steps[step].routine) || (machine.open?.name ?? "interpret");
  /** @type {Routine[]} */
  const active = [];
  for (let each = machine.open; each && active.length <= MOST_ROUTINES; each = each.caller) active.push(each);
  if (step === 0 && running !== "prescan")
    active.push(
      ...["decl_function", "decl_global", "prescan"]
        .slice(move?.code === "g" ? 1 : 0)
        .map((name) => ({ name, partial: "" })),
    );
  if (running !== active[0]?.name) active.unshift({ name: running, partial: "" });

  bringMemoryTo(machine.time);
  showBuffer(move ? -1 : steps[step].first, move ? -1 : steps[step].last, machine.cursor);
  showToken(machine);
  showDescent(active, move?.code === ")" ? move.result : "");
  showOwnFunction(running);
  showTables(machine, move);
}
