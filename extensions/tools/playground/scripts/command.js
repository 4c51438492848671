// The command line that a piece of work stands for.
import { colouredLines } from "../../page/scripts/listing.js";
import { textOf } from "./work.js";

/**
 * @typedef {import("./work.js").Work} Work
 * @typedef {import("./work.js").WorkFile} WorkFile
 */

/** Lower than usual, so that a runaway program gets its message before a phone closes the page. */
const LIMITS = ["--max-memory=512M", "--max-depth=20000"];

/** littlec takes only one of these at a time. */
const TOOL = /^(-i|--(check|tokens|prescan|debug|html|expect|test)(=.*)?)$/;

/** @param {WorkFile} file */
export function isSource(file) {
  return /\.(c|cpp|cc|cm|c-|calc)$/i.test(file.name);
}

/** @param {WorkFile} file */
export function hasMain(file) {
  if (!isSource(file)) return false;
  const pieces = colouredLines(textOf(file)).flat();
  const code = pieces.filter(([, colour]) => colour !== "comment" && colour !== "string");
  return /\bmain\s*\(/i.test(code.map(([text]) => text).join(""));
}

/**
 * @param {Work} work
 * @param {WorkFile} shown where several could be the program, this one is
 */
export function mainFile(work, shown) {
  const files = [shown, ...work.files];
  return files.find(hasMain) ?? files.find(isSource) ?? work.files[0];
}

/** @param {string} text split as a shell would, at spaces outside quotes */
function wordsOf(text) {
  const words = text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

/** @param {Work} work whether its own options ask for a tool, such as the debugger */
export function namesTool(work) {
  return wordsOf(work.options).some((word) => TOOL.test(word));
}

/**
 * @param {Work} work
 * @param {WorkFile} main
 * @param {string[]} flags of the page's own; a tool among them displaces any in the work's options
 */
export function commandFor(work, main, flags) {
  const hasTool = flags.some((flag) => TOOL.test(flag));
  const options = wordsOf(work.options).filter((word) => !(hasTool && TOOL.test(word)));
  const endingOf = (/** @type {WorkFile} */ file) => /\.(c|cpp)$/i.exec(file.name)?.[1].toLowerCase();
  const alike = work.files.filter((file) => endingOf(file) && endingOf(file) === endingOf(main));
  const others = alike.filter((file) => file !== main && !hasMain(file));
  // After a first file that has no main, littlec takes the rest as part of the program.
  const names = [...others, main].map(({ name }) => (name.startsWith("-") ? `./${name}` : name));
  const separator = others.length > 0 ? ["--"] : [];
  return [`--dialect=${work.dialect}`, ...LIMITS, ...flags, ...options, ...names, ...separator, ...wordsOf(work.args)];
}
