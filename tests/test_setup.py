"""run.py, the distributions, and the lists of dependencies."""

import importlib.util
import os
import re
import shutil
import subprocess
import sys
import tarfile
import tomllib
import zipfile

import pytest
import yaml
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from repository import PS3, ROOT, run

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]


class TestRunPy:
    """The environment is real. Only the installer, which needs the network, is played by the test."""

    @pytest.fixture
    def launcher(self, tmp_path, monkeypatch):
        for name in ("run.py", "pyproject.toml", "constraints.txt"):
            shutil.copy(ROOT / name, tmp_path)
        spec = importlib.util.spec_from_file_location("launcher", tmp_path / "run.py")
        module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        module.outcomes, module.installs, module.variables, module.settings = [], [], [], ""
        really = module.attempt

        def attempt(command, variables=None):
            if "venv" in command:  # pip would take seconds to add
                return really([*command, "--without-pip"])
            if "install" not in command:
                return (True, module.settings) if "pip" in command else really(command)
            module.installs.append(command)
            module.variables.append(variables)
            outcome = module.outcomes.pop(0) if module.outcomes else True
            if outcome is KeyboardInterrupt:
                raise KeyboardInterrupt
            return outcome, "The installer's words"

        monkeypatch.setattr(module, "attempt", attempt)
        monkeypatch.setattr(module, "hand_over", lambda arguments: arguments)
        monkeypatch.setattr(module.shutil, "which", lambda name: "uv")
        monkeypatch.chdir(tmp_path)
        return module

    def test_it_installs_once_and_then_opens_the_course(self, launcher):
        for _ in range(2):
            assert launcher.main([]) == ["-m", "uncertainty_kit", "lab", str(launcher.ROOT / "my-work")]
        assert launcher.main(["grade", "x"]) == ["-m", "uncertainty_kit", "grade", "x"]
        assert len(launcher.installs) == 1

    def test_the_working_folder_is_beside_run_py_unless_one_is_named(self, launcher):
        for options in (["--update"], ["--update", "--", "--port", "9000"], ["--", "--port", "9000"]):
            assert launcher.main(["lab", *options])[2:] == ["lab", str(launcher.ROOT / "my-work"), *options]
        assert launcher.main(["lab", "--update", "mine"])[2:] == ["lab", "--update", "mine"]

    def test_tests_and_new_dependencies_install_again(self, launcher):
        launcher.main([])
        assert launcher.main(["test", "-q"]) == ["-m", "pytest", "-q"]
        launcher.main([])
        (launcher.ROOT / "constraints.txt").write_text("changed", encoding="utf-8")
        launcher.main([])
        assert [command[-1] for command in launcher.installs] == [".", ".[site,test]", "."]

    def test_new_dependencies_install_from_inside_the_old_environment(self, launcher, monkeypatch):
        launcher.main([])
        (launcher.ROOT / "constraints.txt").write_text("changed", encoding="utf-8")
        monkeypatch.setattr(launcher.sys, "executable", str(launcher.PYTHON))
        assert launcher.main([])[2] == "lab" and launcher.python_works()

    def test_switching_between_commands_installs_only_what_is_missing(self, launcher):
        assert launcher.main(["site", "--out", "x"]) == ["-m", "uncertainty_kit", "site", "--out", "x"]
        for command in ("lab", "site", "test", "site", "lab", "test"):
            launcher.main([command])
        assert [command[-1] for command in launcher.installs] == [".[site]", ".[site,test]"]

    @pytest.mark.parametrize("activated", [False, True])
    def test_with_only_python_pip_fetches_uv(self, launcher, monkeypatch, capsys, activated):
        ours = str(launcher.SCRIPTS / "uv")
        monkeypatch.setattr(launcher.shutil, "which", lambda name: ours if activated else None)
        assert launcher.main([])[2] == "lab"
        fetch, install = launcher.installs
        assert fetch[1:4] == ["-m", "pip", "install"] and fetch[-1].startswith("uv==") and install[0] == ours
        shown = capsys.readouterr()
        assert len(shown.out.splitlines()) <= 4 and "installer's words" not in shown.out + shown.err

    @pytest.mark.parametrize("outcomes", [[False], [True, False]])
    def test_pip_takes_over_if_uv_cannot_be_fetched_or_fails(self, launcher, monkeypatch, capsys, outcomes):
        monkeypatch.setattr(launcher.shutil, "which", lambda name: None)
        launcher.outcomes = list(outcomes)
        assert launcher.main([])[2] == "lab"
        assert launcher.installs[-1][1:3] == ["-m", "pip"] and launcher.installs[-1][-1] == "."
        assert "installer's words" not in "".join(capsys.readouterr())

    def test_uv_goes_where_pip_would_go(self, launcher, monkeypatch):
        monkeypatch.setattr(launcher.shutil, "which", lambda name: None)
        launcher.settings = "\n".join(  # as `pip config list` prints them
            [
                "WARNING: something else",
                ":env:.proxy='http://ann:secret@proxy.invalid:8080'",
                "download.trusted-host='unused.invalid'",
                r"global.cert='C:\\Our firm\\root.pem'",
                r"global.extra-index-url='\nhttps://a.invalid\nhttps://b.invalid'",
                "global.find-links='one two'",
                "global.index-url='https://unused.invalid'",
                "install.index-url='https://mirror.invalid/simple?a=b'",
                "install.no-index='true'",
                "install.proxy='http://unused.invalid'",
            ]
        )
        launcher.main([])
        wanted = {
            "HTTPS_PROXY": "http://ann:secret@proxy.invalid:8080",
            "SSL_CERT_FILE": r"C:\Our firm\root.pem",
            "UV_EXTRA_INDEX_URL": "https://a.invalid https://b.invalid",
            "UV_FIND_LINKS": "one,two",
            "UV_INDEX_URL": "https://mirror.invalid/simple?a=b",
        }
        assert wanted.items() <= launcher.variables[-1].items() and "unused" not in str(launcher.variables)
        assert "--no-index" in launcher.installs[-1] and "secret" not in str(launcher.installs)

    def test_a_failure_shows_the_installers_words_once(self, launcher, capsys):
        launcher.outcomes = [False, False]
        launcher.main([])
        assert capsys.readouterr().err.count("The installer's words") == 1

    def test_ctrl_c_while_the_old_environment_is_deleted(self, launcher, monkeypatch):
        def half_delete(folder, ignore_errors):
            launcher.OURS.unlink()
            (folder / "pyvenv.cfg").unlink()
            raise KeyboardInterrupt

        launcher.main([])
        (launcher.ROOT / "constraints.txt").write_text("changed", encoding="utf-8")
        with monkeypatch.context() as patch:
            patch.setattr(launcher.shutil, "rmtree", half_delete)
            assert "interrupted" in launcher.main([])
        assert launcher.main([])[2] == "lab"

    @pytest.mark.skipif(os.name != "posix", reason="It plays Windows, with signals that Windows cannot send")
    def test_on_windows_ctrl_c_lets_the_program_finish(self):
        program = (
            "import os, signal, sys, time\n"
            "try:\n    os.killpg(0, signal.SIGINT); time.sleep(30)\n"
            "except KeyboardInterrupt:\n    time.sleep(0.6); sys.exit(7)"  # subprocess would kill it after 0.25 s
        )
        windows = (
            "import os, run, signal, sys; signal.signal(signal.SIGINT, signal.default_int_handler); "
            f"run.PYTHON, os.name = sys.executable, 'nt'; sys.exit(run.hand_over(['-c', {program!r}]))"
        )
        assert subprocess.call([sys.executable, "-c", windows], cwd=ROOT, start_new_session=True) == 7

    def test_pip_takes_over_from_uv(self, launcher):
        launcher.outcomes = [False, True]
        assert launcher.main([])[2] == "lab"
        assert launcher.installs[1][1:3] == ["-m", "pip"]

    @pytest.mark.parametrize(
        ("outcomes", "words"), [([False, False], "could not be installed"), ([KeyboardInterrupt], "interrupted")]
    )
    def test_a_broken_install_says_why_and_the_next_run_recovers(self, launcher, outcomes, words):
        launcher.outcomes = list(outcomes)
        assert words in launcher.main([])
        debris = launcher.VENV / "half-written"
        debris.touch()
        assert launcher.main([])[2] == "lab"
        assert not debris.exists() and launcher.python_works()

    def test_a_folder_that_is_not_ours_is_left_alone(self, launcher):
        launcher.VENV.mkdir()
        (launcher.VENV / "thesis.txt").touch()
        assert "in the way" in launcher.main([])
        assert (launcher.VENV / "thesis.txt").exists()


class TestDistributions:
    @pytest.fixture(scope="class")
    @staticmethod
    def built(tmp_path_factory):
        folder = tmp_path_factory.mktemp("dist")
        result = run("hatchling", "build", "--directory", folder)
        assert result.returncode == 0, result.stderr
        return folder

    def test_neither_holds_a_key_or_a_solution(self, built):
        with zipfile.ZipFile(next(built.glob("*.whl"))) as wheel, tarfile.open(next(built.glob("*.tar.gz"))) as sdist:
            files = {name: wheel.read(name) for name in wheel.namelist()}
            files |= {member.name: sdist.extractfile(member).read() for member in sdist if member.isfile()}
        assert sum(name.endswith(f"exercises/{PS3}/{PS3}.ipynb") for name in files) == 2
        assert [name for name in files if re.search(r"solutions/|tests/|checkpoints", name)] == []
        # The authoring code knows nbgrader's markers, and its template is meant to be read.
        secrets = rb"def (best_change|coded_sigma_n|longer_study|who_pays)|For the marker\.\* (The|For)"
        shipped = {name: data for name, data in files.items() if "authoring" not in name}
        assert [name for name, data in shipped.items() if b"BEGIN SOLUTION" in data] == []
        assert [name for name, data in files.items() if re.search(secrets, data)] == []

    def test_the_wheel_carries_the_course(self, built, tmp_path):
        with zipfile.ZipFile(next(built.glob("*.whl"))) as wheel:
            wheel.extractall(tmp_path / "site")
        result = run("uncertainty_kit", "lab", "--", "--version", cwd=tmp_path, PYTHONPATH=str(tmp_path / "site"))
        assert result.returncode == 0, result.stderr
        (tmp_path / "site/uncertainty_kit/_material/course/00-start-here.ipynb").write_text("new", encoding="utf-8")
        result = run("uncertainty_kit", "lab", "--", "--version", cwd=tmp_path, PYTHONPATH=str(tmp_path / "site"))
        assert "A newer version of course/00-start-here.ipynb exists" in result.stdout
        result = run(
            "uncertainty_kit", "present", "9", "--", "--version", cwd=tmp_path, PYTHONPATH=str(tmp_path / "site")
        )
        assert result.returncode == 0 and "Opening 09-your-first-budget" in result.stdout, result.stderr
        assert (tmp_path / "site/uncertainty_kit/lab_config/voila/templates/lesson/deck.css").is_file()
        assert (tmp_path / "site/uncertainty_kit/lab_config/extensions/uncertainty-kit/static/resume.js").is_file()
        copied = {path.relative_to(tmp_path / "my-work") for path in (tmp_path / "my-work").rglob("*.ipynb")}
        assert copied == {
            path.relative_to(ROOT) for path in [*ROOT.glob("course/**/*.ipynb"), *ROOT.glob("exercises/*/*.ipynb")]
        }


def test_the_conda_environment_lists_the_same_dependencies():
    *conda, pip = yaml.safe_load((ROOT / "environment.yml").read_text(encoding="utf-8"))["dependencies"]
    assert re.fullmatch(r"python=3\.\d+", conda[0]) and conda[1] == "pip" and pip == {"pip": ["--editable .[test]"]}
    from_conda = [line for line in PROJECT["dependencies"] if not line.startswith("matplotlib-fontja")]
    assert [line.replace("matplotlib-base", "matplotlib") for line in conda[2:]] == from_conda


def test_the_constraints_pin_every_dependency_and_name_no_index():
    lines = (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines()
    pins = [Requirement(line) for line in lines if not line.startswith("#")]
    assert not any(pin.url for pin in pins)
    for wanted in map(Requirement, [*PROJECT["dependencies"], *PROJECT["optional-dependencies"]["test"]]):
        versions = [next(iter(pin.specifier)).version for pin in pins if pin.name == canonicalize_name(wanted.name)]
        assert versions and all(version in wanted.specifier for version in versions), wanted
