// Starts the page, and binds its buttons, keys and clicks. The build joins the modules that this one
// imports into one script, so no two of them may declare the same name.
import { showOwnFunction } from "./chapter.js";
import { errorStep, lastChangeOf, nextRunOf, stepOut, stepOver } from "./destinations.js";
import { byId } from "./dom.js";
import { offerToPicker, startPicking } from "./picker.js";
import { setTextSize, zoomBy } from "./picture.js";
import {
  backward,
  followLink,
  forward,
  goToStart,
  goToStep,
  player,
  setPlaying,
  setView,
  show,
  slider,
  speedChooser,
} from "./player.js";
import { recording, steps } from "./recording.js";
import { fileOnShow } from "./source.js";

const TEXT_SIZES = { least: 0.7, most: 1.8 };
const ZOOM_STEP = 1.25;

let textSize = 1;

/**
 * @param {number} step
 * @param {string} otherwise what to say if there is no such step
 */
function jump(step, otherwise) {
  if (step >= 0) goToStep(step);
  else byId("sentence").textContent = otherwise;
}

/** @param {number} change */
function resizeText(change) {
  textSize = Math.max(TEXT_SIZES.least, Math.min(TEXT_SIZES.most, textSize + change));
  document.documentElement.style.setProperty("--text-size", String(textSize));
  setTextSize(textSize);
  show();
}

/** @param {number} factor */
function zoom(factor) {
  zoomBy(factor);
  show();
}

/** @param {number} change */
function changeSpeed(change) {
  speedChooser.selectedIndex = Math.max(0, Math.min(speedChooser.length - 1, speedChooser.selectedIndex + change));
  setPlaying(player.timer !== 0);
}

function togglePlaying() {
  if (player.timer === 0 && player.step === steps.length - 1) goToStart();
  setPlaying(player.timer === 0);
}

/** The step that has last been made. */
function stepInHand() {
  return Math.max(0, player.step - Number(player.move >= 0));
}

/** @type {[button: string, keys: string[], action: () => void][]} */
const commands = [
  ["next", ["ArrowRight", "PageDown"], () => forward()], // a presenter's clicker sends the page keys
  ["back", ["ArrowLeft", "PageUp"], () => backward()],
  ["", ["ArrowDown"], () => forward("statement")],
  ["", ["ArrowUp"], () => backward("statement")],
  ["first", ["Home"], goToStart],
  ["last", ["End"], () => goToStep(steps.length)],
  ["play", [" "], togglePlaying],
  ["over", ["o"], () => jump(stepOver(stepInHand()), "This is the last step.")],
  ["out", ["u"], () => jump(stepOut(stepInHand()), "This is the last step.")],
  ["error", ["e"], () => jump(errorStep(), "This run has no error.")],
  ["", ["l"], () => startPicking(".line")],
  ["", ["c"], () => startPicking(".cell, .rung")],
  ["", ["p"], () => startPicking(".printed")],
  ["", ["v"], () => setView(player.view === "program" ? "interpreter" : "program")],
  ["view-program", [], () => setView("program")],
  ["view-interpreter", [], () => setView("interpreter")],
  [
    "",
    ["t"],
    () => setView("interpreter", player.view === "program" || player.grain !== "token" ? "token" : "statement"),
  ],
  ["by-statement", ["s"], () => setView(player.view, "statement")],
  ["by-token", [], () => setView("interpreter", "token")],
  ["by-move", ["m"], () => setView("interpreter", "move")],
  ["", ["["], () => changeSpeed(-1)],
  ["", ["]"], () => changeSpeed(1)],
  ["smaller", [","], () => resizeText(-0.1)],
  ["larger", ["."], () => resizeText(0.1)],
  ["zoom-out", ["-"], () => zoom(1 / ZOOM_STEP)],
  ["zoom-in", ["+", "="], () => zoom(ZOOM_STEP)],
  ["zoom-fit", ["0"], () => zoom(0)],
  ["theme", ["d"], () => document.documentElement.classList.toggle("dark")],
  ["help", ["?", "h"], () => /** @type {HTMLDialogElement} */ (byId("keys")).showModal()],
];

/** @param {KeyboardEvent} event */
function hearKey(event) {
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const isControlsOwn =
    (key === " " && event.target instanceof HTMLButtonElement) ||
    byId("keys").hasAttribute("open") ||
    (event.target instanceof HTMLSelectElement && ["ArrowUp", "ArrowDown", " ", "Enter"].includes(key));
  if (event.altKey || event.ctrlKey || event.metaKey || isControlsOwn) return;
  const action = offerToPicker(key) ? () => {} : commands.find(([, keys]) => keys.includes(key))?.[2];
  if (action) event.preventDefault();
  action?.();
}

/** @param {MouseEvent} event */
function hearClick(event) {
  const item = /** @type {HTMLElement | null} */ (
    /** @type {Element} */ (event.target).closest(".line, .cell, .printed, .rung")
  );
  if (!item || getSelection()?.isCollapsed === false) return;
  const { line, place, step, routine, at } = item.dataset;
  if (line)
    jump(
      nextRunOf(stepInHand(), player.view === "program" ? fileOnShow() : undefined, Number(line)),
      "No recorded step is on that line.",
    );
  if (place) jump(lastChangeOf(player.step, place.split(" ").map(Number)), "That value has no earlier change.");
  if (step) goToStep(Number(step));
  if (routine) showOwnFunction({ name: routine, line: Number(at) });
}

function listen() {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const followTheme = () => document.documentElement.classList.toggle("dark", dark.matches);
  followTheme();
  dark.addEventListener("change", followTheme);
  for (const [button, , action] of commands) if (button) byId(button).addEventListener("click", action);
  slider.addEventListener("input", () => goToStep(Number(slider.value)));
  speedChooser.addEventListener("change", () => changeSpeed(0));
  byId("memory").addEventListener("wheel", (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    zoom(event.deltaY < 0 ? 1.1 : 1 / 1.1);
  });
  addEventListener("hashchange", followLink);
  addEventListener("resize", show);
  addEventListener("keydown", hearKey);
  addEventListener("click", hearClick);
}

function start() {
  const name = recording.files[0][0].replace(/.*[\\/]/, "");
  const cut = steps.findIndex(({ kind }) => kind === "cut");
  document.title = `${name} \u2013 Little C`;
  byId("error").hidden = errorStep() < 0;
  byId("notice").hidden = cut < 0;
  byId("notice").textContent = `This page holds only the first ${cut} steps of the run; --html-steps raises the limit.`;
  slider.max = String(steps.length - 1);
  listen();
  followLink();
}

start();
