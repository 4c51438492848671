// The boxes for a program's name, dialect, input, expected output and options.
import { byId } from "../../page/scripts/dom.js";
import { desk, edited, on } from "./desk.js";
import { fieldById } from "./dialogs.js";
import { FIELDS } from "./work.js";

const tabs = [...byId("pane-tabs").querySelectorAll("button")];

/** @param {string | undefined} name */
function showPane(name) {
  for (const tab of tabs) {
    tab.setAttribute("aria-pressed", String(tab.dataset.pane === name));
    byId(`${tab.dataset.pane}-pane`).hidden = tab.dataset.pane !== name;
  }
}

/** What is out of sight still affects a run, so its tab has a dot. */
function markTabs() {
  const { input, expected, options, args, name } = desk.work;
  [input, expected, options + args].forEach((text, i) => tabs[i].classList.toggle("filled", text !== ""));
  document.title = `${name} – Little C`;
}

for (const tab of tabs) tab.onclick = () => showPane(tab.dataset.pane);
for (const field of FIELDS) {
  fieldById(field).oninput = () => {
    desk.work[field] = fieldById(field).value;
    edited();
  };
}
on(["opened", "edited"], markTabs);
on(["opened"], () => {
  for (const field of FIELDS) fieldById(field).value = desk.work[field];
  showPane(desk.work.expected && !desk.work.input ? "expected" : "input");
});
