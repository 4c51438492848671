// What is typed to a running program. As at a terminal, a line can be edited until Enter, unless the
// program wants single keys; and what is typed early waits its turn.
import { byId } from "../../page/scripts/dom.js";
import { fieldById } from "./dialogs.js";
import { paint, show } from "./display.js";
import { encodeSomehow } from "./encodings.js";

/**
 * @typedef {import("../worker/worker.js").Question} Question
 * @typedef {import("../worker/worker.js").Answer} Answer
 */

const END = -1; // of input, in the queue
const NEWLINE = 10;

/** @type {Record<string, string>} what a terminal sends for the keys that type nothing */
const SPECIAL_KEYS = {
  Backspace: "\x7f", Escape: "\x1b", Delete: "\x1b[3~",
  ArrowUp: "\x1b[A", ArrowDown: "\x1b[B", ArrowRight: "\x1b[C", ArrowLeft: "\x1b[D",
};

const box = fieldById("typing");

export class Keyboard {
  /**
   * @param {string} encoding
   * @param {(wants: Question["wants"] | undefined) => void} onWait
   * @param {() => void} onCtrlC
   */
  constructor(encoding, onWait, onCtrlC) {
    this.encoding = encoding;
    this.onWait = onWait;
    this.onCtrlC = onCtrlC;
    /** @type {number[]} */
    this.queue = [];
    /** @type {{question: Question, reply: (answer: Answer) => void} | undefined} */
    this.reader = undefined;
    this.byKey = false;
    this.hasBeenAsked = false;
    this.typed = ""; // in the whole run
    Object.assign(box, { value: "", hidden: false });
    // After Ctrl-Enter, Ctrl-C and early typing are for the program. A tap must not raise a keyboard.
    this.lender = [byId("code"), byId("console")].find((element) => element === document.activeElement);
    if (this.lender) box.focus();
    box.oninput = (event) => {
      if (!(event instanceof InputEvent && event.isComposing)) this.takeFromBox();
    };
    box.onkeydown = (event) => this.onKey(event);
    box.onkeyup = () => {
      if (this.byKey) this.takeFromBox(); // a phone composes even single letters
    };
    byId("end-input").onclick = () => this.endInput();
  }

  /**
   * @param {Question} question
   * @param {(answer: Answer) => void} reply
   */
  ask(question, reply) {
    if (question.wants === "pause") {
      this.onWait(undefined);
      if (question.amount > 0) setTimeout(reply, question.amount, {});
      else reply({});
      return;
    }
    this.reader = { question, reply };
    this.byKey = question.wants !== "line";
    if (!this.hasBeenAsked) box.focus();
    this.hasBeenAsked = true;
    byId("end-input").hidden = false;
    this.takeFromBox();
    if (this.reader) paint();
  }

  takeFromBox() {
    const length = this.byKey ? box.value.length : box.value.lastIndexOf("\n") + 1;
    const text = box.value.slice(0, length);
    if (text) box.value = box.value.slice(length);
    this.send(text);
  }

  /** @param {string} text */
  send(text) {
    if (!this.byKey) show(text, "typed");
    this.typed += text;
    this.queue = this.queue.concat([...encodeSomehow(text, this.encoding)]);
    this.serve();
  }

  serve() {
    if (!this.reader) return;
    const { queue } = this;
    const { question, reply } = this.reader;
    const waits = queue.length === 0 && question.wants !== "peek";
    this.onWait(waits ? question.wants : undefined);
    if (waits) return;
    this.reader = undefined;
    if (question.wants === "peek") return reply({ bytes: new Uint8Array(Math.min(1, queue.length)) });
    const stop = queue.findIndex((byte, i) => byte === END || queue[i - 1] === NEWLINE || i === question.amount);
    if (stop === 0) queue.shift(); // an END, which is a read of nothing
    reply({ bytes: new Uint8Array(queue.splice(0, stop < 0 ? queue.length : stop)) });
  }

  endInput() {
    this.send(box.value);
    box.value = "";
    this.queue.push(END);
    this.serve();
    box.focus();
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const control = event.ctrlKey && !event.altKey ? event.key.toLowerCase() : "";
    const isCopying = box.selectionStart < box.selectionEnd || String(getSelection()) !== "";
    if (control === "d") {
      this.endInput();
    } else if (control === "c" && !isCopying) {
      show("^C", "typed");
      this.reader = undefined;
      this.onCtrlC();
    } else if (this.byKey && event.key in SPECIAL_KEYS) {
      this.send(SPECIAL_KEYS[event.key]);
    } else {
      // Enter takes the whole line, wherever the caret is in it.
      if (event.key === "Enter" && !event.isComposing) box.selectionStart = box.value.length;
      return;
    }
    event.preventDefault();
  }

  /** If the program has read keys, late ones must not land in its text: the console keeps the focus. */
  close() {
    const heir = this.hasBeenAsked || !this.lender ? byId("console") : this.lender;
    if (document.activeElement?.matches("#typing, #end-input")) heir.focus();
    box.hidden = byId("end-input").hidden = true;
  }
}
