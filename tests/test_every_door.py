"""One reader for each thing: the same input gives the same reading wherever it is typed."""

from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

import uncertainty_kit as uk
from uncertainty_kit.classroom.overrides import read_mark
from uncertainty_kit.classroom.roster import Roster
from uncertainty_kit.lessons.pasted import read_pasted
from uncertainty_kit.marking import BudgetQuestion, QuantityQuestion, StatementQuestion, sources
from uncertainty_kit.marking.reading.budgets import read_distribution, read_table
from uncertainty_kit.marking.reading.quantities import quantity_in, read_answer
from uncertainty_kit.marking.reading.statements import read_statement
from uncertainty_kit.quantities.units import parse_unit

FULL_WIDTH = str.maketrans("0123456789.", "０１２３４５６７８９．")


def in_threes(number, gap, mark):
    whole, _, fraction = f"{number:,f}".partition(".")
    fraction = f"{fraction[:3]} {fraction[3:]}".strip() if gap.isspace() else fraction
    return f"{whole.replace(',', gap)}{mark}{fraction}"


SPELLINGS = [
    lambda number: f"{number:f}",
    lambda number: f"{number:f}".replace(".", ","),
    lambda number: f"{number:f}".translate(FULL_WIDTH),
    lambda number: in_threes(number, " ", "."),
    lambda number: in_threes(number, "\N{NARROW NO-BREAK SPACE}", ","),
    lambda number: in_threes(number, ",", "."),
    lambda number: in_threes(number, ".", ","),
    lambda number: f"{number:.12e}",
    lambda number: f"{number.scaleb(-3):.9f}×10³",
    lambda number: f"{number.scaleb(2):.4f} x 10^-2",
]
# Three places are left out, since only there does the rule depend on the caller. See the test of 1,234.
NUMBERS = st.builds(lambda n, places: Decimal(n).scaleb(-places), st.integers(1, 10**8), st.sampled_from([1, 2, 4, 5]))


def calibration(table, unit):
    return uk.Calibration(table, unit, reference=[uk.standard(1)])


def full_marks(typed):
    roster = f'Identifier;Full name;Grade;Maximum Grade\nParticipant 1;Ann;;"{typed}"'
    return Roster(roster.encode(), "the roster", "ps3").full_marks


DOORS = {
    "an input": lambda text, unit: uk.Budget("y = x", {"x": uk.Input(text)}, unit).value,
    "a source": lambda text, unit: uk.Budget("y = x", {"x": uk.Input(f"0 {unit}", uk.standard(text))}).u,
    "a list": lambda text, unit: uk.summarize([f"0 {unit}", text]).mean * 2,
    "a log": lambda text, unit: uk.read_readings(f"No.;Reading ({unit})\n1;{text}\n2;{text}")[1],
    "a lab's budget": lambda text, unit: uk.read_budget(f"Source;Value;Divisor\nA;{text};1\nTotal;{text}").u,
    "a calibration": lambda text, unit: calibration(f"point | reading\n0 | {text}", unit).rows[0].error,
    "the room": lambda text, unit: read_pasted(f"Ana: {text}; {text}", unit).numbers[0],
    "an answer": lambda text, unit: read_answer(text, unit).value_in(parse_unit(unit)),
    "a budget's row": lambda text, unit: (
        quantity_in(read_table(f"a | 1 | N | 1 | 1 | 1 | {text}")[0].last_entry).number
    ),
    "a statement": lambda text, unit: read_statement(f"y = {text} ± 1 {unit}", parse_unit(unit)).value.number,
}


@given(NUMBERS, st.sampled_from(SPELLINGS), st.sampled_from(["mm", "µV", "°C", "kg/m³", "m/s^2", "N·m", "mm Hg"]))
def test_a_quantity_is_the_same_through_every_door(number, spelling, unit):
    typed = spelling(number)
    read = {name: float(door(f"{typed} {unit}", unit)) for name, door in DOORS.items()}
    read |= {"a roster": full_marks(typed), "a mark": read_mark(typed, 1e9)}
    assert read == dict.fromkeys(read, pytest.approx(float(number), rel=1e-12))


@given(NUMBERS.filter(lambda number: number < 10**5), st.sampled_from(SPELLINGS), st.sampled_from(["", "mm Hg"]))
def test_where_spaces_part_the_rooms_readings_it_is_the_same_or_is_refused(number, spelling, unit):
    try:
        assert read_pasted(f"Ana: {spelling(number)} {unit} {spelling(number)} {unit}", unit).numbers == [number] * 2
    except uk.UncertaintyError as error:
        assert "a gap inside a number" in str(error) and spelling in SPELLINGS[3:7]


@pytest.mark.parametrize("typed", ["1.2.3", "12 34", "1O.5", "1,2,3"])
def test_a_mistyped_number_is_refused_at_every_door(typed):
    for name in DOORS.keys() - {"a statement"}:  # where a space or a comma may part two numbers
        with pytest.raises(uk.UncertaintyError):
            DOORS[name](f"{typed} mm", "mm")


def test_only_a_comma_before_three_digits_depends_on_the_door():
    """Where a wrong guess would reach a certificate, it is refused. A student's is read in their favour."""
    for name in DOORS.keys() - {"an answer", "a budget's row", "a statement"}:
        with pytest.raises(uk.UncertaintyError, match=r"1\.234 or 1234"):
            DOORS[name]("1,234 mm", "mm")
    for right in (1.234, 1234):
        assert QuantityQuestion("L", right, "mm").mark("1,234 mm").is_right
        row = sources.certificate("block", right, k=1)
        assert BudgetQuestion("B", [row], "mm").mark("block | 1,234 | normal | 1 | 1,234 | 1 | 1,234").is_right
    assert StatementQuestion("L", 1234, 12, 2, "mm").mark("1,234 mm ± 12 mm, k = 2, 95 %").is_right
    assert not StatementQuestion("L", 1234, 0.5, 2, "mm").mark("1,234 mm ± 0,5 mm, k = 2, 95 %").score
    assert (full_marks("1,000"), full_marks("1.000"), full_marks("12.500")) == (1000, 1000, 12.5)


SHAPES = {
    "normal": [
        "Normal",
        "N",
        "Gaussian",
        "t with 9 degrees of freedom",
        "bellshaped",
        "normal (resolution)",
        "sample mean normal",
        "正 規",
        "正規分布",
        "approx. normal",
        "normal, not uniform",
        "ＮＯＲＭＡＬ",
    ],
    "rectangular": [
        "R",
        "rect.",
        "Uniform",
        "長方形",
        "一様分布",
        "rectangular (not normal)",
        "Type B, flat",
        "矩 形",
        "flattop",
        "rectangular - no evidence for triangular",
    ],
    "triangular": ["tri", "Triangle", "三角", "triangular, from two rectangular ones"],
    "U-shaped": ["U", "u shape", "arcsine", "U字分布", "U curve", "bimodal U−shaped"],
}
DIVISORS = {"normal": 2, "rectangular": 3**0.5, "triangular": 6**0.5, "U-shaped": 2**0.5}


@pytest.mark.parametrize(("shape", "typed"), [(shape, typed) for shape in SHAPES for typed in SHAPES[shape]])
def test_a_distribution_is_the_same_in_an_answer_and_in_a_labs_sheet(shape, typed):
    budget = uk.read_budget(f"Source;Value;Distribution;Divisor\nA;1;{typed};{2 if shape == 'normal' else ''}")
    assert (read_distribution(typed), budget.u) == (shape, pytest.approx(1 / DIVISORS[shape]))
    assert not any("not known" in caution for caution in budget.cautions)


@pytest.mark.parametrize(
    "typed",
    [
        "not normal",
        "non-normal",
        "log-normal",
        "normal or rectangular",
        "normal, rectangular",
        "正規ではない",
        "rectangular (might be normal)",
        "rectangular or lognormal",
        "R, N",
        "N (or R)",
        "n/a 1",
        "N.A. 2",
        "N / A (see 3)",
    ],
)
def test_what_names_no_one_distribution_is_refused_at_both(typed):
    for door in (read_distribution, lambda text: uk.read_budget(f"Source;Value;Distribution\nA;1;{text}")):
        with pytest.raises(uk.UncertaintyError, match="not a distribution"):
            door(typed)


@given(
    st.lists(st.tuples(NUMBERS, NUMBERS), min_size=2, max_size=5),
    st.sampled_from([(",", "."), (", ", "."), (";", ","), ("\t", ","), ("\t", "."), (" | ", ".")]),
    st.sampled_from(["{}", '"{}"']),
    st.sampled_from(["\n", "\r\n", "\n\n"]),
    st.sampled_from([None, "utf-8-sig", "utf-16", "cp1252"]),
)
def test_a_table_is_the_same_through_every_door(tmp_path_factory, pairs, marks, quotes, end, encoding):
    def table(*headings, tail=()):
        rows = [headings, *([f"{one:f}".replace(".", marks[1]) for one in pair] + [*tail] for pair in pairs)]
        return end.join(marks[0].join(map(quotes.format, row)) for row in rows)

    def stored(text):
        if encoding:
            (path := tmp_path_factory.mktemp("doors") / "table.csv").write_bytes(text.encode(encoding))
        return path if encoding else text

    wanted = [float(second) for _, second in pairs]
    assert uk.read_readings(stored(table("Point", "Reading (µm)")), "Reading") == wanted
    assert [
        row.u for row in uk.read_budget(stored(table("Source", "u (µm)", "Divisor", tail="1")), {"u": 2}).rows
    ] == wanted
    points = calibration(stored(table("Point", "Reading (µm)")), "µm").rows
    assert [row.error for row in points] == [float(second - first) for first, second in pairs]
    assert list(map(float, read_pasted(table("Name", "Reading (µm)"), "").numbers)) == wanted
    answer = table("source", *"abcdef", tail="N1111")
    assert [float(quantity_in(row.entries["amount"]).number) for row in read_table(answer)] == wanted
    roster = (
        Roster(table("student", "score").encode(encoding or "utf-8"), "the roster", "ps3")
        if len(dict(pairs)) == len(pairs)
        else None
    )
    assert not roster or [read_mark(roster.present_mark(one), 1e9) for one in roster.people] == wanted
