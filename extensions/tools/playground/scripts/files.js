// A program's files: their tabs, and the ways that they come and go.
import { byId, make } from "../../page/scripts/dom.js";
import { sameBytes } from "./bytes.js";
import { hasMain } from "./command.js";
import { desk, edited, on, save, showFile } from "./desk.js";
import { agrees, ask, download, fieldById, notify } from "./dialogs.js";
import { showRemark } from "./display.js";
import { ENCODINGS } from "./encodings.js";
import { startProgram } from "./programs.js";
import { LARGE_FILE, MOST_FILES, nameProblem, newFile, newWork } from "./work.js";

/** @typedef {import("./work.js").WorkFile} WorkFile */

const MOST_BYTES = 16 << 20;
const TOO_MANY = `A program can have up to ${MOST_FILES} files here.`;

const encodings = fieldById("encoding");

function showEncoding() {
  const { encoding } = desk.file;
  Object.assign(encodings, { value: encoding, hidden: encoding === "utf-8" && document.activeElement !== encodings });
}

function showTabs() {
  const hadFocus = byId("files").contains(document.activeElement);
  const tabs = desk.work.files.map((file) => {
    const tab = make("button", "", file.name);
    tab.setAttribute("aria-pressed", String(file === desk.file));
    tab.onclick = () => showFile(file);
    return tab;
  });
  byId("files").replaceChildren(...tabs);
  byId("delete-file").toggleAttribute("disabled", tabs.length === 1);
  const shown = tabs[desk.work.files.indexOf(desk.file)];
  byId("files").scrollLeft = shown.offsetLeft - tabs[0].offsetLeft - byId("files").clientWidth / 2;
  if (hadFocus) shown.focus();
}

/** @param {import("../worker/worker.js").DiskFile} file that has just come */
function warnIfLarge({ name, bytes }) {
  if (bytes.length > LARGE_FILE) notify(`${name} is large, so it may not outlast a reload. Use Save if you need it.`);
}

/** @param {WorkFile} file to show, now that the files have changed */
function changed(file) {
  showFile(file);
  edited();
}

/**
 * @param {string} title
 * @param {string} value
 * @param {WorkFile[]} others
 * @returns {Promise<string | undefined>}
 */
async function askName(title, value, others, text = "Each .c file with no main of its own joins the program.") {
  const name = (await ask({ title, text, value, action: "OK" }))?.trim();
  const problem = name === undefined ? "" : nameProblem(name, others);
  return problem ? askName(title, name ?? "", others, problem) : name;
}

async function addFile() {
  const { files } = desk.work;
  if (files.length >= MOST_FILES) return notify(TOO_MANY);
  const name = await askName("Add a file", "", files);
  if (!name) return;
  files.push(newFile(name, ""));
  changed(files[files.length - 1]);
  byId("code").focus();
}

async function renameFile() {
  const { file, work } = desk;
  const name = await askName("Rename the file", file.name, work.files.filter((other) => other !== file));
  if (name) changed(Object.assign(file, { name }));
}

async function deleteFile() {
  const { file, work } = desk;
  if (!(await agrees(`Delete ${file.name}?`, "This cannot be undone.", "Delete"))) return;
  work.files = work.files.filter((other) => other !== file);
  changed(work.files[0]);
}

/** @param {WorkFile} file */
async function joinProgram(file) {
  const { work } = desk;
  const others = work.files.filter(({ name }) => name !== file.name);
  const problem = others.length >= MOST_FILES ? TOO_MANY : nameProblem(file.name, others);
  const replaces = others.length < work.files.length;
  if (problem) return notify(problem);
  if (replaces && !(await agrees(`Replace ${file.name}?`, "This program has a file of that name.", "Replace"))) return;
  work.files = [...others, file];
  warnIfLarge(file);
  changed(file);
}

/** @param {File[]} chosen with a main among them they are a new program; otherwise they join this one */
export async function openFiles(chosen) {
  const files = [];
  for (const each of chosen) {
    const buffer = each.size <= MOST_BYTES && (await each.arrayBuffer().catch(() => undefined));
    if (!buffer) return notify(`${each.name} cannot be opened: it is a folder, or is unreadable, or is over 16 MB.`);
    files.push(newFile(each.name, new Uint8Array(buffer)));
  }
  const main = files.find(hasMain);
  if (main && !(await startProgram(newWork([main], main.name.replace(/\.[^.]*$/, ""))))) return;
  for (const file of files) if (file !== main) await joinProgram(file);
  if (main) changed(main);
}

export function saveFile() {
  download(desk.file.name.replace(/.*\//, ""), desk.file.bytes);
}

/**
 * Takes only what the run itself has changed, since the user may have edited files meanwhile.
 * @param {WorkFile[]} before
 * @param {import("../worker/worker.js").DiskFile[]} after
 */
export function takeFilesFromRun(before, after) {
  const { work } = desk;
  const written = after.filter(
    (file) => !before.some(({ name, bytes }) => name === file.name && sameBytes(bytes, file.bytes)),
  );
  const removed = before.filter(({ name }) => !after.some((file) => file.name === name));
  if (written.length + removed.length === 0) return;
  const files = work.files.filter(({ name }) => !removed.some((file) => file.name === name));
  for (const { name, bytes } of written.slice(0, MOST_FILES)) {
    const old = files.find((file) => file.name === name);
    if (old) Object.assign(old, newFile(name, bytes));
    else if (files.length < MOST_FILES && !nameProblem(name, files)) files.push(newFile(name, bytes));
  }
  if (files.length > 0) work.files = files;
  const names = written.slice(0, 5).map(({ name }) => name).join(", ") + (written.length > 5 ? " and more" : "");
  if (names) showRemark(`(The program wrote ${names}: see the tabs above the editor.)`);
  written.forEach(warnIfLarge);
  if (files.length >= MOST_FILES) notify(TOO_MANY);
  showFile(work.files.includes(desk.file) ? desk.file : work.files[0]);
  save();
}

encodings.append(...Object.entries(ENCODINGS).map(([name, label]) => new Option(label, name)));
encodings.onchange = () => changed(Object.assign(desk.file, { encoding: encodings.value }));
byId("add-file").onclick = addFile;
byId("rename-file").onclick = renameFile;
byId("delete-file").onclick = deleteFile;
on(["files"], showTabs);
on(["files", "edited"], showEncoding);
