"""Pyodide's libraries, from a folder or from a server that stands in for its downloads."""

import hashlib
import json

import pytest
from site_visitor import served

from uncertainty_kit import UncertaintyError
from uncertainty_kit.authoring.site import pyodide
from uncertainty_kit.authoring.site.pyodide import NoPyodide, find_libraries

WHEEL = b"a wheel"


@pytest.fixture
def downloads(tmp_path, monkeypatch):
    folder = tmp_path / "server" / "v1.2"
    folder.mkdir(parents=True)
    (folder / "numpy.whl").write_bytes(WHEEL)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with served(folder) as address:
        monkeypatch.setattr(pyodide, "DOWNLOADS", address.replace("v1.2", "v{version}"))
        yield folder


@pytest.fixture
def find(tmp_path, downloads):
    entry = {"file_name": "numpy.whl", "sha256": hashlib.sha256(WHEEL).hexdigest()}
    lock = tmp_path / "lock.json"
    lock.write_text(json.dumps({"info": {"version": "1.2"}, "packages": {"numpy": entry}}), encoding="utf-8")
    return lambda folder=None: find_libraries(["numpy"], lock, folder, tmp_path / "cache")["numpy"]


def test_it_is_downloaded_once_and_again_if_its_copy_is_spoilt(find, downloads):
    find().write_bytes(b"half a wh")
    assert find().read_bytes() == WHEEL
    (downloads / "numpy.whl").unlink()
    assert find().read_bytes() == WHEEL


@pytest.mark.parametrize("from_a_folder", [False, True])
def test_another_file_is_refused_and_not_kept(find, downloads, tmp_path, from_a_folder):
    (downloads / "numpy.whl").write_bytes(b"<p>Sign in to use this network</p>")
    with pytest.raises(UncertaintyError, match="SHA-256 differs") as refusal:
        find(downloads if from_a_folder else None)
    assert not isinstance(refusal.value, NoPyodide) and not (tmp_path / "cache").exists()


def test_what_cannot_be_had_is_named(find, downloads, tmp_path):
    with pytest.raises(NoPyodide, match=r"does not have numpy\.whl, from Pyodide 1\.2"):
        find(tmp_path)
    (downloads / "numpy.whl").unlink()
    with pytest.raises(NoPyodide, match=r"numpy\.whl could not be downloaded"):
        find()
