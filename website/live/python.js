// The page's end of the worker. Requests go one at a time, and in order.
export class Python {
  #worker;
  #queue = [];
  #fetched;

  // `listen` is given every message that is not the end of a request.
  constructor(address, listen) {
    this.#worker = new Worker(address);
    this.#worker.onerror = (event) => listen({ kind: "failed", reason: "download", detail: event.message });
    this.#worker.onmessage = ({ data }) => {
      if (data.kind === "fetched") return this.#fetched();
      if (data.kind !== "done") return listen(data);
      this.#queue.shift().resolve(data.ok);
      if (this.#queue.length) this.#worker.postMessage(this.#queue[0].request);
    };
  }

  ask(request) {
    const last = this.#queue.length > 1 && this.#queue.at(-1);
    // A dragged slider's newest value takes the place of the one that is still waiting.
    if (last && isPlainUpdate(last.request) && isPlainUpdate(request) && last.request.comm_id === request.comm_id) {
      Object.assign(last.request.data.state, request.data.state);
      return last.done;
    }
    const entry = { request };
    entry.done = new Promise((resolve) => (entry.resolve = resolve));
    if (this.#queue.push(entry) === 1) this.#worker.postMessage(request);
    return entry.done;
  }

  fetch(name) {
    this.#worker.postMessage({ kind: "fetch", name });
    return new Promise((resolve) => (this.#fetched = resolve));
  }

  get waiting() {
    return this.#queue.map((entry) => entry.request);
  }

  // The only way to end a loop on a site with no special headers. Whatever was asked is never answered.
  stop() {
    this.#worker.terminate();
    this.#worker.onmessage = this.#worker.onerror = null;
  }
}

const isPlainUpdate = (request) => request.data?.method === "update" && !request.buffers.length;
