// The files of a run. They are in Emscripten's file system, which lives in the worker's memory.

/**
 * @typedef {import("./worker.js").DiskFile} DiskFile
 * @typedef {{usedBytes: number, mode: number, rdev: number}} Node
 * @typedef {(stream: unknown, heap: Int8Array, start: number, length: number) => number} Transfer
 *
 * @typedef {object} FileSystem the part of Emscripten's that is used here
 * @property {(path: string) => void} mkdirTree
 * @property {(path: string) => void} chdir
 * @property {() => string} cwd
 * @property {{node: Node, stream_ops: object}[]} streams
 * @property {(path: string) => string[]} readdir
 * @property {(path: string) => Uint8Array} readFile
 * @property {(path: string, bytes: Uint8Array) => void} writeFile
 * @property {(path: string) => {object: Node | null}} analyzePath
 * @property {(path: string) => Node} lstat
 * @property {(mode: number) => boolean} isDir
 * @property {(path: string, device: number) => Node} mkdev
 * @property {(device: number) => {stream_ops: {write?: Transfer}} | undefined} getDevice
 * @property {(device: number, operations: object) => void} registerDevice
 * @property {new (number: number) => Error} ErrnoError
 * @property {{MEMFS: object}} filesystems
 * @property {number} nextInode
 * @property {boolean} ignorePermissions
 */

const MOST_BYTES = 64 << 20;
const MOST_FILES_MADE = 100000;
const ENOSPC = 51; // in Emscripten's numbering

/**
 * Sends what is written to a device, old or new, to `write`.
 * @param {FileSystem} FS
 * @param {string} path
 * @param {(bytes: Uint8Array) => void} write
 */
export function addDevice(FS, path, write) {
  const device = (FS.analyzePath(path).object ?? FS.mkdev(path, FS.nextInode)).rdev;
  /** @type {Transfer} */
  const transfer = (_, heap, start, length) => {
    write(new Uint8Array(heap.subarray(start, start + length)));
    return length;
  };
  const operations = { ...FS.getDevice(device)?.stream_ops, write: transfer };
  FS.registerDevice(device, operations);
  for (const stream of FS.streams) if (stream.node.rdev === device) stream.stream_ops = operations;
}

/**
 * @param {FileSystem} FS
 * @param {DiskFile[]} files
 */
export function writeFiles(FS, files) {
  for (const { name, bytes } of files) {
    if (!name.startsWith("/")) FS.mkdirTree(`${FS.cwd()}/${name}`.replace(/[^/]*$/, ""));
    FS.writeFile(name, bytes);
  }
}

/**
 * @param {FileSystem} FS
 * @param {string} folder
 * @returns {DiskFile[]} those in its subfolders too
 */
export function filesIn(FS, folder, prefix = "") {
  FS.ignorePermissions = true;
  const names = FS.readdir(folder).filter((name) => name !== "." && name !== "..");
  return names.flatMap((name) => {
    const path = `${folder}/${name}`;
    if (FS.isDir(FS.lstat(path).mode)) return filesIn(FS, path, `${prefix}${name}/`);
    return [{ name: prefix + name, bytes: FS.readFile(path) }];
  });
}

/**
 * Has `check` see the arguments of each call of a method, first.
 * @param {object} owner
 * @param {string} name
 * @param {(node: Node, size: number) => void} check
 */
function before(owner, name, check) {
  const method = Reflect.get(owner, name);
  Reflect.set(owner, name, (/** @type {[Node, number]} */ ...values) => {
    check(...values);
    return method(...values);
  });
}

/**
 * Makes a program that writes without end find the disk full, before the browser runs out of memory.
 * @param {FileSystem} FS
 */
export function limitStorage(FS) {
  /** @type {WeakMap<Node, number>} */
  const sizes = new WeakMap();
  let used = 0;
  const resize = (/** @type {Node} */ node, /** @type {number} */ size) => {
    const total = used - (sizes.get(node) ?? 0) + size;
    if (total > MOST_BYTES) throw new FS.ErrnoError(ENOSPC);
    used = total;
    sizes.set(node, size);
  };
  before(FS.filesystems.MEMFS, "expandFileStorage", (node, size) => resize(node, Math.max(size, node.usedBytes)));
  before(FS.filesystems.MEMFS, "resizeFileStorage", resize);
  before(FS, "destroyNode", (node) => resize(node, 0));
  before(FS, "mknod", () => {
    if (FS.nextInode > MOST_FILES_MADE) throw new FS.ErrnoError(ENOSPC);
  });
}
