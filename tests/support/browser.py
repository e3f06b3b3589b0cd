"""Real JupyterLab, started by `uncertainty-kit lab`, in real Chromium."""

import os
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress

import psutil
import pytest

CHROMIUM = os.environ.get("CHROMIUM") or next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
needed = pytest.mark.skipif(not (CHROMIUM or os.environ.get("CI")), reason="Chromium is not on PATH")
KIT = (sys.executable, "-m", "uncertainty_kit")
TOKEN = "for-tests-only"
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def patient_expect():
    """Playwright's own gives up after 5 s, which a busy machine can take over anything."""
    expect = pytest.importorskip("playwright.sync_api").expect
    expect.set_options(timeout=90_000)
    return expect


def _free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def _server(scratch, command, patience, is_killed=False):
    """One that knows none of the user's own Jupyter settings."""
    folders = {name: str(scratch / name) for name in ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "IPYTHONDIR")}
    log = scratch / "lab.log"
    with log.open("wb") as output:
        server = subprocess.Popen(
            command, cwd=scratch, env=os.environ | folders, stdin=subprocess.DEVNULL, stdout=output, stderr=output
        )
    try:
        deadline = time.monotonic() + patience
        while b"is running at" not in log.read_bytes():
            assert server.poll() is None and time.monotonic() < deadline, log.read_text(encoding="utf-8")
            time.sleep(0.2)
        yield
    finally:
        for process in psutil.Process(server.pid).children(recursive=True) if is_killed else ():
            with suppress(psutil.NoSuchProcess):
                process.kill()
        server.terminate()
        try:
            server.wait(10)
        except subprocess.TimeoutExpired:  # Jupyter Server sometimes hangs after it has stopped its kernels
            server.kill()
            server.wait()


@contextmanager
def jupyter_lab(scratch, command=(*KIT, "lab", "my-work"), patience=90, is_killed=False):
    """Yields its address. With `is_killed`, it ends as in a power cut."""
    port = _free_port()
    options = ["--no-browser", "--ip=127.0.0.1", f"--port={port}", f"--IdentityProvider.token={TOKEN}"]
    with _server(scratch, [*command, "--", *options, "--LabApp.expose_app_in_browser=True"], patience, is_killed):
        yield f"http://127.0.0.1:{port}"


@contextmanager
def presented(scratch, lesson, command=KIT):
    port = _free_port()
    with _server(scratch, [*command, "present", lesson, "--", "--no-browser", f"--port={port}"], 90):
        yield f"http://127.0.0.1:{port}"


@contextmanager
def blank_page(width=1280, height=720):
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)
        page = chromium.new_page(viewport={"width": width, "height": height})
        page.set_default_timeout(60_000)
        yield page
        chromium.close()


@contextmanager
def first_page(address, width=1280, height=720):
    """The page that a learner lands on."""
    with blank_page(width, height) as page:
        page.goto(f"{address}/?token={TOKEN}")
        wait_for_kernel(page)
        yield page


def wait_for_kernel(page):
    page.wait_for_function("window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === 'idle'")


def command(page, name, **arguments):
    page.evaluate("async ([name, args]) => { await jupyterapp.commands.execute(name, args) }", [name, arguments])


def open_notebook(page, path):
    command(page, "docmanager:open", path=path)
    page.wait_for_function("path => jupyterapp.shell.currentWidget?.context?.path === path", arg=path)
    wait_for_kernel(page)


def tab_to(page, label):
    """Press Tab until the box, button or link whose label starts with this has the focus."""
    for _ in range(200):
        found = page.evaluate("(document.activeElement.labels?.[0] ?? document.activeElement).textContent")
        if found.strip().startswith(label) and page.evaluate("document.activeElement.tagName") != "DIV":
            return
        page.keyboard.press("Tab")
    raise AssertionError(f"Tab does not reach {label}.")


def panel(page):
    """The notebook in front."""
    return page.locator(f"[id='{page.evaluate('jupyterapp.shell.currentWidget.id')}']")


def scroll_to(page, source):
    """Bring the cell that holds this code into view, and return it."""
    page.evaluate(
        """async source => {
            const notebook = jupyterapp.shell.currentWidget.content;
            const index = notebook.widgets.findIndex(cell => cell.model.sharedModel.source.includes(source));
            notebook.activeCellIndex = index;
            await notebook.scrollToItem(index, 'start');
        }""",
        source,
    )
    return panel(page).locator(".jp-Cell.jp-mod-active")


def press_as_it_moves(button, finger=False, slide=0):
    """The button is pushed down during the press, as by a late reply. Returns whether each click was on it."""
    page = button.page
    button.evaluate("button => { window.heard = []; addEventListener('click', e => heard.push(e.target === button)) }")
    button.hover()
    box = button.bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    touch = page.context.new_cdp_session(page)
    if finger:
        touch.send("Input.dispatchTouchEvent", {"type": "touchStart", "touchPoints": [{"x": x, "y": y}]})
    else:
        page.mouse.down()
    button.evaluate("button => button.style.marginTop = '150px'")
    assert button.bounding_box()["y"] > y
    if finger:
        touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    else:
        page.mouse.move(x, y + slide)
        page.mouse.up()
    page.wait_for_function("heard.length")
    return page.evaluate("heard")
