// Text of C in a pane, coloured, with marks: the program as written, or p_buf.
import { make, reveal } from "./dom.js";

/** @typedef {{line: number, start: number, end: number}} Span */

const MOST_LINES = 3000; // of a longer text, only the part around the cursor is laid out

const WORDS = new RegExp(
  [
    String.raw`(/\*[^]*?(?:\*/|$)|//.*)`,
    String.raw`("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')`,
    String.raw`(\b\d[\w.]*)`,
    String.raw`(#\s*\w+|\b(?:auto|break|case|char|const|continue|default|do|double|else|enum|extern|` +
      String.raw`float|for|goto|if|int|long|return|short|signed|sizeof|static|struct|switch|typedef|` +
      String.raw`union|unsigned|void|while)\b)`,
    String.raw`((?:[-+|!?%<>=&]|/=){2,}|/=)`,
    String.raw`\w+|[^]`,
  ].join("|"),
  "gu",
);

/**
 * @param {string} text
 * @returns {[string, string][][]} each line, as pieces of text with their colours
 */
export function colouredLines(text) {
  /** @type {[string, string][][]} */
  const lines = [[]];
  for (const match of text.replace(/\n$/, "").matchAll(WORDS)) {
    const colour = ["comment", "string", "number", "keyword", "operator"].find((_, i) => match[i + 1]) ?? "";
    match[0].split("\n").forEach((piece, i) => {
      if (i > 0) lines.push([]);
      lines[lines.length - 1].push([piece, colour]);
    });
  }
  return lines;
}

export class Listing {
  /**
   * @param {HTMLElement} pane
   * @param {string} text
   * @param {(line: number) => number} numberOf what stands in the margin
   */
  constructor(pane, text, numberOf) {
    this.pane = pane;
    this.lines = colouredLines(text);
    this.numberOf = numberOf;
    this.holder = make("div", "lines");
    this.start = -Infinity;
    /** @type {number[]} */
    this.marked = [];
  }

  /**
   * @param {number} line
   * @param {(column: number) => string} marksAt
   */
  lineElement(line, marksAt) {
    const element = make("div", "line");
    /** @type {{marks: string, holder: HTMLElement} | undefined} */
    let run;
    let column = 0;
    Object.assign(element.dataset, { line, number: this.numberOf(line) });
    for (const [text, colour] of this.lines[line]) {
      /** @type {HTMLElement | undefined} */
      let piece;
      for (const character of text) {
        const marks = marksAt(column++);
        if (run?.marks !== marks) {
          run = { marks, holder: element.appendChild(make("span", marks)) };
          piece = undefined;
        }
        piece ??= run.holder.appendChild(make("span", colour));
        piece.append(character);
      }
      if (text === ",") piece?.append(make("wbr", "")); // before a long word is cut
    }
    element.normalize();
    return element;
  }

  /** @param {number[]} lines those at which calls wait */
  showWaiting(lines) {
    for (const element of this.holder.querySelectorAll(".waits")) element.classList.remove("waits");
    for (const line of lines) this.holder.children[line - this.start]?.classList.add("waits");
  }

  /** @param {number} line one that must be there */
  layOut(line) {
    if (this.pane.firstChild !== this.holder) this.pane.replaceChildren(this.holder);
    if (line >= this.start && line < this.start + MOST_LINES) return;
    this.start = Math.max(0, line - MOST_LINES / 2);
    this.marked = [];
    const lines = this.lines.slice(this.start, this.start + MOST_LINES);
    this.holder.replaceChildren(...lines.map((_, i) => this.lineElement(this.start + i, () => "")));
  }

  /**
   * @param {Span | undefined} first of what the step is about
   * @param {Span | undefined} last
   * @param {Span | undefined} cursor
   */
  show(first, last, cursor) {
    const current = (cursor ?? first)?.line;
    this.layOut(current ?? Math.max(0, this.start));
    const lines = new Set([...this.marked, current ?? 0]);
    for (let line = first?.line ?? 0; first && last && line <= last.line; line++) lines.add(line);
    this.marked = [];
    for (const line of lines) {
      const within = first !== undefined && last !== undefined && line >= first.line && line <= last.line;
      const from = line === first?.line ? first.start : 0;
      const to = line === last?.line ? last.end : Infinity;
      const old = this.holder.children[line - this.start];
      if (!old) continue;
      const element = this.lineElement(
        line,
        (column) =>
          (within && column >= from && column < to ? "about" : "") +
          (cursor?.line === line && column >= cursor.start && column < cursor.end ? " cursor" : ""),
      );
      element.classList.toggle("current", line === current);
      old.replaceWith(element);
      if (within || line === current) this.marked.push(line);
    }
    reveal(this.pane, this.holder.querySelector(".cursor") ?? this.holder.querySelector(".about"));
  }
}
