// The recording that littlec --html puts in the page, and its format.
import { byId } from "./dom.js";

/**
 * @typedef {number} Phrase The number of a text in `phrases`.
 * @typedef {string} Bytes One character for each byte of UTF-8.
 * @typedef {[key: number, offset: number]} Pointer
 *   A box's key is the number of its object, or is below zero if it has no address.
 * @typedef {["push", number, number, number] // a call starts: its function, its mark, and the token of its (
 *   | ["pop"]
 *   | ["+", number, number, Phrase, Phrase, Phrase] // a box: key, home, name, type and shape
 *   | ["-", number]
 *   | ["=", number, number, ...(Phrase | Pointer)[]] // its cells change, from the one given
 *   | ["read", number, number]             // a key and an offset
 *   | ["write", number, number, Phrase]    // the same, and the members on the way there
 *   | ["index", number, number, number, number] // a variable subscripts a key, offset and stride
 *   | ["stepped", number, number]          // it did so as in a[i++], and has moved on by this much
 *   | ["top", number]                      // lvartos
 *   | ["entry", number, Phrase, Phrase | Pointer, 1?] // of local_var_stack: index, name, value, and if its block ended
 *   | ["input", Bytes, Bytes, number]      // taken, waiting, and whether still more waits
 *   | ["file", number, Phrase, Phrase, number, number, number, number, Bytes] // see below
 *   | ["closed", number]
 * } Change
 *   A file has its number, name and use; where the bytes on show start; its position; how many
 *   bytes have just been passed; whether more follow; and those bytes.
 * @typedef {[kind: number, first: number, last: number, cursor: number, output: number,
 *   routine: Phrase, mechanism: Phrase, sentence: string, moves: string, route: Phrase,
 *   changes: Change[], message?: string]} RecordedStep
 *   The moves that lead to a step are each a character, and perhaps a number:
 *     @n  prog is set after token n        (n  the function with name n starts
 *     +   get_token()                      )n  it returns n, or with no n what the last one did
 *     -   putback()                        ^   a longjmp leaves it
 *     ?n  a search of one table            !n  by now, n of the step's changes are made
 *     j   that was a jump, and not the prescan's
 *     f e the prescan enters a function, and passes over its body
 *     g h it enters a global: the program's, or one that is built in
 *   The route has the lines of Little C's own code that run, parted by blanks. A semicolon stands
 *   for each move of the run, apart from @ and !.
 * @typedef {[file: number, line: number, start: number, end: number, offset: number,
 *   length: number, category: Phrase, code: Phrase]} Token
 * @typedef {{name: Phrase, declaration: Phrase, where: Phrase, loc?: number, key?: number}} Entry
 * @typedef {{files: [name: string, text: string][], buffer: [offset: number, line: Bytes][],
 *   functions: Entry[], globals: Entry[], tokens: Record<number, Token>, chapter: string,
 *   phrases: string[], output: Bytes, steps: RecordedStep[]}} Recording
 */

/** @type {Recording} */
export const recording = JSON.parse(byId("recording").textContent ?? "");
export const { phrases, tokens } = recording;

/** Every change of the run, in order. A time is a count of them. */
export const changes = recording.steps.flatMap((step) => step[10]);

function readSteps() {
  const kinds = ["plain", "true", "false", "call", "return", "end", "cut", "error"];
  let time = 0;
  let depth = 0;
  return recording.steps.map(
    ([kind, first, last, cursor, output, routine, mechanism, sentence, moves, route, made, message]) => {
      for (const [change] of made) depth += Number(change === "push") - Number(change === "pop");
      time += made.length;
      return {
        kind: kinds[kind],
        first,
        last,
        cursor,
        output,
        sentence,
        moves,
        route: phrases[route],
        message,
        depth,
        routine: phrases[routine],
        mechanism: phrases[mechanism],
        from: time - made.length,
        to: time,
      };
    },
  );
}

export const steps = readSteps();

/** @param {Bytes} bytes */
export function decode(bytes) {
  return new TextDecoder().decode(Uint8Array.from(bytes, (c) => c.charCodeAt(0)));
}

/**
 * The first index below `count` at which `isPast` holds, as it does from there on; or `count`.
 * @param {number} count
 * @param {(index: number) => boolean} isPast
 */
export function bisect(count, isPast) {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1;
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * What a map holds under a key, made and stored first if it is not there.
 * @template K, V
 * @param {Map<K, V>} map
 * @param {K} key
 * @param {() => NoInfer<V>} create
 */
export function obtain(map, key, create) {
  if (!map.has(key)) map.set(key, create());
  return /** @type {V} */ (map.get(key));
}
