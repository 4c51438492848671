// The work in hand. Whoever changes it says so here; it is then saved, and the listeners are told.
import { mainFile } from "./command.js";
import { notify } from "./dialogs.js";
import { keep, newKey } from "./shelf.js";
import { newFile, newWork } from "./work.js";

/**
 * @typedef {import("./work.js").Work} Work
 * @typedef {import("./work.js").WorkFile} WorkFile
 * @typedef {"opened" | "edited" | "files"} Change "files" is which there are, or which is on show
 */

const blank = newFile("main.c", "");

export const desk = {
  work: newWork([blank]),
  file: blank, // the one on show
  key: "", // on the shelf; a sample or a link has none until it is edited
  isUnsaved: false,
};

/** @type {{changes: Change[], listener: () => void}[]} */
const listeners = [];

/**
 * @param {Change[]} changes
 * @param {() => void} listener
 */
export function on(changes, listener) {
  listeners.push({ changes, listener });
}

/** @param {Change} change */
function announce(change) {
  for (const { changes, listener } of listeners) if (changes.includes(change)) listener();
}

/** The address no longer says what is on the desk, so a reload must not go by it. */
export function forgetLink() {
  if (location.hash) history.replaceState(null, "", location.href.split("#")[0]);
}

export function save() {
  desk.key ||= newKey();
  const wasUnsaved = desk.isUnsaved;
  desk.isUnsaved = !keep(desk.key, desk.work);
  forgetLink();
  if (desk.isUnsaved && !wasUnsaved) {
    notify("This browser cannot keep your work: its storage is full or turned off. Use Save, or delete old programs.");
  }
}

export function edited() {
  save();
  announce("edited");
}

/** @param {WorkFile} file */
export function showFile(file) {
  desk.file = file;
  announce("files");
}

/** @param {Work} work */
export function putOnDesk(work, key = "") {
  Object.assign(desk, { work, key, isUnsaved: false });
  showFile(mainFile(work, work.files[0]));
  announce("opened");
}
