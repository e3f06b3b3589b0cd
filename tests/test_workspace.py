import errno
import json
from pathlib import Path

import nbformat
import pytest
from repository import ROOT
from typer.testing import CliRunner

from uncertainty_kit import UncertaintyError, cli, launcher, workspace
from uncertainty_kit.workspace import RECORD, copy_course, newer_files, take_newer

CHAPTER = "course/00-start-here.ipynb"


@pytest.fixture
def shipped(tmp_path):
    for name in (
        CHAPTER,
        "course/text/00.md",
        "course/progress.json",
        "course/.ipynb_checkpoints/old.ipynb",
        "solutions/ps3/key.py",
    ):
        path = tmp_path / "shipped" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(b"first edition")
    return tmp_path / "shipped"


def test_only_chapters_and_exercises_are_copied(shipped, tmp_path):
    assert copy_course(shipped, tmp_path / "mine").added == [CHAPTER]


def test_a_learners_edit_is_kept_and_is_not_news(shipped, tmp_path):
    copy_course(shipped, tmp_path / "mine")
    (tmp_path / "mine" / CHAPTER).write_bytes(b"my notes")
    again = copy_course(shipped, tmp_path / "mine")
    assert (again.added, again.outdated, (tmp_path / "mine" / CHAPTER).read_bytes()) == ([], [], b"my notes")


def test_a_newer_chapter_is_announced_until_the_learner_takes_it(shipped, tmp_path):
    mine = tmp_path / "mine" / CHAPTER
    copy_course(shipped, tmp_path / "mine")
    (shipped / CHAPTER).write_bytes(b"second edition")
    for _ in range(2):
        assert copy_course(shipped, tmp_path / "mine").outdated == [CHAPTER]
    assert mine.read_bytes() == b"first edition"
    mine.rename(mine.with_name("kept.ipynb"))
    assert copy_course(shipped, tmp_path / "mine").outdated == []
    assert mine.read_bytes() == b"second edition"


def test_a_damaged_record_loses_nothing(shipped, tmp_path):
    copy_course(shipped, tmp_path / "mine")
    (tmp_path / "mine" / CHAPTER).write_bytes(b"my notes")
    (tmp_path / "mine" / RECORD).write_bytes(b"\xff{")
    copy_course(shipped, tmp_path / "mine")
    assert (tmp_path / "mine" / CHAPTER).read_bytes() == b"my notes"


def test_the_originals_are_not_a_working_folder(shipped):
    with pytest.raises(UncertaintyError, match="originals"):
        copy_course(shipped, shipped)


def test_a_copied_chapter_has_its_pictures_but_has_plainly_not_been_run(tmp_path):
    copy_course(ROOT, tmp_path)
    mine, original = nbformat.read(tmp_path / CHAPTER, 4), nbformat.read(ROOT / CHAPTER, 4)
    nbformat.validate(mine)
    code = [cell for cell in mine.cells if cell.cell_type == "code"]
    assert {one.get("execution_count") for cell in code for one in (cell, *cell.outputs)} == {None}
    assert [cell.source for cell in mine.cells] == [cell.source for cell in original.cells]
    assert sum("image/png" in one.get("data", {}) for cell in code for one in cell.outputs) >= 3
    assert newer_files(ROOT, tmp_path) == []


def test_a_count_that_is_only_mentioned_in_a_cell_stays(shipped, tmp_path):
    cell = {"source": 'x = {"execution_count": 3}', "execution_count": 3}
    (shipped / CHAPTER).write_text(json.dumps(cell), encoding="utf-8")
    copy_course(shipped, tmp_path / "mine")
    assert json.loads((tmp_path / "mine" / CHAPTER).read_bytes()) == cell | {"execution_count": None}


def test_two_updates_in_one_day_keep_both_old_copies(shipped, tmp_path):
    mine = tmp_path / "mine"
    copy_course(shipped, mine)
    for edition in (b"second", b"third"):
        (mine / CHAPTER).write_bytes(b"my notes before the " + edition)
        (shipped / CHAPTER).write_bytes(edition)
        take_newer(shipped, mine)
        assert (mine / CHAPTER).read_bytes() == edition and newer_files(shipped, mine) == []
    kept = {path.read_bytes() for path in mine.glob(f"old-copies/*/{CHAPTER}")}
    assert kept == {b"my notes before the second", b"my notes before the third"}


def test_a_locked_file_stops_an_update_and_leaves_no_gap(shipped, tmp_path, monkeypatch):
    mine, locked, rename = tmp_path / "mine", "course/01-locked.ipynb", Path.rename
    (shipped / locked).write_bytes(b"first edition")
    copy_course(shipped, mine)
    for name in (CHAPTER, locked):
        (shipped / name).write_bytes(b"second edition")
    monkeypatch.setattr(Path, "rename", lambda path, to: refuse() if "locked" in path.name else rename(path, to))
    with pytest.raises(PermissionError):
        take_newer(shipped, mine)
    assert [(mine / name).read_bytes() for name in (CHAPTER, locked)] == [b"second edition", b"first edition"]
    assert newer_files(shipped, mine) == [locked]


def refuse(*_):
    raise PermissionError(errno.EACCES, "Permission denied")


@pytest.fixture
def lab(shipped, tmp_path, monkeypatch):
    """Returns what it printed, and the command with which it would have started JupyterLab."""
    started = []
    monkeypatch.setattr(workspace, "material_root", lambda: shipped)
    monkeypatch.setattr(launcher, "_hand_over", lambda command, *_: started.append(" ".join(command)) or 0)
    return lambda *words: (CliRunner().invoke(cli.app, ["lab", str(tmp_path / "mine"), *words]).output, started.pop())


def test_lab_updates_only_when_asked(lab, shipped, tmp_path):
    lab()
    (shipped / CHAPTER).write_bytes(b"second edition")
    assert f"A newer version of {CHAPTER} exists" in lab()[0]
    assert (tmp_path / "mine" / CHAPTER).read_bytes() == b"first edition"
    printed, _ = lab("--update")
    assert "old-copies" in printed and "A newer version" not in printed
    assert (tmp_path / "mine" / CHAPTER).read_bytes() == b"second edition"


def test_lab_opens_a_read_only_folder(lab, shipped, tmp_path, monkeypatch):
    lab()
    (tmp_path / "mine" / RECORD).unlink()
    monkeypatch.setattr(workspace, "write_whole", refuse)
    assert "could not" not in lab()[0]
    (shipped / "course/home.ipynb").write_bytes(b"new")
    printed, command = lab()
    assert "It opens as it is" in printed and f"/lab/tree/{CHAPTER}" in command
