// Start here. The page holds one program at a time on its desk (desk.js), and every panel listens to
// that. Checking, running and comparing are each a command line, run by a worker (process.js).
import { byId } from "../../page/scripts/dom.js";
import { dialogById, fieldById, notify } from "./dialogs.js";
import {} from "./fields.js";
import { openFiles, saveFile } from "./files.js";
import { visitNextProblem } from "./problems.js";
import { openFirstProgram } from "./programs.js";
import { compareOutput, runProgram, stopProgram } from "./running.js";
import { walkThrough } from "./walkthrough.js";

const chooser = /** @type {HTMLInputElement} */ (byId("chooser"));

/** @type {Record<string, () => void>} */
const BUTTONS = {
  run: runProgram,
  stop: stopProgram,
  walk: walkThrough,
  compare: compareOutput,
  open: () => chooser.click(),
  save: saveFile,
  dismiss: () => notify(""),
  "show-help": () => dialogById("help").showModal(),
  console: () => String(getSelection()) === "" && fieldById("typing").focus(),
};

/** @type {Record<string, () => void>} */
const KEYS = {
  "ctrl-enter": runProgram,
  "ctrl-shift-enter": walkThrough,
  "ctrl-o": BUTTONS.open,
  "ctrl-s": saveFile,
  f8: visitNextProblem,
};

for (const [id, action] of Object.entries(BUTTONS)) byId(id).addEventListener("click", () => action());

addEventListener("keydown", (event) => {
  const control = (event.ctrlKey || event.metaKey) && !event.altKey ? "ctrl-" : "";
  const action = KEYS[`${control}${event.shiftKey ? "shift-" : ""}${event.key}`.toLowerCase()];
  if (event.key === "Escape" && event.target === byId("console")) byId("code").focus();
  if (!action || document.querySelector("dialog[open]")) return;
  event.preventDefault();
  action();
});

chooser.onchange = () => {
  openFiles([...(chooser.files ?? [])]);
  chooser.value = "";
};

for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    if (type === "drop") openFiles([...event.dataTransfer.files]);
  });
}

openFirstProgram();
byId("code").focus({ preventScroll: true });
