"""What a marking folder remembers of each student, between runs."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from ..marking.variants import FIRST_EDITION

SETTINGS = "marking.json"
_UNSAFE_IN_FOLDER_NAME = re.compile(
    r'[\x00-\x1f<>:"/\\|?*\[\]]|^[. ]|[. ]$|^(?=(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))', re.IGNORECASE
)


def folder_name(student: str) -> str:
    """A name that is safe as a folder on any system, and in nbgrader's file patterns.

    >>> folder_name("../a:b"), folder_name("Con"), folder_name("山田")
    ('_._a_b', '_Con', '山田')
    """
    short = student[:100].encode(errors="replace")[:200].decode(errors="ignore")
    return _UNSAFE_IN_FOLDER_NAME.sub("_", short) or "_"


def record_file(root: Path, student: str) -> Path:
    """One file each, so that saving a student costs the same in a class of any size."""
    return root / "records" / f"{student}.json"


@dataclass(frozen=True)
class Slip:
    """One remark of the marker's, with its share of the marks that its line lost."""

    question: str
    label: str
    text: str
    section: str
    mistakes: list[str]
    cost: float


@dataclass
class Result:
    """One notebook, run and marked for the id in it. Whether that id is the student's is decided later.

    `version` is the key's. `work` is a digest of the notebook, and `digests` of each question's answers.
    """

    version: str
    work: str
    edition: str = FIRST_EDITION
    needs_running: bool = False  # and was not run
    limits: str = ""  # those that it ran into, so that raising them runs it again
    typed_ids: list[str] = field(default_factory=list)
    has_answers: bool = False
    answers: dict[str, str] = field(default_factory=dict)  # by variable
    written: dict[str, str] = field(default_factory=dict)  # by question, unless blank
    waiting: dict[str, str] = field(default_factory=dict)  # by question: a note for the person who must mark it
    code: str = ""  # their own, beyond typed answers
    strays: int = 0  # figures that should come from their records, and do not
    digests: dict[str, str] = field(default_factory=dict)
    scores: dict[str, float] = field(default_factory=dict)
    feedback: dict[str, str] = field(default_factory=dict)  # the marker's own HTML
    slips: list[Slip] = field(default_factory=list)
    errors: dict[str, list[str]] = field(default_factory=dict)  # by answer cell
    troubles: list[str] = field(default_factory=list)  # for the status
    paperwork: str = ""  # HTML, made safe


@dataclass
class Record:
    student: str
    # Who the LMS says they are.
    account: str = ""
    lms_name: str = ""
    place: str = ""
    # What they handed in. `note` says what was wrong with a file, and `replaced` holds digests of earlier work.
    received: str = ""
    replaced: list[str] = field(default_factory=list)
    order: list[float] = field(default_factory=list)
    time: float | None = None
    is_late: bool = False
    note: str = ""
    is_alone: bool = False
    anonymous_file: str = ""
    # How it was marked.
    result: Result | None = None
    failure: str = ""
    # The answers to which the gradebook's marks belong, as digests.
    booked_work: str = ""
    booked: dict[str, str] = field(default_factory=dict)

    @classmethod
    def from_json(cls, stored: dict) -> "Record":
        result = stored["result"]
        if result:
            if "version" not in result:  # format 2 called it the edition
                result["version"] = result.pop("edition")
            result = Result(**result | {"slips": [Slip(**slip) for slip in result["slips"]]})
        return cls(**stored | {"result": result})
