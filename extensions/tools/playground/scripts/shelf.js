// Saved work. Each program has a key of its own in the browser's storage, so opening one never
// replaces another, and a record that cannot be read is simply left where it is.
import { isSource } from "./command.js";
import { fromStored, LARGE_FILE, reasonFor, toStored } from "./work.js";

/**
 * @typedef {import("./work.js").Work} Work
 * @typedef {{key: string, changed: number, work?: Work, problem?: string}} Entry
 */

const PREFIX = "littlec.program.";
const THIS_TAB = "littlec.shown";

export function newKey() {
  return PREFIX + Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
}

/**
 * @param {string} key
 * @returns {Entry}
 */
export function entryAt(key) {
  let changed = 0;
  try {
    const stored = JSON.parse(localStorage.getItem(key) ?? "");
    changed = Number(stored.changed) || 0;
    return { key, changed, work: fromStored(stored) };
  } catch (thrown) {
    return { key, changed, problem: reasonFor(thrown) };
  }
}

/** Latest first. */
export function entries() {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.map(entryAt).sort((a, b) => b.changed - a.changed);
  } catch {
    return []; // the browser allows no storage; keep() will say so
  }
}

/** What this tab showed before a reload, or else the latest. */
export function lastEntry() {
  const all = entries();
  return all.find(({ key }) => key === sessionStorage.getItem(THIS_TAB)) ?? all.at(0);
}

/** @param {string} key */
export function noteShown(key) {
  sessionStorage.setItem(THIS_TAB, key);
}

/**
 * @param {string} key
 * @param {Work} work
 * @returns {boolean} false if storage is full or forbidden
 */
export function keep(key, work) {
  // Storage is small, and one large file that a run has written must not crowd out the program.
  const files = work.files.filter((file, i) => i === 0 || isSource(file) || file.bytes.length <= LARGE_FILE);
  try {
    localStorage.setItem(key, JSON.stringify({ ...toStored({ ...work, files }), changed: Date.now() }));
    noteShown(key);
    return true;
  } catch {
    return false;
  }
}

/** @param {string} key */
export function discard(key) {
  localStorage.removeItem(key);
}
