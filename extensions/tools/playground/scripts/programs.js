// Going from one program to another: My programs, the samples, and links.
import { byId, make } from "../../page/scripts/dom.js";
import { desk, forgetLink, putOnDesk } from "./desk.js";
import { agrees, ask, dialogById, fieldById, notify } from "./dialogs.js";
import { linkTo, readLink } from "./links.js";
import { parts } from "./parts.js";
import { discard, entries, entryAt, lastEntry, noteShown } from "./shelf.js";
import { newFile, newWork, reasonFor } from "./work.js";

/**
 * @typedef {import("./work.js").Work} Work
 * @typedef {import("./shelf.js").Entry} Entry
 */

const FIRST_PROGRAM = String.raw`#include <stdio.h>

int main(void)
{
    printf("Hello, world!\n");
    return 0;
}
`;

function firstWork() {
  const names = entries().map(({ work }) => work?.name);
  let number = 1;
  while (names.includes(`Program ${number}`)) number++;
  return newWork([newFile("main.c", FIRST_PROGRAM)], `Program ${number}`);
}

/**
 * @param {Work} work
 * @returns {Promise<boolean>} false if the user would rather stay with work that could not be kept
 */
export async function startProgram(work, key = "", link = "") {
  const warning = "This browser could not keep it, so your changes would be lost.";
  const goes = !desk.isUnsaved || (await agrees(`Leave ${desk.work.name}?`, warning, "Leave it"));
  if (!goes || !link) forgetLink();
  if (!goes) return false;
  const left = desk.key && !key && entryAt(desk.key).work;
  notify(left ? `“${left.name}” is kept in My programs.` : "");
  if (key) noteShown(key);
  putOnDesk(work, key);
  scrollTo(0, 0);
  return true;
}

async function followLink() {
  const link = location.hash;
  try {
    if (link) await startProgram(await readLink(link), "", link);
  } catch (thrown) {
    notify(`This link cannot be opened: ${reasonFor(thrown)}.`);
  }
}

/** @param {Entry} entry */
async function deleteProgram({ key, work }) {
  if (!(await agrees(`Delete ${work?.name ?? "this program"}?`, "This cannot be undone.", "Delete"))) return;
  discard(key);
  if (key === desk.key) putOnDesk(firstWork());
  listPrograms();
}

/** @param {Entry} entry */
function itemFor(entry) {
  const { key, work, changed, problem } = entry;
  const when = new Date(changed).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  const names = work?.files.slice(0, 5).map(({ name }) => name);
  const details = names ? `${when} · ${names.join(", ")}` : `It cannot be opened: ${problem}.`;
  const open = make("button", "program", work?.name || "A program", make("small", "", details));
  const remove = make("button", "quiet", "Delete");
  open.toggleAttribute("disabled", !work);
  open.setAttribute("aria-current", String(key === desk.key));
  open.onclick = () => {
    dialogById("programs").close();
    if (work && key !== desk.key) startProgram(work, key);
  };
  remove.setAttribute("aria-label", `Delete ${work?.name ?? "this program"}`);
  remove.onclick = () => deleteProgram(entry);
  return make("li", "", open, remove);
}

function listPrograms() {
  byId("program-list").replaceChildren(...entries().map(itemFor));
}

function listSamples() {
  const menu = fieldById("samples");
  for (const label of new Set(parts.samples.map(({ heading }) => heading))) {
    const group = menu.appendChild(Object.assign(document.createElement("optgroup"), { label }));
    for (const { path } of parts.samples.filter(({ heading }) => heading === label)) {
      group.append(new Option(path.replace(/.*\//, ""), path));
    }
  }
  menu.onchange = () => {
    history.replaceState(null, "", `#sample=${menu.value}`);
    menu.value = "";
    followLink();
  };
}

async function share() {
  const value = await linkTo(desk.work);
  if (!value) return notify("This program is too large for a link. Use Save for each of its files.");
  let text = "The link holds the files, the input and the options, as they are now.";
  if (location.protocol === "file:") {
    text += " This page is a file on your device, so others must put their own copy's address before the #.";
  }
  if ((await ask({ title: "A link to this program", text, value, action: "Copy" })) === undefined) return;
  try {
    await navigator.clipboard.writeText(value);
    notify("The link is copied.");
  } catch {
    notify("This browser does not let the page copy. Press Share again, and copy the link from its box.");
  }
}

/** @param {StorageEvent} event from another tab, which may be changing this same program */
function followOtherTab({ key, newValue }) {
  if (key !== desk.key || desk.isUnsaved) return;
  const { work, problem } = entryAt(key);
  if (work) return putOnDesk(work, key);
  desk.key = ""; // an edit here then makes a new record, and leaves that one alone
  if (newValue) notify(`Another tab has saved this program, but ${problem}. Changes here will be kept as a copy.`);
}

export function openFirstProgram() {
  const last = lastEntry();
  putOnDesk(last?.work ?? firstWork(), last?.work && last.key);
  if (last?.problem) notify(`Your last program cannot be opened: ${last.problem}. It is left as it is.`);
  followLink();
}

listSamples();
byId("share").onclick = share;
byId("new-program").onclick = () => startProgram(firstWork());
byId("show-programs").onclick = () => {
  listPrograms();
  dialogById("programs").showModal();
};
addEventListener("hashchange", followLink);
addEventListener("storage", followOtherTab);
addEventListener("beforeunload", (event) => desk.isUnsaved && event.preventDefault());
