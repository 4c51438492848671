// The interpreter's two stacks and two tables, and a search passing through them.
import { byId, make, reveal } from "./dom.js";
import { memory } from "./memory.js";
import { searchOf } from "./moves.js";
import { stringIn } from "./painting.js";
import { elementSite, memberSites } from "./parts.js";
import { phrases, recording } from "./recording.js";
import { isScalar } from "./shapes.js";

/**
 * @import { Box, Value } from "./memory.js"
 * @import { Machine, Move } from "./moves.js"
 * @import { Site } from "./parts.js"
 */

const MOST_ROWS = 300;
const MOST_VALUES = 8;

/** @param {Value | undefined} value */
function scalarText(value) {
  return Array.isArray(value) ? `\u2192${memory.boxes.get(value[0])?.name ?? "gone"}` : value || "?";
}

/**
 * The first few scalars at a site. Of a union, only the member last written counts.
 * @param {Box} box
 * @param {Site} site
 * @returns {string[]}
 */
function valuesAt(box, site) {
  const { shape } = site;
  if (isScalar(shape)) return [scalarText(box.cells[site.cell])];
  if (shape.kind === "array") {
    const count = Math.min(shape.count, MOST_VALUES + 1);
    return Array.from({ length: count }, (_, i) => valuesAt(box, elementSite(site, i))).flat();
  }
  const members = memberSites(site);
  if (shape.kind !== "union" || members.length === 0) return members.flatMap((each) => valuesAt(box, each));
  const held = members.find(({ member }) => member.name === box.unions.get(site.offset)) ?? members[0];
  const { name } = held.member;
  return valuesAt(box, held).map((text, i) => (i === 0 && name ? `.${name} = ${text}` : text));
}

/** @param {number} key */
function contentsOf(key) {
  const box = memory.boxes.get(key);
  if (!box) return "";
  if (isScalar(box.shape)) return scalarText(box.cells[0]);
  if (box.shape.of?.kind === "char") return stringIn(box, 0, box.shape.count);
  const values = valuesAt(box, { shape: box.shape, cell: 0, offset: 0, path: "", unions: [] });
  return `{${values.slice(0, MOST_VALUES).join(", ")}${values.length > MOST_VALUES ? ", \u2026" : ""}}`;
}

/**
 * @param {string} className
 * @param {...(string | number)} columns
 */
function tableRow(className, ...columns) {
  return make("div", `row ${className}`, ...columns.map((column) => make("span", "", String(column))));
}

/**
 * @param {string} table
 * @param {HTMLElement[]} rows
 * @param {Move | undefined} move
 * @param {HTMLElement[]} searched the rows that a search looks at, in its order
 */
function fillTable(table, rows, move, searched = rows) {
  const search = searchOf(move);
  const pane = byId(table);
  if (search?.table === table) {
    for (const row of searched.slice(0, search.passed)) row.classList.add("passed");
    if (search.found) searched[search.passed]?.classList.add("found");
  }
  pane.replaceChildren(...rows);
  reveal(pane, pane.querySelector(".found") ?? pane.querySelector(".active"));
}

/**
 * Each stack grows upwards. The running call's entries are those from its mark to the top.
 * @param {Move | undefined} move
 */
function showStacks(move) {
  const { calls, entries, lvartos } = memory;
  const marks = new Set(calls.map(({ mark }) => mark));
  const mark = calls.at(-1)?.mark ?? 0;
  const downFrom = (/** @type {number} */ top) =>
    Array.from({ length: Math.min(top, MOST_ROWS) }, (_, i) => top - 1 - i);
  const indices = downFrom(lvartos);
  const rows = indices.map((i) => {
    const { name, value, hasEnded } = entries.get(i) ?? { name: "", value: "", hasEnded: false };
    const text = Array.isArray(value) ? contentsOf(value[0]) : value || (name && "?");
    const state = hasEnded ? "ended" : i >= mark ? "active" : "";
    return tableRow(`${state} ${marks.has(i) ? "marked" : ""}`, i, name, text);
  });
  fillTable(
    "local_var_stack",
    rows,
    move,
    rows.filter((_, row) => indices[row] >= mark && entries.get(indices[row])?.name),
  );
  fillTable(
    "call_stack",
    downFrom(calls.length).map((i) =>
      tableRow(
        i === calls.length - 1 ? "active" : "",
        i,
        phrases[recording.functions[calls[i].callee].name],
        calls[i].mark,
      ),
    ),
    move,
  );
  byId("lvartos").textContent = `lvartos ${lvartos}`;
  byId("functos").textContent = `functos ${calls.length}`;
}

/**
 * @param {Machine} machine
 * @param {Move | undefined} move
 */
export function showTables({ functions, globals }, move) {
  const running = move?.code === "f" || move?.code === "e" ? functions - 1 : memory.calls.at(-1)?.callee;
  showStacks(move);
  fillTable(
    "func_table",
    recording.functions.slice(0, Math.min(functions, MOST_ROWS)).map((entry, i) => {
      const row = tableRow(i === running ? "active" : "", i, phrases[entry.name], entry.loc ?? "");
      row.title = `${phrases[entry.declaration]}, ${phrases[entry.where]}`;
      return row;
    }),
    move,
  );
  fillTable(
    "global_vars",
    recording.globals
      .slice(0, Math.min(globals, MOST_ROWS))
      .map((entry, i) =>
        tableRow(
          move?.code === "g" && i === globals - 1 ? "active" : "",
          i,
          phrases[entry.name],
          contentsOf(entry.key ?? 0),
        ),
      ),
    move,
  );
}
