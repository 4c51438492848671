// The coloured copy of the text that shows through the editor's textarea, with the marks on it.
import { byId, make } from "../../page/scripts/dom.js";
import { colouredLines } from "../../page/scripts/listing.js";
import { setChildren } from "./display.js";

/** @typedef {import("./problems.js").Problem} Problem */

/** @type {Map<string, HTMLElement[]>} the lines on show, by all that decides how they look */
let made = new Map();

/**
 * @param {[string, string][]} pieces
 * @param {Problem[]} problems
 */
function lineElement(pieces, problems) {
  /** @type {[string, string][]} */
  const runs = [];
  let column = 1;
  for (const [text, colour] of pieces) {
    for (const character of text) {
      const isMarked = problems.some((each) => column >= each.column && column < each.column + each.length);
      const kind = isMarked ? `${colour} marked` : colour;
      if (runs.at(-1)?.[0] !== kind) runs.push([kind, ""]);
      runs[runs.length - 1][1] += character;
      column++;
    }
  }
  const code = make("span", "text", ...runs.map(([kind, text]) => (kind ? make("span", kind, text) : text)));
  const worst = problems.find(({ severity }) => severity === "error") ?? problems.at(0);
  if (!worst) return make("div", "line", code);
  return make("div", `line ${worst.severity}`, code, make("span", "remark", worst.text));
}

/**
 * A line that has not changed keeps its element, so that typing in a long file stays quick.
 * @param {string} text
 * @param {Problem[]} problems
 */
export function drawLines(text, problems) {
  const old = made;
  made = new Map();
  const elements = colouredLines(`${text}\n`).map((pieces, i) => {
    const here = problems.filter(({ line }) => line === i + 1);
    const key = JSON.stringify([pieces, here]);
    const element = old.get(key)?.shift() ?? lineElement(pieces, here);
    if (!made.has(key)) made.set(key, []);
    made.get(key)?.push(element);
    return element;
  });
  setChildren(byId("lines"), elements);
}

/**
 * Scrolls the editor, if it must, to show a place.
 * @param {number} line from 0
 * @param {number} offset in that line
 */
export function revealPlace(line, offset) {
  const [pane, code] = [byId("editor"), byId("lines").children[line].children[0]];
  const nodes = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
  const before = new Range();
  before.setStart(code, 0);
  for (let node; offset > 0 && (node = /** @type {Text | null} */ (nodes.nextNode())); offset -= node.length) {
    before.setEnd(node, Math.min(offset, node.length));
  }
  const { top, height } = code.getBoundingClientRect();
  const x = before.getBoundingClientRect().width;
  const y = top - pane.getBoundingClientRect().top + pane.scrollTop;
  const within = (/** @type {number[]} */ ...[now, least, most]) => Math.min(Math.max(now, least), most);
  pane.scrollTop = within(pane.scrollTop, y + 2 * height - pane.clientHeight, y - height);
  pane.scrollLeft = within(pane.scrollLeft, x + 4 * height - pane.clientWidth, x - height);
}
