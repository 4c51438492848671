// The editor. It is an ordinary textarea, so selection, other scripts' keyboards, phones and screen
// readers all work as usual; lines.js draws what is seen.
import { byId } from "../../page/scripts/dom.js";
import { isSource } from "./command.js";
import { desk, edited, on } from "./desk.js";
import { fieldById } from "./dialogs.js";
import { History } from "./history.js";
import { newLine, stepOut, tab } from "./indenting.js";
import { drawLines, revealPlace } from "./lines.js";
import { LARGE_FILE, setText, textOf } from "./work.js";

/**
 * @typedef {import("./work.js").WorkFile} WorkFile
 * @typedef {import("./indenting.js").State} State
 */

const MOST_LINES = 20000;
const PREVIEW_BYTES = 4096;

const box = fieldById("code");
/** @type {WeakMap<WorkFile, History>} */
const histories = new WeakMap();
let history = new History("");
/** @type {import("./problems.js").Problem[]} */
let marks = [];
let tabLeaves = false;

/** @returns {State} */
function state() {
  return { text: box.value, start: box.selectionStart, end: box.selectionEnd };
}

function linesToCaret() {
  const caret = box.selectionDirection === "backward" ? box.selectionStart : box.selectionEnd;
  return box.value.slice(0, caret).split("\n");
}

export function caretLine() {
  return linesToCaret().length;
}

function revealCaret() {
  const lines = linesToCaret();
  box.scrollTo(0, 0); // it may have scrolled by itself, before the copy beneath it grew
  revealPlace(lines.length - 1, lines[lines.length - 1].length);
}

function showHistory() {
  const { text, start, end } = history.now;
  if (box.value !== text) box.value = text;
  if (box.selectionStart !== start || box.selectionEnd !== end) box.setSelectionRange(start, end);
  byId("undo").toggleAttribute("disabled", history.past.length === 0);
  byId("redo").toggleAttribute("disabled", history.future.length === 0);
  drawLines(text, marks);
  revealCaret();
}

/** @param {() => void} change to the history */
function edit(change) {
  const before = history.now.text;
  change();
  const { text } = history.now;
  // Marks on other lines would be out of place until the next check.
  if (text.split("\n").length !== before.split("\n").length) marks = [];
  showHistory();
  if (text === before) return;
  setText(desk.file, text);
  edited();
}

/**
 * @param {Event} event
 * @param {State | undefined} result takes the place of what the event would do
 */
function replaceWith(event, result) {
  if (!result) return;
  event.preventDefault();
  edit(() => history.record(result, ""));
}

/**
 * @param {Event} event
 * @param {boolean} back
 */
function travel(event, back) {
  event.preventDefault();
  edit(() => history.travel(back));
}

box.addEventListener("beforeinput", (event) => {
  const { inputType, data } = event;
  history.now = state();
  if (inputType.startsWith("history")) travel(event, inputType === "historyUndo");
  if (inputType === "insertLineBreak") replaceWith(event, newLine(state()));
  if (inputType === "insertText" && data === "}") replaceWith(event, stepOut(state(), "}"));
  if (inputType === "deleteContentBackward") replaceWith(event, stepOut(state(), ""));
});

box.addEventListener("input", (event) => {
  const kind = event instanceof InputEvent && /Text$|Content/.test(event.inputType) ? event.inputType : "";
  edit(() => history.record(state(), kind));
});

box.addEventListener("keydown", (event) => {
  const command = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : "";
  if (box.readOnly) return;
  history.now = state();
  if (command === "z" || command === "y") travel(event, command === "z" && !event.shiftKey);
  const isTab = event.key === "Tab" || event.code === "Tab"; // WebKitGTK has no name for Shift-Tab
  if (isTab && !tabLeaves && !command) replaceWith(event, tab(state(), event.shiftKey));
  if (event.key !== "Shift") tabLeaves = event.key === "Escape";
});

byId("undo").onclick = (event) => travel(event, true);
byId("redo").onclick = (event) => travel(event, false);

/**
 * @param {WorkFile} file
 * @returns {string | undefined} the start of it, if it cannot be edited
 */
function previewOf(file) {
  const bytes = file.bytes.subarray(0, PREVIEW_BYTES);
  const text = textOf({ ...file, bytes });
  // eslint-disable-next-line no-control-regex -- text has none of these
  if (!isSource(file) && /[\0-\x06\x0e-\x19]/.test(text)) {
    const hex = [...bytes].map((byte, i) => byte.toString(16).padStart(2, "0") + (i % 16 < 15 ? " " : "\n"));
    return `/* ${file.bytes.length} bytes that are not text. They begin: */\n${hex.join("")}`;
  }
  if (file.bytes.length <= LARGE_FILE && textOf(file).split("\n").length <= MOST_LINES) return undefined;
  return `/* ${file.bytes.length} bytes. The file is too long to edit here, and begins: */\n${text}`;
}

on(["files"], () => {
  const { file } = desk;
  const preview = previewOf(file);
  const text = preview ?? textOf(file);
  const kept = histories.get(file);
  history = kept?.now.text === text ? kept : new History(text);
  histories.set(file, history);
  box.readOnly = preview !== undefined;
  box.setAttribute("aria-label", `The text of ${file.name}`);
  showHistory();
});

/** @param {import("./problems.js").Problem[]} problems */
export function setMarks(problems) {
  marks = problems;
  drawLines(box.value, marks);
}

/**
 * @param {number} line from 1
 * @param {number} column from 1, in characters
 */
export function goTo(line, column) {
  const lines = box.value.split("\n").slice(0, line);
  lines.push([...(lines.pop() ?? "")].slice(0, column - 1).join(""));
  const offset = lines.join("\n").length;
  box.setSelectionRange(offset, offset);
  box.focus();
  revealCaret();
}
