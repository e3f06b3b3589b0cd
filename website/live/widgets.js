// Jupyter's own widgets, joined to the worker in place of a kernel.
import * as base from "@jupyter-widgets/base";
import { ManagerBase } from "@jupyter-widgets/base-manager";
import * as controls from "@jupyter-widgets/controls";
import { Widget } from "@lumino/widgets";
import "@jupyter-widgets/base/css/index.css";
import "@jupyter-widgets/controls/css/widgets.css";

const MODULES = { "@jupyter-widgets/base": base, "@jupyter-widgets/controls": controls };

// Widgets would call MathJax 2, which the site does not have. Ours hold no TeX.
controls.DescriptionView.prototype.typeset = () => {};

export class Widgets extends ManagerBase {
  #ask;
  #comms = new Map();

  constructor(ask) {
    super();
    this.#ask = ask;
  }

  async loadClass(name, module) {
    return MODULES[module][name];
  }

  receive({ kind, comm_id, data, metadata, buffers }) {
    const views = buffers.map((one) => new DataView(one.buffer, one.byteOffset, one.byteLength));
    const message = { content: { comm_id, data }, metadata, buffers: views };
    if (kind === "comm_open") this.handle_comm_open(this.#open(comm_id), message);
    else this.#comms.get(comm_id)?.[kind](message);
  }

  #open(comm_id) {
    const handlers = {};
    this.#comms.set(comm_id, handlers);
    return {
      comm_id,
      on_msg: (handler) => (handlers.comm_msg = handler),
      on_close: (handler) => (handlers.comm_close = handler),
      close: () => {},
      send: (data, callbacks, _metadata, buffers = []) => {
        this.#ask({ kind: "comm_msg", comm_id, data, buffers });
        // A widget would hold back its last value until Python is idle, and a click on Check could overtake it.
        queueMicrotask(() => callbacks?.iopub?.status?.({ content: { execution_state: "idle" } }));
        return "";
      },
    };
  }

  // Returns what puts the view in a place that is on the page.
  async prepare(id) {
    const view = await this.create_view(await this.get_model(id));
    await whole(view);
    return (place) => Widget.attach(view.luminoWidget, place);
  }
}

async function whole(view) {
  // Jupyter leaves a slider's handle with no name for a screen reader.
  view.$slider?.querySelector(".noUi-handle")?.setAttribute("aria-label", view.model.get("tooltip"));
  await Promise.all((view.children_views?.views ?? []).map(async (child) => whole(await child)));
}
