// Draws the console's screen.
import { byId, make } from "../../page/scripts/dom.js";
import { Screen } from "./screen.js";

const DROPPED = make("div", "remark", "(The earlier output is no longer shown.)");

let screen = new Screen();
let timer = 0;
let lastCost = 0;

/** @param {import("./screen.js").Row} row */
function elementOf({ characters, styles }) {
  // A line that a message quotes is not wrapped, so that its caret stays under it.
  const isQuoted = styles[0]?.kind === "err" && /^ [ \d]+ \|/.test(characters.slice(0, 12).join(""));
  const element = make("div", isQuoted ? "quoted" : "");
  for (let start = 0, end = 0; start < characters.length; start = end) {
    while (styles[end] === styles[start]) end++;
    const { kind, color, background, bold } = styles[start];
    const span = element.appendChild(make("span", kind, characters.slice(start, end).join("")));
    if (color || background || bold) Object.assign(span.style, { color, background, fontWeight: bold ? "bold" : "" });
  }
  return element;
}

/**
 * Leaves alone the children that are already in place, so that a selection survives.
 * @param {HTMLElement} parent
 * @param {HTMLElement[]} children
 */
export function setChildren(parent, children) {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(/** @type {HTMLElement} */ (child))) child.remove();
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next) next = child.nextSibling;
    else parent.insertBefore(child, next);
  }
}

export function paint() {
  const start = performance.now();
  const pane = byId("console");
  const isAtEnd = pane.scrollHeight - pane.scrollTop - pane.clientHeight < 40;
  const elements = screen.rows.map((row) => (row.element ??= elementOf(row)));
  clearTimeout(timer);
  timer = 0;
  setChildren(byId("last-row"), elements.splice(-1)); // the place to type follows it
  setChildren(byId("rows"), screen.hasDropped ? [DROPPED, ...elements] : elements);
  if (isAtEnd) pane.scrollTop = pane.scrollHeight;
  lastCost = performance.now() - start;
}

/**
 * However fast the output comes, drawing takes only a part of the page's time.
 * @param {string} text
 * @param {string} kind
 */
export function show(text, kind) {
  screen.write(text, kind);
  timer ||= window.setTimeout(paint, 15 + 4 * lastCost);
}

/** @param {string} text the page's own words, on a line of their own */
export function showRemark(text) {
  show(`${screen.column > 0 ? "\n" : ""}\x1b[0m${text}\n`, "remark");
}

export function clearDisplay() {
  screen = new Screen();
  paint();
}
