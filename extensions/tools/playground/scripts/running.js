// Run, Stop and Compare. Every run is made with --html, so that its walkthrough is of that very run,
// with the same input, the same clock and the same random numbers.
import { byId } from "../../page/scripts/dom.js";
import { commandFor, mainFile, namesTool } from "./command.js";
import { desk, on } from "./desk.js";
import { clearDisplay, paint, show, showRemark } from "./display.js";
import { encodeSomehow, encodingOfStrings } from "./encodings.js";
import { takeFilesFromRun } from "./files.js";
import { Keyboard } from "./keyboard.js";
import { showMessagesOfRun } from "./problems.js";
import { Process, STATUS_STOPPED } from "./process.js";

/**
 * @typedef {object} Run
 * @property {Process} process
 * @property {Keyboard} keyboard
 * @property {import("./work.js").WorkFile} main
 * @property {Uint8Array[]} page the walkthrough
 * @property {string} messages the end of what it wrote on standard error
 * @property {boolean} isStale the work has been edited since
 * @property {Promise<void>} [done]
 */

const MOST_MESSAGE_CHARACTERS = 100000;
const WAITS = { line: "Waiting for input", key: "Waiting for a key", peek: "", pause: "" };

/** @type {Run | undefined} */
let latest;
let typedLast = ""; // for Compare

/** @param {string} text */
function setStatus(text, kind = "") {
  if (byId("status").textContent !== text) Object.assign(byId("status"), { textContent: text, className: kind });
}

/** @param {boolean} isRunning */
function setRunning(isRunning) {
  if (!isRunning && document.activeElement === byId("stop")) byId("run").focus();
  byId("stop").toggleAttribute("disabled", !isRunning);
}

/**
 * @param {string[]} flags
 * @param {Record<string, string>} texts each becomes a file for the option of its name
 */
function launch(flags, texts) {
  const { work } = desk;
  const main = mainFile(work, desk.file);
  const encoding = encodingOfStrings(main.encoding);
  const options = Object.keys(texts);
  const given = options.map((option) => ({ name: `/${option}`, bytes: encodeSomehow(texts[option], encoding) }));
  const words = commandFor(work, main, [...flags, ...options.map((option) => `--${option}=/${option}`)]);
  const decoders = { out: new TextDecoder(encoding), err: new TextDecoder(encoding) };

  abandonRun();
  byId("welcome").hidden = true;
  byId("console-panel").scrollIntoView({ block: "nearest" });
  setRunning(true);
  setStatus("Running…");
  const keyboard = new Keyboard(
    encoding,
    (wants) => (wants ? setStatus(WAITS[wants], "waiting") : setStatus("Running…")),
    () => process.press("ctrl_c"),
  );
  const process = new Process(words, [...work.files, ...given], {
    ask: (question, reply) => keyboard.ask(question, reply),
    write(stream, bytes) {
      if (stream === "page") return void run.page.push(bytes);
      const text = decoders[stream].decode(bytes, { stream: true });
      if (stream === "err") run.messages = (run.messages + text).slice(-MOST_MESSAGE_CHARACTERS);
      show(text, stream);
    },
  });
  /** @type {Run} */
  const run = { process, keyboard, main, page: [], messages: "", isStale: false };
  return (latest = run);
}

/**
 * @param {Run} run
 * @param {(ending: import("../worker/worker.js").Ending) => void} conclude unless another has begun
 */
async function finish(run, conclude) {
  const ending = await run.process.ended;
  if (run !== latest) return;
  run.keyboard.close();
  setRunning(false);
  if (ending.failure) showRemark(`littlec: error: ${ending.failure}`);
  if (ending.status === STATUS_STOPPED) setStatus("Stopped");
  else if (ending.status === 0) setStatus("Finished", "good");
  else setStatus(`Ended with status ${ending.status}`, "bad");
  if (!run.isStale) showMessagesOfRun(run.messages);
  conclude(ending);
  paint();
}

export function runProgram() {
  const { work } = desk;
  const before = work.files.map((file) => ({ ...file }));
  const run = launch(namesTool(work) ? [] : ["--html=/dev/page"], work.input ? { input: work.input } : {});
  if (work.input) showRemark("(The input comes from the Input box.)");
  run.done = finish(run, ({ files }) => {
    typedLast = run.keyboard.typed;
    if (files) takeFilesFromRun(before, files);
  });
  return run;
}

export function compareOutput() {
  const { input, expected } = desk.work;
  const run = launch([], { input: input || typedLast, expect: expected });
  if (!input && typedLast) showRemark("(The input is what you typed in the last run.)");
  finish(run, ({ status }) => {
    if (status === 0) setStatus("The output is as expected", "good");
    if (status === 1) setStatus("The output is not as expected", "bad");
  });
}

export function stopProgram() {
  latest?.process.stop();
}

/** The latest run, if it is of the work as it now stands; or else a new one. */
export async function finishedRun() {
  const isCurrent = latest?.done && !latest.isStale && latest.main === mainFile(desk.work, desk.file);
  if (isCurrent) stopProgram();
  const run = latest && isCurrent ? latest : runProgram();
  await run.done;
  return run === latest ? run : undefined;
}

function abandonRun() {
  latest?.process.abandon();
  latest?.keyboard.close();
  latest = undefined;
  clearDisplay();
}

on(["edited"], () => latest && (latest.isStale = true));
on(["opened"], () => {
  abandonRun();
  setRunning(false);
  setStatus("");
  typedLast = "";
  byId("welcome").hidden = false;
});
