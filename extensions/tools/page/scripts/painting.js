// Paints a scene as SVG, with the values that memory has now.
import { Router, outlinesOf } from "./arrows.js";
import { draw } from "./dom.js";
import { typeOf } from "./frame_layout.js";
import { captionOf } from "./heap_layout.js";
import { hindsight, lengthOf, lostBlocks } from "./hindsight.js";
import { HEAP, cellsSetBy, memory } from "./memory.js";
import { LETTER, LONGEST_VALUE, PADDING, ROW, SMALL_LETTER, TINY_LETTER, smallWidth } from "./parts.js";
import { changes, decode, obtain, steps } from "./recording.js";
import { linksOf, standsApart } from "./structures.js";

/**
 * @import { Point } from "./arrows.js"
 * @import { Part, Rect, Site } from "./parts.js"
 * @import { Box } from "./memory.js"
 * @import { Pointer } from "./recording.js"
 * @import { Layer, Placed } from "./scene.js"
 */

const MOST_BLOCKS = 200;

/**
 * An array of characters as far as its terminator, or the first that has no value.
 * @param {Box} box
 * @param {number} first
 * @param {number} count
 */
export function stringIn(box, first, count) {
  const letters = Array.from({ length: count }, (_, i) => String(box.cells[first + i] ?? "?"));
  const end = letters.findIndex((letter) => letter === "?" || letter === "'\\0'");
  const bytes = letters
    .slice(0, end < 0 ? count : end)
    .map((letter) => letter.slice(1, -1).replace("\\'", "'"))
    .map((letter) => (/^\\[23]\d\d/.test(letter) ? String.fromCharCode(parseInt(letter.slice(1), 8)) : letter));
  return letters[0] === "?" ? "?" : `"${decode(bytes.join(""))}${letters[end] === "'\\0'" ? '"' : ""}`;
}

/** @param {string} className */
function letterOf(className) {
  return className.includes("remark") ? TINY_LETTER : className.includes("small") ? SMALL_LETTER : LETTER;
}

export class Painting {
  /**
   * @param {Layer} scene
   * @param {number} step
   */
  constructor(scene, step) {
    this.router = new Router();
    /** @type {{dot: Point, source: Rect, pointer: Pointer, size: number, group: Element, origin: string}[]} */
    this.pointers = [];
    /** @type {Map<number, Part[]>} what can be pointed at, by key */
    this.targets = new Map();
    this.made = changes.slice(steps[step].from, steps[step].to);
    this.lost = new Set(lostBlocks(step));
    this.router.frames = scene.frames;
    this.elements = scene.frames.map((frame) =>
      draw(
        "g",
        { class: `frame ${frame.kind}` },
        this.rect(frame, "outline"),
        ...this.label(
          frame.title,
          frame.line ? `at line ${frame.line}` : "",
          frame.x + 2 * PADDING,
          frame.y + PADDING,
          "title",
        ),
      ),
    );
    this.elements.push(...this.nearest(scene.placed).map((placed) => this.box(placed)));
    this.elements.push(...this.arrows());
  }

  /**
   * Of too many blocks, those nearest to the one in hand.
   * @param {Placed[]} placed
   */
  nearest(placed) {
    const blocks = placed.filter(({ box }) => box.home === HEAP);
    const named = new Set(
      this.made.flatMap((change) =>
        change[0] === "="
          ? [change[1], ...cellsSetBy(change).flatMap(({ value }) => (Array.isArray(value) ? [value[0]] : []))]
          : [change[1]],
      ),
    );
    const centre = blocks.find(({ box }) => named.has(box.key)) ?? blocks[0];
    const distance = (/** @type {Placed} */ { x, y }) => Math.hypot(x - centre.x, y - centre.y);
    const far = new Set(blocks.sort((a, b) => distance(a) - distance(b)).slice(MOST_BLOCKS));
    return placed.filter((each) => !far.has(each)).sort((a, b) => a.box.born - b.box.born);
  }

  /**
   * @param {Rect} rect
   * @param {string} className
   */
  rect({ x, y, w, h }, className) {
    return draw("rect", { class: className, x, y, width: w, height: h });
  }

  /**
   * Text in the middle of a rectangle. Arrows keep off it.
   * @param {string} text
   * @param {Rect} rect
   * @param {string} className
   */
  text(text, rect, className) {
    const [w, h] = [lengthOf(text) * letterOf(className), /small|remark/.test(className) ? 10 : 14];
    const [x, y] = [rect.x + rect.w / 2, rect.y + rect.h / 2];
    if (text) this.router.texts.push({ x: x - w / 2, y: y - h / 2, w, h });
    return draw("text", { class: className, x, y }, text);
  }

  /**
   * A name, with any remark under it. A title starts at x, and any other ends there.
   * @param {string} name
   * @param {string} remark
   * @param {number} x
   * @param {number} y
   * @param {string} className
   */
  label(name, remark, x, y, className) {
    const line = (/** @type {string} */ text, /** @type {number} */ middle, /** @type {string} */ kind) => {
      const w = lengthOf(text) * letterOf(kind);
      return this.text(text, { x: className === "title" ? x : x - w, y: y + middle, w, h: 0 }, kind);
    };
    return remark ? [line(name, 7, className), line(remark, ROW - 5, "remark")] : [line(name, ROW / 2, className)];
  }

  /**
   * @param {Box} box
   * @param {Site} site
   */
  stateOf(box, { cell, offset, shape, unions }) {
    const isOverlaid = unions.some(([at, member]) => (box.unions.get(at) ?? member) !== member);
    const own = this.made.filter((change) => change[1] === box.key);
    const touches = (/** @type {string} */ kind) =>
      own.some(
        (change) => change[0] === kind && Number(change[2]) >= offset && Number(change[2]) < offset + shape.size,
      );
    const isSet = own.some(
      (change) => change[0] === "=" && change[2] < cell + shape.cells && cell < change[2] + change.length - 3,
    );
    return isOverlaid ? "overlaid" : isSet || touches("write") ? "changed" : touches("read") ? "read" : "";
  }

  /**
   * @param {Box} box
   * @param {Part} part
   * @param {Site} site
   */
  cell(box, part, site) {
    const value = part.kind === "string" ? stringIn(box, site.cell, site.shape.count) : (box.cells[site.cell] ?? "?");
    const group = draw(
      "g",
      {
        class: `cell ${this.stateOf(box, site)}`,
        "data-place": [box.key, site.cell, site.shape.cells, site.offset].join(" "),
      },
      this.rect(part, ""),
      draw(
        "title",
        {},
        `${box.name}${site.path}${site.path ? "" : `: ${box.type}`}${Array.isArray(value) ? "" : ` = ${value}`}`,
      ),
    );
    this.router.boxes.push(part);
    if (!Array.isArray(value)) {
      const text = part.kind === "letter" && value !== "?" ? value.slice(1, -1).replace("\\'", "'") : value;
      const size = text === "NULL" || (part.kind === "letter" && text.length > 1) ? " small" : "";
      const shown =
        lengthOf(text) > LONGEST_VALUE + 2 ? `${[...text].slice(0, LONGEST_VALUE - 1).join("")}\u2026` : text;
      group.append(this.text(shown, part, `value${size}${value === "?" ? " unset" : ""}`));
    } else if (!hindsight.finalBoxes.has(value[0]) || memory.boxes.has(value[0])) {
      const { onward, back } = linksOf(box.shape);
      const isIn = (/** @type {{offset: number}[]} */ links) =>
        Number(back.length > 0 && links.some((link) => link.offset === site.offset));
      const dot = { x: part.x + part.w / 2, y: part.y + (part.dot ?? part.h / 2) + 5 * (isIn(back) - isIn(onward)) };
      group.append(draw("circle", { cx: dot.x, cy: dot.y, r: 4 }));
      const origin = standsApart(box)
        ? "link"
        : box.home >= 0 && box.home < memory.calls.length - 1
          ? "callers"
          : "own";
      group.classList.add(origin);
      this.pointers.push({ dot, source: part, pointer: value, size: site.shape.to, group, origin });
    } else {
      group.append(this.text(part.w >= smallWidth("dangling") ? "dangling" : "gone", part, "value small dangling"));
    }
    return group;
  }

  /**
   * The variables that subscript this element just now.
   * @param {Box} box
   * @param {Part} part
   * @param {Site} site
   */
  mark(box, part, site) {
    const names = [...(hindsight.subscripts.get(box.key) ?? [])].flatMap(([name, { variable, base, stride }]) => {
      const index = memory.boxes.get(variable);
      if (!index || stride !== site.shape.size || (index.home >= 0 && index.home < memory.calls.length - 2)) return [];
      const start = memory.subscripts.get(name) ?? base;
      const distance = site.offset - start;
      const within = part.period ? ((distance % part.period) + part.period) % part.period : distance;
      const moved = Number(this.made.find((change) => change[0] === "stepped" && change[1] === variable)?.[2] ?? 0);
      const value = parseInt(String(index.cells[0])) - moved;
      return within === value * stride ? [index.name + ["--", "", "++"][moved + 1]] : [];
    });
    const label = [...new Set(names)].join(",");
    return label ? [this.text(label + part.text, part, "small mark")] : [];
  }

  /**
   * @param {Box} box
   * @param {Part} part
   * @returns {Element[]}
   */
  part(box, part) {
    const { kind, site, text = "" } = part;
    if (site && kind !== "mark") obtain(this.targets, box.key, () => []).push(part);
    if (kind === "label" || kind === "remark") return [this.text(text, part, kind === "label" ? "small" : kind)];
    if (kind === "caption")
      return [
        this.text(
          this.lost.has(box) ? captionOf(box).replace(/^heap|^#.*/, "lost") : captionOf(box),
          part,
          "small caption",
        ),
      ];
    if (kind === "panel" || kind === "fold") {
      this.router.boxes.push(part);
      return [this.rect(part, kind), ...(text ? [this.text(text, part, "small")] : [])];
    }
    if (!site || kind === "region" || kind === "end") return [];
    return kind === "mark" ? this.mark(box, part, site) : [this.cell(box, part, site)];
  }

  /** @param {Placed} placed */
  box({ box, figure, x, y, indent }) {
    const group = draw("g", {
      class: `box${box.home === HEAP ? " block" : ""}${this.lost.has(box) ? " lost" : ""}`,
      "data-name": box.name,
      "data-key": box.key,
    });
    const parts = figure.parts.map((part) => ({ ...part, x: part.x + x, y: part.y + y }));
    if (indent) group.append(...this.label(box.name, typeOf(box), x - PADDING, y + figure.firstLine, "name"));
    if (box !== hindsight.finalBoxes.get(box.key)) {
      // it has its place already, but no type yet
      const whole = { x, y, w: figure.w, h: figure.h };
      this.router.boxes.push(whole);
      this.targets.set(box.key, [{ ...whole, kind: "end" }]);
      group.append(this.rect(whole, "panel changed"), this.text(`${box.shape.size} bytes`, whole, "small"));
    } else {
      for (const part of parts) group.append(...this.part(box, part));
    }
    return group;
  }

  /**
   * What a pointer points at: best, something that starts there and is of the right size.
   * @param {Pointer} pointer
   * @param {number} size
   */
  target([key, offset], size) {
    const parts = this.targets.get(key) ?? [];
    const starting = parts.filter(({ site }) => !site || site.offset === offset);
    return (
      starting.find(({ site, kind }) => site?.shape.size === size && kind !== "end") ??
      parts
        .filter(
          ({ site, kind }) =>
            site &&
            kind !== "end" &&
            kind !== "region" &&
            offset >= site.offset &&
            offset < site.offset + site.shape.size,
        )
        .at(size ? -1 : 0) ??
      starting[0]
    );
  }

  /** A pointer whose arrow cannot be drawn says in words where it leads. */
  arrows() {
    const aimed = this.pointers.map((each) => ({ ...each, target: this.target(each.pointer, each.size) }));
    const drawable = aimed.flatMap(({ target, ...rest }) =>
      target
        ? [{ ...rest, target, atHead: target.kind === "panel" && memory.boxes.get(rest.pointer[0])?.home === HEAP }]
        : [],
    );
    const ways = new Map(this.router.route(drawable).map((way, i) => [drawable[i].group, way]));
    return aimed.flatMap(({ group, source, pointer, target, origin }) => {
      const way = ways.get(group);
      if (!way) {
        const name = memory.boxes.get(pointer[0])?.name ?? "";
        group.lastChild?.replaceWith(
          this.text(name.startsWith("heap#") ? name.slice(4) : "\u2192\u2026", source, "value small far"),
        );
        return [];
      }
      const { line, head } = outlinesOf(way);
      return [
        draw(
          "g",
          { class: `arrow ${origin}${group.classList.contains("changed") ? " fresh" : ""}` },
          ...(target?.kind === "end" ? [this.rect(target, "fold")] : []),
          draw("path", { class: "casing", d: line }),
          draw("path", { class: "shaft", d: line }),
          draw("polygon", { points: head }),
        ),
      ];
    });
  }
}
