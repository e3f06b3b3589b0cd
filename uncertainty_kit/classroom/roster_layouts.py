"""Which column of a roster is which. Headers are localised, so an LMS's export is also known by its shape."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from ..errors import UncertaintyError
from ..marking.variants import normalize_id
from ..messages import listed
from ..quantities.numerals import Marks, split_number
from .intake.senders import CANVAS, MOODLE

_PARTICIPANT = re.compile(r"([^\W\d][^\d]{2,})(\d+)")
_CANVAS_COLUMN = re.compile(r"(.*?)\s?[(（]\d+[)）]", re.DOTALL)
_CANVAS_ID = re.compile(r"^(?=.*(?<![a-z])sis(?![a-z]))(?=.*id)|^integration id$")
_BLACKBOARD_COLUMN = re.compile(r"(.*?)\s?\[[^\]:：]*[:：]\s?([^\]]*)\](?:\s?\|\d+)?", re.DOTALL)
_USERNAMES = {"username", "benutzername", "nom d'utilisateur", "nombre de usuario", "ユーザ名", "ユーザー名"}
_IDS = {
    *("student", "student id", "student number", "id", "id number", "idnumber", "login", "lms user id", "email"),
    *("email address", "e mail", "学籍番号", "学生番号", "idナンバー", "メールアドレス", *_USERNAMES),
}
_NAMES = {"name", "full name", "first name", "last name", "surname", "氏名", "名前", "姓", "名"}
_NOT_IDS = {"status", "group", "marker"}
_GROUPS = {"group", "gruppe", "groupe", "grupo", "groep", "グループ"}
_STATUSES = {"status", "statut", "estado", "ステータス"}
_SCORES = {"score", "grade", "mark", "marks", "評点", "得点"}
Rows = list[list[str]]


@dataclass(frozen=True)
class Layout:
    """Places of columns. `scores` are those that could take the marks, with their titles and their full marks."""

    lms: str
    ids: list[int]
    names: list[int]
    scores: dict[int, tuple[str, str]] = field(default_factory=dict)
    account: int | None = None
    # In Moodle's worksheet. `group` may be another column, if `has_groups` is false.
    status: int | None = None
    modified: int | None = None
    group: int | None = None
    has_groups: bool = False


def number_in(text: str) -> float | None:
    """A mark, as an LMS writes it.

    >>> number_in("12,50"), number_in("1,000.00"), number_in("(read only)")
    (12.5, 1000.0, None)
    """
    try:  # 1,000 and 1.000 are a thousand, but no assignment has 12,500 marks
        number, rest = split_number(text, Marks.BOTH_THOUSANDS if len(text.strip()) == 5 else Marks.BOTH_DECIMAL)
    except UncertaintyError:
        return None
    return None if rest or number < 0 else float(number)


def _words(header: list[str]) -> list[str]:
    return [" ".join(re.split(r"[\s_-]+", normalize_id(name))) for name in header]


def _where(header: list[str], names: set[str]) -> list[int]:
    return [place for place, name in enumerate(_words(header)) if name in names]


def _holds_ids(rows: Rows, column: int) -> bool:
    values = [row[column] for row in rows if row[column]]
    return bool(values) and len(set(values)) > 0.9 * len(values) and all(re.fullmatch(r"[!-~]+", one) for one in values)


def _moodle(header: list[str], rows: Rows) -> Layout | None:
    words, rows = _words(header), [row for row in rows if row[0]]
    if "identifier" in words and "grade" in words:
        account, grade, names = words.index("identifier"), words.index("grade"), _where(header, _NAMES)
        most = words.index("maximum grade") if "maximum grade" in words else None
        if "scale" in words:
            raise UncertaintyError(
                "This Moodle assignment is graded on a scale. Grade it in points, and export it again."
            )
    else:
        most = _maximum_grade(header, rows)
        if most is None:
            return None
        account, grade, names = 0, most - 1, [1]
    known = _where(header, _IDS)
    ids = [at for at in range(len(header)) if at != account and at not in names]
    ids = [at for at in ids if at in known or (at < grade and words[at] not in _NOT_IDS and _holds_ids(rows, at))]
    full = "" if most is None else next((row[most] for row in rows if number_in(row[most])), "")
    if most is not None and rows and not full:
        raise UncertaintyError(f'The roster has no number under "{header[most]}". Export it again.')
    status, modified, group = (
        next(iter(_where(header, one)), None) for one in (_STATUSES, {"last modified (submission)"}, _GROUPS)
    )
    has_groups = group is not None
    if not has_groups and "grade" not in words and grade - 1 not in (*ids, *names):
        group = grade - 1  # its place in any language, which counts only if a folder is named after one of its cells
    ids = [at for at in ids if at != group]
    return Layout(MOODLE, ids, names, {grade: (header[grade], full)}, account, status, modified, group, has_groups)


def _maximum_grade(header: list[str], rows: Rows) -> int | None:
    """In any language, each row starts with one word and a number, and has the same full mark after its grade."""
    prefixes = {found[1] if (found := _PARTICIPANT.fullmatch(row[0])) else "" for row in rows}
    if len(prefixes) != 1 or "" in prefixes or _words(header)[0] in _IDS - {"id"}:
        return None
    full_marks = [
        at
        for at in range(3, len(header) - 1)
        if len({row[at] for row in rows}) == 1 and number_in(rows[0][at])
        if all(not row[at - 1] or number_in(row[at - 1]) is not None for row in rows)
    ]
    return full_marks[-1] if full_marks else None


def _canvas(header: list[str], rows: Rows) -> Layout | None:
    words = _words(header)
    titles = {at: found[1] for at, name in enumerate(header) if (found := _CANVAS_COLUMN.fullmatch(name))}
    account = next(iter(_where(header, {"id"})), None)
    if account is None or not (titles or "sis login id" in words):
        return None
    points = next(
        (row for row in rows if not row[account] and any(number_in(row[at]) is not None for at in titles)), None
    )
    ids = [at for at, name in enumerate(words) if at not in titles and _CANVAS_ID.search(name)]
    scores = {at: (title, points[at] if points else "") for at, title in titles.items()}
    return Layout(CANVAS, ids, _where(header, {"student"}) or list(range(account)), scores, account)


def _blackboard(header: list[str], rows: Rows) -> Layout | None:
    columns = {at: found for at, name in enumerate(header) if (found := _BLACKBOARD_COLUMN.fullmatch(name))}
    if not columns:
        return None
    # A total's heading reads "up to 100".
    scores = {at: (found[1], found[2].split()[0]) for at, found in columns.items() if found[2][:1].isdigit()}
    by_place = [at for at in range(2, min(columns))[:2] if _holds_ids(rows, at)]
    ids = list(dict.fromkeys([*_where(header, _USERNAMES), *by_place, *_where(header, _IDS)]))
    return Layout("blackboard", ids, _where(header, _NAMES)[::-1], scores) if ids else None


def _plain(header: list[str], rows: Rows) -> Layout | None:
    # "Student" may head the names or the ids.
    ids = sorted(_where(header, _IDS), key=lambda at: (not _holds_ids(rows, at), "mail" in header[at].lower()))
    scores = {at: (header[at], "") for at in _where(header, _SCORES)}
    return Layout("", ids, _where(header, _NAMES), scores) if ids else None


_LAYOUTS: list[Callable[[list[str], Rows], Layout | None]] = [_blackboard, _canvas, _moodle, _plain]


def layout_of(header: list[str], rows: Rows) -> Layout | None:
    return next(filter(None, (read(header, rows) for read in _LAYOUTS)), None)


def choose_column(
    layout: Layout, header: list[str], rows: Rows, assignment: str, asked: str, last_time: str
) -> int | None:
    """The column for the marks, given the students' rows. None if the roster is a plain list, to which one is added."""
    titles = {at: normalize_id(title) for at, (title, _) in layout.scores.items()}
    if asked:
        fits = [at for at in titles if normalize_id(asked) in (titles[at], normalize_id(header[at]))]
        fits = fits or [at for at in titles if normalize_id(asked) in normalize_id(header[at])]
    elif not layout.lms and not titles:
        return None
    elif layout.lms in ("", MOODLE):
        fits = list(titles)
    else:
        fits = [at for at in titles if header[at] == last_time] or _likely(titles, rows, assignment)
    if len(fits) == 1:
        return fits[0]
    if not titles:
        raise UncertaintyError(
            "The roster has no column for the marks. Make the assignment in the LMS, and export it again."
        )
    choices = listed([f'"{header[at]}"' for at in titles][:30])
    raise UncertaintyError(
        f"Which column of the roster takes the marks? Give --column with a part of its title. It has {choices}."
    )


def _likely(titles: dict[int, str], rows: Rows, assignment: str) -> list[int]:
    """A wrong guess would overwrite another assignment's marks, so any doubt gives none, or several."""

    def naming(*parts: str) -> list[int]:
        pattern = re.compile(r"(?<![a-z\d])" + r"[\W_]*".join(parts) + r"(?![a-z\d])")
        return [at for at, title in titles.items() if pattern.search(title)]

    parts = re.findall(r"[a-z]+|\d+", assignment.lower())
    if named := naming(*parts):
        return named
    is_numbered = len(parts) > 1 and parts[1].isdigit()
    if is_numbered and (named := naming(*parts[:2])):
        return named + [at for at, title in titles.items() if at not in named and parts[1] in re.findall(r"\d+", title)]
    has_marks = any(number_in(row[at]) is not None for row in rows for at in titles)
    return [] if has_marks or (is_numbered and naming(parts[0], r"\d+")) else list(titles)
