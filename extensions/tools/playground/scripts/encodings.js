// A file is kept as its bytes, so that it runs here just as on the command line, and is saved as it
// came. Its encoding matters only for showing it, and for turning an edit back into bytes.
import { sameBytes } from "./bytes.js";

/** @type {Record<string, string>} */
export const ENCODINGS = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16",
  "utf-16be": "UTF-16 BE",
  "utf-32le": "UTF-32",
  "utf-32be": "UTF-32 BE",
  "windows-1252": "Western",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  ibm866: "Cyrillic (DOS)",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  gbk: "Chinese (GBK)",
  big5: "Chinese (Big5)",
  shift_jis: "Japanese",
  "euc-kr": "Korean",
};

/**
 * The older encodings carry no mark. Each is taken if the text then reads as its script does.
 * @type {[string, RegExp][]}
 */
const SCRIPTS = [
  ["shift_jis", /^(?=[^]*[\u3041-\u30ff]{2})[^\ufffd]*$/u],
  ["euc-kr", /^(?=[^]*\p{sc=Hangul}{3})[\p{ASCII}\p{sc=Hangul}]*$/u],
  ["gbk", /^(?=[^]*\p{sc=Han}{2})[^\ufffd]*$/u],
  ["windows-1251", /[\u0410-\u044f]{4}/u],
];

/** @param {string} encoding how many bytes make its unit, and in which order */
function layoutOf(encoding) {
  return { unit: Number(/^utf-(16|32)/.exec(encoding)?.[1] ?? 8) / 8, little: encoding.endsWith("le") };
}

/**
 * @param {Uint8Array} bytes
 * @param {string} encoding
 */
export function decode(bytes, encoding) {
  const { unit, little } = layoutOf(encoding);
  if (unit < 4) return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const points = Array.from({ length: bytes.length >> 2 }, (_, i) => view.getUint32(4 * i, little));
  return points.map((point) => String.fromCodePoint(point > 0x10ffff ? 0xfffd : point)).join("");
}

/** @type {Map<string, Map<string, number[]>>} */
const tables = new Map();

/** @param {string} encoding an older one, which a browser only decodes; so every code is tried */
function tableFor(encoding) {
  const table = tables.get(encoding) ?? new Map();
  const decoder = new TextDecoder(encoding);
  for (let code = 0; code <= 0xffff && !tables.has(encoding); code = code === 0xff ? 0x8100 : code + 1) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    const text = decoder.decode(new Uint8Array(bytes));
    if (text.length === 1 && text !== "\ufffd" && !table.has(text)) table.set(text, bytes);
  }
  tables.set(encoding, table);
  return table;
}

/**
 * @param {string} text
 * @param {string} encoding
 * @returns {Uint8Array | undefined} nothing if the encoding lacks one of the characters
 */
export function encode(text, encoding) {
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  const { unit, little } = layoutOf(encoding);
  if (unit === 1) {
    const table = tableFor(encoding);
    const bytes = [...text].flatMap((character) => table.get(character) ?? NaN);
    return bytes.includes(NaN) ? undefined : new Uint8Array(bytes);
  }
  const shifts = [0, 8, 16, 24].slice(0, unit);
  if (!little) shifts.reverse();
  const units = unit === 2 ? text.split("") : [...text];
  return new Uint8Array(units.flatMap((each) => shifts.map((shift) => (each.codePointAt(0) ?? 0) >> shift)));
}

/**
 * @param {string} text
 * @param {string} encoding UTF-8 stands in if it will not do
 */
export function encodeSomehow(text, encoding) {
  return encode(text, encoding) ?? new TextEncoder().encode(text);
}

/** @param {string} encoding of a source; the result is that of its strings, as the program prints them */
export function encodingOfStrings(encoding) {
  return encoding.startsWith("utf-") ? "utf-8" : encoding;
}

/** @param {Uint8Array} bytes */
export function guessEncoding(bytes) {
  const opening = bytes.subarray(0, 64);
  const wide = ["utf-32le", "utf-32be", "utf-16le", "utf-16be"].find((encoding) =>
    /^(\ufeff|[\t-\r -~]{2})/.test(decode(opening, encoding)),
  );
  if (wide) return wide;
  if (sameBytes(encodeSomehow(decode(bytes, "utf-8"), "utf-8"), bytes)) return "utf-8";
  return SCRIPTS.find(([encoding, script]) => script.test(decode(bytes, encoding)))?.[0] ?? "windows-1252";
}
