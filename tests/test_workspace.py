import pytest

from uncertainty_kit import UncertaintyError
from uncertainty_kit.workspace import RECORD, copy_course

CHAPTER = "course/00-start-here.ipynb"


@pytest.fixture
def shipped(tmp_path):
    for name in (CHAPTER, "course/text/00.md", "course/.ipynb_checkpoints/old.ipynb", "solutions/ps3/key.py"):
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
