"""From each LMS's download and roster to its upload."""

import csv
import io
import json
import unicodedata
import zipfile

import nbformat
import pytest
from hypothesis import given
from hypothesis import strategies as st
from made_up_class import as_csv, blackboard_roster, canvas_roster, moodle_roster, students, write_zip
from marking_desk import Desk, cell, page
from ps3_student import notebook, save, work
from repository import HANDOUT, PS3, handout_of

from uncertainty_kit import UncertaintyError
from uncertainty_kit.classroom.intake import downloads
from uncertainty_kit.classroom.intake.senders import find_senders
from uncertainty_kit.classroom.roster import Roster
from uncertainty_kit.files.tables.csv_writing import filled
from uncertainty_kit.files.tables.grids import lone_grid

PEOPLE = A, B, C, D, E, F = students(6)  # the first has slipped twice, and scores 20
DUE = "2027-01-15 17:00"
LATE = (2027, 1, 15, 20, 0, 0)


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)


def right(person):
    return notebook(person.id, work(person.id))


def zipped(files):
    return write_zip(io.BytesIO(), files).getvalue()


def test_moodle(desk):
    files = {
        f"{A.moodle_folder()}/{PS3}.ipynb": A.notebook(),
        f"__MACOSX/{A.moodle_folder()}/._{PS3}.ipynb": b"\0\5",
        f"{A.moodle_folder()}/.ipynb_checkpoints/{PS3}-checkpoint.ipynb": right(A),
        f"{B.moodle_folder()}_/宿題.ipynb.json": (right(B), LATE),
        f"{B.moodle_folder()}_/{PS3}.ipynb": (nbformat.read(HANDOUT, 4), LATE),
        f"{C.moodle_folder()}_work.zip": zipped({"w/renamed.ipynb": right(C), "__MACOSX/w/._renamed.ipynb": b"x"}),
        f"{D.moodle_folder()}/{PS3}.ipynb": right(F),
        f"{E.moodle_folder()}/wrong.ipynb": nbformat.read(handout_of("ps1-readings"), 4),
    }
    roster = moodle_roster(PEOPLE)
    desk.grade(write_zip(desk.folder / "d.zip", files), roster, due=DUE)
    assert desk.column("status") == {
        A.id: "marked",
        B.id: "marked: late by 3 h",
        C.id: "marked",
        D.id: 'held: the id typed is "s1005"',
        E.id: f"unreadable: it is a copy of ps1-readings, not of {PS3}",
        F.id: "absent",
    }
    for score in (b"80", b"88", b"88"):
        roster = roster.replace(b"Submitted,,", b"Submitted," + score + b",", 1)
    assert (desk.out / "upload.csv").read_bytes() == roster
    with zipfile.ZipFile(desk.out / "feedback.zip") as pages:
        assert pages.namelist()[:3] == [
            f"{A.moodle_folder()}/{PS3}-feedback.html",
            f"{B.moodle_folder()}_/{PS3}-feedback.html",
            f"{C.moodle_folder()}_{PS3}-feedback.html",
        ]
        assert f"Feedback for {B.id}" in pages.read(pages.namelist()[1]).decode() and len(pages.namelist()) == 5

    # The roster and the due date are remembered, and work that comes by email joins the rest.
    desk.override(f"{B.id},due,2027-01-15", f"{E.id},score,12.5,on paper")
    desk.grade(save(right(F), desk.folder / "u5.ipynb"))
    assert [row[5] for row in csv.reader(io.StringIO((desk.out / "upload.csv").read_text("utf-8")))][1:] == [
        *("80", "88", "88", "", "50", "88")
    ]
    assert desk.column("status")[B.id] == "marked"
    assert f"{F.moodle_folder()}/{PS3}-feedback.html" in zipfile.ZipFile(desk.out / "feedback.zip").namelist()


def test_canvas(desk):
    files = {
        f"abaraada_{A.account}_1000_final_2_v3.ipynb": right(A),
        f"abaraada_{A.account}_999_{PS3}.ipynb": A.notebook(),
        f"backerbram_LATE_{B.account}_7_{PS3}-1.ipynb": notebook("U1", work("u1")),
        f"_{C.account}_8_{PS3}.ipynb": right(C),
        f"_{C.account}_9_{PS3}.ipynb": b'{"cells": [',
        f"LATE_anon_x7Qp2_10_{PS3}.ipynb": right(D),
        f"stranger_5_11_{PS3}.ipynb": notebook("zed", work("zed")),
    }
    roster = canvas_roster(PEOPLE).replace(b"u5,Lab A,7.50,", b"u5,Lab A,7.50,EX")
    outcome = desk.grade(write_zip(desk.folder / "submissions.zip", files), roster)
    assert desk.column("status") == {
        "anon_x7Qp2": "marked: late",
        A.id: "marked",
        B.id: "marked: late",
        C.id: "marked: a later file was passed over, as it is not a Jupyter notebook, or it was cut short",
        E.id: "absent",
        F.id: "absent",
        "stranger_5": "held: whoever handed it in is not on the roster",
    }
    before, after = (
        list(csv.reader(io.StringIO(one.decode()))) for one in (roster, (desk.out / "upload.csv").read_bytes())
    )
    marks = ["PS 3 (502)", "50.00", "44", "44", "44", "44", "", "EX"]
    assert after == [[*row[:5], mark] for row, mark in zip(before, marks, strict=True)]  # and no other assignment's
    assert "keeps: s1005" in outcome.notices[-1]
    assert f"abaraada_{A.account}_1000_{PS3}-feedback.html" in zipfile.ZipFile(desk.out / "feedback.zip").namelist()


def test_canvass_test_student_links_and_hidden_marks(desk):
    files = {f"a_{A.account}_1_{PS3}.ipynb": right(A), f"b_{B.account}_link.html": b"<html>"}
    roster = canvas_roster([A, B, C]).replace(b"7.50,,", b"7.50,N/A,") + b'"Student, Test",9,,0a1b,Lab A,,,\n'
    notices = " ".join(desk.grade(write_zip(desk.folder / "submissions.zip", files), roster).notices)
    assert {name: status.split(":")[0] for name, status in desk.column("status").items()} == {
        A.id: "marked",
        B.id: "unreadable",
        C.id: "absent",
    }
    assert "until you post the assignment" in notices and "has a mark" not in notices


def test_an_instructor_hears_what_moodle_and_blackboard_will_do(desk):
    desk.hand_in(**{A.id: right(B)})
    assert (
        "keep their old mark there: s1000"
        in desk.grade(roster=moodle_roster([A]).replace(b",,100", b",70,100")).notices[-1]
    )
    roster = blackboard_roster([A]).decode("utf-16").replace("10 Score] |9", "10 Percentage] |9").encode("utf-16")
    assert "as a percentage" in desk.grade(roster=roster).notices[-1]


def test_marks_saved_under_another_name_are_pointed_out(desk):
    desk.hand_in(**{A.id: right(A)})
    desk.grade()
    desk.sheet.with_stem("q7-foreman (1)").write_bytes(desk.sheet.read_bytes())
    assert ["q7-foreman (1).xlsx was not read" in notice for notice in desk.grade().notices] == [True]


def test_blackboard(desk):
    def name(person, time, file):
        return f"First_budget_u_{person.number}_attempt_2027-01-{time}-00-00{file}"

    files = {
        name(A, "16-09", "_b.ipynb"): right(A),
        name(A, "14-09", "_a.ipynb"): A.notebook(),
        name(A, "14-09", ".txt"): b"Name: Ada",
        name(B, "15-17", "_a.ipynb"): notebook("u_1", work("u_1")),
        name(C, "14-09", ".txt"): b"Name: Chloe",
    }
    roster = blackboard_roster(PEOPLE[:3])
    desk.grade(write_zip(desk.folder / "gradebook.zip", files), roster, due=DUE)
    assert desk.column("status") == {
        "u_0": "marked: late by 16 h",
        "u_1": "marked",
        "u_2": "unreadable: there is no notebook",
    }
    expected = roster.decode("utf-16").replace("Needs Grading", "8.8", 2).replace("Needs Grading", "")
    assert (desk.out / "upload.csv").read_bytes() == expected.encode("utf-16")


def test_a_roster_that_comes_later_keeps_the_marks_and_checks_the_ids(desk):
    files = {f"{A.moodle_folder()}/a.ipynb": right(A), f"{B.moodle_folder()}/a.ipynb": right(C)}
    download = write_zip(desk.folder / "d.zip", files)
    assert "For 2 of the students, the id typed could not be checked" in desk.grade(download).notices[0]
    desk.formgrade("Ada Abara_70000", 3)
    assert desk.grade(download, moodle_roster(PEOPLE[:2])).ran == 0
    assert desk.column("score") == {"Ada Abara_70000": "25", "Bram Bäcker_70001": ""}


def test_a_corrected_roster_sends_each_mark_and_page_to_the_right_person(desk):
    download = write_zip(desk.folder / "d.zip", {f"x_{one.account}_1_a.ipynb": one.notebook() for one in (A, D)})
    swapped = canvas_roster([A, D]).replace(b"s1000", b"?").replace(b"s1003", b"s1000").replace(b"?", b"s1003")
    desk.grade(download, swapped)
    desk.grade(download, canvas_roster([A, D]))
    assert desk.column("status")[D.id] == "marked: this is now s1000 on the roster"
    assert b"<b>20 of 25</b>" in zipfile.ZipFile(desk.out / "feedback.zip").read(f"x_{A.account}_1_{PS3}-feedback.html")
    desk.override("s1000,penalty,5")
    with pytest.raises(UncertaintyError, match="is Ada Abara, Jr on the roster, but Dmitri"):
        desk.grade(download)
    desk.override("u0,penalty,5")
    desk.grade(download)
    assert [line.split(",")[-1] for line in (desk.out / "upload.csv").read_text("utf-8").splitlines()[2:]] == [
        "30",
        "42",
    ]


def test_a_score_for_a_stranger_does_not_go_to_the_owner_of_the_id(desk):
    desk.hand_in(stranger=right(A))
    desk.grade(roster=moodle_roster([A]))
    desk.override("stranger,score,5")
    desk.grade()
    assert desk.column("score") == {A.id: "", "stranger": "5"}
    assert (desk.out / "upload.csv").read_bytes() == moodle_roster([A])
    desk.override(f"stranger,id,{A.id}")
    desk.grade()
    assert desk.column("status") == {"stranger": "marked: counted as s1000 on the roster"}


@pytest.mark.parametrize(
    ("first", "then", "roster"),
    [
        ("anon_x{0}y_1_a.ipynb", "name_7000{0}_1_a.ipynb", canvas_roster),
        ("s100{0}.ipynb", ". Singh_7000{0}_assignsubmission_file/a.ipynb", moodle_roster),
        (*["PS_u_{0}_attempt_2027-01-14-09-00-00_a.ipynb"] * 2, blackboard_roster),
    ],
)
def test_the_same_work_under_a_better_name_keeps_its_marks(desk, first, then, roster):
    def download(pattern):
        return write_zip(desk.folder / "d.zip", {pattern.format(one.number): right(one) for one in (A, B)})

    desk.grade(download(first))
    desk.formgrade(min(desk.column("score")), 3)
    if roster is moodle_roster:
        desk.grade(download(then))
    for _ in range(2):
        desk.grade(download(then), roster([A, B]))
        assert list(desk.column("score").values()) == ["25", "22"]


def test_an_earlier_attempt_never_replaces_a_later_one(desk):
    for attachment, worked in ((200, right(A)), (100, A.notebook())):
        desk.grade(write_zip(desk.folder / "d.zip", {f"ada_7_{attachment}_a.ipynb": worked}))
    assert desk.column("score") == {"ada_7": "22"}


def test_two_lone_notebooks_with_one_name_are_two_students(desk):
    for one in (A, D):
        desk.grade(save(one.notebook(), desk.folder / one.id / "PS3.ipynb"))
    assert desk.column("score") == {"PS3": "20", D.id: "21"}


def test_nbgraders_layout_and_its_timestamps(desk):
    for student, stamp in (("ada", "2027-01-15 16:59:59.5 UTC"), ("ben", "2027-01-18 17:00:00.0 UTC")):
        path = save(notebook(student, work(student)), desk.inbox / "submitted" / student / PS3 / "renamed.ipynb")
        path.with_name("timestamp.txt").write_text(stamp, encoding="utf-8")
    save(nbformat.v4.new_notebook(), desk.inbox / "submitted" / "cat" / PS3 / f"{PS3}.ipynb")
    save(nbformat.v4.new_notebook(), desk.inbox / "submitted" / "dan" / "ps1" / "ps1.ipynb")
    save(notebook("key", None), desk.inbox / "solutions" / PS3 / f"{PS3}.ipynb")
    desk.grade(roster=b"student\nada\nben\ndan\n", due="2027-01-15 18:00+01:00")
    assert desk.column("status") == {
        "ada": "marked",
        "ben": "marked: late by 3 days",
        "cat": f"unreadable: it is not a copy of {PS3}",
        "dan": "absent",
    }
    assert (desk.out / "upload.csv").read_bytes() == b"student,score\nada,22\nben,22\ndan\n"


def test_the_time_of_a_download_makes_nobody_late(desk):
    files = {f"{one.moodle_folder()}/a.ipynb": (right(one), LATE) for one in PEOPLE}
    outcome = desk.grade(write_zip(desk.folder / "d.zip", files), due=DUE)
    assert set(desk.column("status").values()) == {"marked"} and "that of the download" in outcome.notices[0]


def test_no_name_in_a_zip_leaves_the_folder_or_becomes_a_formula(desk):
    names = ["../../up.ipynb", "/root.ipynb", "..\\back.ipynb", "=1+1.ipynb", "a;=2.ipynb", "nul.ipynb", "<b>.ipynb"]
    files = {name: notebook("", None) for name in names} | {"../.._1_assignsubmission_file/a.ipynb": right(A)}
    desk.out = desk.folder / "deep" / "down" / "out"
    desk.grade(write_zip(desk.folder / "d.zip", files))
    outside = [path for path in desk.folder.rglob("*") if path.is_file() and desk.out not in path.parents]
    assert outside == [desk.folder / "d.zip"]
    assert {"up", "root", "back", "'=1+1", "_nul", "_b_"} < set(desk.column("status"))
    assert '"a;=2"' in (desk.out / "grades.csv").read_text(encoding="utf-8")


def test_one_huge_file_does_not_stop_the_class(desk):
    flooded = notebook("ada", work("ada"))
    flooded.cells[1].outputs = [{"output_type": "stream", "name": "stdout", "text": ["[1, 2]\n"] * 600_000}]
    files = {"ada.ipynb": flooded, "big.ipynb": b" " * 50_000_001, "many.ipynb": b"[]," * 10**6}
    desk.grade(write_zip(desk.folder / "d.zip", files))
    assert desk.column("score")["ada"] == "22" and "limit of 50 MB" in page(desk.out, "big")
    assert "millions of lines" in desk.column("status")["many"]


def test_a_zip_past_the_limits_is_refused_unread(desk, monkeypatch):
    download = write_zip(desk.folder / "d.zip", {f"{number}.ipynb": b" " * 1000 for number in range(3)})
    for limit, value in (("MAX_FILES", 2), ("MAX_TOTAL_BYTES", 2999)):
        with monkeypatch.context() as patch, pytest.raises(UncertaintyError, match="past the limit"):
            patch.setattr(downloads, limit, value)
            desk.grade(download)
    download.write_bytes(download.read_bytes()[:-30])
    with pytest.raises(UncertaintyError, match="cut short"):
        desk.grade(download)
    assert not desk.out.exists()


@pytest.mark.parametrize(("name", "encoding"), [("山田太郎", "cp932"), ("山田太郎", "utf-8"), ("Chloé", "utf-8")])
def test_a_name_in_a_zip_that_does_not_state_its_encoding(tmp_path, name, encoding):
    stored = unicodedata.normalize("NFD", name).encode(encoding)
    content = zipped({"#" * len(stored) + ".ipynb": b""}).replace(b"#" * len(stored), stored)
    (tmp_path / "d.zip").write_bytes(content)
    with downloads.open_download(tmp_path / "d.zip") as entries:
        assert entries[0].parts == (f"{name}.ipynb",)


@pytest.mark.parametrize(
    ("paths", "senders"),
    [
        (["week 3/ann.ipynb", "week 3/Ann (1).ipynb", "week 3/bo.IPYNB"], {"ann": 2, "bo": 1}),
        (["ann/x.ipynb", "bo/y.ipynb"], {"ann": 1, "bo": 1}),
        ([f"course/submitted/ann/{PS3}/x.ipynb"], {"ann": 1}),
        (["all/Team_A-Ann_Lee_12_assignsubmission_file_/x.ipynb"], {"moodle:12": 1}),
        (["Ann_12_assignsubmission_onlinetext/onlinetext.html"], {"moodle:12": 0}),
        (["all/leeann_12_34_2027_01_15_x.ipynb"], {"canvas:12": 1}),
        ([f"PS_3_{name}_attempt_2027-01-15-09-00-00_x.ipynb" for name in ("a_lee", "bo")], {"a_lee": 1, "bo": 1}),
    ],
)
def test_whose_a_file_is(paths, senders):
    entries = [downloads.Entry(tuple(path.split("/")), None, bytes) for path in paths]
    found = find_senders(entries, PS3, lambda name: False)
    assert {one.account or one.name: len(one.attempts) for one in found} == senders


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_lone_notebook_in_any_unicode_encoding_goes_under_its_typed_id(desk, encoding):
    path = desk.folder / f"{PS3}.ipynb"
    text = json.dumps(notebook("../山田", work("../山田")), ensure_ascii=False, indent=1)
    path.write_text(text, encoding=encoding, newline="\r\n")
    desk.grade(path)
    assert desk.column("score") == {"_._山田": "22"}


GERMAN = """ID;Vollständiger Name;Matrikelnummer;E-Mail-Adresse;Status;Bewertung;Bestwertung;Zuletzt geändert
Teilnehmer/in71;Jürgen Groß;00123;jg@example.org;Zur Bewertung abgegeben;{};10,00;-
Teilnehmer/in72;Änne Öl;00124;ao@example.org;Keine Abgabe;;10,00;-
"""
JAPANESE = """ID,フルネーム,IDナンバー,メールアドレス,ステータス,評点,最大評点,最終更新日時 (評定)
参加者71,山田 太郎,00123,jg@example.org,評定のために提出済み,{},10.00,-
参加者72,髙橋 花子,00124,ao@example.org,提出なし,,10.00,-
"""


@pytest.mark.parametrize(
    ("text", "encoding", "mark"),
    [(GERMAN, "cp1252", "8,6"), (GERMAN, "utf-8", "8,6"), (JAPANESE, "cp932", "8.6"), (JAPANESE, "utf-16", "8.6")],
)
def test_a_localised_worksheet(text, encoding, mark):
    roster = Roster(text.format("").encode(encoding), "the roster", PS3)
    person = roster.person("moodle:71", "")
    assert [roster.named(typed) for typed in ("00123", "123", "JG", "ao", "x")] == [
        *[person] * 3,
        roster.people[1],
        None,
    ]
    assert person.name in ("Jürgen Groß", "山田 太郎")
    assert roster.filled({person: 21.5}, 25) == text.format(mark).encode(encoding)


@pytest.mark.parametrize(
    ("header", "row", "full"),
    [
        ("ID;Name;Nummer;Status;Bewertung;Bestwertung;Geändert", "Teilnehmer/in7;A B;123;ja;;100;-", 100),
        ("ID;Name;Nummer;Status;Bewertung;Bestwertung;Geändert", "Teilnehmer/in7;A B;123;ja;5;20,00000;-", 20),
        ("Identifier,Full name,Matriculation,Status,Grade,Maximum Grade", "Participant 7,A B,123,ok,,10.00", 10),
        ("Student,ID,SIS User ID,Error analysis (5),PS3 (6),Thesis Score", "Points,,,1,4,(read only)\nA,7,123,,,", 4),
        ("Identifier,Full name,ID number,Grade,Maximum Grade", "Participant 7.0,A B,123,,１.００E+02", 100),
        ("Achternaam,Voornaam,Gebruikersnaam,Student-ID,PS3 [Totaal: 8 Score] |9", "B,A,123,456,", 8),
        ("Nom;Prénom;Nom d'utilisateur;Code;PS3 [Total de points\xa0:\xa07,5 Note] |9", "B;A;ab;123;", 7.5),
        ("姓氏,名字,用户名,学号,PS3 [总分：6 分数] |9", "B,A,ab,123,", 6),
    ],
)
def test_other_exports_give_the_id_and_the_scale(header, row, full):
    roster = Roster(f"{header}\n{row}\n".encode(), "the roster", PS3)
    assert (roster.named("123"), roster.full_marks) == (roster.people[0], full)


@pytest.mark.parametrize(
    ("titles", "marks"),
    [("PS 2 (1)", ""), ("Torque (1)", "7.5"), ("PS3 corrections (1),Problem set 3 (2)", ","), ("A (1),B (2)", ",")],
)
def test_a_column_that_may_be_another_assignments_is_not_guessed(titles, marks):
    content = f"Student,ID,SIS User ID,{titles}\nAnn,7,s1,{marks}\n".encode()
    with pytest.raises(UncertaintyError, match="Give --column"):
        Roster(content, "the roster", PS3)
    last_time = titles.partition(",")[0]
    assert Roster(content, "the roster", PS3, last_column=last_time).column == last_time


def test_a_students_own_id_comes_before_anothers_internal_one():
    roster = Roster(moodle_roster([A, B]).replace(B.id.encode(), str(A.account).encode()), "the roster", PS3)
    assert roster.named(str(A.account)).name == B.name


def test_the_column_is_asked_for_if_the_titles_do_not_say():
    content = canvas_roster(PEOPLE).replace(b"PS 3", b"Torque")
    with pytest.raises(UncertaintyError, match=r'--column.*"PS 2 \(501\)" and "Torque \(502\)"'):
        Roster(content, "the roster", PS3)
    assert Roster(content, "the roster", PS3, "torque").full_marks == 50


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "not a roster"),
        (b"who,what\nann,1", 'column headed "student"'),
        (b"student,name\n", "no students"),
        (b"student,name\na1,Ann\nb2,Bo\nA1,Ann", "rows 2 and 4 are the same student"),
        (b"student,name\na1,Ann\n,Bo", "row 3 has no id"),
        (b"name,student\nAnn,a1\nLee, Bo,b2", "row 3 has more fields"),
        (b'student,name\na1,"Ann\nb2,"Bo"\n', "row 2 has a quotation mark"),
        (b"Identifier,Full name,Grade,Scale\nParticipant 1,Ann,,Fail Pass", "graded on a scale"),
        (b"PK\x03\x04", "cannot be read as a workbook"),
    ],
)
def test_a_bad_roster_is_refused_with_its_cause(content, words):
    with pytest.raises(UncertaintyError, match=words):
        Roster(content, "the roster", PS3)


@given(
    st.lists(st.lists(st.text('ab ,"\né', max_size=4), min_size=3, max_size=3), min_size=1, max_size=5),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    st.sampled_from(["", "8.5", "8,5"]),
)
def test_filling_in_one_field_agrees_with_the_csv_module(rows, quoting, value):
    table = lone_grid(as_csv(rows, quoting=quoting).encode(), "the file", "utf-8")
    assert [table.texts(at) for at in range(len(rows))] == [list(map(str.strip, row)) for row in rows]
    rows[-1][1] = value
    assert list(csv.reader(io.StringIO(filled(table, {(len(rows) - 1, 1): value}).decode(), newline=""))) == rows


def test_another_assignments_download_changes_nothing(desk):
    desk.grade(write_zip(desk.folder / "d.zip", {f"{A.moodle_folder()}/a.ipynb": right(A)}), moodle_roster(PEOPLE))
    before = desk.column("status")
    files = {f"{one.moodle_folder()}/a.ipynb": nbformat.read(handout_of("ps1-readings"), 4) for one in (B, C)}
    with pytest.raises(UncertaintyError, match="for 2 of 2, it is a copy of ps1-readings"):
        desk.grade(write_zip(desk.folder / "other.zip", files))
    desk.grade(desk.folder / "d.zip")
    assert desk.column("status") == before


def test_an_excused_student_stays_excused_if_their_file_is_unreadable(desk):
    roster = canvas_roster([A, B]).replace(b"u1,Lab A,7.50,", b"u1,Lab A,7.50,EX")
    files = {f"a_{A.account}_1_a.ipynb": right(A), f"b_{B.account}_2_b.ipynb": b"{"}
    desk.grade(write_zip(desk.folder / "d.zip", files), roster)
    assert [line.split(",")[-1] for line in (desk.out / "upload.csv").read_text("utf-8").splitlines()[2:]] == [
        "44",
        "EX",
    ]


def test_code_that_failed_for_want_of_an_id_is_held_and_a_settled_id_is_shown(desk):
    coded = nbformat.read(HANDOUT, 4)
    cell(coded, "answer-1").source = "mean = sum(job.readings) / len(job.readings)"
    desk.hand_in(ann=coded, bob=notebook("b0b", work("b0b")), cy=nbformat.read(HANDOUT, 4))
    desk.grade()
    assert [status.partition(":")[0] for status in desk.column("status").values()] == ["held", "held", "no id"]
    desk.override("bob,id,bob")
    desk.grade()
    assert desk.column("status")["bob"].startswith('marked: on the numbers for "bob", though the id typed is "b0b"')


def test_a_rosters_encoding_can_be_named_and_is_remembered(desk):
    desk.hand_in(ada=notebook("ada", work("ada")))
    desk.grade(roster="student,name\r\nada,Иванова\r\n".encode("cp1251"), encoding="cp1251")
    (grade,) = desk.grade().grades
    assert grade.person.name == "Иванова"
    assert (desk.out / "upload.csv").read_bytes() == "student,name,score\r\nada,Иванова,22\r\n".encode("cp1251")


@pytest.mark.parametrize(("written", "read"), [("cp1252", "cp932"), ("utf-8-sig", "utf-8"), ("utf-16-be", None)])
def test_only_the_marks_change_in_a_roster_whatever_it_is_read_as(written, read):
    text = "\ufeff" * (not read) + "student,name,Lab | week,score\r\ns1,Seán Ó Súilleabháin,Mon | 1,{}\r\n"
    roster = Roster(text.format("").encode(written), "the roster", PS3, encoding=read)
    assert roster.filled({roster.people[0]: 7.5}, 25) == text.format(7.5).encode(written)
