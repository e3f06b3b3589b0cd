// Brings a page to life. Python runs only what the reader is near, or has asked for.
import { Cell, PythonCell, Question } from "./cells.js";
import { pointAtPages } from "./links.js";
import { addOutput, outputArea, updateOutput } from "./outputs.js";
import { Python } from "./python.js";
import { Status } from "./status.js";
import { Kept } from "./storage.js";
import { Widgets } from "./widgets.js";
import "./page.css";

const live = new URL(".", document.currentScript.src);
const site = new URL("..", live);
const page = JSON.parse(document.getElementById("live-page").textContent);
const status = new Status();
const kept = new Kept(site.pathname, (isSo) => status.unsaved(isSo));
const cells = page.cells.map((plan, number) => {
  if (plan.kind === "question") return new Question(number, plan, work);
  if (plan.kind !== "python") return new Cell(number, plan);
  const twins = page.cells.slice(0, number).filter((other) => other.code === plan.code).length;
  const keptAs = ["cell", location.pathname.split("/").pop().replace(/\.html$/, ""), plan.code, twins];
  return new PythonCell(number, plan, { run: () => runDownTo(cells[number]), kept, keptAs });
});
const ofKind = (kind) => cells.filter((cell) => cell.kind === kind);
let session; // all that ends when Python is stopped
let asked = []; // the Python cells that wait to run

function listen(message) {
  const { kind } = message;
  if (kind.startsWith("comm_")) session.widgets.receive(message);
  else if (kind === "downloading") status.downloading(message);
  else if (kind === "progress") kept.keepProgress(message.sections);
  else if (kind === "update") updateOutput(message);
  else if (kind === "failed") fail(message);
  else if (kind === "missing") status.missing(start);
  else if (session.running?.cell.number === message.cell) session.running.outputs.push(message);
  else if (cells[message.cell]?.area) addOutput(cells[message.cell].area, message);
}

async function ask(request) {
  const { python } = session;
  status.busy(start);
  const ok = await python.ask(request);
  if (!python.waiting.length) status.idle();
  return ok;
}

function end() {
  session?.python.stop();
  if (session) asked = [];
  session = undefined;
  status.idle();
  cells.forEach((cell) => cell.reset());
}

function fail({ reason, detail }) {
  console.warn(detail);
  end();
  status.failed(reason, start);
}

async function start() {
  end();
  if (location.protocol === "file:") return status.failed("file");
  if (!(window.WebAssembly && window.Worker && window.DecompressionStream)) return status.failed("old");
  status.loading();
  const python = new Python(new URL("worker.js", live), listen);
  const own = (session = { python, widgets: new Widgets(ask), stuck: new Set() });
  await python.ask({ kind: "start", folder: page.folder });
  await python.ask({ kind: "progress", sections: kept.progress() });
  own.isReady = true;
  status.ready();
  work();
}

function runDownTo(cell) {
  if (!session) start();
  if (!session) return;
  const above = ofKind("python").filter((one) => one.number < cell.number && !one.hasRun);
  asked = [...new Set([...asked, ...above, cell])].sort((a, b) => a.number - b.number);
  asked.forEach((one) => one.say("running", "Running…"));
  work();
}

function nextCell() {
  const waiting = (kind) => ofKind(kind).filter((cell) => !cell.hasRun && !cell.isInUse && !session.stuck.has(cell));
  const distance = (cell) => Math.abs(cell.box.getBoundingClientRect().top - innerHeight / 3);
  const near = (kind) => waiting(kind).filter((cell) => cell.isNear).sort((a, b) => distance(a) - distance(b));
  const questions = waiting("question");
  const checked = questions.filter((cell) => cell.isChecked);
  // An answer that is already waiting comes before the largest download.
  if (near("explorer").length && !checked.length && !session.drawing) {
    const own = session;
    own.drawing = own.python.fetch("matplotlib").then(() => (own.canDraw = true)).then(work);
  }
  return [
    ...waiting("form"),
    ...checked,
    ...asked,
    ...near("question"),
    ...(session.canDraw ? near("explorer") : []),
    ...(session.hasAsked ? [] : ofKind("question").slice(0, 1)), // so that the marker is loaded before it is wanted
  ][0];
}

async function run(cell) {
  const own = session;
  const { request } = cell;
  const { outputs } = (own.running = { cell, outputs: [] });
  own.hasAsked ||= cell.kind === "question";
  const ok = await ask({ kind: "run", cell: cell.number, ...request });
  own.running = undefined;
  const made = await outputArea(outputs, own.widgets);
  if (own !== session) return;
  const hasChanged = JSON.stringify(request) !== JSON.stringify(cell.request);
  if (!ok && status.isMissing && cell.request.alone) return own.stuck.add(cell); // its still is better than an error
  if (cell.kind === "question" && (hasChanged || cell.isInUse)) return;
  cell.show(made);
  if (cell.kind === "python") finish(cell, ok, hasChanged);
}

function finish(cell, ok, hasChanged) {
  asked = asked.filter((one) => one !== cell);
  cell.say("live", ok ? "Done." : "");
  cell.hasRun = ok;
  if (hasChanged) cell.outOfDate();
  const isChanged = cell.isEdited || cell.putAside !== undefined || cell.wasEdited;
  cell.wasEdited = cell.isEdited;
  for (const later of ofKind("python").filter((one) => one.number > cell.number)) {
    later.hasRun = false;
    if (asked.includes(later) && !ok) later.say("old", "Not run, because a cell above it has an error.");
    else if (isChanged && !asked.includes(later)) later.outOfDate();
  }
  if (!ok && asked.length) cell.box.scrollIntoView({ block: "center" });
  if (!ok) asked = [];
}

async function work() {
  const own = session;
  if (!own?.isReady || own.isWorking) return;
  own.isWorking = true;
  for (let cell; own === session && (cell = nextCell()); ) await run(cell);
  own.isWorking = false;
}

const watcher = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) cells.find((cell) => cell.box === target).isNear = isIntersecting;
    work();
  },
  { rootMargin: "100% 0px" },
);
cells.forEach((cell) => watcher.observe(cell.box));
new MutationObserver(() => pointAtPages(site)).observe(document.querySelector("article"), { childList: true, subtree: true });

addEventListener("storage", ({ key }) => {
  const sections = kept.progress([key]);
  if (Object.keys(sections).length) session?.python.ask({ kind: "progress", sections });
});
// A page that the Back button brings back has missed what was done since.
addEventListener("pageshow", (event) => event.persisted && start());
addEventListener("beforeunload", (event) => {
  if (session?.python.waiting.some((request) => request.kind === "comm_msg")) event.preventDefault(); // not yet saved
});
start();
