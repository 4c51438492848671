// Telling and asking the user, and handing them a file.
import { byId } from "../../page/scripts/dom.js";

/** @param {string} id */
export function dialogById(id) {
  return /** @type {HTMLDialogElement} */ (byId(id));
}

/** @param {string} id of an input, a textarea or a select */
export function fieldById(id) {
  return /** @type {HTMLTextAreaElement} */ (byId(id));
}

/** @param {string} text stays under the header until it is dismissed; none takes the last away */
export function notify(text) {
  byId("notice").hidden = !text;
  byId("notice").children[0].textContent = text;
}

/**
 * @param {{title: string, text: string, action: string, value?: string}} question with a value, it
 *   has a box to type in
 * @returns {Promise<string | undefined>} what is in the box, or nothing if it is cancelled
 */
export function ask({ title, text, action, value }) {
  const [dialog, box] = [dialogById("question"), fieldById("answer")];
  byId("question-title").textContent = title;
  byId("question-text").textContent = text;
  byId("agree").textContent = action;
  Object.assign(box, { hidden: value === undefined, value: value ?? "" });
  dialog.showModal();
  box.setSelectionRange(0, box.value.length, "backward");
  return new Promise((resolve) => {
    // The answer comes during the click itself, since only then may a page copy to the clipboard.
    byId("agree").onclick = (event) => {
      event.preventDefault();
      dialog.close();
      resolve(box.value);
    };
    dialog.onclose = () => dialog.open || resolve(undefined);
  });
}

/**
 * @param {string} title
 * @param {string} text
 * @param {string} action
 */
export async function agrees(title, text, action) {
  return (await ask({ title, text, action })) !== undefined;
}

/**
 * @param {string} name
 * @param {BlobPart} contents
 */
export function download(name, contents) {
  const href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000); // some browsers ask first
}
