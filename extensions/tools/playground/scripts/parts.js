// What assemble.py has put in the page, beside the scripts.
import { byId } from "../../page/scripts/dom.js";

/**
 * @typedef {object} Parts
 * @property {{path: string, heading: string, work: unknown}[]} samples
 * @property {string} wasm the interpreter, deflated, in base 64
 * @property {string} worker the script that runs it
 */

/** @type {Parts} */
export const parts = JSON.parse(byId("parts").textContent ?? "");
