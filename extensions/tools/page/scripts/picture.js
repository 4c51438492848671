// The panel of memory: it scales the picture, and keeps what changed in view.
import { byId, reveal } from "./dom.js";
import { bringMemoryTo } from "./memory.js";
import { Painting } from "./painting.js";
import { steps } from "./recording.js";
import { SCALES, bestStage } from "./scene.js";

const NATURAL_TEXT = 16; // pixels
const ZOOMS = { least: 0.2, most: 5 };

const viewport = {
  zoom: 1,
  textSize: 1,
  room: "",
  stage: /** @type {ReturnType<typeof bestStage> | undefined} */ (undefined),
};

/** @param {number} factor 0 to fit the panel again */
export function zoomBy(factor) {
  viewport.zoom = factor ? Math.max(ZOOMS.least, Math.min(ZOOMS.most, viewport.zoom * factor)) : 1;
}

/** @param {number} size of the page's text, which the picture follows even if it must then scroll */
export function setTextSize(size) {
  viewport.textSize = size;
}

/** @param {number} step */
export function showPicture(step) {
  const [pane, picture] = [byId("memory"), byId("picture")];
  const unit = parseFloat(getComputedStyle(pane).fontSize) / viewport.textSize / NATURAL_TEXT;
  const room = `${innerWidth} ${innerHeight}`;
  const stage =
    (room === viewport.room && viewport.stage) ||
    bestStage((pane.offsetWidth - 2) / unit, (pane.offsetHeight - 2) / unit);
  Object.assign(viewport, { room, stage });
  bringMemoryTo(steps[step].to);

  const scene = stage.scene(steps[step].to);
  const scale = Math.max(SCALES.least, Math.min(SCALES.most, stage.fit)) * unit * viewport.textSize * viewport.zoom;
  picture.replaceChildren(...new Painting(scene, step).elements);
  picture.setAttribute("viewBox", `0 0 ${scene.w} ${scene.h}`);
  picture.setAttribute("width", String(scene.w * scale));
  picture.setAttribute("height", String(scene.h * scale));
  for (const selector of [".running .title", ".read", ".changed"]) reveal(pane, picture.querySelector(selector));
}
