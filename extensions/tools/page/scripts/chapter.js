// Little C's own functions, from the text of its top files as they were when it was built.
import { byId, make, reveal } from "./dom.js";
import { colouredLines } from "./listing.js";
import { recording } from "./recording.js";

/**
 * A definition, with the comment above it.
 * @param {string} name
 */
function definitionOf(name) {
  const { chapter } = recording;
  const heading = new RegExp(String.raw`^\w[^\n;(]*\b${name}\([^;{]*\)\n\{`, "m").exec(chapter);
  if (!heading) return undefined;
  const file = [...chapter.slice(0, heading.index).matchAll(/^\/\/ (\w+\.c)$/gm)].at(-1)?.[1];
  return {
    file,
    text: chapter.slice(chapter.lastIndexOf("\n\n", heading.index) + 2, chapter.indexOf("\n}", heading.index) + 2),
  };
}

/**
 * @param {string} name
 * @param {string} [callee] the lines that call it are marked
 */
export function showOwnFunction(name, callee) {
  const { file, text } = definitionOf(name) ?? { file: "", text: "" };
  const lines = colouredLines(text);
  const body = lines.findIndex((pieces) => pieces.some(([piece]) => piece === "{"));
  byId("own-name").textContent = file ? `${name}() in ${file}` : "";
  byId("own").replaceChildren(
    ...lines.map((pieces, i) =>
      make(
        "div",
        i > body && pieces.some(([piece]) => piece === callee) ? "calls" : "",
        ...pieces.map(([piece, colour]) => (colour ? make("span", colour, piece) : piece)),
        "\n",
      ),
    ),
  );
  byId("own").scrollTop = 0;
  reveal(byId("own"), byId("own").querySelector(".calls") ?? byId("own").children[body]);
}
