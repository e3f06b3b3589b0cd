// Turns the slides, keeps the teacher's place through a reload, and says when the server has stopped.
// A slide with steps reports its state and takes orders through two hidden widgets: see lessons/steps.py.
// The room's slide has two such widgets as well: see lessons/room_unsaved.py.
// This file is included by Jinja, so it must not hold two opening braces in a row.

const TURNS = { PageDown: 1, ArrowRight: 1, ArrowDown: 1, Enter: 1, " ": 1, PageUp: -1, ArrowLeft: -1, ArrowUp: -1 };
const BETWEEN_COUNTS = { Enter: 1, " ": 1, ArrowDown: 1, ArrowUp: -1 };
const PATIENCE = 30000; // ms. A kernel that dies is restarted with no slides, and only its silence shows that.
const STOPPED =
  "This lesson has stopped, so its controls and answers do not work. If its command has ended, run it again. " +
  "Then reload this page: your place, your votes and your readings are kept.";

const deck = document.getElementById("rendered_cells");
const server = JSON.parse(document.getElementById("jupyter-config-data").textContent);
const slides = [...deck.querySelectorAll("[cell-index]")].filter((cell) =>
  cell.querySelector(".jp-Cell:not(.jp-mod-noOutputs.jp-mod-noInput)"),
);
const notice = Object.assign(document.createElement("div"), { id: "uk-stopped", role: "alert", hidden: true });
notice.textContent = STOPPED;
document.body.append(notice);

// What this tab keeps. A new tab starts afresh, so that the next class does not see this one's votes.
const KEY = `uncertainty-kit/deck/1/${document.title}`;
const kept = { place: 0, states: {}, views: {}, ...JSON.parse(sessionStorage.getItem(KEY)) };
const keep = () => sessionStorage.setItem(KEY, JSON.stringify(kept));

// The room's readings that Python has not saved. They outlast the tab, because a restart opens a new one.
const UNSAVED = "uncertainty-kit/unsaved/1/";
const leftOver = new Set(Object.keys(localStorage).filter((key) => key.startsWith(UNSAVED)).sort());
const unsaved = new Map(); // for each slide, the key of what has been typed there
const counted = new Set(); // the boxes in which hands have been typed

const unborn = new Set(slides.filter((slide) => slide.innerHTML.includes("uk-stepped")));
const awaited = new Map(); // for each slide, the number of the order that Python has yet to obey
const lostViews = new Map(Object.entries(kept.views)); // Dots, Budget or Groups, for the room's readings
let orders = 0;
let lastHeard;
let isScrolledByHand = false;

const shown = () => slides[kept.place];
const stateOf = (slide) => JSON.parse(slide.querySelector("[data-state]")?.dataset.state ?? "null");
const keyOf = (slide) => `${slides.indexOf(slide)}/${stateOf(slide)?.name}`;
const isWaiting = () => notice.hidden && (unborn.has(shown()) || awaited.has(shown()));
const visible = (selector) => [...shown().querySelectorAll(selector)].filter((one) => one.getClientRects().length);
const roomOf = (slide) => JSON.parse(slide.querySelector("[data-room]")?.dataset.room ?? "null");
const ROOM_BOXES = ".uk-room .uk-panel :is(textarea, input)";
const typedIn = (slide) => JSON.stringify([...slide.querySelectorAll(ROOM_BOXES)].map((box) => box.value));

function send(box, message) {
  box.value = JSON.stringify(message);
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

function order(slide, wanted) {
  awaited.set(slide, ++orders);
  send(slide.querySelector(".uk-orders input"), { ...wanted, number: orders });
}

// The server may have stopped, so what is typed is kept here first.
function onInput({ target }) {
  const slide = target.closest("[cell-index]");
  if (target.matches(".uk-hands input")) {
    counted.add(target);
    keepCounts(slide);
    keep();
  } else if (target.matches(ROOM_BOXES) && roomOf(slide)) {
    if (!unsaved.has(slide)) unsaved.set(slide, `${UNSAVED}${roomOf(slide).name}/${Date.now()}`);
    localStorage.setItem(unsaved.get(slide), typedIn(slide));
  }
}

function keepCounts(slide) {
  const settings = kept.states[keyOf(slide)]?.settings ?? {};
  const boxes = slide.querySelectorAll(".uk-hands input");
  Object.keys(settings).forEach((name, place) => {
    if (counted.has(boxes[place])) settings[name] = boxes[place].value;
  });
}

// Hand Python what an earlier page left unsaved, and forget whatever Python has saved.
function settleReadings(slide) {
  const [room, inbox] = [roomOf(slide), slide.querySelector(".uk-unsaved input")];
  if (!room || !inbox) return;
  const keys = [...leftOver].filter((key) => key.startsWith(UNSAVED + room.name) && key in localStorage);
  keys.forEach((key) => leftOver.delete(key));
  if (keys.length) send(inbox, Object.fromEntries(keys.map((key) => [key, JSON.parse(localStorage.getItem(key))])));
  room.recovered.forEach((key) => localStorage.removeItem(key));
  if (unsaved.has(slide) && typedIn(slide) === JSON.stringify(room.saved)) localStorage.removeItem(unsaved.get(slide));
}

// Give each slide back its state as it appears. After that, keep what it reports.
function listen() {
  slides.forEach(settleReadings);
  slides.forEach((slide) => {
    const state = stateOf(slide);
    if (!state || !slide.querySelector(".uk-orders input")) return;
    const key = keyOf(slide);
    const old = kept.states[key];
    const now = { step: state.step, settings: state.settings };
    if (unborn.delete(slide) && old && JSON.stringify(old) !== JSON.stringify(now)) order(slide, old);
    if (awaited.get(slide) === state.obeyed) awaited.delete(slide);
    if (!awaited.has(slide)) kept.states[key] = now;
    keepCounts(slide);
  });
  for (const [place, view] of lostViews) {
    const button = slides[place]?.querySelectorAll(".widget-toggle-button")[view];
    if (button && lostViews.delete(place)) button.click();
  }
  keep();
  document.body.ariaBusy = unborn.size + awaited.size > 0;
  lastHeard = performance.now();
}

function show(place) {
  kept.place = Math.max(0, Math.min(place, slides.length - 1));
  slides.forEach((slide) => (slide.inert = slide !== shown())); // so that Tab stays on this slide
  keep();
}

function turnTo(place) {
  isScrolledByHand = false;
  show(place);
  deck.scrollTo(0, kept.place * deck.clientHeight);
}

function advance(by) {
  if (isWaiting()) return; // or a second press would turn the slide before the room had seen its answer
  const state = notice.hidden && stateOf(shown());
  const fold = by > 0 ? visible("details:not([open])")[0] : visible("details[open]").at(-1);
  if (state && state.step + by >= 0 && state.step + by <= state.last) {
    order(shown(), { step: state.step + by });
    listen();
  } else if (fold) fold.open = by > 0;
  else turnTo(kept.place + by);
}

// On a vote, a digit starts the count, and Enter goes to the next box. Returns whether the key was for the count.
function count(event) {
  const boxes = visible(".uk-hands input");
  const place = boxes.indexOf(event.target);
  if (place < 0) {
    if (!boxes.length || !/^\d$/.test(event.key)) return false;
    const next = boxes[boxes.findLastIndex((box) => box.value) + 1] ?? boxes[0];
    next.focus();
    next.select();
  } else if (event.key in BETWEEN_COUNTS) {
    event.preventDefault();
    const next = boxes[place + BETWEEN_COUNTS[event.key]] ?? event.target;
    next.focus();
    next.select();
  } else return false;
  return true;
}

// Page Down and Page Up are always ours. A control with the focus keeps the other keys that it uses.
function isForAControl({ key, target }) {
  if (key.startsWith("Page")) return false;
  const controls = "input, textarea, select, [contenteditable=true]";
  return target.closest(`${controls}, ${key.startsWith("Arrow") ? "[role=slider]" : "button, a, summary"}`);
}

// On the room's slide, a letter or a digit starts a new line of readings. Its spaces would otherwise turn the slides.
function startTyping(event) {
  const [box] = visible("textarea");
  if (!box || !/^\S$/u.test(event.key) || isForAControl(event)) return;
  box.focus();
  if (/[^\n]$/.test(box.value)) box.value += "\n";
  box.setSelectionRange(box.value.length, box.value.length);
}

function onKey(event) {
  if (event.altKey || event.ctrlKey || event.metaKey || event.isComposing || count(event)) return;
  startTyping(event);
  const by = TURNS[event.key];
  if (!by || isForAControl(event)) return;
  event.preventDefault();
  event.stopPropagation();
  document.activeElement.blur();
  if (event.shiftKey && event.key.startsWith("Page")) turnTo(kept.place + by);
  else if (!event.repeat) advance(by);
}

async function checkServer() {
  const reply = await fetch(`${server.baseUrl}api/kernels/${server.kernelId}`, { cache: "no-store" }).catch(() => null);
  const isSilent = document.body.ariaBusy === "true" && performance.now() - lastHeard > PATIENCE;
  notice.hidden = Boolean(reply?.ok) && !isSilent;
  if (reply?.status !== 404) setTimeout(checkServer, 1500);
}

// Voilà stops the kernel as the page closes, but the server refuses unless this cookie is set, and nothing sets it.
if (!/\b_xsrf=/.test(document.cookie)) {
  document.cookie = `_xsrf=${crypto.getRandomValues(new BigUint64Array(2)).join("")}; path=/; SameSite=Strict`;
}

document.addEventListener("keydown", onKey, true);
deck.addEventListener("input", onInput);
// A slider or a button that was used with the mouse would keep the arrows or Space for itself.
document.addEventListener("pointerup", () =>
  setTimeout(() => document.activeElement.closest("[role=slider], button, [type=checkbox], [type=radio]")?.blur()),
);
deck.addEventListener("click", ({ target }) => {
  const view = [...shown().querySelectorAll(".widget-toggle-button")].indexOf(target.closest("button"));
  if (view >= 0) kept.views[kept.place] = view;
});
// The wheel or a finger turns the slides too. Any other scrolling is the browser's, as the page loads, and is undone.
for (const kind of ["wheel", "touchmove"]) deck.addEventListener(kind, () => (isScrolledByHand = true), { passive: true });
deck.addEventListener("scroll", () =>
  isScrolledByHand ? show(Math.round(deck.scrollTop / deck.clientHeight)) : turnTo(kept.place),
);
new ResizeObserver(() => deck.clientHeight && turnTo(kept.place)).observe(deck);
new MutationObserver(listen).observe(deck, { childList: true, subtree: true });
show(kept.place);
listen();
checkServer();
