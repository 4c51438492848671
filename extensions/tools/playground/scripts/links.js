// Programs in addresses. All of one is after the #, which a browser never sends to a server.
import { pack, unpack } from "./bytes.js";
import { parts } from "./parts.js";
import { checkVersion, FIELDS, fromStored, newFile, newWork, toStored, Unreadable, VERSION } from "./work.js";

/** @typedef {import("./work.js").Work} Work */

export const MOST_LINK_BYTES = 2 << 20; // browsers refuse much longer addresses

/** @param {string} hash read by hand, since URLSearchParams would make each + of i++ a space */
function pairsIn(hash) {
  const pairs = hash.slice(1).split("&").map((pair) => pair.split(/=(.*)/s).slice(0, 2));
  try {
    return new Map(pairs.map(([name, value = ""]) => [name, decodeURIComponent(value)]));
  } catch {
    throw new Unreadable("it is cut short, or has a % that should be written %25");
  }
}

/** @param {string} packed */
async function unpackWork(packed) {
  const json = await unpack(packed, MOST_LINK_BYTES).catch(() => {
    throw new Unreadable("it is damaged or cut short; ask for it again, and copy all of it");
  });
  return fromStored(JSON.parse(new TextDecoder().decode(json)));
}

/** @param {string | undefined} path */
function findSample(path) {
  const sample = parts.samples.find((each) => each.path === path);
  if (!sample) throw new Unreadable("there is no such sample");
  return fromStored(sample.work);
}

/**
 * @param {string} hash
 * @returns {Promise<Work>}
 */
export async function readLink(hash) {
  const pairs = pairsIn(hash);
  const [code, packed] = [pairs.get("code"), pairs.get("z")];
  checkVersion(pairs.get("v") ?? VERSION);
  if (packed !== undefined) return unpackWork(packed);
  if (code === undefined && !pairs.has("sample")) throw new Unreadable("it holds no program");

  const known = ["v", "code", "sample", "", ...FIELDS];
  if (![...pairs.keys()].every((name) => known.includes(name))) {
    throw new Unreadable("it has an & that should be written %26");
  }
  const work = code === undefined ? findSample(pairs.get("sample")) : newWork([newFile("main.c", code)], "From a link");
  return fromStored({ ...toStored(work), ...Object.fromEntries(pairs) });
}

/**
 * @param {Work} work
 * @returns {Promise<string | undefined>} nothing if it is too large
 */
export async function linkTo(work) {
  const json = new TextEncoder().encode(JSON.stringify(toStored(work)));
  if (json.length > MOST_LINK_BYTES) return undefined;
  return `${location.href.split("#")[0]}#v=${VERSION}&z=${await pack(json)}`;
}
