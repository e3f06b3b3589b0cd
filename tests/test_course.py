"""The committed notebooks: in step with their text, readable with no kernel, and right in their numbers."""

import math
import re

import nbformat
import pytest
from repository import HANDOUT, ROOT, SOLUTION

from uncertainty_kit import authoring, practice
from uncertainty_kit.marking.sections import Section

BUILT = authoring.texts_and_notebooks(ROOT)
CHAPTERS = sorted(ROOT.glob("course/*.ipynb"))
REBUILD = "Run: python run.py build"


def text_of(number):
    (path,) = ROOT.glob(f"course/text/{int(number):02}-*.md")
    return path.read_text(encoding="utf-8")


def without_pixels(notebook):
    for cell in notebook.cells:
        for output in cell.get("outputs", []):
            if "image/png" in output.get("data", {}):
                output.data["image/png"] = ""
    return notebook


@pytest.mark.parametrize("text", BUILT, ids=lambda path: path.stem)
def test_a_notebook_has_not_drifted_from_its_text(text):
    committed, fresh = nbformat.read(BUILT[text], 4), authoring.from_text(text)
    assert [(c.id, c.source, c.metadata) for c in committed.cells] == [
        (c.id, c.source, c.metadata) for c in fresh.cells
    ], REBUILD
    assert without_pixels(committed) == without_pixels(authoring.executed(fresh, BUILT[text].parent)), REBUILD


def test_every_notebook_has_a_text():
    assert {*CHAPTERS, *ROOT.glob("solutions/*/*.ipynb")} == set(BUILT.values())


def test_the_handout_has_not_drifted_and_holds_no_solution():
    assert nbformat.read(HANDOUT, 4) == authoring.handout(SOLUTION.parent), REBUILD
    assert not re.search("SOLUTION|ddof|For the marker", HANDOUT.read_text(encoding="utf-8"))


@pytest.mark.parametrize("chapter", CHAPTERS, ids=lambda path: path.stem)
def test_a_chapter_reads_with_no_kernel(chapter):
    notebook = nbformat.read(chapter, 4)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    pictures = [output for output in outputs if "image/png" in output.get("data", {})]
    assert len(pictures) >= 3 and all(len(picture.metadata["image/png"]["alt"]) > 40 for picture in pictures)
    assert sum("<details>" in output.get("data", {}).get("text/html", "") for output in outputs) >= 6
    assert not [output for output in outputs if output.output_type == "error" or output.get("name") == "stderr"]
    assert "jupyter.widget" not in chapter.read_text(encoding="utf-8")
    assert chapter.stat().st_size < 1_500_000


@pytest.mark.parametrize(
    "path", [*CHAPTERS, HANDOUT, ROOT / "README.md", *ROOT.glob("docs/*.md")], ids=lambda path: path.name
)
def test_links_resolve(path):
    targets = re.findall(r"\]\((?!https?:|#)([\w./-]+)", path.read_text(encoding="utf-8"))
    assert [target for target in targets if not (path.parent / target).exists()] == []


@pytest.mark.parametrize("section", Section)
def test_feedback_points_to_a_real_heading(section):
    parts = re.split(r"^## ", text_of(section.number.partition(".")[0]), flags=re.MULTILINE)
    (part,) = (part for part in parts if part.startswith(section.number + " "))
    assert part.startswith(f"{section.number} {section.title}\n") or f"\n### {section.title}\n" in part


def test_every_practice_question_is_asked_once():
    asked = re.findall(r'practice\.ask\("(.+)"\)', text_of(0) + text_of(9))
    assert sorted(asked) == sorted(practice._EXERCISES)


def test_the_figures_in_the_prose_are_right():
    scatter, tape, divisions, bends = math.sqrt(40 / 9 / 10), 2.5, 0.5 / math.sqrt(3), 10 / math.sqrt(3)
    u_c = math.hypot(scatter, tape, divisions, bends)

    def gain(*rows):
        return 100 * (1 - math.hypot(*rows) / u_c)

    phrases = [
        f"= {math.sqrt(40 / 9):.2f}$ mm",
        f"| √10 | {scatter:.3f} mm |",
        f"| √3 | {divisions:.3f} mm |",
        f"| √3 | {bends:.2f} mm |",
        f"which gives {scatter + tape + divisions + bends:.2f} mm",
        f"the same {u_c:.2f} mm",
        f"claim {2 * u_c:.2f} mm",
        f"5027 mm ± {2 * u_c:.0f} mm",
        f"or {0.00002 * 5017:.4f} mm/°C",
        f"= {0.00002 * 5017 * 2 / math.sqrt(3):.3f} \\text",
        f"gain {gain(scatter / math.sqrt(10), tape, divisions, bends):.1f} %",
        f"gains {gain(scatter, tape / 10, divisions, bends):.0f} %",
        f"to {2 * math.hypot(scatter, tape, divisions, bends / 2):.1f} mm",
    ]
    assert [phrase for phrase in phrases if phrase not in " ".join(text_of(9).split())] == []
    shelf = 2 * math.hypot(math.sqrt(6 / 9 / 10), 0.4, 0.5 / math.sqrt(3), 1.5 / math.sqrt(3))
    assert f"797.0 mm ± {shelf:.1f} mm" in text_of(0)
