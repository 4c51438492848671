// Bytes as strings, and packed small.

/** @param {Uint8Array} bytes each becomes the character of its own number */
export function stringOfBytes(bytes) {
  let string = "";
  for (let i = 0; i < bytes.length; i += 8192) string += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return string;
}

/** @param {string} string */
export function bytesOfString(string) {
  const bytes = new Uint8Array(string.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = string.charCodeAt(i);
  return bytes;
}

/** @param {Uint8Array[]} parts */
export function joined(parts) {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/**
 * @param {Uint8Array} a
 * @param {Uint8Array} b
 */
export function sameBytes(a, b) {
  return a.length === b.length && a.every((byte, i) => byte === b[i]);
}

/**
 * @param {Uint8Array} bytes
 * @param {GenericTransformStream} transform
 * @param {number} most a few bytes may inflate to more than memory holds
 */
async function transformed(bytes, transform, most) {
  const reader = new Response(bytes).body?.pipeThrough(transform).getReader();
  const parts = [];
  for (let part, length = 0; (part = (await reader?.read())?.value); parts.push(part)) {
    if ((length += part.length) > most) throw new RangeError("too large");
  }
  return joined(parts);
}

/** @param {Uint8Array} bytes to be deflated, and spelt in the base 64 that an address may hold */
export async function pack(bytes) {
  const deflated = await transformed(bytes, new CompressionStream("deflate"), Infinity);
  return btoa(stringOfBytes(deflated)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @param {string} text in either spelling of base 64 */
export async function unpack(text, most = Infinity) {
  const deflated = bytesOfString(atob(text.replaceAll("-", "+").replaceAll("_", "/")));
  return transformed(deflated, new DecompressionStream("deflate"), most);
}
