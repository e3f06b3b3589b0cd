// Starts Pyodide, and passes each of the page's requests to uncertainty_kit/browser/kernel.py.
import "pyodide/pyodide.asm.js";
import { loadPyodide } from "pyodide";
import { openDownloads } from "./downloads.js";

const HOME = "/home/learner";
let downloads, kernel, pyodide;

// Pyodide fetches its own parts by name, and is given our packed ones.
function supply(parts) {
  const usual = self.fetch;
  self.fetch = (address, options) => parts[String(address).split("/").pop()]?.() ?? usual(address, options);
}

async function start({ folder }) {
  downloads = await openDownloads((state) => postMessage({ kind: "downloading", ...state }));
  const { first, modules } = downloads.manifest;
  const names = ["wasm", "stdlib", "home", ...first, "numpy", "pint"];
  const [wasm, stdlib, home, ...bundles] = await Promise.all(names.map(downloads.get));
  const unpacked = wasm.stream().pipeThrough(new DecompressionStream("gzip"));
  supply({
    "pyodide.asm.wasm": async () => new Response(unpacked, { headers: { "Content-Type": "application/wasm" } }),
    "python_stdlib.zip": async () => new Response(stdlib),
    "pyodide-lock.json": async () => new Response(JSON.stringify({ info: downloads.manifest.pyodide, packages: {} })),
  });
  pyodide = await loadPyodide({ indexURL: new URL(".", location).href });
  const packages = pyodide.runPython("import site; site.getsitepackages()[0]");
  pyodide.unpackArchive(await home.arrayBuffer(), "zip", { extractDir: HOME });
  for (const bundle of bundles.slice(0, first.length)) {
    pyodide.unpackArchive(await bundle.arrayBuffer(), "zip", { extractDir: packages });
  }
  const fs = { findObject: () => true, readFile: (name) => pyodide.FS.readFile(`${packages}/${name}`) };
  const link = (name) => void pyodide._module.loadDynamicLibrary(name, { global: false, nodelete: true, fs });
  const post = (text, buffers) => postMessage({ ...JSON.parse(text), buffers: buffers.toJs() });
  const { Libraries } = pyodide.pyimport("uncertainty_kit.browser.libraries");
  const libraries = Libraries(pyodide.toPy(modules), packages, downloads.getNow, link);
  kernel = pyodide.pyimport("uncertainty_kit.browser.kernel").Kernel(post, libraries, HOME, folder);
  postMessage({ kind: "done", ok: true });
}

const failed = (reason) => (error) => postMessage({ kind: "failed", reason, detail: String(error) });
addEventListener("unhandledrejection", (event) => failed("crash")(event.reason));

onmessage = ({ data: { buffers = [], ...request } }) => {
  if (request.kind === "start") {
    start(request).catch(failed("download"));
  } else if (request.kind === "fetch") {
    // Beside the queue, so that an answer is checked while a picture's library arrives.
    const say = (kind) => () => postMessage({ kind });
    downloads.get(request.name).then(say("fetched"), say("missing"));
  } else {
    try {
      kernel.handle(JSON.stringify(request), pyodide.toPy(buffers));
    } catch (error) {
      failed("crash")(error);
    }
  }
};
