"""gradebook.db as a file: making one, keeping a spare copy, and telling whether it can be used."""

import sqlite3
from contextlib import closing
from pathlib import Path

from alembic.script import ScriptDirectory
from nbgrader import api, dbutil
from sqlalchemy import create_engine, text

from ..errors import UncertaintyError
from ..files.disk import write_whole
from .settings import GRADEBOOK, database_url

SPARE = f"records/{GRADEBOOK}"
SECONDS_TO_WAIT = 5.0


def create_gradebook(root: Path) -> None:
    """Whole or not at all, and without the seconds that nbgrader spends on starting alembic."""
    draft = root / f".{GRADEBOOK}.part"
    draft.unlink(missing_ok=True)
    engine = create_engine(database_url(draft))
    api.Base.metadata.create_all(engine)
    with engine.begin() as connection:
        head = ScriptDirectory(dbutil.ALEMBIC_DIR).get_current_head()
        connection.execute(text("CREATE TABLE alembic_version (version_num VARCHAR(32) NOT NULL)"))
        connection.execute(text("INSERT INTO alembic_version VALUES (:head)"), {"head": head})
    engine.dispose()
    draft.replace(root / GRADEBOOK)


def keep_spare(root: Path) -> None:
    with closing(sqlite3.connect(root / GRADEBOOK)) as database:
        write_whole(root / SPARE, database.serialize())


def is_sound(path: Path) -> bool:
    """False if it is missing or damaged. One that is only out of reach is refused, so that it is not replaced."""
    if not path.is_file():
        return False
    try:
        with closing(sqlite3.connect(path, timeout=SECONDS_TO_WAIT)) as database:
            database.execute("BEGIN IMMEDIATE")
            tables = {name for (name,) in database.execute("SELECT name FROM sqlite_master")}
            return "grade" in tables and database.execute("PRAGMA quick_check").fetchone() == ("ok",)
    except sqlite3.OperationalError as error:
        raise UncertaintyError(
            f"{path} cannot be used: {error}.", advice="Close any program that has it open, and run again."
        ) from None
    except sqlite3.DatabaseError:
        return False
