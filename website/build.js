// Run by `site` in a scratch folder. It joins live/ into made/, and compiles each zip of Python that it is given.
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { loadPyodide } from "pyodide";

const { metafile } = await build({
  entryPoints: ["live/page.js", "live/worker.js"],
  outdir: "made",
  bundle: true,
  minify: true,
  metafile: true,
  legalComments: "none",
  external: ["node:*", "ws"], // Pyodide asks for these only under Node
  logLevel: "error",
});

const folders = Object.keys(metafile.inputs).map((path) => path.match(/node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/)?.[0]);
const notices = [...new Set(folders)].filter(Boolean).sort().map((folder) => {
  const { name, version, license, homepage = "" } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  return [`${name} ${version} (${license}) ${homepage}`, ...files.map((file) => readFileSync(`${folder}/${file}`, "utf8"))].join("\n\n");
});
writeFileSync("made/licences.txt", ["Each .bin of a Python library is a zip that holds its own licence.", ...notices].join("\n\n----\n\n"));

const names = process.argv.slice(2);
if (names.length) {
  const pyodide = await loadPyodide();
  pyodide.runPython(readFileSync("bytecode.py", "utf8"));
  mkdirSync("compiled");
  for (const name of names) {
    pyodide.FS.writeFile("/source", readFileSync(`source/${name}`));
    pyodide.globals.get("compile_zip")("/source", "/compiled");
    writeFileSync(`compiled/${name}`, pyodide.FS.readFile("/compiled"));
  }
}
