// What Enter, Tab, Backspace and } do to the text. Each gives the text as it then is, or nothing if
// the key should act as it usually does.

/** @typedef {{text: string, start: number, end: number}} State with its selection */

const WIDTH = 4;
const LAST_STEP = / {1,4}$|\t$/;

/** @param {State} state the part of the line that is before the selection */
function lineBefore({ text, start }) {
  return text.slice(text.slice(0, start).lastIndexOf("\n") + 1, start);
}

/** @param {string} text a file that is indented with tabs goes on so */
function stepIn(text) {
  return /^\t/m.test(text) ? "\t" : " ".repeat(WIDTH);
}

/**
 * @param {State} state
 * @param {number} from what is between here and the selection's end is replaced
 * @param {string} before goes before the caret
 * @returns {State}
 */
function replaced({ text, end }, from, before, after = "") {
  const caret = from + before.length;
  return { text: text.slice(0, from) + before + after + text.slice(end), start: caret, end: caret };
}

/** @param {State} state */
export function newLine(state) {
  const line = lineBefore(state);
  const margin = `\n${/^\s*/.exec(line)?.[0]}`;
  if (!line.trimEnd().endsWith("{")) return replaced(state, state.start, margin);
  return replaced(state, state.start, margin + stepIn(state.text), state.text[state.end] === "}" ? margin : "");
}

/**
 * @param {State} state
 * @param {string} typed goes one step further out, if nothing but blanks are before it
 */
export function stepOut(state, typed) {
  const line = lineBefore(state);
  if (line === "" || line.trim() !== "" || state.start < state.end) return undefined;
  return replaced(state, state.start - line.length, line.replace(LAST_STEP, "") + typed);
}

/**
 * @param {State} state
 * @param {boolean} outwards
 * @returns {State}
 */
export function tab(state, outwards) {
  const { text, start, end } = state;
  const [step, column] = [stepIn(text), lineBefore(state).length];
  if (!outwards && start === end) return replaced(state, start, step.slice(column % step.length));

  const from = start - column;
  const to = `${text}\n`.indexOf("\n", Math.max(start, end - 1));
  const lines = text.slice(from, to).split("\n");
  const moved = lines.map((line) => (outwards ? line.replace(/^( {1,4}|\t)/, "") : line && step + line)).join("\n");
  const caret = Math.max(from, start + moved.length - (to - from));
  const selection = start === end ? { start: caret, end: caret } : { start: from, end: from + moved.length };
  return { text: text.slice(0, from) + moved + text.slice(to), ...selection };
}
