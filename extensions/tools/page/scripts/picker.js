// Lets the keyboard choose anything that the mouse can click: a line, a value, some output.
import { reveal } from "./dom.js";

const picker = { items: /** @type {Element[]} */ ([]), index: 0 };

/** @param {number} index */
function pick(index) {
  picker.items[picker.index]?.classList.remove("picked");
  picker.index = Math.max(0, Math.min(picker.items.length - 1, index));
  const item = picker.items[picker.index];
  item?.classList.add("picked");
  if (item) reveal(/** @type {HTMLElement} */ (item.closest(".scrolls")), item);
}

export function stopPicking() {
  picker.items[picker.index]?.classList.remove("picked");
  picker.items = [];
}

/**
 * @param {string} selector
 * @returns {boolean} whether there is anything to choose
 */
export function startPicking(selector) {
  stopPicking();
  picker.items = [...document.querySelectorAll(selector)].filter((item) => item.getClientRects().length > 0);
  pick(picker.items.findIndex((item) => item.matches(".current, .changed, .active, mark")));
  return picker.items.length > 0;
}

/**
 * @param {string} key
 * @returns {boolean} whether it was the picker's
 */
export function offerToPicker(key) {
  const item = picker.items[picker.index];
  const distance = {
    ArrowRight: 1,
    ArrowDown: 1,
    ArrowLeft: -1,
    ArrowUp: -1,
    PageDown: 10,
    PageUp: -10,
    Home: -Infinity,
    End: Infinity,
  }[key];
  if (!item || (!distance && key !== "Enter" && key !== "Escape")) return false;
  if (distance) pick(picker.index + distance);
  else stopPicking();
  if (key === "Enter") item.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  return true;
}
