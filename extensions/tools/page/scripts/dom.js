// Making elements. All of the program's text reaches the document as text nodes, through these, so
// none of it is ever read as markup.

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {...(string | Node)} children
 */
export function make(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(string | Node)} children
 */
export function draw(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/**
 * Text as nodes. Left to itself, a browser would end a line in the middle of -> or !=.
 * @param {string} text
 */
export function unbroken(text) {
  return text.split(/([-+|!/?%<>=&]{2,})/).map((piece, i) => (i % 2 ? make("span", "operator", piece) : piece));
}

/** @param {string} sentence a line end in it switches between words and code */
export function wordsAndCode(sentence) {
  return sentence.split("\n").flatMap((part, i) => (i % 2 ? make("code", "", ...unbroken(part)) : unbroken(part)));
}

/**
 * Scrolls a pane, if it must, so that an element is in view.
 * @param {HTMLElement} pane
 * @param {Element | null | undefined} element
 */
export function reveal(pane, element) {
  if (!element) return;
  const outer = pane.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  const spare = Math.max(0, (outer.height - inner.height) / 2);
  const margin = Math.min(outer.height / 12, spare);
  if (inner.top < outer.top + margin || inner.bottom > outer.bottom - margin) {
    pane.scrollTop += inner.top - outer.top - spare;
  }
  if (inner.left < outer.left || inner.right > outer.right) {
    pane.scrollLeft += inner.left - outer.left - Math.max(0, (outer.width - inner.width) / 2);
  }
}
