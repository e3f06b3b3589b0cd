"""The website, built once, and read in real Chromium with no network."""

import html
import importlib.util
import os
import re
import shutil
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import unquote, urlsplit

import browser
import nbformat
import pytest
from bs4 import BeautifulSoup
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from repository import ASSIGNMENTS, HANDOUT, PS3, ROOT, SOLUTION, handout_of

from uncertainty_kit import UncertaintyError
from uncertainty_kit.authoring.site import building as site_module
from uncertainty_kit.authoring.site.building import build_site
from uncertainty_kit.authoring.site.notebooks import adapt_for_reading
from uncertainty_kit.authoring.site.npm import install_packages

EQUIPPED = browser.CHROMIUM and shutil.which("npm") and all(map(importlib.util.find_spec, ("myst_nb", "playwright")))
pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not (EQUIPPED or os.environ.get("CI")), reason="needs Chromium, npm and the site extra"),
]
NOTEBOOKS = sorted([*ROOT.glob("course/*.ipynb"), *ROOT.glob("course/templates/*.ipynb")])
PHONE, DESKTOP = {"width": 375, "height": 700}, {"width": 1280, "height": 720}
# axe takes seconds a page, so it reads one of each kind.
AUDITED = ["index.html", "course/09-your-first-budget.html", "course/formula-sheet.html", "docs/files.html"]
SEARCH = "search.html?q=Welch"


def page_of(path):
    return path.relative_to(ROOT).with_suffix(".html").as_posix()


def width_of(image):
    """Sphinx writes it as an attribute or as a style, by version."""
    return int(image.get("width") or re.search(r"width: (\d+)px", image["style"])[1])


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    # In a folder below the server's root, as on GitHub Pages.
    return build_site(ROOT, tmp_path_factory.mktemp("served") / "the-course", ROOT / "nowhere").front_page.parent


@pytest.fixture(scope="module")
def pages(site):
    paths = (path for path in site.rglob("*.html") if "_static" not in path.parts)
    return {path.relative_to(site).as_posix(): BeautifulSoup(path.read_bytes(), "html.parser") for path in paths}


@pytest.fixture(scope="module")
def address(site):
    class Quiet(SimpleHTTPRequestHandler):
        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=site.parent)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{site.name}/"
        server.shutdown()


@pytest.fixture
def page(address):
    """Fails the test if the site asks for anything from elsewhere, lacks a file, or has a script that throws."""
    faults = []
    with browser.blank_page() as page:
        page.set_default_timeout(30_000)
        elsewhere = re.compile(f"^(?!{re.escape(address)})")
        page.route(elsewhere, lambda route: (faults.append(route.request.url), route.abort()))
        page.on("response", lambda response: response.status >= 400 and faults.append(response.url))
        page.on("pageerror", lambda error: faults.append(f"{page.url}: {error}"))
        yield page
    assert faults == []


def visit(page, address):
    page.goto(address)
    page.evaluate("async () => { await window.MathJax?.startup?.promise; await document.fonts.ready }")
    if "?q=" in address:
        page.get_by_text("Search finished").wait_for()
        page.wait_for_load_state("networkidle")


def test_every_page_is_there_and_no_lesson(site, pages):
    assert {page_of(path) for path in [*NOTEBOOKS, *ROOT.glob("docs/*.md")]} <= set(pages)
    assert [path for path in site.rglob("*") if {"lessons", "solutions"} & set(path.relative_to(site).parts)] == []


def test_pictures_and_questions_are_all_kept(pages):
    for path in NOTEBOOKS:
        cells, shown = nbformat.read(path, as_version=4).cells, pages[page_of(path)]
        outputs = [output for cell in cells for output in cell.get("outputs", []) if "data" in output]
        pictures = [output.metadata["image/png"] for output in outputs if "image/png" in output.data]
        assert [(image["alt"], width_of(image)) for image in shown.select(".cell_output img")] == [
            (picture["alt"], picture["width"]) for picture in pictures
        ]
        asked = sum(cell.source.startswith("practice.ask(") for cell in cells)
        assert [fold.text for fold in shown.select("article details:not([open]) summary")] == [
            "Show the solution"
        ] * asked
        assert shown.select(".reading-note a") or not outputs


def test_every_link_and_anchor_resolves(site, pages):
    anchors = {name: {tag["id"] for tag in page.select("[id]")} | {""} for name, page in pages.items()}
    broken = []
    for name, page in pages.items():
        for link in {tag.get("href") or tag.get("src", "") for tag in page.select("[href], [src]")}:
            parts = urlsplit(link)
            if not parts.scheme:
                file = ((site / name).parent / unquote(parts.path)).resolve() if parts.path else site / name
                there = file.is_file() and file.is_relative_to(site)
                if not (there and unquote(parts.fragment) in anchors.get(file.relative_to(site).as_posix(), {""})):
                    broken.append((name, link))
    assert broken == []


def test_nothing_of_a_key_or_a_worked_solution_is_published(site):
    def squeezed(text):
        return re.sub(r"[\W_]+", "", html.unescape(text))

    def text_of(paths):
        return "\n".join(path.read_text(encoding="utf-8", errors="ignore") for path in paths)

    # A line that a chapter or a hand-out has in its own right gives nothing away.
    handouts = (cell.source for name in ASSIGNMENTS for cell in nbformat.read(handout_of(name), as_version=4).cells)
    public = squeezed(text_of(ROOT.glob("course/text/**/*.md")) + "".join(handouts))
    files = [path for path in site.rglob("*") if path.is_file() and path.suffix != ".png"]
    published = text_of(path for path in files if "_static" not in path.parts).replace("\\n", "")
    published = squeezed(re.sub(r"</?[a-z][^<>]*>", "", published))  # highlighting cuts a line of code into spans
    for name in ASSIGNMENTS:
        folder = ROOT / "solutions" / name
        worked = re.findall(r"BEGIN SOLUTION(.*?)END SOLUTION", text_of([folder / f"{name}.md"]), re.DOTALL)
        lines = map(squeezed, "\n".join([*worked, text_of([folder / "key.py"])]).splitlines())
        secrets = [line for line in lines if len(line) > 30 and line not in public]
        assert len(secrets) > 20 and [line for line in secrets if line in published] == []
    private = {path.read_bytes() for path in ROOT.glob("solutions/*/*") if path.is_file()}
    assert [path for path in files if path.read_bytes() in private] == []


def test_maths_is_typeset_and_every_page_fits_a_phone(page, address, pages):
    page.set_viewport_size(PHONE)
    for name, source in pages.items():
        visit(page, address + name)
        found = page.evaluate(
            """() => {
                document.querySelectorAll('article details').forEach(fold => fold.open = true);
                const all = selector => [...document.querySelectorAll(selector)];
                const prose = document.querySelector('article, body').cloneNode(true);
                prose.querySelectorAll('pre, code, script').forEach(code => code.remove());
                return {
                    typeset: all('article .math mjx-container').length,
                    errors: all('mjx-merror, mjx-mtext[style*=red]').map(error => error.textContent),
                    raw: prose.textContent.match(/\\\\[a-z(]+|\\$[^ $]+\\$/g),
                    width: document.documentElement.scrollWidth,
                };
            }"""
        )
        wanted = {"typeset": len(source.select("article .math")), "errors": [], "raw": None, "width": PHONE["width"]}
        assert found == wanted, name
    assert len(pages["course/12-law-of-propagation.html"].select("article .math")) > 20


def test_a_reader_searches_unfolds_and_downloads(page, address):
    visit(page, address)
    with page.expect_download() as download:
        page.get_by_role("link", name="Assignment 3").click()
    assert Path(download.value.path()).read_bytes() == HANDOUT.read_bytes()
    page.get_by_role("button", name="Search").first.click()
    page.keyboard.type("Welch\n")
    page.wait_for_url("**/search.html*")
    page.locator("#search-results a[href*='14-choosing-k']").first.click()
    fold = page.locator("article details").first
    fold.locator("summary").click()
    assert fold.locator("p").first.is_visible()


def test_the_menu_opens_on_a_phone(page, address):
    page.set_viewport_size(PHONE)
    visit(page, address)
    page.locator(".primary-toggle:visible").click()
    page.locator("dialog[open]").get_by_role("link", name="Glossary").click()
    page.wait_for_url("**/glossary.html")


@pytest.mark.parametrize(("scheme", "size"), [("light", PHONE), ("dark", DESKTOP)])
def test_axe_finds_nothing_serious(page, address, tmp_path, scheme, size):
    axe = install_packages(ROOT, tmp_path, "--include=dev") / "axe-core" / "axe.min.js"
    page.emulate_media(color_scheme=scheme, reduced_motion="reduce")
    page.set_viewport_size(size)
    serious = []
    for name in [*AUDITED, SEARCH]:
        visit(page, address + name)
        assert page.locator("html").get_attribute("data-theme") == scheme
        page.evaluate("document.querySelectorAll('article details').forEach(fold => fold.open = true)")
        page.add_script_tag(path=axe)
        for fault in page.evaluate("async () => (await axe.run({resultTypes: ['violations']})).violations"):
            if fault["impact"] in ("serious", "critical"):
                serious.append((name, fault["id"], [node["html"][:120] for node in fault["nodes"][:3]]))
    assert serious == []


def test_two_pictures_from_one_cell_keep_their_own_alt_text():
    def picture(alt):
        return new_output("display_data", {"image/png": ""}, metadata={"image/png": {"alt": alt}})

    cells = [new_markdown_cell("# Title"), new_code_cell("draw()", outputs=[picture("one"), picture("two")])]
    adapt_for_reading(notebook := new_notebook(cells=cells), "index.md")
    found = [(cell.source, cell.metadata.mystnb.image.alt, len(cell.outputs)) for cell in notebook.cells[1:]]
    assert found == [("draw()", "one", 1), ("", "two", 1)]


class TestASmallSite:
    @pytest.fixture
    def root(self, tmp_path, monkeypatch):
        root = tmp_path / "a course"
        shutil.copytree(ROOT / "website", root / "website")
        for path in (HANDOUT, SOLUTION):
            shutil.copytree(path.parent, root / path.parent.relative_to(ROOT))
        (root / "docs").mkdir()
        (root / "website/index.md").write_text("# Front\n\n<!-- contents -->\n\n<!-- assignments -->", encoding="utf-8")
        return root

    def build(self, root, text=""):
        (root / "docs/new.md").write_text(f"# New\n\n{text}\n", encoding="utf-8")
        return build_site(root, root / "out", root / "nowhere").front_page.parent

    def test_links_and_a_second_build(self, root):
        (root / "docs/a form.html").write_text("<p>A form</p>", encoding="utf-8")
        key = f"../solutions/{PS3}/key.py"
        out = self.build(root, f"[form](a%20form.html), [the key]({key}), ![its picture]({key}), `f[0](x)`")
        (paragraph,) = BeautifulSoup((out / "docs/new.html").read_bytes(), "html.parser").select("article p")
        assert paragraph.text == "form, the key, its picture, f[0](x)"
        assert [link["href"] for link in paragraph.select("a")] == ["a%20form.html"]
        assert (out / "docs/a form.html").exists() and not list(out.rglob("key.py"))
        (out / "CNAME").touch()
        with pytest.raises(UncertaintyError, match=r"new\.md.*WARNING.*nowhere"):
            self.build(root, "[a heading](#nowhere)")
        assert (out / "docs/a form.html").exists()
        self.build(root)
        assert (out / "CNAME").exists() and not (out / "docs/a form.html").exists()

    def test_a_link_to_nothing_is_refused(self, root):
        with pytest.raises(UncertaintyError, match=r"new\.md links to gone\.md"):
            self.build(root, "[gone](gone.md)")

    def test_a_hand_out_with_answers_in_it_is_refused(self, root):
        path = root / HANDOUT.relative_to(ROOT)
        path.write_bytes(path.read_bytes().replace(b"student_id = ", b"student_id = 1 + "))
        with pytest.raises(UncertaintyError, match="typed answers"):
            self.build(root)

    def test_a_folder_that_is_not_ours_is_left_alone(self, root):
        for out in (root / "website", root / "website/conf.py", root):
            with pytest.raises(UncertaintyError, match="in the way"):
                build_site(root, out)

    def test_missing_npm_is_named(self, root, monkeypatch):
        monkeypatch.undo()
        monkeypatch.setenv("PATH", "")
        with pytest.raises(UncertaintyError, match="npm is not on your PATH"):
            self.build(root)
