// The console's text: rows of characters and a cursor, as on a terminal. It obeys the escape
// sequences that conio.h and windows.h send, which move the cursor, clear, and set colours.

/**
 * @typedef {{kind: string, color: string, background: string, bold: boolean}} Style
 *
 * @typedef {object} Row
 * @property {string[]} characters
 * @property {Style[]} styles
 * @property {number} cost of drawing it, in characters
 * @property {HTMLElement} [element] dropped at any change
 */

const MOST_CHARACTERS = 200000;
const MOST_ROWS = 5000;
const MOST_COLUMNS = 2000;
const MOST_ROWS_ADDRESSED = 200;
const COST_OF_A_STYLE = 20;
const TAB_COLUMNS = 8;

const COLOURS = ["#11151c", "#f47067", "#57c46a", "#d9b23d", "#6ca4f8", "#d58cf0", "#4cc9d6", "#d0d5dd"];
const BRIGHT = ["#8892a0", "#ff9d94", "#8be39b", "#f7e06e", "#9cc4ff", "#e9b5fa", "#8de8f0", "#ffffff"];
/** @type {Style} */
const PLAIN = { kind: "", color: "", background: "", bold: false };

/* eslint-disable no-control-regex -- these are what a terminal obeys */
const PIECES = /\x1b\[([0-?]*)[ -/]*([@-~])|\x1b\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\x1b[ -~]|[^]/gu;
const UNFINISHED = /\x1b(\[[0-?]{0,40})?$/;
/* eslint-enable no-control-regex */

/** @returns {Row} */
function newRow() {
  return { characters: [], styles: [], cost: 0 };
}

/**
 * @param {Style} style
 * @param {number[]} codes
 * @returns {Style}
 */
function restyled(style, [code, ...rest]) {
  if (code === undefined) return style;
  const [tens, units] = [Math.floor(code / 10), code % 10];
  const colour = (tens >= 9 ? BRIGHT : COLOURS)[units] ?? "";
  if (code === 38 || code === 48) rest.splice(0, rest[0] === 5 ? 2 : 4); // finer colours show as plain
  const change =
    code === 0 ? PLAIN
    : code === 1 || code === 22 ? { bold: code === 1 }
    : tens === 3 || tens === 9 ? { color: colour }
    : tens === 4 || tens === 10 ? { background: colour }
    : {};
  return restyled({ ...style, ...change }, rest);
}

export class Screen {
  constructor() {
    this.rows = [newRow()];
    this.row = 0;
    this.column = 0;
    this.style = PLAIN;
    this.unfinished = "";
    this.hasDropped = false;
  }

  /**
   * @param {string} text
   * @param {string} kind who wrote it, as a class for the style sheet
   */
  write(text, kind) {
    const whole = this.unfinished + text;
    this.unfinished = UNFINISHED.exec(whole.slice(-50))?.[0] ?? "";
    this.hasDropped ||= whole.length > MOST_CHARACTERS;
    const shown = whole.slice(-MOST_CHARACTERS, whole.length - this.unfinished.length);
    for (const [piece, numbers, command] of shown.matchAll(PIECES)) {
      if (command) this.obey(command, numbers.split(";", 32).map((number) => parseInt(number) || 0));
      else if (piece === "\n") this.moveTo(this.row + 1, 0);
      else if (piece === "\r") this.column = 0;
      else if (piece === "\b") this.moveTo(this.row, this.column - 1);
      else if (piece === "\t") this.moveTo(this.row, this.column + TAB_COLUMNS - (this.column % TAB_COLUMNS));
      else if (piece === "\x1bc") this.clear();
      else if (piece >= " " && piece !== "\x7f") this.put(piece, kind);
    }
    this.dropOldRows();
  }

  /**
   * @param {string} character
   * @param {string} kind
   */
  put(character, kind) {
    if (this.column >= MOST_COLUMNS) this.moveTo(this.row + 1, 0);
    if (this.style.kind !== kind) this.style = { ...this.style, kind };
    const row = this.rows[this.row];
    const gap = this.column - row.characters.length;
    if (gap >= 0) row.cost += gap + (row.styles.at(-1) === this.style ? 1 : COST_OF_A_STYLE);
    if (gap > 0) {
      row.characters.push(..." ".repeat(gap));
      row.styles.push(...Array(gap).fill({ ...PLAIN, kind }));
    }
    row.characters[this.column] = character;
    row.styles[this.column++] = this.style;
    row.element = undefined;
  }

  /**
   * @param {number} row
   * @param {number} column
   */
  moveTo(row, column) {
    this.row = Math.max(0, Math.min(row, Math.max(MOST_ROWS_ADDRESSED, this.rows.length)));
    this.column = Math.max(0, Math.min(column, MOST_COLUMNS));
    while (this.rows.length <= this.row) this.rows.push(newRow());
  }

  /**
   * @param {string} command
   * @param {number[]} numbers
   */
  obey(command, numbers) {
    const [first, second] = [numbers[0] || 1, numbers[1] || 1];
    if (command === "m") this.style = restyled(this.style, numbers);
    if (command === "H" || command === "f") this.moveTo(first - 1, second - 1);
    if (command === "A" || command === "B") this.moveTo(this.row + (command === "A" ? -first : first), this.column);
    if (command === "D" || command === "C") this.moveTo(this.row, this.column + (command === "D" ? -first : first));
    if (command === "G") this.moveTo(this.row, first - 1);
    if (command === "J" && numbers[0] > 0) this.clear();
    if (command === "J") this.rows.length = this.row + 1;
    if (command === "J" || command === "K") this.cutRow(numbers[0] === 2 ? 0 : this.column);
  }

  /** @param {number} length */
  cutRow(length) {
    const { characters, styles } = this.rows[this.row];
    this.rows[this.row] = { characters: characters.slice(0, length), styles: styles.slice(0, length), cost: length };
  }

  clear() {
    Object.assign(this, { rows: [newRow()], row: 0, column: 0, hasDropped: false });
  }

  dropOldRows() {
    let [first, cost] = [this.rows.length, 0];
    while (first > 0 && cost < MOST_CHARACTERS && this.rows.length - first < MOST_ROWS) {
      cost += this.rows[--first].cost;
    }
    this.rows.splice(0, first);
    this.row = Math.max(0, this.row - first);
    this.hasDropped ||= first > 0;
  }
}
