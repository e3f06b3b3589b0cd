"""The JupyterHub recipe's scripts and configuration, with made-up accounts. Needs neither root nor JupyterHub."""

import csv
import importlib
import os
import re
import shutil
import stat
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from ps3_student import notebook, save, undivided, work
from repository import HANDOUT, PS3, ROOT, run
from tornado.web import HTTPError
from traitlets.config.loader import PyFileConfigLoader

from uncertainty_kit import UncertaintyError

pwd = pytest.importorskip("pwd", reason="the hub needs Unix accounts")
SCRIPTS = ("class_list", "collect", "enrol", "start")
WORK = Path("exercises", PS3, f"{PS3}.ipynb")


@pytest.fixture
def hub(tmp_path, monkeypatch):
    """The scripts, installed as the recipe says, for a class of ann and bob."""
    folder = tmp_path / "hub"
    shutil.copytree(ROOT / "hub", folder, ignore=shutil.ignore_patterns("__pycache__"))
    (folder / "private").mkdir()
    (folder / "private/class.csv").write_text("student,name\nann,Ann Lee\nbob,Bo Chen\n", encoding="utf-8")
    homes = {login: tmp_path / login for login in ("ann", "bob")}
    accounts = {login: SimpleNamespace(pw_dir=str(home), pw_uid=os.getuid()) for login, home in homes.items()}
    for home in homes.values():
        (home / WORK).parent.mkdir(parents=True)
    monkeypatch.setattr(pwd, "getpwnam", accounts.__getitem__)
    monkeypatch.syspath_prepend(folder)
    scripts = {name: importlib.import_module(name) for name in SCRIPTS}
    monkeypatch.setattr(scripts["class_list"], "_PEOPLE", {os.getuid()})
    yield SimpleNamespace(folder=folder, accounts=accounts, out=tmp_path / "out", **homes, **scripts)
    for name in SCRIPTS:
        del sys.modules[name]


def logins(hub, text):
    hub.class_list.CLASS_LIST.write_text(text, encoding="utf-8")
    return hub.class_list.read_logins(hub.class_list.CLASS_LIST)


def configuration(hub):
    return PyFileConfigLoader("jupyterhub_config.py", str(hub.folder)).load_config()


def add_handout(hub, text):
    path = hub.folder / "exercises/coat/coat.ipynb"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")


def test_a_list_from_a_spreadsheet_is_read(hub):
    assert logins(hub, "\ufeffName;Student\r\nLee, Ann;S1001\r\n\r\nBo Chen;b.chen\r\n") == ["s1001", "b.chen"]


@pytest.mark.parametrize("login", ["1001", "../ann", "--system", "ann:x", "ann lee", "a" * 33])
def test_what_cannot_be_a_login_is_refused(hub, login):
    with pytest.raises(UncertaintyError, match="cannot be a login"):
        logins(hub, f"student\n{login}\n")


def test_a_system_account_cannot_be_a_student(hub):
    hub.accounts["daemon"] = SimpleNamespace(pw_uid=os.getuid() + 1)
    with pytest.raises(UncertaintyError, match="system's own"):
        logins(hub, "student\ndaemon\n")


def test_only_new_students_get_an_account_and_a_password(hub, monkeypatch, capsys):
    calls = []
    monkeypatch.setattr("subprocess.run", lambda words, input="", **_: calls.append((words, input)))
    hub.enrol.enrol(["ann", "cy", "di"])
    passwords = dict(csv.reader(capsys.readouterr().out.splitlines()))
    assert list(passwords) == ["cy", "di"] and passwords["cy"] != passwords["di"] and len(passwords["cy"]) >= 16
    (useradd, _), chpasswd, *_ = calls
    assert "--key=HOME_MODE=0700" in useradd and useradd[-1] == "cy"
    assert chpasswd == (["chpasswd"], f"cy:{passwords['cy']}\n")


def test_the_hub_is_for_this_machine_and_the_class_alone(hub):
    c = configuration(hub)
    for url in (c.JupyterHub.bind_url, c.JupyterHub.hub_bind_url, c.ConfigurableHTTPProxy.api_url):
        assert url.startswith("http://127.0.0.1:")
    assert (c.JupyterHub.authenticator_class, c.JupyterHub.spawner_class) == ("pam", "localprocess")
    assert c.Authenticator == {"allowed_users": {"ann", "bob"}, "allow_existing_users": False}
    assert "--MappingKernelManager.transport_encryption=required" in c.Spawner.args
    assert "--VoilaConfiguration.file_denylist=.*" in c.Spawner.args
    c.Spawner.pre_spawn_hook(SimpleNamespace(user=SimpleNamespace(name="ann")))
    with pytest.raises(HTTPError, match="not on the class list"):
        c.Spawner.pre_spawn_hook(SimpleNamespace(user=SimpleNamespace(name="eve")))


def test_the_hub_does_not_start_on_an_empty_list(hub):
    hub.class_list.CLASS_LIST.write_text("student\n", encoding="utf-8")
    with pytest.raises(UncertaintyError):
        configuration(hub)


def test_a_student_lands_on_the_home_page_with_our_settings_and_no_key(hub):
    spawner = configuration(hub).Spawner
    hub.ann.chmod(0o755)
    hub.start.prepare(hub.ann)
    assert Path(spawner.cmd[-1]).samefile(hub.start.__file__)
    assert (hub.ann / spawner.default_url.removeprefix("/lab/tree/")).is_file()
    ours, hubs = spawner.environment["JUPYTER_CONFIG_PATH"].split(":")
    assert Path(ours, "labconfig/page_config.json").is_file() and Path(spawner.environment["PYTHONSTARTUP"]).is_file()
    assert f"--LabApp.extra_labextensions_path={ours}/extensions" in spawner.args
    assert PyFileConfigLoader("nbgrader_config.py", hubs).load_config().KernelManager.transport_encryption == "required"
    assert {path.name for path in hub.ann.iterdir()} == {"course", "exercises", ".uncertainty-kit.json"}
    assert not list(hub.ann.rglob("key.py"))
    assert stat.S_IMODE(hub.ann.stat().st_mode) == 0o700


def test_a_later_login_adds_a_private_handout_and_replaces_nothing(hub):
    hub.start.prepare(hub.ann)
    (hub.ann / WORK).write_text("mine", encoding="utf-8")
    for edition in ("first", "second"):
        add_handout(hub, edition)
        hub.start.prepare(hub.ann)
    assert (hub.ann / WORK).read_text(encoding="utf-8") == "mine"
    assert (hub.ann / "exercises/coat/coat.ipynb").read_text(encoding="utf-8") == "first"


def test_a_file_in_the_way_does_not_lock_a_student_out(hub, capsys):
    (hub.ann / "course").touch()
    hub.start.prepare(hub.ann)
    assert "Not everything" in capsys.readouterr().err


def test_collected_work_is_marked_with_its_time(hub, tmp_path):
    for login, answers, time in (("ann", work, 1_600_000_000), ("bob", undivided, 1_700_000_000)):
        os.utime(save(notebook(login, answers(login)), getattr(hub, login) / WORK), (time, time))
    hub.collect.collect(PS3, hub.out, ["ann", "bob"])
    options = ("--out", tmp_path / "marked", "--roster", hub.class_list.CLASS_LIST, "--due", "2022-01-01")
    result = run("uncertainty_kit", "grade", PS3, hub.out, *options)
    assert result.returncode == 0, result.stderr
    ann, bob = csv.DictReader((tmp_path / "marked/grades.csv").read_text(encoding="utf-8-sig").splitlines())
    assert (ann["status"], ann["score"], bob["score"]) == ("marked", "22", "21")
    assert "late" in bob["status"]


def link_the_folder(path, target):
    path.parent.rmdir()
    path.parent.symlink_to(target.parent)


def make_huge(path, _):
    with path.open("wb") as file:
        file.truncate(10**10)  # sparse, so it takes no room


@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (lambda path, _: None, f"they have no {PS3}.ipynb"),
        (lambda path, _: shutil.copy(HANDOUT, path), "the hand-out is untouched"),
        (Path.symlink_to, "it is behind a link"),
        (link_the_folder, "it is behind a link"),
        (lambda path, _: os.mkfifo(path), "it is not an ordinary file"),
        (lambda path, _: path.mkdir(), "it is not an ordinary file"),
        (lambda path, _: (path.parent.rmdir(), os.mkfifo(path.parent)), "it cannot be read"),
        (make_huge, "it is larger than 50 MB"),
    ],
)
def test_what_is_not_work_is_reported_and_the_rest_collected(hub, capsys, make, reason):
    (hub.bob / WORK).write_text("bob's", encoding="utf-8")
    make(hub.ann / WORK, hub.bob / WORK)
    hub.collect.collect(PS3, hub.out, ["ann", "bob", "cy"])
    said = capsys.readouterr().out
    assert "Collected 1 of 3" in said and f"ann: {reason}" in said and "cy: they have no account" in said
    assert [path.name for path in hub.out.iterdir()] == ["bob.ipynb"]


def test_the_file_that_the_form_made_is_collected_before_the_notebook(hub):
    hub.start.prepare(hub.ann)
    (hub.ann / WORK).with_stem(f"{PS3}-hand-in").write_text("by form", encoding="utf-8")
    hub.collect.collect(PS3, hub.out, ["ann"])
    assert (hub.out / "ann.ipynb").read_text(encoding="utf-8") == "by form"


def test_a_file_that_someone_else_owns_is_not_collected(hub):
    (hub.ann / WORK).write_text("a hard link to the key", encoding="utf-8")
    hub.accounts["ann"].pw_uid += 1
    hub.collect.collect(PS3, hub.out, ["ann"])
    assert not list(hub.out.iterdir())


def test_work_that_is_deleted_after_collection_is_kept(hub, capsys):
    add_handout(hub, "blank")
    path = save({"worked": True}, hub.ann / "exercises/coat/coat.ipynb")
    hub.collect.collect("coat", hub.out, ["ann"])
    path.unlink()
    hub.collect.collect("coat", hub.out, ["ann"])
    assert (hub.out / "ann.ipynb").is_file() and "collected earlier stays" in capsys.readouterr().out


def test_a_mistyped_assignment_is_refused(hub):
    with pytest.raises(UncertaintyError, match="No assignment is called ps3"):
        hub.collect.collect("ps3", hub.out, ["ann"])


def test_the_recipe_names_only_scripts_that_exist():
    named = set(re.findall(r"/srv/uncertainty/(\w+\.py)", (ROOT / "docs/hub.md").read_text(encoding="utf-8")))
    assert named and named <= {path.name for path in (ROOT / "hub").iterdir()}
