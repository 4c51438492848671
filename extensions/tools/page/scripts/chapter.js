// Little C's own functions, from the text of its top files as they were when it was built.
import { byId, make, reveal } from "./dom.js";
import { colouredLines } from "./listing.js";
import { recording } from "./recording.js";

/**
 * @typedef {{name: string, line?: number}} Place A function, and the line that it has come to.
 * @typedef {{name: string, file: string, first: number, heading: number, last: number}} Definition
 *   It starts with the comment above it.
 */

/** @type {Record<string, number>} what mark_lines.cmake adds to the numbers of each file's lines */
const FIRST_LINES = { "parser.c": 0, "littlec.c": 5000, "lclib.c": 10000 };

/** What the book lacks: telling the tools, recalling notes, checking in the prescan, and goto. */
const ASIDE = new RegExp(
  String.raw`^ *(?:(?:enter|notify\w*|note_token|begin_\w+|end_block|follow_jump|check_\w+)\(|` +
    String.raw`if \((?:!?recall_|!QUICK|!executing|follow_jump|jump_passes_part|flow == FLOW_GOTO))`,
);
const WRAPPERS = ["leave", "finish", "observed", "NESTED"];

/** @type {string[]} by number */
const chapterLines = [];
/** @type {Definition[]} */
const definitions = [];

for (const [, file, text] of recording.chapter.matchAll(/^\/\/ (\w+\.c)\n([^]*?)(?=^\/\/ \w+\.c$|(?![^]))/gm)) {
  const numberAt = (/** @type {number} */ offset) => FIRST_LINES[file] + text.slice(0, offset).split("\n").length;
  text.split("\n").forEach((line, i) => (chapterLines[FIRST_LINES[file] + i + 1] = line));
  for (const { 1: name, index } of text.matchAll(/^\w[^\n;(]*\b(\w+)\([^;{]*\)\n\{/gm)) {
    const [first, heading, last] = [text.lastIndexOf("\n\n", index) + 2, index, text.indexOf("\n}", index) + 1].map(
      numberAt,
    );
    definitions.push({ name, file, first, heading, last });
  }
}

/** @param {string} name */
function definitionOf(name) {
  return definitions.find((each) => each.name === name);
}

/**
 * The first line of a function's body that has some words, or else its heading.
 * @param {string} name
 * @param {string} [words]
 * @returns {Place}
 */
export function placeIn(name, words) {
  const { heading, last } = definitionOf(name) ?? { heading: 0, last: 0 };
  const found = words ? chapterLines.slice(heading + 1, last).findIndex((line) => line.includes(words)) : -1;
  return { name, line: heading + 1 + found };
}

/**
 * The functions that are active once a line has been reached. Only calls are marked, so a function
 * is known to have returned when one of its callers goes on.
 * @param {Place[]} active outermost first
 * @param {number} line
 */
export function reaching(active, line) {
  const name = definitions.find(({ heading, last }) => heading <= line && line <= last)?.name ?? "";
  const textAt = (/** @type {Place} */ place) => chapterLines[place.line ?? 0] ?? "";
  const own = active.map((place) => place.name).lastIndexOf(name);
  let kept = own >= 0 ? own : active.map((place) => textAt(place).includes(`${name}(`)).lastIndexOf(true) + 1;
  if (own < 0 && kept === 0) {
    // It is called by way of extensions/.
    for (kept = active.length; kept > 1 && /^ *return/.test(textAt(active[kept - 1]));) kept--;
  }
  return [...active.slice(0, kept), { name, line }];
}

/** @param {Place} place */
export function hasReturned({ line = 0 }) {
  return /^ *return ?\w*;/.test(chapterLines[line] ?? "");
}

/**
 * An `if` that only recalls or checks takes its one statement with it.
 * @param {number} number
 */
function isAside(number) {
  const [line, above] = [chapterLines[number], chapterLines[number - 1]];
  return ASIDE.test(line) || (/^ *if \((?!!recall_)[^{]*$/.test(above) && ASIDE.test(above));
}

/** @param {Place} place */
export function showOwnFunction({ name, line }) {
  const { file, first, last } = definitionOf(name) ?? { file: "", first: 1, last: 0 };
  byId("own-name").textContent = file ? `${name}() in ${file}` : "";
  byId("own").replaceChildren(
    ...colouredLines(chapterLines.slice(first, last + 1).join("\n")).map((pieces, i) => {
      const element = make(
        "div",
        first + i === line ? "running" : file && isAside(first + i) ? "aside" : "",
        ...pieces.map(([piece, colour]) => make("span", WRAPPERS.includes(piece) ? "aside" : colour, piece)),
        "\n",
      );
      element.dataset.number = String(first + i - FIRST_LINES[file]);
      return element;
    }),
  );
  reveal(byId("own"), byId("own").querySelector(".running"));
}
