// The program's text: its files as they were written, and p_buf.
import { byId } from "./dom.js";
import { Listing } from "./listing.js";
import { memory } from "./memory.js";
import { bisect, decode, obtain, recording, tokens } from "./recording.js";

const { buffer, files } = recording;
/** @type {Map<number, Listing>} */
const listings = new Map();
const fileChooser = /** @type {HTMLSelectElement} */ (byId("file"));
const bufferListing = new Listing(
  byId("buffer"),
  buffer.map(([, line]) => decode(line)).join("\n"),
  (line) => buffer[line]?.[0] ?? 0,
);

fileChooser.append(...files.map(([name]) => new Option(name)));
fileChooser.disabled = files.length < 2;
fileChooser.addEventListener("change", () => showSource(-1, -1));

export function fileOnShow() {
  return fileChooser.selectedIndex;
}

/**
 * @param {number} first the tokens that the step is about
 * @param {number} last
 */
export function showSource(first, last) {
  const file = (fileChooser.selectedIndex = tokens[first]?.[0] ?? fileOnShow());
  const [from, to] = [first, tokens[last]?.[0] === file ? last : first].map((number) => {
    const [, line, start, end] = tokens[number] ?? [];
    return line === undefined ? undefined : { line, start, end };
  });
  const listing = obtain(listings, file, () => new Listing(byId("source"), files[file][1], (line) => line + 1));
  listing.show(from, to, undefined);
  listing.showWaiting(
    memory.calls.flatMap(({ calledAt }) => (tokens[calledAt]?.[0] === file ? [tokens[calledAt][1]] : [])),
  );
}

/**
 * Where a token stands among the lines of p_buf, and its text.
 * @param {number} number
 */
export function inBuffer(number) {
  if (!tokens[number]) return undefined;
  const [, , , , offset, length] = tokens[number];
  const line = bisect(buffer.length, (i) => buffer[i][0] > offset) - 1;
  if (line < 0 || offset > buffer[line][0] + buffer[line][1].length) return undefined;
  const [at, bytes] = buffer[line];
  const text = decode(bytes.slice(offset - at, offset - at + length));
  const start = [...decode(bytes.slice(0, offset - at))].length;
  return { line, start, end: start + [...text].length, text };
}

/**
 * @param {number} first
 * @param {number} last
 * @param {number} cursor
 */
export function showBuffer(first, last, cursor) {
  bufferListing.show(inBuffer(first), inBuffer(last), inBuffer(cursor));
}
