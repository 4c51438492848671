// The panels of output and input.
import { byId, make, reveal } from "./dom.js";
import { changes, decode, recording, steps } from "./recording.js";

const MOST_PIECES = 1500;

/** @param {number} offset in the output; it is moved back to the start of its character */
function characterStart(offset) {
  for (let i = 0; i < 3 && recording.output.charCodeAt(offset) >> 6 === 2; i++) offset--;
  return offset;
}

const printings = steps.flatMap(({ output }, step) => {
  const [from, to] = [steps[step - 1]?.output ?? 0, output].map(characterStart);
  return to > from ? [{ step, text: decode(recording.output.slice(from, to)) }] : [];
});
const readings = changes.flatMap((change, i) =>
  change[0] === "input" ? [{ time: i + 1, taken: change[1], waiting: change[2], more: change[3] }] : [],
);

byId("input-panel").hidden = readings.length === 0;

/** @param {number} step */
export function showOutput(step) {
  const pieces = printings.filter((each) => each.step <= step);
  byId("output").replaceChildren(
    pieces.length > MOST_PIECES ? "\u2026" : "",
    ...pieces.slice(-MOST_PIECES).map((each) => {
      const element = make(each.step === step ? "mark" : "span", "printed", each.text);
      element.dataset.step = String(each.step);
      return element;
    }),
  );
  byId("output").scrollTop = byId("output").scrollHeight;
}

/**
 * Blanks and line ends wait in the queue like anything else, so they are made visible.
 * @param {string} bytes
 */
export function visibly(bytes) {
  return decode(bytes)
    .split(/(\n)/)
    .map((piece) =>
      piece === "\n"
        ? make("span", "line-end", "\\n")
        : piece
            .replaceAll(" ", "\u2423")
            .replaceAll("\t", "\u21E5")
            .replace(/\p{Cc}/gu, "\u00B7"),
    );
}

/**
 * @param {number} since the time after which a reading is new
 * @param {number} time
 */
export function showInput(since, time) {
  const past = readings.filter((each) => each.time <= time);
  const taken = (/** @type {boolean} */ isNew) =>
    past
      .slice(-MOST_PIECES)
      .filter((each) => each.time > since === isNew)
      .map((each) => each.taken)
      .join("");
  const latest = past.at(-1) ?? readings[0];
  if (!latest) return;
  byId("taken").replaceChildren(...visibly(taken(false)), make("mark", "", ...visibly(taken(true))));
  byId("waiting").replaceChildren(
    ...visibly((past.length > 0 ? "" : latest.taken) + latest.waiting),
    latest.more ? "\u2026" : "",
  );
  reveal(byId("taken"), byId("taken").lastElementChild);
}
