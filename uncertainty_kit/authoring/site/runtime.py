"""The folder _live: the page's script, its worker, Python, and the bundles. manifest.json lists them."""

import gzip
import io
import json
import shutil
from collections.abc import Mapping
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from ...browser import bytecode
from ...files.disk import digest, write_whole
from .bundles import Files, bundles, modules_in
from .npm import run_tool

FOLDER = "_live"
_AT_THE_START = ("kit", "widgets")


def _zipped(files: Files, compression: int = ZIP_STORED) -> bytes:
    with ZipFile(content := io.BytesIO(), "w") as archive:
        for name in sorted(files):
            archive.writestr(ZipInfo(name), files[name], compression)
    return content.getvalue()


def _compiled(sources: Mapping[str, bytes], workshop: Path, cache: Path) -> dict[str, bytes]:
    """Each zip with bytecode in place of its source. That takes a minute, so the last of each is kept."""
    compiler = Path(bytecode.__file__).read_bytes()
    pyodide = (workshop / "node_modules" / "pyodide" / "package.json").read_bytes()
    kept = {name: cache / f"{name}@{digest(content, compiler, pyodide)[:16]}.zip" for name, content in sources.items()}
    fresh = {name: sources[name] for name, path in kept.items() if not path.is_file()}
    for name, content in fresh.items():
        write_whole(workshop / "source" / name, content)
    (workshop / "bytecode.py").write_bytes(compiler)
    run_tool("node", ["build.js", *fresh], workshop, "The site's Python and scripts could not be packed.")
    for name in fresh:
        for old in cache.glob(f"{name}@*.zip"):
            old.unlink()
        write_whole(kept[name], (workshop / "compiled" / name).read_bytes())
    return {name: path.read_bytes() for name, path in kept.items()}


def write_runtime(
    website: Path, packages: Path, wheels: Mapping[str, Path], home: Files, cache: Path, html: Path
) -> None:
    """`packages` is npm's folder. `home` has the files of the learner's folder."""
    workshop, pyodide, target = packages.parent, packages / "pyodide", html / FOLDER
    shutil.copytree(website / "live", workshop / "live")
    shutil.copyfile(website / "build.js", workshop / "build.js")
    libraries = bundles(wheels)
    sources = {name: _zipped(files) for name, files in libraries.items()}
    parts = _compiled(sources | {"stdlib": (pyodide / "python_stdlib.zip").read_bytes()}, workshop, cache)
    parts["home"] = _zipped(home, ZIP_DEFLATED)
    # Packed here, because not every server compresses what it sends.
    parts["wasm"] = gzip.compress((pyodide / "pyodide.asm.wasm").read_bytes(), mtime=0)
    shutil.copytree(workshop / "made", target)
    # A name changes with its content, so a browser may keep a file for ever.
    listed = {name: {"file": f"{name}.{digest(one)[:12]}.bin", "size": len(one)} for name, one in parts.items()}
    for name, content in parts.items():
        write_whole(target / str(listed[name]["file"]), content)
    lazy = {name: files for name, files in libraries.items() if name not in _AT_THE_START}
    modules = {module: name for name, files in lazy.items() for module in sorted(modules_in(name, files))}
    about = json.loads((pyodide / "pyodide-lock.json").read_bytes())["info"]
    manifest = {"pyodide": about, "parts": listed, "first": _AT_THE_START, "modules": modules}
    write_whole(target / "manifest.json", json.dumps(manifest, indent=1).encode())
