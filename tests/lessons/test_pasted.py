"""What a class types or pastes: every reading is read, and every typo is pointed out."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from uncertainty_kit import UncertaintyError
from uncertainty_kit.lessons.pasted import read_pasted
from uncertainty_kit.lessons.room import Room


@pytest.mark.parametrize(
    "text",
    [
        "A: 12.1 12.3\nB: 12.6, 12.8",
        "A 12,1 12,3\nB 12,6 12,8",
        "A,12.1\nA,12.3\nB,12.6\nB,12.8",
        "Group,Length (cm)\nA,12.1\nB,12.6\nA,12.3\nB,12.8",
        "A\tB\n12.1\t12.6\n12.3\t12.8",
        "No.;A;B\n1;12,1;12,6\n2;12,3;12,8",
        "Name 1 2\nA 12.1 12.3\nB 12.6 12.8",
        "Name\tFirst\tSecond\tMean\nA\t12.1\t12.3\t12.2\nB\t12.6\t12.8\t12.7\nMean\t12.35\t12.55\t12.45",
        "Sample;Length;Unit;Who\n1;121;mm;A\n2;12.3;cm;A\n3;12.6;cm;B\n4;12.8;cm;B",
        "Team,Length\n,cm\nA,12.1\nA,12.3\nB,12.6\nB,12.8",
        "A:\n121 mm\n12.3 cm\n\nB：１２．６ １２．８",
    ],
)
def test_the_rooms_readings_in_each_form(text):
    groups = read_pasted(text, "cm").groups
    assert {name: list(map(float, one)) for name, one in groups.items()} == {"A": [12.1, 12.3], "B": [12.6, 12.8]}


@given(
    st.lists(st.lists(st.decimals(1, 999, places=2), min_size=1, max_size=4), min_size=1, max_size=5),
    st.sampled_from([" ", ", ", "\t", ";"]),
)
def test_no_reading_is_lost(groups, gap):
    text = "\n".join(f"Group {place}: {gap.join(map(str, one))}" for place, one in enumerate(groups))
    assert list(read_pasted(text, "").groups.values()) == groups


@pytest.mark.parametrize("unit", ["cm", ""])
@pytest.mark.parametrize("slip", ["7S,1", "7S.1", "7S", "75,l", "12l", "7G,1", "7O,1", "S5,1"])
@pytest.mark.parametrize("text", ["A: {} 76 74", "76\n{}", "A;76;{}"])
def test_a_letter_for_a_digit_is_never_taken_for_a_unit(text, slip, unit):
    with pytest.raises(UncertaintyError, match=f'"{slip}" is not a number. It looks like a typing slip'):
        read_pasted(text.format(slip), unit)


def shown(text, view):
    room = Room(text, "cm", view)
    return " ".join(re.sub("<[^>]*>", " ", room.result.value).replace("&#34;", '"').split())


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("12.1\n12.3\n1O.2", 'Line 3: "1O.2" is not a number'),
        ("l2.1\n12.3\n12.2", 'Line 1: "l2.1"'),
        ("A: 12.1 12..3\nB: 12.2", "Line 1"),
        ("12.1\ntwelve\n12.2", 'Line 2: "twelve"'),
        ("12.1\nA: 12.3 12.2", "Line 1 has no group"),
        ("1 12.1\n1 12.3\n2 12.2", "put a colon"),
        ("12.1\n12.3 g", "Line 2.*unlike things"),
        ("16\n19\n81", 'still counted: "81" on line 3.*n = 3, mean = 38.7 cm'),
        ("12.1 12.3 12.2 12.4\n122", 'still counted: "122" on line 2.*n = 5'),
        ("<b>x</b>: 1 2 <i>", "&lt;i&gt;"),
        ("Ana: 00:40.02 00:40.31 00:39.95", 'Line 1: "00:40.02".*in seconds'),
        ("Ana: 120.3 120.4 Ben: 120.0 119.9", 'Line 1: "Ben:" is not a number'),
        ("120.3 120.4 Ben: 120.0 119.9", "Line 1.*may hold readings"),
        ("Ana 16 Ben: 17 18", "Line 1.*may hold readings"),
        ("Ben: 120.0 119.9 120:1", 'Line 1: "120:1"'),
        ("120.0\n120:1\n119.9", 'Line 2: "120:1"'),
        ("Student 1 12.1\nStudent 2 12.3", "put a colon"),
        ("Ana: 12,13\nBo: 12,14,13", "one reading or two"),
        ("Name,First,Second\nAna,NaN,120.4", 'Line 2: "NaN"'),
        ("1. 12.1\n2. 12.3", "n = 2"),
        ("Name\tGroup\tLength\nAna\t1\t12.1\nBo\t2\t12.3", "n = 2"),
        ("7A: 98 101.5 99.5\nRuler 30 cm: 99 100\nGroup 3 Ben: 98", "n = 6"),
        ("A: 75,2 7S,1 75,3", 'Line 1: "7S,1" is not a number. It looks like a typing slip, with the letter S'),
        ("A: 79 7g", '"7g".*typing slip'),
        ("A: 75,2 7m,1", '"7m,1".*typing slip'),
        ("A: 12g,13g", "unlike things"),
        ("A: 1.2m 122", "n = 2, mean = 121.00 cm"),
        ("l6 19 18", 'Line 1: "l6"'),
        ("A: 1 203.5 1 203.7", "a gap inside a number"),
        ("Sample;Length\n1;12.1\n2;12.3", "n = 2, mean = 12.200"),
        ("Who,A,B,Mean\nAna,1,2,1.5", 'Not counted as readings: the column "Mean".*n = 2'),
        ("A: 120.3 120.4 120.2\nB: 1200 1199 1201\nC: 120.5 120.3 120.4", 'Another unit.*still counted: "B".*n = 9'),
        ("1 " * 501, "limit of 500"),
    ],
)
def test_a_typo_is_pointed_out_and_never_dropped(text, words):
    assert re.search(words, shown(text, "Dots"))
