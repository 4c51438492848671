// Errors and advice at their lines: from `littlec --check` after each pause in the typing, and from
// each run.
import { byId, make } from "../../page/scripts/dom.js";
import { commandFor, mainFile } from "./command.js";
import { desk, on, showFile } from "./desk.js";
import { caretLine, goTo, setMarks } from "./editor.js";
import { Process } from "./process.js";

/**
 * @typedef {object} Problem
 * @property {string} name of its file
 * @property {number} line from 1, or 0 if it has no place
 * @property {number} column from 1, in characters
 * @property {number} length
 * @property {string} severity
 * @property {string} text
 */

const PAUSE = 400; // milliseconds
const MOST_SHOWN = 200;

/** The heading of a message, and the carets under the line that it quotes. */
const MESSAGE = /^(.+?)(?::(\d+):(\d+))?: (error|warning): (.*)(?:\n *\d+ \|.*\n *\|\s*(\^~*))?/gm;

/** @type {Problem[]} */
let problems = [];
/** @type {Process | undefined} */
let check;
/** @type {import("./work.js").WorkFile | undefined} where there are several, the one on show counts */
let checkedMain;
let timer = 0;

/** @param {string} messages as littlec writes them */
function problemsIn(messages) {
  // eslint-disable-next-line no-control-regex -- these set colours
  const plain = messages.replace(/\x1b\[[\d;]*m/g, "");
  const found = [...plain.matchAll(MESSAGE)].map(([, path, line = 0, column = 0, severity, text, carets = "^"]) => {
    const name = path.replace(/^\.\//, "");
    return { name, line: Number(line), column: Number(column), length: carets.length, severity, text };
  });
  return found.filter((each) => each.name === "littlec" || fileOf(each)).slice(0, MOST_SHOWN);
}

/** @param {Problem} problem */
function fileOf(problem) {
  return desk.work.files.find(({ name }) => name === problem.name);
}

/** @param {Problem} problem */
function visit(problem) {
  const file = fileOf(problem);
  if (file && file !== desk.file) showFile(file);
  if (file) goTo(problem.line, problem.column);
}

export function visitNextProblem() {
  const next = problems.find((each) => fileOf(each) === desk.file && each.line > caretLine()) ?? problems.at(0);
  if (next) visit(next);
}

/** @param {Problem} problem */
function entryFor(problem) {
  const { name, line, severity, text } = problem;
  const place = !line ? "Error" : desk.work.files.length > 1 ? `${name}, line ${line}` : `Line ${line}`;
  const entry = make("button", severity, make("b", "", place), ` ${text}`);
  entry.onclick = () => visit(problem);
  return entry;
}

function markFile() {
  setMarks(problems.filter((each) => fileOf(each) === desk.file));
}

/** @param {string} messages */
function showMessages(messages) {
  problems = problemsIn(messages);
  const counts = ["error", "warning"].flatMap((severity) => {
    const count = problems.filter((each) => each.severity === severity).length;
    return count > 0 ? `${count} ${severity}${count > 1 ? "s" : ""}` : [];
  });
  byId("verdict").textContent = counts.join(", ") || "No mistakes found";
  byId("problems").replaceChildren(...problems.map(entryFor));
  markFile();
}

function cancelCheck() {
  clearTimeout(timer);
  check?.abandon();
  check = undefined;
}

async function checkNow() {
  const { work } = desk;
  const decoder = new TextDecoder();
  let messages = "";
  checkedMain = mainFile(work, desk.file);
  const process = new Process(commandFor(work, checkedMain, ["--check"]), work.files, {
    write: (_, bytes) => (messages += decoder.decode(bytes, { stream: true })),
    ask: (_, reply) => reply({}),
  });
  check = process;
  const { failure } = await process.ended;
  if (check === process) showMessages(failure ? `littlec: error: ${failure}` : messages);
}

/** @param {number} delay */
function checkAfter(delay) {
  cancelCheck();
  timer = window.setTimeout(checkNow, delay);
}

/** @param {string} messages they include whatever a check would find */
export function showMessagesOfRun(messages) {
  cancelCheck();
  showMessages(messages);
}

on(["files"], () => {
  markFile();
  if (mainFile(desk.work, desk.file) !== checkedMain) checkAfter(0);
});
on(["edited"], () => checkAfter(PAUSE));
on(["opened"], () => {
  showMessages("");
  byId("verdict").textContent = "";
  checkAfter(0);
});
