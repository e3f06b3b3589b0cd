// What Python is doing: a note under the title, and a bar that stays in view while there is something to say.
import { button, element } from "./elements.js";

const LIBRARIES = { scipy: "SciPy", sympy: "SymPy", "japanese-font": "a Japanese font" };
const FAILURES = {
  download: "Python could not be downloaded, so this page is still. Check your connection. Your saved answers are safe.",
  crash: "Python has stopped, so this page is still. Your saved answers are safe.",
  file: "This page was opened as a file, so it is still. A browser runs Python only for a page from a web server.",
  old: "This browser is too old to run Python, or forbids it, so this page is still. Try a newer browser.",
};
const MISSING = "A part of Python could not be downloaded, so some of this page is still. Check your connection.";
const megabytes = (bytes) => Math.max(1, Math.round(bytes / 1e6));

export class Status {
  #note = document.querySelector("#live-note [role=status]");
  #words = element("span");
  #unsaved = element("span", { hidden: true, role: "alert" }, "This browser is not saving your work. It is full, or forbids it. Download what you need before you leave this page.");
  #action = element("span");
  #bar = element("div", { className: "live-bar", hidden: true, role: "region", ariaLabel: "Python" }, this.#unsaved, this.#words, this.#action);
  #timer;
  #again;

  constructor() {
    document.body.append(this.#bar);
  }

  #show(words, ...actions) {
    if (!words && this.#again) [words, ...actions] = [MISSING, this.#again];
    this.#words.textContent = words;
    this.#action.replaceChildren(...actions);
    this.#bar.hidden = !words && this.#unsaved.hidden;
  }

  #state(state, words) {
    document.documentElement.dataset.python = state;
    this.#note.textContent = words;
  }

  loading() {
    this.#again = undefined;
    this.#state("loading", "Python is loading, to make this page live. You can read and type while you wait.");
    this.#show("Starting Python…");
  }

  downloading({ name, arrived, wanted }) {
    const actions = [...this.#action.children];
    if (name) this.#show(`Downloading ${LIBRARIES[name.split(".")[0]] ?? "more of Python"}, ${megabytes(wanted)} MB. This happens only once.`, ...actions);
    else if (arrived < wanted) this.#show(`Downloading Python: ${megabytes(arrived)} of ${megabytes(wanted)} MB`, ...actions);
    else this.#show(this.#timer || document.documentElement.dataset.python === "loading" ? "Python is working…" : "", ...actions);
  }

  ready() {
    this.#state("ready", "This page is live. It runs in your browser, and your answers are kept there. Nothing is sent anywhere.");
    this.#show("");
  }

  // Quick work passes without a word.
  busy(stop) {
    this.#timer ??= setTimeout(() => this.#show(this.#words.textContent || "Python is working…", button("Stop", stop)), 1000);
  }

  idle() {
    this.#timer = void clearTimeout(this.#timer);
    this.#show("");
  }

  failed(reason, again) {
    this.idle();
    this.#state("failed", FAILURES[reason]);
    if (again) this.#show(FAILURES[reason], button("Try again", again, "main"));
  }

  // What has loaded goes on working.
  missing(again) {
    this.#again = button("Try again", again, "main");
    this.#show("");
  }

  get isMissing() {
    return Boolean(this.#again);
  }

  unsaved(isSo) {
    this.#unsaved.hidden = !isSo;
    this.#bar.hidden = !isSo && !this.#words.textContent;
  }
}
