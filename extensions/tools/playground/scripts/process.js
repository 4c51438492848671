// One run of `littlec`, as the page sees it. worker/worker.js is the other side.
import { joined, unpack } from "./bytes.js";
import { parts } from "./parts.js";

/**
 * @typedef {import("../worker/worker.js").Question} Question
 * @typedef {import("../worker/worker.js").Answer} Answer
 * @typedef {import("../worker/worker.js").Ending} Ending
 * @typedef {import("../worker/worker.js").Report} Report
 *
 * @typedef {object} Terminal
 * @property {(stream: "out" | "err" | "page", bytes: Uint8Array) => void} write
 * @property {(question: Question, reply: (answer: Answer) => void) => void} ask
 */

export const STATUS_STOPPED = 130;

// Milliseconds for a program to hear of Stop, and then to say where it was and write its page.
const [TIME_TO_HEAR, TIME_TO_END] = [1000, 10000];

const script = URL.createObjectURL(new Blob([parts.worker], { type: "text/javascript" }));
const compiled = unpack(parts.wasm).then((bytes) => WebAssembly.compile(bytes));

export class Process {
  /**
   * @param {string[]} words
   * @param {import("../worker/worker.js").DiskFile[]} files
   * @param {Terminal} terminal
   */
  constructor(words, files, terminal) {
    this.terminal = terminal;
    this.worker = new Worker(script);
    /** @type {Question | undefined} */
    this.question = undefined;
    /** @type {Answer["pressed"]} until the program next asks something */
    this.pressed = undefined;
    this.hasHeardStop = false;
    /** @type {(ending: Ending) => void} */
    this.end = () => {};
    /** @type {Promise<Ending>} */
    this.ended = new Promise((resolve) => (this.end = resolve)).finally(() => {
      this.worker.onmessage = null;
      this.worker.terminate();
    });
    const fail = (/** @type {unknown} */ reason) =>
      this.end({ status: 2, failure: `this browser cannot run the interpreter (${reason})` });
    this.worker.onmessage = ({ data }) => this.receive(data);
    this.worker.onerror = ({ message }) => fail(message);
    compiled.then((module) => this.worker.postMessage({ module, words, files })).catch(fail);
  }

  /** @param {Report} report */
  receive(report) {
    for (const { stream, parts } of report.output) this.terminal.write(stream, joined(parts));
    if ("ending" in report) return this.end(report.ending);
    if (this.hasHeardStop) return this.abandon(); // the debugger and the prompt would go on
    const { question } = report;
    this.question = question;
    if (this.pressed) this.reply({});
    else this.terminal.ask(question, (answer) => this.question === question && this.reply(answer));
  }

  /** @param {Answer} answer */
  reply(answer) {
    this.worker.postMessage({ ...answer, pressed: this.pressed });
    this.hasHeardStop = this.pressed === "stop";
    this.question = this.pressed = undefined;
  }

  /** @param {Answer["pressed"]} key */
  press(key) {
    this.pressed = key;
    if (this.question) this.reply({});
  }

  stop() {
    this.press("stop");
    const force = () => this.end({ status: STATUS_STOPPED, failure: "stopped by force, in the middle of long steps" });
    setTimeout(() => this.hasHeardStop || force(), TIME_TO_HEAR);
    setTimeout(force, TIME_TO_END);
  }

  abandon() {
    this.end({ status: STATUS_STOPPED });
  }
}
