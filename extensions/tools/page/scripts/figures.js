// How each kind of box is drawn: a row, a grid, a table, a node.
import { hindsight, lengthOf } from "./hindsight.js";
import { ELSEWHERE } from "./memory.js";
import {
  Figure,
  LETTER,
  LONGEST_VALUE,
  PADDING,
  ROW,
  SMALL_ROW,
  TINY_LETTER,
  elementSite,
  memberSites,
  smallWidth,
} from "./parts.js";
import { isScalar } from "./shapes.js";
import { kindOfNode, linksOf } from "./structures.js";

/**
 * @import { Box } from "./memory.js"
 * @import { Part, Site } from "./parts.js"
 * @import { Member, Shape } from "./shapes.js"
 * @typedef {object} Style
 * @property {Box} box
 * @property {number} wrap how wide a row may be
 * @property {Map<number, {h: number, dot: number}>} [heights] of cells, and of the dots in them; if
 *   given, arrays of pointers stand upright
 */

const NARROW = 21; // a cell for one character
const MARK = 17;
const BRANCH = 33; // just room for NULL
const NEVER_FOLDED = 16;
const LONGEST_UNREAD = 14;

/**
 * @param {Shape} shape
 * @param {Style} style
 */
function extentOf(shape, style) {
  return hindsight.extents.get(style.box.family)?.get(shape) ?? 0;
}

/**
 * How many elements are drawn: a tail that never holds anything is folded.
 * @param {Shape} shape
 * @param {Style} style
 */
function shownOf(shape, style) {
  const used = Math.max(extentOf(shape, style) + 1, shape.of.kind === "char" ? 1 : 3);
  const isShort = shape.length <= (shape.of.kind === "char" ? used + 2 : Math.max(NEVER_FOLDED, used + 2));
  const isUnread = style.box.home === ELSEWHERE && !hindsight.entered.has(style.box.key); // as argv[0] mostly is
  return Math.min(
    shape.count,
    isUnread && shape.length > LONGEST_UNREAD + 4 ? LONGEST_UNREAD : isShort ? shape.length : used,
  );
}

/**
 * @param {Shape} shape a scalar
 * @param {Style} style
 */
function cellWidth(shape, style) {
  return Math.max(shape.kind === "pointer" ? 36 : 34, Math.min(extentOf(shape, style), LONGEST_VALUE) * LETTER + 10);
}

/**
 * The elements that are left out, if any.
 * @param {Site} site
 * @param {number} shown
 * @param {number} x
 * @param {number} y
 * @returns {Part}
 */
function tailOf(site, shown, x, y) {
  const rest = site.shape.length - shown;
  const tail = elementSite(site, shown);
  if (rest === 0) return { kind: "end", site: tail, x, y, w: 12, h: ROW };
  const text = `${rest} more`;
  return {
    kind: "fold",
    site: { ...tail, shape: { ...tail.shape, size: rest * tail.shape.size } },
    text,
    x,
    y,
    w: smallWidth(text) + 6,
    h: ROW,
  };
}

/**
 * An array of scalars, with its subscripts above. Pointers come mostly from later frames, and so
 * from below.
 * @param {Site} site
 * @param {Style} style
 * @param {boolean} bare without them, on one line
 */
function rowFigure(site, style, bare) {
  const figure = new Figure();
  const shown = shownOf(site.shape, style);
  const isText = site.shape.of.kind === "char";
  const w = isText ? (extentOf(site.shape.of, style) > 4 ? 30 : NARROW) : cellWidth(site.shape.of, style);
  const lines = bare ? 1 : Math.ceil((shown * w) / Math.max(style.wrap, w));
  const across = Math.ceil(shown / lines);
  const marked = !bare && hindsight.subscripted.has(style.box.family);
  const gap = hindsight.pointedAt.has(style.box.family) ? 22 : 6; // room for an arrow from below
  const above = bare ? 0 : SMALL_ROW + (marked ? MARK : 0);
  for (let i = 0; i <= shown; i++) {
    const line = Math.floor(Math.min(i, shown - 1) / across);
    const [x, y] = [(i - line * across) * w, line * (above + ROW + gap) + above];
    figure.add(
      i < shown
        ? { kind: isText ? "letter" : "cell", site: elementSite(site, i), x, y, w, h: ROW }
        : tailOf(site, shown, x, y),
    );
    if (!bare && i < shown && (smallWidth(String(i)) <= w || i % 5 === 0)) figure.label(String(i), x, y - SMALL_ROW, w);
    if (marked) figure.add({ kind: "mark", site: elementSite(site, i), text: "\u2193", x, y: y - above, w, h: MARK });
  }
  if (!bare) figure.h += PADDING;
  return figure;
}

/**
 * The first cell and those that adjoin it in a line. An arrow that ended past them could end on a gap.
 * @param {Figure} figure
 */
function firstRunOf({ parts }) {
  const [first, ...rest] = parts.filter(({ kind }) => ["cell", "letter", "string", "fold"].includes(kind));
  if (!first) return undefined;
  const run = { x: first.x, y: first.y, w: first.w, h: first.h };
  for (const { x, y, w } of rest) if (y === run.y && Math.abs(run.x + run.w - x) < 1) run.w += w;
  return run;
}

/**
 * An array with one element to a line, each after its subscript.
 * @param {Site} site
 * @param {Style} style
 * @param {(element: Site) => Figure} drawElement
 * @param {(figure: Figure, left: number) => void} [drawHeading]
 */
function columnFigure(site, style, drawElement, drawHeading) {
  const figure = new Figure();
  const shown = shownOf(site.shape, style);
  const indices = [...(hindsight.subscripted.get(style.box.family) ?? [])].sort((a, b) => b.length - a.length);
  const margin = indices.length > 0 ? (lengthOf(indices.slice(0, 2).join(",")) + 1) * LETTER : 0;
  const left = margin + smallWidth(String(shown - 1)) + 4;
  drawHeading?.(figure, left);
  for (let i = 0; i < shown; i++) {
    const element = elementSite(site, i);
    const [inner, y] = [drawElement(element), figure.h];
    if (margin) figure.add({ kind: "mark", site: element, text: "\u2192", x: 0, y, w: margin, h: ROW });
    figure.label(String(i), margin, y, left - margin, ROW).place(inner, left, y);
    const run = firstRunOf(inner);
    if (run) figure.add({ ...run, kind: "region", site: element, x: left + run.x, y: y + run.y });
  }
  return shown < site.shape.length ? figure.add(tailOf(site, shown, left, figure.h)) : figure;
}

/**
 * @param {Site} site an array of arrays of scalars
 * @param {Style} style
 */
function gridFigure(site, style) {
  const top = hindsight.subscripted.has(style.box.family) ? MARK : 0;
  return columnFigure(
    site,
    style,
    (row) => rowFigure(row, style, true),
    (figure, left) => {
      rowFigure(elementSite(site, 0), style, true)
        .parts.slice(0, -1)
        .forEach(({ site: column, x, w }, i) => {
          figure.label(String(i), left + x, top, w);
          if (top)
            figure.add({
              kind: "mark",
              site: column,
              period: site.shape.of.size,
              text: "\u2193",
              x: left + x,
              y: 0,
              w,
              h: MARK,
            });
        });
    },
  );
}

/**
 * The columns that a structure has in a table or a node: an inner structure gives its own.
 * @param {Site} site
 * @returns {Site[]}
 */
function fieldsOf(site) {
  return site.shape.members ? memberSites(site).flatMap(fieldsOf) : [site];
}

/**
 * A member on one line, at least `w` wide. An array of characters is then a single string.
 * @param {Site} site
 * @param {Style} style
 * @param {number} w
 */
function fieldFigure(site, style, w) {
  const isText = site.shape.of?.kind === "char";
  if (!isText && !isScalar(site.shape))
    return site.shape.of && isScalar(site.shape.of) ? rowFigure(site, style, true) : anyFigure(site, style);
  const needed = isText
    ? (Math.min(extentOf(site.shape, style), LONGEST_VALUE) + 2) * LETTER + 8
    : cellWidth(site.shape, style);
  return new Figure().add({ kind: isText ? "string" : "cell", site, x: 0, y: 0, w: Math.max(w, needed), h: ROW });
}

/**
 * Members side by side, each wide enough for its name.
 * @param {Site[]} fields
 * @param {Site} whole
 * @param {Style} style
 * @param {number} least the width of them all
 */
function fieldsFigure(fields, whole, style, least = 0) {
  const [names, values] = [new Figure(), new Figure()];
  for (const field of fields) {
    const name = field.path.slice(whole.path.length + 1);
    const inner = fieldFigure(field, style, Math.max(smallWidth(name), least / fields.length));
    const x = names.w;
    names.label(name, x, 0, Math.max(inner.w, smallWidth(name)));
    values.place(inner, x, 0);
  }
  return { names, values };
}

/**
 * @param {Site} site an array of structures
 * @param {Style} style
 */
function tableFigure(site, style) {
  const line = (/** @type {Site} */ row) => fieldsFigure(fieldsOf(row), row, style);
  return columnFigure(
    site,
    style,
    (row) => line(row).values,
    (figure, left) => figure.place(line(elementSite(site, 0)).names, left, 0),
  );
}

/**
 * A structure or a union, with one member to a line.
 * @param {Site} site
 * @param {Style} style
 */
function recordFigure(site, style) {
  const inner = new Figure();
  const members = memberSites(site);
  const left = Math.max(0, ...members.map(({ member }) => smallWidth(member.name))) + 6;
  const w = Math.max(0, ...members.filter(({ shape }) => isScalar(shape)).map(({ shape }) => cellWidth(shape, style)));
  if (site.shape.kind === "union") inner.label("union", 2, 0);
  for (const each of members) {
    const y = inner.h + (isScalar(each.shape) ? 0 : 3);
    const value = isScalar(each.shape) ? fieldFigure(each, style, w) : anyFigure(each, style);
    inner.label(each.member.name, 2, y + value.firstLine, left - 4, ROW).place(value, left, y);
  }
  if (site.shape.cut) inner.label("\u2026", 2, inner.h);
  return new Figure().add({ kind: "panel", site, x: 0, y: 0, w: inner.w, h: inner.h }).place(inner, 0, 0);
}

/**
 * A node of a list has its links at its ends, and one of a tree has them underneath.
 * @param {Site} site
 * @param {Style} style
 * @param {number} least
 */
function nodeFigure(site, style, least) {
  const { onward, back } = linksOf(site.shape);
  const members = memberSites(site);
  const sitesOf = (/** @type {Member[]} */ links) =>
    links.flatMap((link) => members.filter(({ member }) => member === link));
  const data = members.filter(({ member }) => !member.link).flatMap(fieldsOf);
  const figure = new Figure();
  if (kindOfNode(site.shape) === "list") {
    const { names, values } = fieldsFigure([...sitesOf(back), ...data, ...sitesOf(onward)], site, style, least);
    return figure.place(names, 0, 0).place(values, 0, SMALL_ROW);
  }
  const [upper, links] = [[...data, ...sitesOf(back)], sitesOf(onward)];
  const isBinary = links.length === 2 && links.every(({ shape }) => isScalar(shape));
  const branch = Math.max(BRANCH, ...links.map(({ path }) => lengthOf(path) * TINY_LETTER - 4));
  const linksWidth = isBinary ? 2 * branch : fieldsFigure(links, site, style).names.w;
  const isWideEnough = fieldsFigure(upper, site, style).names.w >= Math.max(least, linksWidth);
  const { names, values } = fieldsFigure(upper, site, style, isWideEnough ? 0 : Math.max(least, linksWidth));
  const w = Math.max(names.w, linksWidth);
  if (upper.length > 1) figure.place(names, 0, 0);
  const y = figure.place(values, 0, figure.h).h;
  if (isBinary) {
    links.forEach((link, i) => {
      figure.add({ kind: "remark", text: link.path.slice(1), x: (i * w) / 2, y, w: w / 2, h: SMALL_ROW });
      figure.add({ kind: "cell", site: link, x: (i * w) / 2, y: y + SMALL_ROW, w: w / 2, h: ROW - 8 });
    });
    return figure;
  }
  const lower = fieldsFigure(links, site, style, w);
  return figure.place(lower.names, 0, y).place(lower.values, 0, y + SMALL_ROW);
}

/**
 * @param {Site} site
 * @param {Style} style
 * @returns {Figure}
 */
function anyFigure(site, style) {
  const { of, kind, members } = site.shape;
  if (members) return recordFigure(site, style);
  if (!of) return fieldFigure(site, style, kind === "pointer" ? smallWidth("dangling") : 36);
  if (of.members) return tableFigure(site, style);
  if (of.of)
    return isScalar(of.of)
      ? gridFigure(site, style)
      : columnFigure(site, style, (element) => anyFigure(element, style));
  if (of.kind !== "pointer" || !style.heights) return rowFigure(site, style, false);
  return columnFigure(site, style, (element) =>
    new Figure().add({
      kind: "cell",
      site: element,
      x: 0,
      y: 0,
      w: cellWidth(of, style),
      h: ROW,
      ...style.heights?.get(element.cell),
    }),
  );
}

/**
 * @param {Style} style
 * @param {string} [caption] for a box that is not in a frame: the longest that it may have
 */
export function figureOf(style, caption) {
  const { shape } = style.box;
  const site = { shape, cell: 0, offset: 0, path: "", unions: [] };
  if (caption === undefined) return anyFigure(site, style);

  const w = smallWidth(caption);
  if (shape.of?.kind === "char") {
    const row = rowFigure(
      site,
      style,
      !hindsight.subscripted.has(style.box.family) && shownOf(shape, style) * NARROW < style.wrap,
    );
    return row.add({
      kind: "caption",
      x: row.w - (shownOf(shape, style) < shape.length ? -4 : 8),
      y: row.firstLine,
      w,
      h: ROW,
    });
  }
  const inner = kindOfNode(shape) !== "none" ? nodeFigure(site, style, w) : anyFigure(site, style);
  const figure = new Figure();
  if (shape.members) figure.add({ kind: "panel", site, x: 0, y: 0, w: Math.max(w, inner.w), h: SMALL_ROW + inner.h });
  inner.parts = inner.parts.filter((part) => part.kind !== "panel" || part.site !== site);
  return figure.add({ kind: "caption", x: 0, y: 0, w, h: SMALL_ROW }).place(inner, 0, SMALL_ROW);
}
