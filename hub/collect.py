"""Copy each student's notebook for an assignment to FOLDER/STUDENT.ipynb, with its time. Run it as root."""

import argparse
import errno
import os
import stat
import sys
from contextlib import ExitStack
from pathlib import Path

from class_list import CLASS_LIST, HUB, account_of, read_logins

from uncertainty_kit import UncertaintyError
from uncertainty_kit.classroom.intake.downloads import MAX_FILE_BYTES
from uncertainty_kit.files import write_whole
from uncertainty_kit.marking.form.handout import hand_in_name
from uncertainty_kit.workspace import material_root

_CAREFULLY = os.O_RDONLY | os.O_NOFOLLOW | os.O_NONBLOCK  # a pipe would wait for ever


class NothingToCollect(Exception):
    """Its message says why."""


def read_own_file(home: Path, path: Path, owner: int) -> tuple[bytes, int]:
    """Its content, and its time in nanoseconds.

    Root can read the keys and everyone's work, so no link may be followed. Each step is opened from the one
    before and then examined, since a student could swap a path between a check and its use.
    """
    with ExitStack() as opened:
        handle = os.open(home, os.O_RDONLY | os.O_DIRECTORY)
        opened.callback(os.close, handle)
        for part in path.parts:
            handle = os.open(part, _CAREFULLY, dir_fd=handle)
            opened.callback(os.close, handle)
        status = os.fstat(handle)
        if not stat.S_ISREG(status.st_mode) or status.st_uid != owner:  # a hard link keeps its owner
            raise NothingToCollect("it is not an ordinary file of their own")
        with os.fdopen(handle, "rb", closefd=False) as file:
            content = file.read(MAX_FILE_BYTES + 1)
    if len(content) > MAX_FILE_BYTES:
        raise NothingToCollect(f"it is larger than {MAX_FILE_BYTES // 10**6} MB")
    return content, status.st_mtime_ns


def work_of(login: str, path: Path, handout: bytes) -> tuple[bytes, int]:
    if not (account := account_of(login)):
        raise NothingToCollect("they have no account")
    try:
        try:  # the form keeps this up to date, and it is there only if they have used the form
            content, time = read_own_file(Path(account.pw_dir), path.with_name(hand_in_name(path.stem)), account.pw_uid)
        except FileNotFoundError:
            content, time = read_own_file(Path(account.pw_dir), path, account.pw_uid)
    except FileNotFoundError:
        raise NothingToCollect(f"they have no {path.name}") from None
    except OSError as error:
        reason = "it is behind a link" if error.errno == errno.ELOOP else f"it cannot be read ({error.strerror})"
        raise NothingToCollect(reason) from None
    if content == handout:
        raise NothingToCollect("the hand-out is untouched")
    return content, time


def collect(name: str, folder: Path, logins: list[str]) -> None:
    path = Path("exercises", name, f"{name}.ipynb")
    handouts = [root / path for root in (material_root(), HUB) if (root / path).is_file()]
    if not handouts:
        raise UncertaintyError(f"No assignment is called {name}. Give its whole name, such as ps3-first-budget.")
    handout, missing = handouts[0].read_bytes(), []
    folder.mkdir(parents=True, exist_ok=True)
    for login in logins:
        target = folder / f"{login}.ipynb"
        try:
            content, time = work_of(login, path, handout)
        except NothingToCollect as reason:
            missing.append(f"  {login}: {reason}" + ("; the copy collected earlier stays" if target.exists() else ""))
        else:
            write_whole(target, content)
            os.utime(target, ns=(time, time))
    print(f"Collected {len(logins) - len(missing)} of {len(logins)} into {folder}.")
    if missing:
        print("Nothing from:", *missing, sep="\n")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("name", metavar="NAME", help="the assignment, such as ps3-first-budget")
    parser.add_argument("folder", metavar="FOLDER", type=Path, help="a folder for this assignment alone")
    arguments = parser.parse_args()
    os.umask(0o077)  # the copies are as private as the homes that they came from
    try:
        collect(arguments.name, arguments.folder, read_logins(CLASS_LIST))
    except (UncertaintyError, OSError) as error:
        sys.exit(f"Error: {error}")
