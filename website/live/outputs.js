// What a cell shows, as elements.
import { element } from "./elements.js";

const WIDGET = "application/vnd.jupyter.widget-view+json";

function shown({ data, buffers }) {
  if ("file" in data) {
    const href = URL.createObjectURL(new Blob(buffers, { type: "application/octet-stream" }));
    return element("a", { href, download: data.file, className: "live-button main" }, `Download ${data.file}`);
  }
  if ("error" in data) return element("pre", { className: "live-error", role: "alert" }, data.error);
  if ("text/html" in data) return element("div", { className: "output text_html", innerHTML: data["text/html"] });
  if ("text/latex" in data && window.MathJax?.typesetPromise) {
    return element("div", { className: "math" }, `\\[${data["text/latex"].replace(/^\$+|\$+$/g, "")}\\]`);
  }
  return element("pre", { className: "stream" in data ? "live-stream" : "" }, data.stream ?? data["text/plain"] ?? "");
}

export function addOutput(area, message) {
  if (area.lastChild && area.lastChild.textContent === message.data.error) return; // each key press may repeat it
  if ("stream" in message.data && area.lastChild?.className === "live-stream") area.lastChild.append(message.data.stream);
  else area.append(shown(message));
  if (message.display_id) area.lastChild.id = message.display_id;
}

// Made off the page. `attach` finishes it, once it is on the page.
export async function outputArea(messages, widgets) {
  const area = element("div", { className: "cell_output live-output" });
  const steps = [];
  for (const message of messages) {
    if (WIDGET in message.data) {
      const [place, attach] = [area.appendChild(element("div")), await widgets.prepare(message.data[WIDGET].model_id)];
      steps.push(() => attach(place));
    } else addOutput(area, message);
  }
  if (area.querySelector(".math")) steps.push(() => window.MathJax.typesetPromise([area]));
  return { area, attach: () => steps.forEach((step) => step()) };
}

export function updateOutput(message) {
  document.getElementById(message.display_id)?.replaceWith(Object.assign(shown(message), { id: message.display_id }));
}
