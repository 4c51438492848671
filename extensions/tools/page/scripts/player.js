// Where the page is in the run, and moving from there. The address always links to that place.
import { byId, make, unbroken, wordsAndCode } from "./dom.js";
import { showFiles } from "./files.js";
import { mechanismOf, showInterpreter } from "./interpreter.js";
import { movesBefore, movesToken } from "./moves.js";
import { stopPicking } from "./picker.js";
import { showPicture } from "./picture.js";
import { steps } from "./recording.js";
import { showSource } from "./source.js";
import { showInput, showOutput } from "./streams.js";

/**
 * @import { Move } from "./moves.js"
 * @typedef {"statement" | "token" | "move"} Grain how far one press goes, in the interpreter's view
 */

export const player = {
  step: 0,
  move: -1, // of those before the step; -1 for the step itself
  view: "program",
  grain: /** @type {Grain} */ ("move"),
  timer: 0,
};
export const slider = /** @type {HTMLInputElement} */ (byId("slider"));
export const speedChooser = /** @type {HTMLSelectElement} */ (byId("speed"));

/** @param {Move[]} moves */
function linkToPlace(moves) {
  const { step, move, view } = player;
  if (move < 0) return `#step=${step + 1}${view === "program" ? "" : "&view=interpreter"}`;
  if (movesToken(moves[move]) && player.grain === "token")
    return `#step=${step + 1}&token=${moves.slice(0, move + 1).filter(movesToken).length}`;
  return `#step=${step + 1}&move=${move + 1}`;
}

/** @param {string} link */
function showControls(link) {
  const atEnd = player.step === steps.length - 1 && player.move < 0;
  const atStart = player.step === 0 && player.move === Math.min(0, stopsBefore(0, player.grain).length - 1);
  slider.value = String(player.step);
  byId("counter").textContent = `Step ${player.step + 1} of ${steps.length}`;
  byId("counter").setAttribute("href", link);
  for (const id of ["first", "back"]) byId(id).toggleAttribute("disabled", atStart);
  for (const id of ["next", "last", "over", "out"]) byId(id).toggleAttribute("disabled", atEnd);
  for (const view of ["program", "interpreter"])
    byId(`view-${view}`).setAttribute("aria-pressed", String(view === player.view));
  for (const grain of ["statement", "token", "move"])
    byId(`by-${grain}`).setAttribute("aria-pressed", String(grain === player.grain));
  if (atEnd) setPlaying(false);
  try {
    history.replaceState(null, "", link);
  } catch {
    // Some browsers limit how often the address may change; the counter still has the link.
  }
}

export function show() {
  const { step, view } = player;
  const { kind, sentence, message, first, last, from, to } = steps[step];
  const moves = player.move >= 0 ? movesBefore(step) : [];
  const move = moves[player.move];
  stopPicking();
  document.body.className = `${view} ${move ? "plain" : kind}`;
  byId("sentence").replaceChildren(
    ...(move ? [] : wordsAndCode(sentence)),
    view === "program" ? "" : make("span", move ? "" : "mechanism", " ", ...wordsAndCode(mechanismOf(step, move))),
  );
  byId("sentence").className = "";
  byId("sentence").classList.toggle("long", byId("sentence").scrollHeight > byId("sentence").clientHeight);
  byId("message").hidden = Boolean(move) || !message;
  byId("message").replaceChildren(
    ...(message ?? "")
      .split(/(?<=\n)/)
      .map((line) => make("div", /^ *\d* \|/.test(line) ? "quoted" : "", ...unbroken(line))),
  );
  if (view === "program") {
    showPicture(step);
    showSource(first, last);
  } else {
    showInterpreter(step, move);
  }
  showOutput(move ? step - 1 : step);
  showInput(from, move ? from : to);
  showFiles(from, move ? from : to);
  showControls(linkToPlace(moves));
}

/**
 * @param {number} step
 * @param {number} [move]
 */
export function goToStep(step, move = -1) {
  Object.assign(player, { step: Math.max(0, Math.min(steps.length - 1, step)), move });
  show();
}

/**
 * The moves before a step at which the player stops. The prescan's count as tokens.
 * @param {number} step
 * @param {Grain} grain
 */
function stopsBefore(step, grain) {
  if (player.view === "program" || grain === "statement" || step >= steps.length) return [];
  return movesBefore(step).flatMap((move, i) => (grain === "move" || step === 0 || movesToken(move) ? [i] : []));
}

export function goToStart() {
  goToStep(0, stopsBefore(0, player.grain)[0]);
}

/** @param {Grain} grain */
export function forward(grain = player.grain) {
  const step = player.move >= 0 ? player.step : player.step + 1;
  goToStep(
    step,
    stopsBefore(step, grain).find((stop) => stop > player.move),
  );
}

/** @param {Grain} grain */
export function backward(grain = player.grain) {
  const stop = stopsBefore(player.step, grain)
    .filter((each) => player.move < 0 || each < player.move)
    .pop();
  if (stop !== undefined) goToStep(player.step, stop);
  else if (player.step > 0) goToStep(player.step - 1);
}

/** @param {boolean} playing */
export function setPlaying(playing) {
  const delay = player.view === "program" || player.grain === "statement" ? 900 : 400;
  clearInterval(player.timer);
  player.timer = playing ? setInterval(() => forward(), delay / Number(speedChooser.value)) : 0;
  byId("play").textContent = playing ? "Pause" : "Play";
}

/**
 * At the first step, the interpreter's view opens on the prescan.
 * @param {string} view
 * @param {Grain} grain
 */
export function setView(view, grain = player.grain) {
  const opens = view !== player.view && player.step === 0;
  Object.assign(player, { view, grain, move: view === "program" || grain === "statement" ? -1 : player.move });
  setPlaying(player.timer !== 0);
  if (opens) goToStart();
  else show();
}

export function followLink() {
  const link = new URLSearchParams(location.hash.slice(1));
  const numberAt = (/** @type {string} */ name, /** @type {number} */ most) =>
    Math.max(0, Math.min(most, parseInt(link.get(name) ?? "") || 0)) - 1;
  const step = Math.max(0, numberAt("step", steps.length));
  const grain = link.has("token") ? "token" : link.has("move") ? "move" : undefined;
  Object.assign(player, {
    view: grain || link.get("view") === "interpreter" ? "interpreter" : "program",
    grain: grain ?? player.grain,
  });
  const stops = grain ? stopsBefore(step, grain) : [];
  goToStep(step, stops[numberAt(grain ?? "", stops.length)]);
}
