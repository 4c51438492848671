// Plays back the recording that littlec --html puts in the page. All of the program's text reaches
// the document through textContent, so none of it is ever read as markup.
"use strict";

/**
 * @typedef {number | {items?: Shape[], members?: [string, Shape][], more: number}} Shape
 *   A cell is its offset in its object. `more` counts what is left out.
 * @typedef {string | [number, number]} CellValue Text, or a pointer: an object and an offset.
 * @typedef {["push", string] | ["pop"] | ["-", number] | ["=", number, number, ...CellValue[]]
 *   | ["+", number, number, number, string, string, Shape]} Change
 *   A call starts or ends; box n goes; its cells from the one given change; or it appears, with its
 *   home (a call's depth, GLOBALS or HEAP), object, name, type and shape.
 * @typedef {[kind: number, first: number, last: number, cursor: number, path: number,
 *   output: number, input: number, sentence: string, moves: number[], changes: Change[],
 *   message?: string]} Step
 *   `moves` are the cursor's since the step before, in pairs: twice a token's number, plus one for
 *   a putback, and then a path.
 * @typedef {[file: number, line: number, start: number, end: number, category: string,
 *   text: string]} Token
 * @typedef {{files: [string, string][], functions: [string, string, string][],
 *   paths: [number, string][], tokens: Token[], output: string, input: string,
 *   steps: Step[]}} Recording
 * @typedef {{id: number, home: number, object: number, name: string, type: string, shape: Shape,
 *   cells: CellValue[]}} Box
 * @typedef {{step: number, move: number}} Place `move` is -1 for the step itself.
 */

const GLOBALS = -1;
const HEAP = -2;
const KINDS = ["plain", "true", "false", "call", "end", "error"];
const INNERMOST_FRAMES = 14;
const OUTERMOST_FRAMES = 2;
const MOST_BLOCKS = 150;
const MOST_LINES = 3000; // of a longer file, only the part around the cursor is laid out
const MOST_OUTPUT = 20000;
const PLAY_DELAY = { statement: 900, token: 300 };

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {...(string | Node)} children
 */
function make(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/** @type {Recording} */
const recording = JSON.parse(byId("recording").textContent ?? "");
const steps = recording.steps;

// ---- Memory at any step: changes are applied going forward, and undone going back ----

/** @type {Map<number, Box>} */
const boxes = new Map();
/** @type {string[]} */
const calls = [];
/** @type {(() => void)[][]} */
const undoings = [];

/**
 * @param {Change} change
 * @returns {() => void} what undoes it
 */
function applyChange(change) {
  if (change[0] === "push") {
    calls.push(change[1]);
    return () => calls.pop();
  }
  if (change[0] === "pop") {
    const name = calls.pop() ?? "";
    return () => calls.push(name);
  }
  if (change[0] === "+") {
    const [, id, home, object, name, type, shape] = change;
    boxes.set(id, { id, home, object, name, type, shape, cells: [] });
    return () => boxes.delete(id);
  }
  const box = /** @type {Box} */ (boxes.get(change[1]));
  if (change[0] === "-") {
    boxes.delete(box.id);
    return () => boxes.set(box.id, box);
  }
  const [, , first, ...values] = change;
  const old = values.map((_, i) => box.cells[first + i]);
  values.forEach((value, i) => (box.cells[first + i] = value));
  return () => old.forEach((value, i) => (box.cells[first + i] = value));
}

/** @param {number} step */
function bringMemoryTo(step) {
  while (undoings.length > step + 1) undoings.pop()?.reverse().forEach((undo) => undo());
  while (undoings.length < step + 1) undoings.push(steps[undoings.length][9].map(applyChange));
}

// ---- Source ----

const WORDS = new RegExp(
  [
    String.raw`(/\*[^]*?(?:\*/|$)|//.*)`,
    String.raw`("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')`,
    String.raw`(\b\d[\w.]*)`,
    String.raw`(#\s*\w+|\b(?:auto|break|case|char|const|continue|default|do|double|else|enum|extern|` +
      String.raw`float|for|goto|if|int|long|return|short|signed|sizeof|static|struct|switch|typedef|` +
      String.raw`union|unsigned|void|while)\b)`,
    String.raw`\w+|[^]`,
  ].join("|"),
  "gu",
);

/**
 * @param {string} text
 * @returns {[string, string][][]} each line, as pieces of text with their colours
 */
function colouredLines(text) {
  /** @type {[string, string][][]} */
  const lines = [[]];
  for (const match of text.replace(/\n$/, "").matchAll(WORDS)) {
    const colour = ["comment", "string", "number", "keyword"].find((_, i) => match[i + 1]) ?? "";
    match[0].split("\n").forEach((piece, i) => {
      if (i > 0) lines.push([]);
      lines[lines.length - 1].push([piece, colour]);
    });
  }
  return lines;
}

const sources = recording.files.map(([, text]) => colouredLines(text));
const shown = { file: -1, start: 0, marked: /** @type {number[]} */ ([]) };

/**
 * @param {number} line
 * @param {(column: number) => string} marksAt
 */
function lineElement(line, marksAt) {
  const element = make("div", "line");
  /** @type {{marks: string, holder: HTMLElement} | undefined} */
  let run;
  let column = 0;
  element.dataset.number = String(line + 1);
  for (const [text, colour] of sources[shown.file][line]) {
    /** @type {HTMLElement | undefined} */
    let piece;
    for (const character of text) {
      const marks = marksAt(column++);
      if (run?.marks !== marks) {
        run = { marks, holder: element.appendChild(make("span", marks)) };
        piece = undefined;
      }
      piece ??= run.holder.appendChild(make("span", colour));
      piece.append(character);
    }
  }
  element.normalize();
  return element;
}

/**
 * @param {HTMLElement} pane
 * @param {Element} element
 */
function reveal(pane, element) {
  const outer = pane.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  const margin = Math.max(0, Math.min(outer.height / 8, (outer.height - inner.height) / 2));
  if (inner.top < outer.top + margin || inner.bottom > outer.bottom - margin) {
    pane.scrollTop += inner.top - outer.top - Math.max(0, (outer.height - inner.height) / 2);
  }
  if (inner.left < outer.left || inner.right > outer.right) {
    pane.scrollLeft += inner.left - outer.left - outer.width / 2;
  }
}

/**
 * @param {number} file
 * @param {number} line one that must be there
 */
function layOutSource(file, line) {
  if (file === shown.file && line >= shown.start && line < shown.start + MOST_LINES) return;
  Object.assign(shown, { file, start: Math.max(0, line - MOST_LINES / 2), marked: [] });
  const lines = sources[file].slice(shown.start, shown.start + MOST_LINES);
  byId("file-name").textContent = recording.files[file][0];
  byId("source").replaceChildren(...lines.map((_, i) => lineElement(shown.start + i, () => "")));
}

/**
 * @param {Token | undefined} first
 * @param {Token | undefined} last
 * @param {Token | undefined} cursor
 */
function showSource(first, last, cursor) {
  const pane = byId("source");
  const [file, centre] = cursor ?? [Math.max(shown.file, 0), shown.start];
  const range = first && last && first[0] === file && last[0] === file ? [first, last] : undefined;
  layOutSource(file, centre);

  const lines = new Set([...shown.marked, centre]);
  for (let line = range?.[0][1] ?? 0; range && line <= range[1][1]; line++) lines.add(line);
  shown.marked = [];
  for (const line of lines) {
    const onCursor = cursor?.[1] === line;
    const within = range !== undefined && line >= range[0][1] && line <= range[1][1];
    const from = range && line === range[0][1] ? range[0][2] : 0;
    const to = range && line === range[1][1] ? range[1][3] : Infinity;
    const old = pane.children[line - shown.start];
    if (!old) continue;
    const element = lineElement(line, (column) =>
      (within && column >= from && column < to ? "about" : "") +
      (onCursor && column >= cursor[2] && column < cursor[3] ? " cursor" : ""));
    element.classList.toggle("current", onCursor);
    old.replaceWith(element);
    if (within || onCursor) shown.marked.push(line);
  }
  const mark = pane.querySelector(".cursor");
  pane.scrollLeft = 0;
  if (mark) reveal(pane, mark);
}

// ---- Memory ----

/** What one drawing of memory has made, for the arrows. */
class Drawing {
  /** @param {Change[]} changes those to mark */
  constructor(changes) {
    /** @type {Map<number, {whole: HTMLElement, cells: [number, HTMLElement][]}>} */
    this.objects = new Map();
    /** @type {[HTMLElement, [number, number]][]} */
    this.pointers = [];
    this.living = new Set([...boxes.values()].map((box) => box.object));
    this.changed = new Set(changes.flatMap((change) =>
      change[0] === "=" ? change.slice(3).map((_, i) => `${change[1]} ${change[2] + i}`) : []));
  }

  /**
   * @param {Box} box
   * @param {number} index
   */
  cell(box, index) {
    const value = box.cells[index] ?? "?";
    const element = make("div", "cell");
    if (typeof value === "string") {
      element.textContent = value;
      element.classList.toggle("unset", value === "?");
    } else if (this.living.has(value[0])) {
      element.textContent = "\u25CF";
      element.classList.add("pointer");
      this.pointers.push([element, value]);
    } else {
      element.textContent = "dangling";
      element.classList.add("dangling");
    }
    element.classList.toggle("changed", this.changed.has(`${box.id} ${index}`));
    return element;
  }

  /**
   * @param {Box} box
   * @param {Shape} shape
   * @param {[number, HTMLElement][]} cells those drawn so far
   * @returns {HTMLElement}
   */
  shape(box, shape, cells) {
    if (typeof shape === "number") {
      cells.push([shape, this.cell(box, cells.length)]);
      return cells[cells.length - 1][1];
    }
    if (shape.members) {
      const rows = shape.members.flatMap(([name, member]) => [make("span", "", name), this.shape(box, member, cells)]);
      return make("div", "record", ...rows, ...(shape.more ? ["\u2026"] : []));
    }
    const items = shape.items ?? [];
    const inner = typeof items[0] !== "object" ? "" : items[0].items ? " rows" : " records";
    const elements = items.map((item, i) =>
      make("div", "element", this.shape(box, item, cells), make("div", "index", String(i))));
    const rest = shape.more ? [make("div", "more", ` \u2026 ${shape.more} more`)] : [];
    return make("div", `array${inner}`, ...elements, ...rest);
  }

  /** @param {Box} box */
  box(box) {
    /** @type {[number, HTMLElement][]} */
    const cells = [];
    const whole = this.shape(box, box.shape, cells);
    whole.title = box.type;
    this.objects.set(box.object, { whole, cells });
    return whole;
  }

  /**
   * @param {string} title
   * @param {Box[]} members
   */
  frame(title, members) {
    const variables = members.map((box) => make("div", "variable", make("span", "name", box.name), this.box(box)));
    return make("div", "frame", ...(title ? [make("h4", "", title)] : []), ...variables);
  }
}

/** @param {Box} box */
function targetsOf(box) {
  return box.cells.flatMap((value) => (Array.isArray(value) ? [value[0]] : []));
}

/**
 * Places each block after the one that points to it, so that a list reads along a row and each
 * further branch of a tree starts a new row.
 * @param {Box[]} blocks
 * @param {number} columns
 */
function arrange(blocks, columns) {
  const waiting = new Map(blocks.map((block) => [block.object, block]));
  const pointedTo = new Set(blocks.flatMap(targetsOf));
  const roots = [...boxes.values()].filter((box) => box.home !== HEAP).sort((a, b) => a.id - b.id).flatMap(targetsOf);
  /** @type {{block: Box, row: number, column: number}[]} */
  const placed = [];
  let row = 0;

  /**
   * @param {number} object
   * @param {number} column
   * @param {boolean} newRow
   */
  function visit(object, column, newRow) {
    const block = waiting.get(object);
    if (!block || placed.length >= MOST_BLOCKS) return false;
    waiting.delete(object);
    if (newRow || column >= columns) row++;
    placed.push({ block, row, column: column % columns });
    let branched = false;
    for (const target of targetsOf(block)) branched = visit(target, (column % columns) + 1, branched) || branched;
    return true;
  }
  for (const object of [...roots.filter((root) => !pointedTo.has(root)), ...roots, ...waiting.keys()]) {
    visit(object, 0, true);
  }
  return placed;
}

/**
 * @param {Drawing} drawing
 * @param {Box[]} blocks
 */
function drawHeap(drawing, blocks) {
  const heap = byId("heap");
  const elements = new Map(arrange(blocks, Infinity).map(({ block }) =>
    [block, make("div", "block", make("div", "caption", block.name), drawing.box(block))]));
  heap.replaceChildren(...elements.values());

  const gap = parseFloat(getComputedStyle(heap).columnGap);
  const widest = Math.max(1, ...[...elements.values()].map((element) => element.offsetWidth));
  for (const { block, row, column } of arrange(blocks, Math.max(1, Math.floor((heap.clientWidth + gap) / (widest + gap))))) {
    const element = /** @type {HTMLElement} */ (elements.get(block));
    element.style.gridArea = `${row} / ${column + 1}`;
  }
  if (blocks.length > elements.size) heap.append(make("div", "more", `\u2026 ${blocks.length - elements.size} more`));
}

/**
 * @param {Drawing} drawing
 * @param {Map<number, Box[]>} homes
 */
function drawVariables(drawing, homes) {
  const globals = homes.get(GLOBALS);
  const parts = globals ? [make("h3", "", "global_vars"), drawing.frame("", globals)] : [];
  const hidden = calls.length - OUTERMOST_FRAMES - INNERMOST_FRAMES;
  parts.push(make("h3", "", "local_var_stack"));
  calls.forEach((name, depth) => {
    if (hidden > 0 && depth === OUTERMOST_FRAMES) parts.push(make("div", "more", `\u2026 ${hidden} more calls`));
    if (depth < OUTERMOST_FRAMES || depth >= OUTERMOST_FRAMES + hidden) parts.push(drawing.frame(name, homes.get(depth) ?? []));
  });
  if (calls.length > 0) parts[parts.length - 1].classList.add("running");
  byId("variables").replaceChildren(...parts);
}

/**
 * An arrow comes in from the left if the way is clear, and otherwise from above or below.
 * @param {DOMRect} from
 * @param {DOMRect} to
 * @param {DOMRect} origin
 * @param {boolean} inside whether `to` has other things on its left
 */
function arrow(from, to, origin, inside) {
  const size = from.height * 0.36;
  const x0 = from.left + from.width / 2 - origin.left;
  const y0 = from.top + from.height / 2 - origin.top;
  const above = to.bottom <= from.top;
  const sideways = to.left > from.right + size && !(above && (inside || to.left > from.right + from.height * 5));
  const [dx, dy] = sideways ? [1, 0] : [0, above ? -1 : 1];
  const x1 = (sideways ? to.left : to.left + Math.min(to.width * 0.8, Math.max(to.width * 0.2, from.left - to.left))) - origin.left;
  const y1 = (sideways ? to.top + Math.min(to.height, from.height * 1.3) / 2 : above ? to.bottom : to.top) - origin.top;
  const bend = sideways ? Math.max(size, (x1 - x0) / 2) : Math.min(from.height * 2.5, Math.max(from.height, Math.abs(y1 - y0) * 0.6));
  const [bx, by] = [x1 - dx * size, y1 - dy * size];
  const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
  const head = document.createElementNS("http://www.w3.org/2000/svg", "polygon");
  const start = to.left > from.right + size ? `${(x0 + x1) / 2} ${y0}` : `${x0 + from.width * 0.7} ${y0 + dy * bend}`;
  path.setAttribute("d", `M ${x0} ${y0} C ${start} ${bx - dx * bend * 0.7} ${by - dy * bend * 0.7} ${bx} ${by}`);
  head.setAttribute("points", `${x1},${y1} ${bx + (dy * size) / 2},${by + (dx * size) / 2} ${bx - (dy * size) / 2},${by - (dx * size) / 2}`);
  return [path, head];
}

/** @param {Drawing} drawing */
function drawArrows(drawing) {
  const origin = byId("drawing").getBoundingClientRect();
  byId("arrows").replaceChildren(...drawing.pointers.flatMap(([cell, [object, offset]]) => {
    const target = drawing.objects.get(object);
    if (!target) return [];
    const inner = target.cells.filter(([at]) => at <= offset).pop()?.[1];
    const isWhole = !inner || (offset === 0 && target.whole.classList.contains("record"));
    return arrow(cell.getBoundingClientRect(), (isWhole ? target.whole : inner).getBoundingClientRect(), origin, !isWhole);
  }));
}

/** @param {Change[]} changes */
function showMemory(changes) {
  const drawing = new Drawing(changes);
  /** @type {Map<number, Box[]>} */
  const homes = new Map();
  for (const box of [...boxes.values()].sort((a, b) => a.id - b.id)) {
    if (!homes.has(box.home)) homes.set(box.home, []);
    homes.get(box.home)?.push(box);
  }
  drawVariables(drawing, homes);
  drawHeap(drawing, homes.get(HEAP) ?? []);
  drawArrows(drawing);
  const focus = byId("memory").querySelector(".changed") ?? byId("memory").querySelector(".running");
  if (focus) reveal(byId("memory"), focus);
}

// ---- The rest of a step ----

/**
 * @param {"output" | "input"} name
 * @param {number} before bytes that earlier steps had
 * @param {number} now
 */
function showStream(name, before, now) {
  /** @type {(from: number, to: number) => string} */
  const decode = (from, to) => new TextDecoder().decode(Uint8Array.from(recording[name].slice(from, to), (c) => c.charCodeAt(0)));
  const start = Math.max(0, now - MOST_OUTPUT);
  let split = Math.max(before, start);
  while (split > start && split < now && recording[name].charCodeAt(split) >> 6 === 2) split--; // inside a character
  byId(name).replaceChildren(start > 0 ? "\u2026" : "", decode(start, split), make("mark", "", decode(split, now)));
  byId(name).scrollTop = byId(name).scrollHeight;
}

/** @param {number} path */
function showRoutines(path) {
  /** @type {(string | Node)[]} */
  const names = [];
  for (let at = path; at !== 0; at = recording.paths[at][0]) {
    const name = recording.paths[at][1];
    names.unshift(...(names.length > 0 ? [name, " \u203A "] : [make("b", "", name)]));
  }
  const outer = calls.length > 1 && path !== 0 ? "\u2026 \u203A " : "";
  byId("routines").replaceChildren(make("span", "label", "In the interpreter: "), outer, ...(path !== 0 ? names : ["main"]));
}

function showFunctions() {
  const running = calls[calls.length - 1];
  [...byId("functions").children].forEach((row, i) => row.classList.toggle("running", recording.functions[i][0] === running));
  const row = byId("functions").querySelector(".running");
  if (row) reveal(byId("functions"), row);
}

/**
 * @param {string} sentence a line end in it switches between words and code
 * @param {string} kind
 */
function showSentence(sentence, kind) {
  byId("sentence").className = kind;
  byId("sentence").replaceChildren(...sentence.split("\n").map((part, i) => (i % 2 ? make("code", "", part) : part)));
  byId("source-panel").className = kind;
}

/** @param {number} move */
function sentenceOfMove(move) {
  const [, , , , category, text] = recording.tokens[move >> 1];
  return move % 2 ? `putback() returns \n${text}\n, to be read again.` : `get_token() reads the ${category} \n${text.trim() || "\u21B5"}\n.`;
}

/**
 * While the cursor moves towards a step, memory is still as the step before left it.
 * @param {Place} place
 */
function show({ step, move }) {
  const [kind, first, last, cursor, path, , , sentence, moves, changes, message] = steps[step];
  const moving = move >= 0;
  const settled = steps[moving ? Math.max(step - 1, 0) : step];
  const earlier = moving ? settled : (steps[step - 1] ?? steps[0]);
  bringMemoryTo(moving ? step - 1 : step);
  byId("message").hidden = moving || !message;
  byId("message").textContent = message ?? "";
  showSentence(moving ? sentenceOfMove(moves[2 * move]) : sentence, moving ? "plain" : KINDS[kind]);
  showRoutines(moving ? moves[2 * move + 1] : path);
  if (moving) showSource(undefined, undefined, recording.tokens[moves[2 * move] >> 1]);
  else showSource(recording.tokens[first], recording.tokens[last], recording.tokens[cursor]);
  showMemory(moving ? [] : changes);
  showStream("output", earlier[5], settled[5]);
  showStream("input", earlier[6], settled[6]);
  showFunctions();
}

// ---- Moving about ----

/** @type {Place} */
let place = { step: 0, move: -1 };
let byToken = false;
let player = 0;
const slider = /** @type {HTMLInputElement} */ (byId("slider"));

/** @param {number} step */
function movesBefore(step) {
  return steps[step][8].length / 2;
}

/** @param {Place} to */
function goTo(to) {
  place = to;
  const link = `#step=${to.step + 1}${to.move >= 0 ? `&token=${to.move + 1}` : ""}`;
  const atEnd = to.step === steps.length - 1 && to.move < 0;
  show(to);
  slider.value = String(to.step);
  byId("counter").textContent = `Step ${to.step + 1} of ${steps.length}`;
  byId("counter").setAttribute("href", link);
  for (const id of ["first", "back"]) byId(id).toggleAttribute("disabled", to.step === 0);
  for (const id of ["next", "last"]) byId(id).toggleAttribute("disabled", atEnd);
  if (atEnd) setPlaying(false);
  try {
    history.replaceState(null, "", link);
  } catch {
    // Some browsers limit how often the address may change; the counter still has the link.
  }
}

/** @param {number} step */
function goToStep(step) {
  goTo({ step: Math.max(0, Math.min(steps.length - 1, step)), move: -1 });
}

/** @param {boolean} tokens */
function forward(tokens) {
  const step = place.move >= 0 ? place.step : place.step + 1;
  if (tokens && step < steps.length && place.move + 1 < movesBefore(step)) goTo({ step, move: place.move + 1 });
  else goToStep(step);
}

/** @param {boolean} tokens */
function backward(tokens) {
  const move = (place.move >= 0 ? place.move : movesBefore(place.step)) - 1;
  if (tokens && move >= 0) goTo({ step: place.step, move });
  else goToStep(place.step - 1);
}

/** @param {boolean} playing */
function setPlaying(playing) {
  clearInterval(player);
  player = playing ? setInterval(() => forward(byToken), byToken ? PLAY_DELAY.token : PLAY_DELAY.statement) : 0;
  byId("play").textContent = playing ? "Pause" : "Play";
}

function togglePlaying() {
  if (player === 0 && place.step === steps.length - 1) goToStep(0);
  setPlaying(player === 0);
}

/** @param {boolean} tokens */
function setByToken(tokens) {
  byToken = tokens;
  byId("by-token").setAttribute("aria-pressed", String(tokens));
  byId("by-statement").setAttribute("aria-pressed", String(!tokens));
  setPlaying(player !== 0);
}

function followLink() {
  const link = new URLSearchParams(location.hash.slice(1));
  const step = Math.max(0, Math.min(steps.length, parseInt(link.get("step") ?? "") || 1) - 1);
  const move = Math.max(0, Math.min(movesBefore(step), parseInt(link.get("token") ?? "") || 0)) - 1;
  setByToken(byToken || move >= 0);
  goTo({ step, move });
}

/** @type {Record<string, () => void>} */
const keys = {
  ArrowRight: () => forward(byToken),
  ArrowLeft: () => backward(byToken),
  ArrowDown: () => forward(false),
  ArrowUp: () => backward(false),
  PageDown: () => forward(byToken), // what a presenter's clicker sends
  PageUp: () => backward(byToken),
  Home: () => goToStep(0),
  End: () => goToStep(steps.length),
  " ": togglePlaying,
  t: () => setByToken(!byToken),
};

/** @type {Record<string, () => void>} */
const buttons = {
  first: keys.Home,
  back: keys.ArrowLeft,
  next: keys.ArrowRight,
  last: keys.End,
  play: togglePlaying,
  "by-statement": () => setByToken(false),
  "by-token": () => setByToken(true),
  theme: () => document.documentElement.classList.toggle("dark"),
};

function listen() {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const followTheme = () => document.documentElement.classList.toggle("dark", dark.matches);
  followTheme();
  dark.addEventListener("change", followTheme);
  for (const [id, action] of Object.entries(buttons)) byId(id).addEventListener("click", action);
  slider.addEventListener("input", () => goToStep(Number(slider.value)));
  addEventListener("hashchange", followLink);
  addEventListener("resize", () => show(place));
  addEventListener("keydown", (event) => {
    const pressesButton = event.key === " " && event.target instanceof HTMLButtonElement;
    if (event.altKey || event.ctrlKey || event.metaKey || pressesButton || !keys[event.key]) return;
    event.preventDefault();
    keys[event.key]();
  });
}

function start() {
  const name = recording.files[0][0].replace(/.*[\\/]/, "");
  const usesHeap = steps.some((step) => step[9].some((change) => change[0] === "+" && change[2] === HEAP));
  const cut = steps.findIndex((step) => step[7].startsWith("Recording stopped"));
  document.title = `${name} \u2013 Little C`;
  byId("title").textContent = name;
  byId("drawing").classList.toggle("has-heap", usesHeap);
  byId("heap-column").hidden = !usesHeap;
  byId("input-panel").hidden = recording.input === "";
  byId("notice").hidden = cut < 0;
  byId("notice").textContent = `This page holds only the first ${cut} steps of the run; --html-steps raises the limit.`;
  byId("functions").append(...recording.functions.slice(0, MOST_LINES).map(([, heading, where]) =>
    make("div", "", make("span", "", heading), make("span", "where", where))));
  slider.max = String(steps.length - 1);
  listen();
  followLink();
}

start();
