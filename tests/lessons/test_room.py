"""The room's readings: its one statement, where the readings are kept, and their download."""

import base64
import html
import json
import re
from math import floor, hypot, sqrt
from statistics import fmean, stdev

import pytest
from openpyxl import load_workbook
from scipy import stats
from spreadsheets import needs_office, resaved

from uncertainty_kit import UncertaintyError, lessons, read_readings
from uncertainty_kit.lessons import room_store
from uncertainty_kit.lessons.room import Room

DESK = "A: 120.3 120.4 120.2\nB: 121.0 120.9 121.1\nC: 119.5 119.3 119.4\nD: 120.6 120.7 120.6"
STEP_AND_LIMITS = hypot(0.1 / sqrt(12), 0.1 / sqrt(3))


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("UNCERTAINTY_KIT_ROOM", str(tmp_path / "room"))
    return tmp_path / "room"


def said(room):
    return " ".join(html.unescape(re.sub("<[^>]*>", "", room.result.value.replace("</td>", " "))).split())


def typed(text, view="Budget", unit="cm"):
    room = Room("", unit, view, "0.1", "0.1")
    room.readings.value = text
    return room


def earlier(room):
    return [one.readings for _, one in room.earlier.options[1:]]


@pytest.mark.parametrize(
    ("text", "mean", "u", "dof", "places"),
    [
        (DESK, 1444 / 12, stdev([120.3, 121, 119.4, 361.9 / 3]) / 2, 3, 1),
        # The means agree exactly, so the variance between groups is negative. The variances within are 4, 1 and 9.
        ("A: 10 12 14\nB: 11 12 13\nC: 9 12 15", 12, sqrt(14 / 3 / 9), 2, 1),
        # Unequal groups, with means of 11, 14 and 17. The mean of the seven readings would be 12.7.
        ("A: 10 11 12 11\nB: 13 15\nC: 17", 14, 3 / sqrt(3), 2, 1),
        # Both at once. The pooled variance is (8 + 2)/3, and the means have a third and a half of that.
        ("A: 10 12 14\nB: 11 13", 12, sqrt(10 / 3 * (1 / 3 + 1 / 2)) / 2, 1, 0),
        ("A: 11\nB: 12\nC: 16", 13, sqrt(7 / 3), 2, 1),
        ("11 12 16", 13, sqrt(7 / 3), 2, 1),
        ("Ana: 11 12 16", 13, sqrt(7 / 3), 2, 1),
        # Many readings do not make k = 2 safe, if they come from only nine groups.
        ("\n".join(f"G{at}: {at}.9 {at + 1}.1" for at in range(9)), 5, sqrt(7.5 / 9), 8, 1),
    ],
)
def test_the_budget_ends_on_one_statement_and_groups_agrees(text, mean, u, dof, places):
    u_c = hypot(u, STEP_AND_LIMITS)
    effective = floor(dof * (u_c / u) ** 4)
    k, room = stats.t.ppf(0.975, effective), typed(text)
    assert said(room).endswith(
        f"Our result is {mean:.{places}f} cm ± {k * u_c:.{places}f} cm. The expanded uncertainty uses k = {k:.3g}, "
        f"for a level of confidence of about 95 %. This k is from the table of t, with νeff = {effective}."
    )
    assert f" {u:#.3g} cm " in said(room)
    room.view.value = "Groups"
    assert (f"The budget uses u = {u:#.3g} cm" if "\n" in text else "two groups or more") in said(room)


@pytest.mark.parametrize("line", ["G{0}: {0}.9 {1}.1", "{1}"])
def test_k_is_2_from_ten_groups_or_ten_readings(line):
    U = 2 * hypot(stdev(range(1, 11)) / sqrt(10), STEP_AND_LIMITS)
    assert said(typed("\n".join(line.format(at, at + 1) for at in range(10)))).endswith(
        f"5.5 cm ± {U:.1f} cm. The expanded uncertainty uses k = 2, for a level of confidence of about 95 %."
    )


def test_the_analysis_of_variance_and_the_dots():
    """By hand: the means are 11, 13 and 18, each s is 1, and the squares about 14 add up to 84."""
    room = typed("A: 10 11 12\nB: 12 13 14\nC: 17 18 19", "Groups")
    assert said(room).startswith("The scatter between our groups, and within them")
    assert f"Between groups, σA How much their biases differ {sqrt(38 / 3):.2f} cm" in said(room)
    assert "Within groups, σe How much repeats differ 1.00 cm" in said(room)
    assert f"more than s/√9 = {sqrt(84 / 8 / 9):.2f} cm" in said(room)
    assert f"u = {sqrt(39 / 9):.2f} cm, which is the s of the 3 means, divided by √3" in said(room)
    room.view.value = "Dots"
    assert f"n = 9, mean = {fmean([11, 13, 18]):.2f} cm, s = {sqrt(84 / 8):.2f} cm" in said(room)


def test_groups_names_the_budgets_mean_if_it_is_not_the_grand_mean():
    assert "the mean of the means, 14.00 cm" in said(typed("A: 10 11 12 11\nB: 13 15\nC: 17", "Groups"))


def test_a_budget_with_gaps_says_so():
    room = Room("5 5 5", "g", "Budget")
    assert "Type the scale's step" in said(room) and "±" not in said(room)
    room.step.value = "1"
    assert "not complete" in said(room) and f"± {2 / sqrt(12):.2f} g" in said(room)
    room.limits.value = "0.l"
    assert 'Instrument: "0.l" is not a number. It looks like a typing slip' in said(room)


def test_the_readings_carry_on_with_their_own_unit(folder):
    other_slide = Room("", "", "Budget")
    typed("1.5 1.7 1O", unit="s")
    for room in (other_slide, Room("", "cm", "Budget", "1", "2")):
        assert [box.value for box in (room.readings, room.unit, room.step)] == ["1.5 1.7 1O", "s", "0.1"]
    assert json.loads((folder / "progress.json").read_bytes())["format"] == 1


def test_the_first_stored_format_is_read(folder):
    folder.mkdir()
    entry = {"readings": "1 2", "unit": "g", "step": "1", "limits": "", "time": 1}
    sections = {"room": {"shared": entry}, "earlier-rooms": {"any": entry | {"readings": "3 4"}}}
    (folder / "progress.json").write_text(json.dumps({"format": 1, "sections": sections}), encoding="utf-8")
    room = Room("", "", "Budget")
    assert (room.readings.value, room.unit.value, earlier(room)) == ("1 2", "g", ["3 4"])


def test_starting_afresh_loses_nothing():
    typed(DESK).afresh.click()
    room = Room("", "s", "Budget")
    assert (room.readings.value, room.unit.value, room.step.value, earlier(room)) == ("", "s", "", [DESK])
    room.readings.value = "1 2"
    room.earlier.index = 1
    assert (room.readings.value, room.unit.value, earlier(room)[0]) == (DESK, "cm", "1 2")


def test_typing_over_the_readings_keeps_them_but_a_correction_is_no_new_set():
    room = typed(DESK)
    room.readings.value = mended = DESK.replace("121.1", "121.0")
    assert earlier(room) == []
    room.readings.value = "x"
    assert earlier(room) == [mended]


def test_a_second_window_does_not_lose_what_the_first_added():
    typed("1 2")
    second = room_store.RoomStore()
    second.load()
    typed("1 2 3")
    second.save(room_store.Typed("1 2 4"))
    assert earlier(Room("", "", "Budget")) == ["1 2 3"]


@pytest.mark.parametrize(
    ("late", "set_aside", "is_news"), [("1 2 3 4", [], True), ("1 2 4", ["1 2 3"], True), ("1 2 3", [], False)]
)
def test_what_the_browser_kept_comes_back_and_replaces_nothing_for_good(late, set_aside, is_news):
    room = typed("1 2 3")
    inbox, report = room._unsaved.parts
    inbox.value = json.dumps({"its-key": [late, "cm", "0.1", "0.1"]})
    assert ("are back" in said(room)) == is_news and "its-key" in report.value
    assert (Room("", "", "Dots").readings.value, earlier(room)) == (late, set_aside)


def test_a_lessons_own_readings_stand_apart():
    shared, own = typed(DESK), Room("7 8", "g", "Budget")
    assert own.readings.value == "7 8"
    own.readings.value = "7 8 9"
    assert Room("7 8", "g", "Budget").readings.value == "7 8 9"
    own.afresh.click()
    assert (own.readings.value, shared.readings.value, Room("", "", "Budget").readings.value) == ("7 8", DESK, DESK)


def test_readings_that_cannot_be_saved_still_work(folder):
    folder.write_text("in the way", encoding="utf-8")
    assert re.search("not being saved.*120.3 cm ± 1.1 cm", said(typed(DESK)))


def test_the_browser_is_told_to_keep_what_the_disk_refused(folder):
    def told():
        return json.loads(html.unescape(re.search('data-room="(.*)"', report.value)[1]))

    folder.write_text("in the way", encoding="utf-8")
    room = typed("1 2")
    inbox, report = room._unsaved.parts
    inbox.value = json.dumps({"its-key": ["1 2 3", "cm", "0.1", "0.1"]})
    assert (told()["saved"], told()["recovered"]) == (None, [])
    folder.unlink()
    room.readings.value = "1 2 3 4"
    assert (told()["saved"][0], told()["recovered"]) == ("1 2 3 4", ["its-key"])


def test_they_are_kept_in_the_teachers_own_folder(learners_folder, monkeypatch):
    monkeypatch.delenv("UNCERTAINTY_KIT_ROOM")
    assert room_store.room_folder().parts[-2:] == ("my-work", "room")
    (learners_folder / ".uncertainty-kit.json").touch()
    assert room_store.room_folder() == learners_folder / "room"


def test_a_number_in_place_of_text_gets_a_sentence():
    with pytest.raises(UncertaintyError, match="text in quotes"):
        lessons.our_readings(step=0.1)


def downloaded(text, path):
    path.write_bytes(base64.b64decode(re.search('base64,([^"]*)', typed(text).download.value)[1]))
    return path


NAMED = "=1+1: 1.5 -2\n007: 30 mm\nMar 3: 4\nBo, Li: 5"


@pytest.mark.parametrize("text", [NAMED, "1,5 -2 3 4 5", "1: 1.5 -2\n2: 3 4\n3: 5"])
def test_the_kit_reads_the_download(text, tmp_path):
    readings = read_readings(downloaded(text, tmp_path / "ours.csv"))
    assert (readings, readings.unit) == ([1.5, -2, 3, 4, 5], "cm")


def test_the_download_marks_its_encoding_for_excel(tmp_path):
    content = downloaded("Zoë 李: 1.5", tmp_path / "ours.csv").read_bytes()
    assert content == "\ufeffGroup,Reading (cm)\r\nZoë 李,1.5\r\n".encode()


@pytest.mark.slow
@needs_office
def test_a_groups_name_stays_text_in_a_spreadsheet(tmp_path):
    (book,) = resaved([downloaded(NAMED, tmp_path / "ours.csv")], tmp_path)
    rows = list(load_workbook(book).active.values)
    assert rows[1:] == [("'=1+1", 1.5), ("'=1+1", -2), ("Group 007", 3), ("Group Mar 3", 4), ("Bo, Li", 5)]
