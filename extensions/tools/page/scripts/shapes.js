// How a box divides into cells.
import { obtain, phrases } from "./recording.js";

/**
 * @typedef {{name: string, offset: number, shape: Shape, link?: boolean}} Member
 *   A link points to a structure of its own type.
 * @typedef {object} Shape
 * @property {"number" | "char" | "pointer" | "array" | "struct" | "union"} kind
 * @property {number} size in bytes
 * @property {number} to the size of what a pointer points to
 * @property {Shape} of an array's element
 * @property {number} length an array's elements
 * @property {number} count those of them that were recorded
 * @property {Member[]} members
 * @property {boolean} cut some members were not recorded
 * @property {number} cells
 * @property {boolean} hasPointers
 * @property {boolean} hidesPointers in the part that was not recorded
 */

/** @type {Map<number, Shape>} */
const shapes = new Map();

/** @param {Shape} shape */
function complete(shape) {
  const parts = (shape.of ? [shape.of] : (shape.members ?? []).map((member) => member.shape)).map(complete);
  shape.cells = shape.of || shape.members ? parts.reduce((sum, part) => sum + part.cells, 0) * (shape.count ?? 1) : 1;
  shape.hasPointers = shape.kind === "pointer" || parts.some((part) => part.hasPointers);
  shape.hidesPointers =
    shape.cut || (shape.hasPointers && shape.count < shape.length) || parts.some((part) => part.hidesPointers);
  return shape;
}

/** @param {number} phrase */
export function shapeOf(phrase) {
  return obtain(shapes, phrase, () => complete(JSON.parse(phrases[phrase])));
}

/** @param {Shape} shape */
export function isScalar(shape) {
  return !shape.of && !shape.members;
}

/**
 * The way down to a cell: each shape on it, with the element or member that is taken from there.
 * @param {Shape} shape
 * @param {number} cell
 * @returns {{shape: Shape, part: number}[]}
 */
export function wayTo(shape, cell) {
  if (isScalar(shape)) return [{ shape, part: 0 }];
  if (shape.of) return [{ shape, part: Math.floor(cell / shape.of.cells) }, ...wayTo(shape.of, cell % shape.of.cells)];
  let part = 0;
  while (cell >= shape.members[part].shape.cells) cell -= shape.members[part++].shape.cells;
  return [{ shape, part }, ...wayTo(shape.members[part].shape, cell)];
}

/**
 * The member that a write goes through in each union on its way, by that union's offset.
 * @param {Shape} shape
 * @param {number} offset of the write, within the shape
 * @param {string[]} names the members that the program named
 * @param {number} base of the shape, within its box
 * @returns {[number, string][]}
 */
export function unionsWritten(shape, offset, names, base = 0) {
  if (shape.of?.size)
    return unionsWritten(shape.of, offset % shape.of.size, names, base + offset - (offset % shape.of.size));
  const around = (shape.members ?? []).filter(
    (each) => offset >= each.offset && offset < each.offset + each.shape.size,
  );
  const member = around.find((each) => names.includes(each.name)) ?? around.find((each) => each.name === "");
  if (!member) return [];
  const inner = unionsWritten(member.shape, offset - member.offset, names, base + member.offset);
  return shape.kind === "union" ? [[base, member.name], ...inner] : inner;
}
