// Undo and redo for one file. A textarea's own forgets everything when a script changes its text.

/** @typedef {import("./indenting.js").State} State */

const MOST_STEPS = 500;

export class History {
  /** @param {string} text */
  constructor(text) {
    /** @type {State} */
    this.now = { text, start: 0, end: 0 };
    /** @type {State[]} */
    this.past = [];
    /** @type {State[]} */
    this.future = [];
    this.last = { kind: "", caret: -1 };
  }

  /**
   * @param {State} state
   * @param {string} kind changes of one kind, each where the last ended, are undone together
   */
  record(state, kind) {
    const goesOn = kind !== "" && kind === this.last.kind && this.now.start === this.last.caret;
    if (!goesOn) this.past = [...this.past.slice(1 - MOST_STEPS), this.now];
    Object.assign(this, { now: state, future: [], last: { kind, caret: state.start } });
  }

  /** @param {boolean} back */
  travel(back) {
    const [from, to] = back ? [this.past, this.future] : [this.future, this.past];
    const state = from.pop();
    if (!state) return;
    to.push(this.now);
    this.now = state;
    this.last.kind = "";
  }
}
