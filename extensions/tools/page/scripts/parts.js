// What a figure is made of. A figure has no values in it, and serves for the whole run.
import { lengthOf } from "./hindsight.js";

/**
 * @import { Member, Shape } from "./shapes.js"
 * @typedef {{x: number, y: number, w: number, h: number}} Rect
 * @typedef {object} Site which part of a box is being drawn
 * @property {Shape} shape
 * @property {number} cell its first
 * @property {number} offset
 * @property {string} path such as [2].next
 * @property {[number, string][]} unions those that it is in, by offset, with its member of each
 * @typedef {Rect & {kind: PartKind, site?: Site, text?: string, period?: number, dot?: number}} Part
 * @typedef {"cell" | "letter" | "string" | "fold" | "label" | "remark" | "caption" | "region" | "end"
 *   | "mark" | "panel"} PartKind
 *   A region and an end are only there to be pointed at. A mark is where a subscript is shown; that
 *   of a column recurs every `period` bytes.
 */

export const LETTER = 9.7; // the width of a character of a value
export const SMALL_LETTER = 7.6;
export const TINY_LETTER = 5.8;
export const ROW = 27;
export const SMALL_ROW = 14;
export const LONGEST_VALUE = 22;
export const PADDING = 6;

export class Figure {
  w = 0;
  h = 0;
  /** @type {Part[]} */
  parts = [];

  /** The y of the first value, which a name stands beside. */
  get firstLine() {
    return this.parts.find(({ kind }) => ["cell", "letter", "string"].includes(kind))?.y ?? 0;
  }

  /** @param {Part} part */
  add(part) {
    this.parts.push(part);
    this.w = Math.max(this.w, part.x + part.w);
    this.h = Math.max(this.h, part.y + part.h);
    return this;
  }

  /**
   * @param {Figure} other
   * @param {number} x
   * @param {number} y
   */
  place(other, x, y) {
    for (const part of other.parts) this.add({ ...part, x: part.x + x, y: part.y + y });
    return this;
  }

  /**
   * @param {string} text
   * @param {number} x
   * @param {number} y
   * @param {number} [w]
   * @param {number} [h]
   */
  label(text, x, y, w = smallWidth(text), h = SMALL_ROW) {
    return this.add({ kind: "label", text, x, y, w, h });
  }
}

/** @param {string} text */
export function smallWidth(text) {
  return lengthOf(text) * SMALL_LETTER + 4;
}

/**
 * @param {Site} site
 * @param {number} i
 * @returns {Site}
 */
export function elementSite({ shape, cell, offset, path, unions }, i) {
  return {
    shape: shape.of,
    cell: cell + i * shape.of.cells,
    offset: offset + i * shape.of.size,
    path: `${path}[${i}]`,
    unions,
  };
}

/**
 * @param {Site} site
 * @returns {(Site & {member: Member})[]}
 */
export function memberSites({ shape, cell, offset, path, unions }) {
  return shape.members.map((member) => ({
    member,
    shape: member.shape,
    cell: (cell += member.shape.cells) - member.shape.cells,
    offset: offset + member.offset,
    path: member.name ? `${path}.${member.name}` : path,
    unions: shape.kind === "union" ? [...unions, [offset, member.name]] : unions,
  }));
}
