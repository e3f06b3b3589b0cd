"""Moodle's groups, and what its worksheet says of lateness and drafts.

Right work has 22 automatic marks of 25, which is 88 of the worksheet's 100.
"""

import csv
import io
import zipfile

import pytest
from made_up_class import as_csv, students, write_zip
from marking_desk import Desk, page
from ps3_student import notebook, save, work
from repository import PS3

from uncertainty_kit import UncertaintyError
from uncertainty_kit.classroom.roster import Roster

PEOPLE = A, B, C, D, E = students(5)
GROUPS = {A.id: "Red", B.id: "Red", C.id: "Blue", D.id: "Blue", E.id: "Green"}
RED = f"Red_{E.account}"  # a group's number that is also a student's, in another group
BLUE = "Blue_8"
SUBMITTED, DRAFT = "Submitted for grading", "Draft (not submitted)"
DUE, DOWNLOADED = "2027-01-15 17:00", (2027, 1, 20, 9, 0, 0)
ENGLISH = "Identifier,Full name,ID number,Status,Group,Grade,Maximum Grade,Last modified (submission)"


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)


def right(person):
    return notebook(person.id, work(person.id), "Only the scatter falls.")


def worksheet(statuses=None, groups=GROUPS, header=ENGLISH, modified="-"):
    said = {one.id: SUBMITTED for one in PEOPLE} | (statuses or {})
    rows = [
        [f"Participant {one.account}", one.name, one.id, said[one.id], groups[one.id], "", "100.00", modified]
        for one in PEOPLE
    ]
    return as_csv([header.split(","), *rows]).encode()


def download(desk, typists):
    files = {f"{name}_assignsubmission_file/a.ipynb": (right(one), DOWNLOADED) for name, one in typists.items()}
    return write_zip(desk.folder / "d.zip", files)


def each_their_own(desk, people):
    return download(desk, {f"{one.name}_{one.account}": one for one in people})


def uploaded(desk):
    return [row[5] for row in csv.reader(io.StringIO((desk.out / "upload.csv").read_text("utf-8")))][1:]


def pages(desk):
    with zipfile.ZipFile(desk.out / "feedback.zip") as archive:
        return {name.partition("_assignsubmission")[0]: archive.read(name).decode() for name in archive.namelist()}


@pytest.mark.parametrize("header", [ENGLISH, "Tunniste,Nimi,Numero,Tila,Ryhmä,Arviointi,Maksimi,Muokattu"])
def test_every_member_gets_the_groups_mark(desk, header):
    path = download(desk, {RED: B, BLUE: C})
    assert desk.grade(path, worksheet(header=header)).ran == 2
    red, blue = f"marked: in the group {RED}", f"marked: in the group {BLUE}"
    assert desk.column("status") == {A.id: red, B.id: red, C.id: blue, D.id: blue, E.id: "absent"}
    assert uploaded(desk) == ["88", "88", "88", "88", ""]
    assert set(pages(desk)) == {RED, BLUE} and E.name not in pages(desk)[RED]
    desk.formgrade(RED, 3)
    desk.grade(path)
    assert uploaded(desk) == ["100", "100", "88", "88", ""]
    assert "25 of 25" in pages(desk)[RED] and "25 of 25" in page(desk.out, A.id)


def test_an_outsiders_id_holds_the_group_until_it_is_settled(desk):
    path = download(desk, {RED: E})
    desk.grade(path, worksheet())
    assert desk.column("status")[B.id] == f'held: the id typed is "{E.id}"; in the group {RED}'
    desk.override(f"{A.id},id,{E.id}", f"{B.id},id,{E.id}")
    desk.grade(path)
    assert uploaded(desk) == ["88", "88", "", "", ""]
    desk.override(f"{A.id},id,{E.id}", f"{B.id},id,{B.id}")
    with pytest.raises(UncertaintyError, match=r"Row 3 .* a second id"):
        desk.grade(path)


def test_a_line_about_a_member_comes_before_one_about_the_group(desk):
    path = download(desk, {RED: A, BLUE: C})
    desk.grade(path, worksheet())
    desk.override(f"{RED},penalty,2", f"{B.name},penalty,5", f"{BLUE},score,15", f"{D.id},score,10")
    desk.grade(path)
    assert uploaded(desk) == ["80", "68", "60", "40", ""]
    assert "20 of 25" in pages(desk)[RED] and "17 of 25" not in pages(desk)[RED]
    outcome = desk.grade(download(desk, {RED: A, BLUE: D}))  # other answers, so the scores by hand are set aside
    assert uploaded(desk) == ["80", "68", "88", "88", ""]
    assert sum("is set aside" in notice for notice in outcome.notices) == 2


def test_a_worksheet_that_comes_later_keeps_the_groups_marks(desk):
    path = download(desk, {RED: A})
    desk.grade(path)
    desk.formgrade(RED, 2)
    assert desk.grade(path, worksheet()).ran == 0
    assert uploaded(desk) == ["96", "96", "", "", ""]


def test_a_students_own_notebook_is_kept_apart_from_every_group(desk):
    desk.grade(download(desk, {RED: A}), worksheet())
    desk.formgrade(RED, 3)
    for one in (E, B):
        desk.grade(save(right(one), desk.folder / f"{one.id}.ipynb"))
    assert uploaded(desk) == ["100", "88", "", "", "88"]
    assert set(pages(desk)) == {RED, f"{B.id}.html", f"{E.id}.html"}


def test_a_group_that_is_not_on_the_worksheet_is_not_taken_for_a_student(desk):
    desk.grade(download(desk, {f"Pink_{E.account}": E}), worksheet())
    assert desk.column("status")[f"Pink_{E.account}"] == "held: whoever handed it in is not on the roster"
    assert uploaded(desk) == [""] * 5
    desk.grade(save(right(E), desk.folder / f"{E.id}.ipynb"))
    assert (desk.column("score")[f"Pink_{E.account}"], desk.column("score")[E.id]) == ("", "22")


def test_a_groups_work_that_was_filed_under_a_students_name(desk):
    path = download(desk, {RED: A})
    desk.grade(path, worksheet(header=ENGLISH.replace("Group", "Marker")))  # as when groups were not known
    desk.formgrade(E.id, 3)
    desk.grade(path, worksheet())
    desk.override(f"{E.id},score,5")
    desk.grade(path)
    assert uploaded(desk) == ["100", "100", "", "", "20"]


@pytest.mark.parametrize(("group", "folder"), [("R&D: lab_1", "Ramp;D lab 1"), ("O'Neil / 2", "ONeil  2"), ("7", "7")])
def test_a_groups_name_as_moodle_cleans_it(group, folder):
    roster = Roster(worksheet(groups=GROUPS | {A.id: group}), "the roster", PS3)
    assert roster.members("moodle:3", folder) == roster.people[:1]


def test_an_older_moodle_gives_each_member_a_copy(desk):
    typists = [(A, B), (B, B), (C, E), (D, E)]
    folders = {f"{GROUPS[one.id]}-{one.name}_{one.account}": typist for one, typist in typists}
    desk.grade(download(desk, folders), worksheet())
    assert uploaded(desk) == ["88", "88", "", "", ""]
    assert set(pages(desk)) == set(folders)


def test_a_group_column_does_not_share_out_individual_work(desk):
    folders = {f"{A.name}_{A.account}": A, f"{C.name}_{C.account}": D, f"Participant_{E.account}": E}
    desk.grade(download(desk, folders), worksheet(groups=GROUPS | {A.id: A.name, B.id: A.name}))
    assert list(desk.column("status").values()) == [
        *("marked", "absent", f'held: the id typed is "{D.id}"', "absent", "marked")
    ]


def test_the_worksheet_says_who_was_late_and_what_is_a_draft(desk):
    statuses = {
        B.id: f"{SUBMITTED} - 3 hours 5 mins late - Graded",
        C.id: f"{DRAFT} - 4 days 1 hour late",
        D.id: f"{SUBMITTED} - Extension granted until: Monday, 18 January 2027, 5:00 PM",
    }
    outcome = desk.grade(each_their_own(desk, PEOPLE), worksheet(statuses), due=DUE)
    assert list(desk.column("status").values()) == [
        "marked",
        "marked: late by 3 h",
        "marked: Moodle has it as a draft that was not submitted; late by 4 days",
        *["marked"] * 2,
    ]
    assert uploaded(desk) == ["88"] * 5 and not outcome.notices


@pytest.mark.parametrize(
    ("modified", "after_extension"),
    [
        ("Sunday, 17 January 2027, 8:00 PM", "marked: late by 3 h"),
        ("Sunday, January 17, 2027, 8:00 PM", "marked: late by 3 h"),
        ("17/01/27", "marked"),
    ],
)
def test_an_extension_lifts_the_worksheets_lateness(desk, modified, after_extension):
    path = each_their_own(desk, [A, B])
    desk.grade(path, worksheet(dict.fromkeys([A.id, B.id], f"{SUBMITTED} - 2 days 3 hours late"), modified=modified))
    assert desk.column("status")[A.id] == "marked: late by 2 days"
    desk.override(f"{A.id},due,2027-01-18", f"{B.id},due,2027-01-17T17:00")
    desk.grade(path)
    assert [desk.column("status")[one.id] for one in (A, B)] == ["marked", after_extension]


def test_a_files_time_counts_only_where_the_worksheet_is_not_understood(desk):
    statuses = {B.id: "Zur Bewertung abgegeben", C.id: "Entwurf (nicht abgegeben)", D.id: "No submission"}
    outcome = desk.grade(each_their_own(desk, [A, B, C, D]), worksheet(statuses), due=DUE)
    assert [grade.late for grade in outcome.grades] == ["", *["late by 5 days"] * 3, ""]  # 4 days and 16 hours
    assert ["draft" in grade.status for grade in outcome.grades] == [False, False, True, False, False]
    assert f"dated after --due: {A.id}." in outcome.notices[0]


def test_one_member_of_a_late_group_has_an_extension(desk):
    path = download(desk, {RED: A})
    desk.grade(path, worksheet(dict.fromkeys([A.id, B.id], f"{SUBMITTED} - 30 mins late")))
    desk.override(f"{B.id},due,2027-01-18")
    assert [grade.late for grade in desk.grade(path).grades[:2]] == ["late by 30 min", ""]
    assert "late by 30 min" in pages(desk)[RED]
