"""progress.json survives damage, two notebooks and a newer course, and can be moved."""

import json
import subprocess
import sys

import pytest

from uncertainty_kit import UncertaintyError
from uncertainty_kit.progress import store as storing
from uncertainty_kit.progress.store import Store
from uncertainty_kit.progress.transfer import import_progress

NOT_PROGRESS = [
    *(b"", b"\xff\x00\xfe", b'{"format": 1, "sections": {"practice": {"a": {"ti', b"[]", b"null", b"[" * 100_000),
    *(b'{"cells": []}', b'{"format": "1", "sections": {}}', b'{"format": 1, "sections": {"practice": []}}'),
    *(
        b'{"format": 1, "sections": {"practice": {"a": %s}}}' % entry
        for entry in (b"3", b"{}", b'{"time": "noon"}', b'{"time": NaN}', b'{"time": 1e999}')
    ),
]
each_bad_file = pytest.mark.parametrize("content", NOT_PROGRESS, ids=range(len(NOT_PROGRESS)))


def file_of(sections, version=1):
    return json.dumps({"format": version, "sections": sections}).encode()


def values(folder):
    return {name: entry["value"] for name, entry in Store(folder).section("practice").items()}


@each_bad_file
def test_a_damaged_file_gives_way_to_its_spare_and_is_kept(tmp_path, content):
    Store(tmp_path).put("practice", "a", {"value": 1})
    (tmp_path / "progress.json").write_bytes(content)
    assert values(tmp_path) == {"a": 1} and "spare copy" in Store(tmp_path).warning()
    Store(tmp_path).put("practice", "b", {"value": 2})
    assert values(tmp_path) == {"a": 1, "b": 2} and Store(tmp_path).warning() == ""
    assert [path.read_bytes() for path in tmp_path.glob("progress-damaged-*.json")] == [content]


def test_deleting_the_file_starts_afresh(tmp_path):
    Store(tmp_path).put("practice", "a", {"value": 1})
    (tmp_path / "progress.json").unlink()
    assert values(tmp_path) == {}


def test_two_notebooks_that_write_at_once_keep_all_of_both(tmp_path):
    script = """
import pathlib, sys
from uncertainty_kit.progress.store import Store
store = Store(pathlib.Path(sys.argv[1]))
print(flush=True), input()
for number in range(60):
    store.put("practice", f"{sys.argv[2]}{number}", {"value": number})
"""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
    writers = [subprocess.Popen([sys.executable, "-c", script, tmp_path, name], **pipes) for name in "ab"]
    for writer in writers:
        writer.stdout.readline()
    for writer in writers:
        writer.stdin.write(b"\n")
    for writer in writers:
        writer.communicate()
    assert values(tmp_path) == {f"{name}{number}": number for name in "ab" for number in range(60)}


def test_a_file_of_a_newer_format_is_left_alone(tmp_path):
    (tmp_path / "progress.json").write_bytes(newer := file_of(["a new shape"], version=2))
    (store := Store(tmp_path)).put("practice", "a", {"value": 1})
    assert "newer version" in store.trouble and "newer version" in store.warning()
    assert store.section("practice")["a"]["value"] == 1  # the notebook goes on working
    assert (tmp_path / "progress.json").read_bytes() == newer


def test_a_section_that_we_do_not_know_is_kept(tmp_path):
    (tmp_path / "progress.json").write_bytes(file_of({"badges": {"gold": {"time": 5, "shine": [1]}}}))
    Store(tmp_path).put("practice", "a", {"value": 1})
    assert Store(tmp_path).section("badges") == {"gold": {"time": 5, "shine": [1]}}


def test_a_new_answer_wins_although_the_clock_has_gone_back(tmp_path):
    (tmp_path / "progress.json").write_bytes(file_of({"practice": {"a": {"time": 9e9, "value": 1}}}))
    Store(tmp_path).put("practice", "a", {"value": 2})
    assert values(tmp_path) == {"a": 2}


def test_the_file_never_grows_too_large_to_be_read(tmp_path, monkeypatch):
    monkeypatch.setattr(storing, "MAX_BYTES", 500)
    (store := Store(tmp_path)).put("practice", "a", {"value": 1})
    store.put("practice", "b", {"value": "x" * 500})
    assert "too large" in store.trouble
    store.put("practice", "c", {"value": 3})
    assert values(tmp_path) == {"a": 1, "c": 3}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_an_import_takes_the_newer_of_each_and_keeps_what_it_replaced(tmp_path, encoding):
    def entries(**times):
        return {"practice": {name: {"time": time, "value": time} for name, time in times.items()}}

    (tmp_path / "progress.json").write_bytes(file_of(entries(a=10, b=10, c=10)))
    theirs = file_of(entries(a=5, b=20, d=5)).decode().encode(encoding)
    assert "replaced older answers" in import_progress(Store(tmp_path), theirs)
    assert values(tmp_path) == {"a": 10, "b": 20, "c": 10, "d": 5}
    assert "Nothing changed" in import_progress(Store(tmp_path), theirs)
    (kept,) = tmp_path.glob("progress-before-import-*.json")
    assert json.loads(kept.read_bytes())["sections"] == entries(a=10, b=10, c=10)


@each_bad_file
def test_a_bad_import_changes_nothing(tmp_path, content):
    Store(tmp_path).put("practice", "a", {"value": 1})
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    with pytest.raises(UncertaintyError, match="not a file of progress"):
        import_progress(Store(tmp_path), content)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before
