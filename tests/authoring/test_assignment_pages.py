"""The assignments' forms as pages: on the site, with and without keys, and for a private assignment."""

import json
import re
import shutil
from hashlib import sha256

import browser
import nbformat
import ps3_student
import pytest
import site_visitor
from marking_desk import grades_in
from pendulum_student import SWINGS
from repository import ASSIGNMENTS, HANDOUT, PS3, ROOT, SOLUTION, handout_of, release_quickly, run
from site_visitor import PHONE, PYODIDE, reader, served, unpacked

from uncertainty_kit.authoring.site import building
from uncertainty_kit.marking.key import numbers_code
from uncertainty_kit.marking.variants import Draw

expect = browser.patient_expect()
pytestmark = [pytest.mark.slow, site_visitor.needed, site_visitor.needs_pyodide]
LABELS = {
    "combined_u": "Combined standard uncertainty",
    "effective_dof": "Effective degrees of freedom",
    "expanded_U": "Expanded uncertainty",
    "mean_t": "Mean of t",
    "s_t": "Standard deviation of t",
    "c_L": "Sensitivity to L",
    "c_t": "Sensitivity to t",
}
LAB = "lab2-pendulum"


def give_id(page, student):
    page.get_by_label("Your student id").fill(student)
    page.get_by_role("button", name=re.compile("^(Show my records|Start)$")).click()
    expect(page.get_by_text("Type your student id at the top").first).to_be_hidden()
    if "/lab" not in page.url:
        expect(page.locator("article")).to_contain_text(f"records for {student}")


def fill_in(page, answers):
    for name, text in answers.items():
        if name == "budget":
            for source, *cells in (map(str.strip, line.split(" | ")) for line in text.strip().splitlines()):
                for column, cell in zip(ps3_student.ENTRIES, cells, strict=True):
                    box = page.get_by_label(f"{source}, {column}", exact=True)
                    box.select_option(label=cell) if column == "distribution" else box.fill(cell)
        elif name == "best_change":
            page.get_by_role("button", name=text, exact=True).click()
        else:
            page.get_by_label(LABELS.get(name, name.replace("_", " ").capitalize()), exact=True).fill(text)


def hand_in(page, path):
    page.get_by_role("button", name="Make the file to hand in").click()
    with page.expect_download() as download:
        page.get_by_role("link", name=re.compile("Download .*hand-in.ipynb")).click()
    download.value.save_as(path)
    return path


def score(name, notebook, *options):
    result = run("uncertainty_kit", "grade", name, notebook, "--out", notebook.parent / "out", "--no-run", *options)
    assert result.returncode == 0, result.stderr
    (row,) = grades_in(notebook.parent / "out").values()
    return float(row["score"])


def test_ps3_and_a_lab_on_a_phone_earn_full_marks(site, tmp_path, monkeypatch):
    root = tmp_path / "a course"
    shutil.copytree(ROOT / "website", root / "website", ignore=shutil.ignore_patterns("node_modules"))
    for path in (HANDOUT, SOLUTION, handout_of(LAB), ROOT / "solutions" / LAB / "key.py"):
        shutil.copytree(path.parent, root / path.parent.relative_to(ROOT))
    (root / "website/index.md").write_text("# Front\n\n<!-- contents -->", encoding="utf-8")
    for path in root.glob("exercises/*/*.ipynb"):
        path.write_bytes(re.sub(rb"\]\(\.\./[^)]*\)", b"]", path.read_bytes()))
    monkeypatch.setattr(building, "CACHE", ROOT / building.CACHE)  # which `site` has filled
    built = building.build_site(root, tmp_path / "served" / "keyed", PYODIDE, with_keys=True)
    assert built.marked == [LAB, PS3]
    assert not any(b"BEGIN SOLUTION" in content for content in unpacked(built.front_page.parent).values())

    answers = list(ps3_student.work("ann.lee").items())
    with served(built.front_page.parent) as address, reader(address, **PHONE) as page:
        page.goto(f"{address}exercises/{PS3}/{PS3}.html")
        give_id(page, "ann.lee")
        fill_in(page, dict(answers[:4]))
        page.get_by_role("button", name="Check").nth(2).tap()
        expect(page.get_by_text("So far you have")).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") == 390
        page.reload()
        expect(page.get_by_label("Mean reading")).to_have_value(answers[0][1])
        fill_in(page, dict(answers[4:]))
        page.get_by_label("Your answer").fill('Only the <b>scatter</b> shrinks, "a little".')
        for button in page.get_by_role("button", name="Check").all():
            button.tap()
        expect(page.get_by_text("So far you have").last).to_contain_text("22 of 22 marks")
        expect(page.locator("article table").last).to_contain_text("<b>scatter</b>")
        notebook = hand_in(page, tmp_path / "ann.lee.ipynb")

        page.goto(f"{address}exercises/{LAB}/{LAB}.html")
        assert page.get_by_alt_text("A thread hangs").evaluate("picture => picture.naturalWidth") == 520
        give_id(page, "ann.lee")
        with page.expect_file_chooser() as chooser:
            page.get_by_role("button", name="Or take them from a file").tap()
        log = "Room [°C];Time [s]\n21,0;35,7\n21,2;36,1\n21,1;34,1\n21,0;35,9\n21,3;35,8\n21,1;36,0\n"
        chooser.value.set_files({"name": "log.csv", "mimeType": "text/csv", "buffer": log.encode("cp1252")})
        page.get_by_label("In that file").select_option(label="Column 2: Time [s]")
        expect(page.get_by_text("Read as: 6 readings")).to_be_visible()
        page.get_by_label("Blunder to leave out").fill("34,1")
        fill_in(page, {name: text for name, text in SWINGS.items() if name != "times"})
        for button in page.get_by_role("button", name="Check").all():
            button.tap()
        expect(page.get_by_text("So far you have").last).to_contain_text("19 of 19 marks")
        assert page.evaluate("document.documentElement.scrollWidth") == 390
        lab = hand_in(page, tmp_path / "lab" / "ann.lee.ipynb")
    assert (score(PS3, notebook), score(LAB, lab)) == (22, 19)


def test_every_form_opens_and_marks_nothing_without_keys(page, address):
    for name in (one for one in ASSIGNMENTS if one != LAB):  # which is filled in above
        page.goto(f"{address}exercises/{name}/{name}.html")
        give_id(page, "山田")
        expect(page.get_by_text("There is nothing to hand in yet")).to_be_visible()
        assert page.locator(".live-error, .live-stream").all_inner_texts() == [], name
        is_cut = "label => label.scrollHeight > label.parentElement.clientHeight + 1"
        labels = page.locator(".uk-form :not(.uk-grid) > * > label.widget-label:visible")
        assert labels.evaluate_all(f"all => all.filter({is_cut}).map(label => label.textContent)") == [], name
        assert page.locator("[data-kind=form]:not([data-state=live])").count() == 0
        assert page.get_by_role("button", name="Check").count() == 0


def test_a_students_numbers_are_the_same_in_the_browser(page, address):
    ids = ["山田", "Ｓ1024", "Straße", "İ", *(f"s{place}" for place in range(200))]
    code = f"""
import hashlib, json, pathlib
from uncertainty_kit.marking.key import numbers_code
from uncertainty_kit.marking.variants import Draw
for name in {ASSIGNMENTS}:
    draw = numbers_code(name, json.loads(pathlib.Path(f"../exercises/{{name}}/{{name}}.ipynb").read_bytes())["cells"])
    print(hashlib.sha256(json.dumps([draw(Draw(name, one)) for one in {ids}]).encode()).hexdigest())
"""
    page.goto(f"{address}course/00-start-here.html")
    cell = page.locator("[data-kind=python]").first
    cell.get_by_role("button", name="Edit").click()
    cell.locator("textarea").fill(code)
    cell.get_by_role("button", name="Run").click()
    draws = {name: numbers_code(name, nbformat.read(handout_of(name), 4).cells) for name in ASSIGNMENTS}
    here = [json.dumps([draw(Draw(name, one)) for one in ids]).encode() for name, draw in draws.items()]
    assert cell.locator(".live-output").inner_text().split() == [sha256(one).hexdigest() for one in here]


def test_a_private_assignments_page_has_its_edition_and_no_key(site, tmp_path):
    name, source, out = "week3-torque", tmp_path / "private", tmp_path / "served" / "week3"
    result = run("uncertainty_kit", "new", name, "--from", PS3, "--source", source)
    assert result.returncode == 0, result.stderr
    release_quickly(name, "--source", source, "--edition", "resit", "--page", out, "--pyodide", PYODIDE)
    files = unpacked(out)
    secrets = [line.strip() for line in (source / name / "key.py").read_bytes().splitlines() if len(line) > 90]
    secrets += [b"More clicks shrink only", b"BEGIN SOLUTION"]
    assert len(secrets) > 5 and [one for one in files if any(secret in files[one] for secret in secrets)] == []

    draw = numbers_code(name, nbformat.read(HANDOUT, 4).cells)
    readings = draw(Draw(name, "bo", "resit"))["readings"]
    with served(out) as address, reader(address) as page:
        page.goto(address)
        give_id(page, "bo")
        expect(page.locator("article")).to_contain_text(str(readings))
        fill_in(page, {"mean_reading": f"{sum(readings) / 10:.2f} Nm"})
        assert page.get_by_role("button", name="Check").count() == 0
        notebook = hand_in(page, tmp_path / "bo.ipynb")
        page.evaluate("localStorage.clear()")
        page.reload()
        with page.expect_file_chooser() as chooser:
            page.get_by_role("button", name="Carry on from a file").click()
        chooser.value.set_files(notebook)
        expect(page.get_by_label("Mean reading")).to_have_value(f"{sum(readings) / 10:.2f} Nm")
    assert score(name, notebook, "--source", source, "--edition", "resit") == 1
