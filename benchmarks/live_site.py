"""The website in Chromium, beside the start of a bare Pyodide from the same server. Every visit is a first visit.

Needs Chromium and npm. PYODIDE may name a folder that holds Pyodide, as for `site --pyodide`.
"""

import shutil
import statistics
import sys
import tempfile
import time
from pathlib import Path

import sweeps
from frames import explorer_calls
from playwright.sync_api import Locator, Page, expect
from timing import compare, report

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT / "tests" / "support"))

from browser import blank_page  # noqa: E402
from site_visitor import PYODIDE, question, served, woken  # noqa: E402

from uncertainty_kit.authoring.site.building import build_site  # noqa: E402
from uncertainty_kit.authoring.site.npm import install_packages  # noqa: E402

START, NEXT, ROUNDS = "course/00-start-here.html", "course/01-measurement-and-doubt.html", 5
WHEN_RIGHT = """cell => new Promise((resolve, reject) => {
    const look = () => cell.textContent.includes("✓ Right.") && resolve(Date.now() / 1000);
    new MutationObserver(look).observe(cell, {childList: true, subtree: true});
    setTimeout(reject, 60000, "The answer was not marked right.");
})"""
BARE = {
    "index.html": "<script>new Worker('worker.js').onmessage = ({ data }) => document.title = data</script>",
    "worker.js": "importScripts('pyodide.js'); loadPyodide().then(python => postMessage(python.runPython('1 + 1')))",
}


class _Sent(dict[Path, float]):
    """When the server began to send each file."""

    def append(self, path: Path) -> None:
        self.setdefault(path, time.time())


def _bare_start(page: Page, address: str) -> float:
    page.goto(address + "bare/", wait_until="commit")
    page.wait_for_function("document.title === '2'")
    return time.time()


def _first_answer(page: Page, address: str) -> float:
    """By the page's own clock, since the explorers' download starts a moment later."""
    page.goto(address + START, wait_until="domcontentloaded")
    cell = question(page, "00-largest-uncertainty")
    page.locator("[data-state]").first.wait_for()
    cell.get_by_label("Your answer").fill("3 mm")
    cell.get_by_role("button", name="Check").click()
    return cell.evaluate(WHEN_RIGHT)


def _first_move(page: Page, address: str, chapter: str = START) -> Locator:
    page.goto(address + chapter, wait_until="domcontentloaded")
    explorer = page.locator("[data-kind=explorer]").first
    explorer.scroll_into_view_if_needed()
    page.wait_for_function("cell => cell.querySelector('.noUi-handle')", arg=explorer.element_handle())
    picture = explorer.locator(".widget-image").element_handle()
    before = picture.get_attribute("src")
    explorer.locator(".noUi-handle").first.press("ArrowRight")
    page.wait_for_function("([picture, before]) => picture.src !== before", arg=[picture, before])
    return explorer


def _first_explorer(page: Page, address: str) -> float:
    _first_move(page, address)
    return time.time()


def _starting(address: str, sent: _Sent) -> None:
    visits = {work: [] for work in (_bare_start, _first_answer, _first_explorer)}
    for _ in range(ROUNDS):
        for work, own in visits.items():
            with blank_page() as page:
                sent.clear()
                start, end = time.time(), work(page, address)
                own.append(
                    (end - start, sum(path.stat().st_size for path, at in sent.copy().items() if at < end) / 1e6)
                )
    bare = statistics.median(seconds for seconds, _ in visits[_bare_start])
    for words, work, ratio, megabytes in (("answer", _first_answer, 2.5, 20), ("explorer", _first_explorer, 3, 30)):
        seconds, sizes = zip(*visits[work], strict=True)
        compare(f"To the first {words}, beside a bare Pyodide", statistics.median(seconds), bare, ratio)
        report("  and the most megabytes that came before it", max(sizes), megabytes)


def _next_chapter(page: Page, address: str, sent: _Sent) -> None:
    _first_move(page, address)
    before = set(sent)
    sent.clear()
    page.goto(address + NEXT)
    woken(page.locator("[data-kind=explorer]").first)
    report("Files that the next chapter downloads again", len(before & set(sent)), 0)


def _dragging(page: Page, address: str) -> None:
    """The frame that is being drawn, and then the newest. Any more would be a queue."""
    explorer = _first_move(page, address)
    track, picture = explorer.locator(".noUi-base").bounding_box(), explorer.locator(".widget-image")
    explorer.locator(".noUi-handle").hover()
    page.mouse.down()
    for side in [1, 0] * 5:
        page.mouse.move(track["x"] + side * track["width"], track["y"], steps=8)
    picture.evaluate(
        "one => { one.late = 0; new MutationObserver(() => one.late++).observe(one, {attributeFilter: ['src']}) }"
    )
    page.mouse.up()
    page.wait_for_timeout(3000)
    report("Frames that come after a long drag has ended", picture.evaluate("one => one.late"), 2)


def _frames(page: Page, address: str) -> None:
    page.goto(address + START)
    cell, pairs = page.locator("[data-kind=python]").first, []
    cell.get_by_role("button", name="Edit").click()
    for at, call in enumerate(explorer_calls()):
        code = f"{Path(sweeps.__file__).read_text(encoding='utf-8')}\nprint('#{at}', seconds_a_frame({call!r}))"
        cell.locator("textarea").fill(code)
        cell.get_by_role("button", name="Run").click()
        expect(output := cell.locator(".live-output")).to_contain_text(f"#{at} ", timeout=120_000)
        pairs.append((float(output.inner_text().split()[-1]), sweeps.seconds_a_frame(call)))
    ratios, ours = [there / here for there, here in pairs], statistics.median(there for there, _ in pairs)
    report(
        f"A frame, beside this Python: median of {len(pairs)} explorers",
        statistics.median(ratios),
        4,
        f"{1000 * ours:.0f} ms",
    )
    report("  and the worst", max(ratios), detail=f"the slowest takes {1000 * max(pairs)[0]:.0f} ms")


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        site, sent = Path(name, "served", "site"), _Sent()
        if why_still := build_site(ROOT, site, PYODIDE).why_still:
            sys.exit(why_still)
        shutil.copytree(install_packages(ROOT, Path(name, "npm"), "--omit=dev") / "pyodide", site / "bare")
        for file, text in BARE.items():
            (site / "bare" / file).write_text(text, encoding="utf-8")
        with served(site, sent) as address:
            _starting(address, sent)
            with blank_page() as page:
                _next_chapter(page, address, sent)
                _dragging(page, address)
                _frames(page, address)
