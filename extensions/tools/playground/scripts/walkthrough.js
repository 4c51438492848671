// Shows the page that --html has written. It is in a sandbox, where it can reach nothing of this one.
import { byId } from "../../page/scripts/dom.js";
import { desk } from "./desk.js";
import { dialogById, download, notify } from "./dialogs.js";
import { finishedRun } from "./running.js";

const dialog = dialogById("walkthrough");

export async function walkThrough() {
  const run = await finishedRun();
  if (!run || dialog.open) return;
  if (run.page.length === 0) {
    notify("That run left nothing to walk through. The console or the Options box may show why.");
    return;
  }
  const page = new Blob(run.page, { type: "text/html" });
  const frame = document.createElement("iframe");
  frame.sandbox.add("allow-scripts", "allow-forms");
  Object.assign(frame, { title: "The walkthrough", src: URL.createObjectURL(page), onload: () => frame.focus() });
  byId("walk-frame").replaceChildren(frame);
  byId("walk-title").textContent = desk.work.name;
  byId("leave-walk").onclick = () => dialog.close();
  byId("save-walk").onclick = () => download(`${run.main.name.replace(/^.*\/|\.[^.]*$/g, "")}-walk.html`, page);
  dialog.onclose = () => {
    frame.remove();
    URL.revokeObjectURL(frame.src);
  };
  dialog.showModal();
}
