"""The website, built once for all of pytest's workers, and read in real Chromium with other hosts blocked."""

import gzip
import importlib.util
import io
import os
import re
import shutil
import threading
import zipfile
from contextlib import contextmanager
from pathlib import Path

import browser
import filelock
import pytest
from repository import ROOT

from uncertainty_kit.authoring.site.building import build_site
from uncertainty_kit.authoring.site.serving import server_for

_EQUIPPED = browser.CHROMIUM and shutil.which("npm") and all(map(importlib.util.find_spec, ("myst_nb", "playwright")))
PYODIDE = Path(os.environ["PYODIDE"]).resolve() if os.environ.get("PYODIDE") else None
NO_PYODIDE = ROOT / "tests" / "support"  # a folder without it, so that no test reaches for its downloads
needed = pytest.mark.skipif(not (_EQUIPPED or os.environ.get("CI")), reason="needs Chromium, npm and the site extra")
needs_pyodide = pytest.mark.skipif(not PYODIDE, reason="PYODIDE does not name a folder that holds Pyodide")
PHONE = {"viewport": {"width": 390, "height": 800}, "has_touch": True, "is_mobile": True}


def built_once(tmp_path_factory):
    """With no keys. It is in a folder below the server's root, as on GitHub Pages."""
    run = tmp_path_factory.getbasetemp()
    out = (run.parent if "PYTEST_XDIST_WORKER" in os.environ else run) / "served" / "the-course"
    with filelock.FileLock(out.parent.with_suffix(".lock")):
        if not out.exists():
            assert bool(build_site(ROOT, out, PYODIDE or NO_PYODIDE).why_still) == (not PYODIDE)
    return out


@contextmanager
def served(folder, sent=None):
    """Yields its address. `sent` is given each file that is asked for."""
    with server_for(folder.parent, port=0) as server:
        if sent is not None:

            class Noting(server.RequestHandlerClass.func):
                def copyfile(self, source, output):
                    sent.append(Path(source.name))
                    super().copyfile(source, output)

            server.RequestHandlerClass = lambda *request: Noting(*request, directory=folder.parent)
        server.handle_error = lambda *_: None  # a page that is left breaks off its downloads
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{folder.name}/"
        server.shutdown()


@contextmanager
def reader(address, **device):
    """A page that fails the test if the site asks for anything from elsewhere, lacks a file, or throws."""
    faults = []
    with browser.blank_page() as blank:
        context = blank.context.browser.new_context(**device)
        context.set_default_timeout(90_000)
        elsewhere = re.compile(f"^(?!(blob:)?{re.escape(address.rsplit('/', 2)[0])}/)")
        context.route(elsewhere, lambda route: (faults.append(route.request.url), route.abort()))
        context.on("response", lambda response: response.status >= 400 and faults.append(response.url))
        context.on("request", lambda request: request.method != "GET" and faults.append(request.url))
        context.on("weberror", lambda error: faults.append(f"{error.page.url}: {error.error}"))
        yield context.new_page()
    assert faults == []


def woken(cell):
    """A question or an explorer, brought into view and to life."""
    cell.scroll_into_view_if_needed()
    cell.locator(".live-output").wait_for()
    return cell


def question(page, name):
    return page.locator(".cell", has=page.locator(f"[id='question-{name}']"))


def unpacked(folder):
    """Every file that is published, and every file inside one, by name."""
    files = {}
    for path in filter(Path.is_file, folder.rglob("*")):
        name, content = path.relative_to(folder).as_posix(), path.read_bytes()
        if zipfile.is_zipfile(io.BytesIO(content)) and path.suffix in (".bin", ".zip"):
            with zipfile.ZipFile(path) as archive:
                files |= {f"{name}/{one}": archive.read(one) for one in archive.namelist()}
        else:
            files[name] = gzip.decompress(content) if path.suffix == ".bin" else content
    return files
