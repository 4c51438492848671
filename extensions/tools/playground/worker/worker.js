// One run of `littlec`, in a worker of its own. This is the other half of base/host/system_web.c.
//
// The page sends a Job. From then on the worker only asks, and waits for each Answer, so a program
// cannot make output faster than the page takes it. Its last message is an Ending.
import { addDevice, filesIn, limitStorage, writeFiles } from "./disk.js";
import { Suspender } from "./suspender.js";

/**
 * @typedef {{name: string, bytes: Uint8Array}} DiskFile a relative name is in the program's folder
 * @typedef {{module: WebAssembly.Module, words: string[], files: DiskFile[]}} Job
 * @typedef {{stream: "out" | "err" | "page", parts: Uint8Array[]}} Output
 *
 * @typedef {object} Question
 * @property {"line" | "key" | "peek" | "pause"} wants
 * @property {number} amount the most bytes that fit, or the milliseconds of a pause
 *
 * @typedef {object} Answer
 * @property {Uint8Array} [bytes] none at the end of input
 * @property {"stop" | "ctrl_c"} [pressed]
 *
 * @typedef {object} Ending
 * @property {number} status
 * @property {string} [failure] why the run could not end by itself
 * @property {DiskFile[]} [files] the program's folder, afterwards
 *
 * @typedef {{output: Output[]} & ({question: Question} | {ending: Ending})} Report
 *
 * @typedef {object} Interpreter what Emscripten makes
 * @property {Record<string, (...values: number[]) => number>} asm the functions that C exports
 * @property {import("./disk.js").FileSystem} FS
 * @property {Uint8Array} HEAPU8
 * @property {Uint32Array} HEAPU32
 * @property {(text: string) => number} allocateUTF8
 */

const FOLDER = "/program";
const STATUS_LIMIT = 3;

// A run pauses after this long, or this much output, so that the page gets it in small helpings.
const TURN = { milliseconds: 20, bytes: 32768 };

/** @type {Interpreter} */
let interpreter;
/** @type {Output[]} */
const output = [];
let turn = { start: 0, bytes: 0 };
let waited = 0;

const suspender = new Suspender(() => interpreter.asm);

/** @returns {Promise<MessageEvent>} */
function nextMessage() {
  return new Promise((resolve) => (onmessage = resolve));
}

/** @param {Question} question */
async function ask(question) {
  const start = performance.now();
  postMessage({ question, output: output.splice(0) });
  /** @type {Answer} */
  const { bytes = new Uint8Array(), pressed } = (await nextMessage()).data;
  turn = { start: performance.now(), bytes: 0 };
  waited += turn.start - start;
  if (pressed) interpreter.asm[`press_${pressed}`]();
  return bytes;
}

/** @type {Record<string, (...values: number[]) => number>} */
const imports = {
  read_typed: (buffer, size, byKey) =>
    suspender.wait(async () => {
      const bytes = await ask({ wants: byKey ? "key" : "line", amount: size });
      interpreter.HEAPU8.set(bytes, buffer);
      return bytes.length;
    }),
  has_typed_key: () => suspender.wait(async () => (await ask({ wants: "peek", amount: 1 })).length),
  pause_for: (amount) => suspender.wait(() => ask({ wants: "pause", amount }).then(() => 0)),
  call_afresh: (action, context) =>
    suspender.wait(() => suspender.run(() => interpreter.asm.call_action(action, context))),
  is_pause_due: () => Number(turn.bytes > TURN.bytes || performance.now() - turn.start > TURN.milliseconds),
  // The clocks are in the order of enum host_clock.
  milliseconds_on: (clock) => (clock === 0 ? Date.now() : performance.now() - (clock === 2 ? waited : 0)),
};

/**
 * @param {WebAssembly.Module} module
 * @returns {Promise<Interpreter>}
 */
function load(module) {
  return new Promise((resolve, reject) => {
    /**
     * @param {WebAssembly.Imports} usual
     * @param {(instance: WebAssembly.Instance) => void} take
     */
    function instantiateWasm(usual, take) {
      WebAssembly.instantiate(module, { ...usual, worker: imports }).then(take).catch(reject);
      return {};
    }
    Reflect.get(globalThis, "createInterpreter")({ instantiateWasm }).then(resolve, reject);
  });
}

/** @param {Output["stream"]} stream */
function writerTo(stream) {
  return (/** @type {Uint8Array} */ bytes) => {
    if (output.at(-1)?.stream !== stream) output.push({ stream, parts: [] });
    output[output.length - 1].parts.push(bytes);
    turn.bytes += bytes.length;
  };
}

/** @param {string[]} words */
async function callMain(words) {
  const addresses = [...words.map(interpreter.allocateUTF8), 0];
  const argv = interpreter.asm.malloc(4 * addresses.length);
  interpreter.HEAPU32.set(addresses, argv / 4);
  try {
    return await suspender.run(() => interpreter.asm.main(words.length, argv));
  } catch (thrown) {
    if (thrown instanceof Object && "status" in thrown) return Number(thrown.status); // by exit()
    throw thrown;
  }
}

/**
 * @param {Job} job
 * @returns {Promise<Ending>}
 */
async function run({ module, words, files }) {
  interpreter = await load(module);
  const { FS } = interpreter;
  addDevice(FS, "/dev/tty", writerTo("out"));
  addDevice(FS, "/dev/tty1", writerTo("err"));
  addDevice(FS, "/dev/page", writerTo("page"));
  FS.mkdirTree(FOLDER);
  FS.chdir(FOLDER);
  writeFiles(FS, files);
  limitStorage(FS);
  const status = await callMain(["littlec", ...words]);
  return { status: status & 0xff, files: filesIn(FS, FOLDER) };
}

/**
 * A browser's own limits are not known beforehand, so a run may meet one.
 * @param {unknown} thrown
 * @returns {Ending}
 */
function endingFor(thrown) {
  const failure = /stack|recursion/i.test(String(thrown))
    ? "the program nests or recurses too deeply for the browser's stack"
    : `the browser could not go on with the run (${thrown})`;
  return { status: STATUS_LIMIT, failure };
}

nextMessage()
  .then(({ data }) => run(data))
  .catch(endingFor)
  .then((ending) => postMessage({ ending, output }));
