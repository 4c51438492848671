// A piece of work is a program with all that goes with it. Saved work, short links and the samples
// all hold one in the same form, which docs/playground.md describes.
import { bytesOfString, stringOfBytes } from "./bytes.js";
import { decode, encode, ENCODINGS, guessEncoding } from "./encodings.js";

/**
 * @typedef {{name: string, bytes: Uint8Array, encoding: string}} WorkFile
 * @typedef {"name" | "dialect" | "input" | "expected" | "options" | "args"} Field
 * @typedef {Record<Field, string> & {files: WorkFile[]}} Work
 */

export const VERSION = 1;
export const MOST_FILES = 200;
export const LARGE_FILE = 500000; // bytes; past this a file cannot be edited, and data is not stored

/** @type {Field[]} each is also the id of its control */
export const FIELDS = ["name", "dialect", "input", "expected", "options", "args"];
const DIALECTS = ["c", "littlec", "minicpp", "cminus", "crenshaw"];

/** Its message completes "This link cannot be opened: ". */
export class Unreadable extends Error {}

/**
 * @param {string} name
 * @param {Uint8Array | string} contents
 * @returns {WorkFile}
 */
export function newFile(name, contents) {
  if (typeof contents === "string") return { name, bytes: new TextEncoder().encode(contents), encoding: "utf-8" };
  return { name, bytes: contents, encoding: guessEncoding(contents.subarray(0, 1 << 20)) };
}

/**
 * @param {WorkFile[]} files
 * @returns {Work}
 */
export function newWork(files, name = "Untitled") {
  return { name, dialect: "c", input: "", expected: "", options: "", args: "", files };
}

/** @param {WorkFile} file as an editor shows it: with no byte-order mark, and plain line ends */
export function textOf(file) {
  return decode(file.bytes, file.encoding).replace(/^\ufeff/, "").replace(/\r\r\n|\r\n?/g, "\n");
}

/**
 * The file keeps its mark, its line ends and, if that has all the characters, its encoding.
 * @param {WorkFile} file
 * @param {string} text
 */
export function setText(file, text) {
  const old = decode(file.bytes, file.encoding);
  const mark = old.startsWith("\ufeff") ? "\ufeff" : "";
  const whole = mark + (old.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text);
  const bytes = encode(whole, file.encoding);
  Object.assign(file, bytes ? { bytes } : newFile(file.name, whole));
}

/**
 * @param {string} name
 * @param {WorkFile[]} others
 * @returns {string} why a file cannot have that name, or nothing
 */
export function nameProblem(name, others) {
  if (name.length > 255 || name.includes("\0") || name.split("/").some((part) => /^\.{0,2}$/.test(part))) {
    return "A file needs a name such as list.c, list.h or data/marks.txt.";
  }
  const clash = others.find((other) => `${name}/`.startsWith(`${other.name}/`) || other.name.startsWith(`${name}/`));
  return clash ? `There is already a file named ${clash.name}.` : "";
}

/** @param {Work} work */
export function toStored(work) {
  const files = work.files.map((file) => ({ ...file, bytes: stringOfBytes(file.bytes) }));
  return { version: VERSION, ...work, files };
}

/** @param {unknown} version */
export function checkVersion(version) {
  if (Number(version) > VERSION) throw new Unreadable("it was made by a later version of Little C");
  if (Number(version) !== VERSION) throw new Unreadable("it is damaged");
}

/**
 * It may have come from anyone, so nothing about it is taken on trust.
 * @param {unknown} stored
 */
export function fromStored(stored) {
  /** @type {Record<string, unknown>} */
  const record = Object(stored);
  const work = newWork([]);
  checkVersion(record.version);
  for (const field of FIELDS) {
    const value = record[field] ?? work[field];
    if (typeof value !== "string") throw new Unreadable("it is damaged");
    work[field] = value;
  }
  if (!DIALECTS.includes(work.dialect)) throw new Unreadable(`its dialect is not one of ${DIALECTS.join(", ")}`);
  const { files } = record;
  if (!Array.isArray(files) || files.length === 0 || files.length > MOST_FILES) throw new Unreadable("it is damaged");
  for (const { name, bytes, encoding = "utf-8" } of files.map(Object)) {
    const isSound = typeof name === "string" && typeof bytes === "string" && Object.keys(ENCODINGS).includes(encoding);
    if (!isSound || nameProblem(name, work.files)) throw new Unreadable("it is damaged");
    work.files.push({ name, bytes: bytesOfString(bytes), encoding });
  }
  return work;
}

/** @param {unknown} thrown by anything that reads stored work */
export function reasonFor(thrown) {
  return thrown instanceof Unreadable ? thrown.message : "it is damaged";
}
