// The panels of the files that the program has open, or has lately closed.
import { byId, make, reveal } from "./dom.js";
import { changes, phrases } from "./recording.js";
import { visibly } from "./streams.js";

/** @import { Change } from "./recording.js" */

const MOST_PANELS = 3;

const fileChanges = changes.flatMap((change, i) =>
  change[0] === "file" || change[0] === "closed" ? [{ time: i + 1, change }] : [],
);

document.querySelector("main")?.classList.toggle("has-files", fileChanges.length > 0);

/**
 * What lies behind the position is faint, and what the step has passed is lit.
 * @param {Extract<Change, {0: "file"}>} change
 * @param {boolean} isOpen
 * @param {boolean} isNew
 */
function filePanel([, , name, use, start, position, passed, more, bytes], isOpen, isNew) {
  const [from, to] = [Math.max(start, position - (isNew ? passed : 0)) - start, position - start];
  const contents = make(
    "div",
    `scrolls contents${isOpen ? "" : " closed"}`,
    make("span", "behind", start > 0 ? "\u2026" : "", ...visibly(bytes.slice(0, from))),
    make("mark", "", ...visibly(bytes.slice(from, to))),
    make("span", isOpen ? "position" : ""),
    ...visibly(bytes.slice(to)),
    more ? "\u2026" : "",
  );
  const state = isOpen ? `${phrases[use]}, position ${position}` : "closed";
  return make("section", "", make("h2", "", phrases[name], make("span", "", state)), contents);
}

/**
 * @param {number} since the time after which a change is new
 * @param {number} time
 */
export function showFiles(since, time) {
  /** @type {{change: Extract<Change, {0: "file"}>, time: number, isOpen: boolean}[]} */
  let files = [];
  for (const { time: when, change } of fileChanges.filter((each) => each.time <= time)) {
    const file = files.find((each) => each.isOpen && each.change[1] === change[1]);
    if (file) Object.assign(file, change[0] === "file" ? { change, time: when } : { isOpen: false });
    else if (change[0] === "file")
      files = [
        ...files.filter((each) => each.isOpen || each.change[2] !== change[2]),
        { change, time: when, isOpen: true },
      ];
  }
  const inHand = [...files]
    .sort((a, b) => Number(b.isOpen) - Number(a.isOpen) || b.time - a.time)
    .slice(0, MOST_PANELS);
  byId("files").replaceChildren(
    ...files
      .filter((file) => inHand.includes(file))
      .map((file) => filePanel(file.change, file.isOpen, file.time > since)),
  );
  for (const pane of byId("files").querySelectorAll("div")) reveal(pane, pane.querySelector(".position"));
}
