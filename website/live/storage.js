// What the browser keeps. Each entry has its own key, so two tabs never write over each other's.
const FORMAT = 1;

export class Kept {
  #prefix;
  #unsaved = new Map();

  constructor(site, onTrouble) {
    this.#prefix = `uncertainty ${FORMAT} ${site} `;
    this.onTrouble = onTrouble;
  }

  #key = (...path) => this.#prefix + JSON.stringify(path);

  get(...path) {
    try {
      return JSON.parse(this.#unsaved.get(this.#key(...path)) ?? localStorage.getItem(this.#key(...path)));
    } catch {
      return null;
    }
  }

  set(path, value) {
    this.#unsaved.set(this.#key(...path), JSON.stringify(value));
    for (const [key, text] of this.#unsaved) {
      try {
        if (text === "null") localStorage.removeItem(key);
        else localStorage.setItem(key, text);
        this.#unsaved.delete(key);
      } catch {
        // There is no room, or the browser forbids it. It is tried again with the next change.
      }
    }
    this.onTrouble(this.#unsaved.size > 0);
  }

  // The sections of progress.json, as far as these keys hold them.
  progress(keys = [...storedKeys(), ...this.#unsaved.keys()]) {
    const sections = {};
    for (const key of keys.filter((one) => one?.startsWith(`${this.#prefix}["progress",`))) {
      const [, section, name] = JSON.parse(key.slice(this.#prefix.length));
      const entry = this.get("progress", section, name);
      if (entry?.time >= 0 && entry.time < 1e12) (sections[section] ??= {})[name] = entry;
    }
    return sections;
  }

  keepProgress(sections) {
    for (const [section, entries] of Object.entries(sections)) {
      for (const [name, entry] of Object.entries(entries)) {
        if (!(this.get("progress", section, name)?.time > entry.time)) this.set(["progress", section, name], entry);
      }
    }
  }
}

function storedKeys() {
  try {
    return Object.keys(localStorage);
  } catch {
    return [];
  }
}
