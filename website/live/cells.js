// A cell on the page: its saved outputs, until Python has made new ones.
import { button, element } from "./elements.js";

export class Cell {
  hasRun = false;
  isNear = false;

  constructor(number, { kind, code }) {
    Object.assign(this, { number, kind, code });
    const parts = [...document.querySelectorAll(`.tag_cell-${number}`)];
    this.box = parts[0];
    this.box.dataset.kind = kind;
    this.saved = parts.flatMap((part) => [...part.querySelectorAll(".cell_output")]);
    this.box.append(...this.saved);
    parts.slice(1).forEach((part) => part.remove());
    this.box.dataset.state = "still";
  }

  get request() {
    return { code: this.code, alone: this.kind !== "form" };
  }

  show({ area, attach }) {
    this.area?.remove();
    this.saved.forEach((one) => (one.hidden = true));
    this.box.append((this.area = area));
    this.box.dataset.state = "live";
    this.hasRun = true;
    attach();
  }

  // Python has gone, so its widgets would look alive and do nothing.
  reset() {
    this.area?.remove();
    this.saved.forEach((one) => (one.hidden = false));
    this.box.dataset.state = "still";
    this.hasRun = false;
  }
}

// Its still has a form, whose answer is handed to the real question.
export class Question extends Cell {
  isChecked = false;

  constructor(number, plan, wake) {
    super(number, plan);
    this.form = this.box.querySelector("form");
    this.form.onsubmit = (event) => {
      event.preventDefault();
      this.#say(true);
      wake();
    };
    this.form.oninput = () => this.#say(false);
    this.form.addEventListener("focusout", () => setTimeout(wake, 300)); // after a click on Check
  }

  #say(isChecked) {
    this.isChecked = isChecked;
    const words = isChecked ? "Your answer will be checked as soon as Python is ready." : "";
    this.form.querySelector("[role=status]").textContent = words;
  }

  get request() {
    const fields = [...this.form.querySelectorAll("[data-field]")].filter((one) => one.type !== "radio" || one.checked);
    const answers = Object.fromEntries(fields.filter((one) => one.value).map((one) => [one.dataset.field, one.value]));
    const isUsed = this.isChecked || Object.keys(answers).length;
    return { ...super.request, early: isUsed ? { answers, checked: this.isChecked } : null };
  }

  // Nothing is taken from under a reader's hands.
  get isInUse() {
    const focused = document.activeElement;
    const isReading = this.box.querySelector(".still-question details").open && this.isNear;
    return !this.isChecked && (isReading || (this.form.contains(focused) && (focused.type !== "text" || focused.value !== "")));
  }

  show(outputs) {
    const hadFocus = this.form.contains(document.activeElement);
    super.show(outputs);
    if (hadFocus) this.area.querySelector(this.isChecked ? "button" : "input")?.focus({ preventScroll: true });
    this.form.reset();
    this.#say(false);
  }
}

// One that the reader can edit and run. An edit is kept under the code that it replaces.
export class PythonCell extends Cell {
  constructor(number, plan, { run, kept, keptAs }) {
    super(number, plan);
    const text = { className: "live-code", wrap: "off", spellcheck: false, autocapitalize: "off", ariaLabel: "Python code" };
    this.editor = element("textarea", { ...text, value: kept.get(...keptAs) ?? this.code, hidden: true });
    this.listing = this.box.querySelector(".cell_input > *");
    this.editButton = button("Edit", () => this.#edit().focus());
    this.undoButton = button("Put back the original", () => {
      const own = this.editor.value;
      this.editor.value = this.isEdited ? this.code : this.putAside;
      this.putAside = own;
      this.editor.oninput();
    });
    this.said = element("span", { role: "status" });
    this.listing.after(this.editor, element("div", { className: "live-tools" }, button("Run", run, "main"), this.editButton, this.undoButton, this.said));
    this.listing.onclick = () => getSelection().isCollapsed && this.#edit().focus();
    this.editor.oninput = () => {
      kept.set(keptAs, this.isEdited ? this.editor.value : null);
      this.#fit();
      this.outOfDate();
    };
    this.editor.onkeydown = (event) => {
      if (event.key !== "Enter" || !(event.shiftKey || event.ctrlKey) || event.isComposing) return;
      event.preventDefault();
      run();
    };
    this.#fit();
    if (this.isEdited) this.#edit() && this.outOfDate();
  }

  get isEdited() {
    return this.editor.value !== this.code;
  }

  get request() {
    return { code: this.editor.value };
  }

  #edit() {
    this.listing.hidden = this.editButton.hidden = true;
    this.editor.hidden = false;
    return this.editor;
  }

  #fit() {
    this.editor.rows = this.editor.value.split("\n").length;
    this.undoButton.hidden = !this.isEdited && this.putAside === undefined;
    this.undoButton.textContent = this.isEdited ? "Put back the original" : "Put back my version";
  }

  say(state, words) {
    this.box.dataset.state = state;
    this.said.textContent = words;
  }

  outOfDate() {
    this.hasRun = false;
    const hasOutput = this.area ? this.area.hasChildNodes() : this.saved.length;
    this.say("old", hasOutput ? "The result below is from before your change. Press Run." : "");
  }

  reset() {
    this.hasRun = false;
    if (this.box.dataset.state === "running") this.say("old", "Stopped.");
  }
}
