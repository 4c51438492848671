// Lets C wait, which a browser does not allow. The build has passed the interpreter through
// Asyncify, so that every call in progress can save its variables and return ("unwinding"), and
// later be called again and go on where it was ("rewinding").

export class Suspender {
  /** @param {() => import("./worker.js").Interpreter["asm"]} exportsOf */
  constructor(exportsOf) {
    this.exportsOf = exportsOf;
    /** @type {(() => Promise<number>) | undefined} what the calls are unwinding for */
    this.errand = undefined;
    /** @type {number | undefined} what they are rewinding with */
    this.result = undefined;
    this.place = 0;
  }

  /**
   * For a function that C imports. It is called twice: to start the errand, and for its result.
   * @param {() => Promise<number>} errand
   */
  wait(errand) {
    const exports = this.exportsOf();
    const { result } = this;
    if (result === undefined) {
      this.errand = errand;
      this.place = exports.place_to_set_aside();
      exports.asyncify_start_unwind(this.place);
    } else {
      this.result = undefined;
      exports.asyncify_stop_rewind();
    }
    return result ?? 0;
  }

  /**
   * Calls C, through any number of waits. An errand may itself call C in this way.
   * @param {() => number} call
   */
  async run(call) {
    const exports = this.exportsOf();
    await undefined; // whoever called is then no longer on the stack
    for (;;) {
      const value = call();
      const { errand } = this;
      if (!errand) return value ?? 0;
      this.errand = undefined;
      exports.asyncify_stop_unwind();
      this.result = await errand();
      exports.asyncify_start_rewind(this.place);
    }
  }
}
