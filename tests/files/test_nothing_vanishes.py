"""What instruments and laboratories write is read by general rules, and nothing is left out without a word."""

import random
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from IPython.lib.pretty import pretty
from repository import run
from spreadsheets import save_xlsx

import uncertainty_kit as uk
from uncertainty_kit.budget.budget import view_of

SAMPLES = Path(__file__).with_name("samples")
INSTRUMENTS = SAMPLES / "instruments"


def budget_of(readings, unit=""):
    return uk.Budget("y = x", {"x": uk.Input.from_readings(readings, unit)})


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("name", "options", "mean", "unit"),
    [
        ("instruments/three-heading-rows.txt", {"column": "Potential"}, 12.25, "mV"),
        ("instruments/unit-in-words.csv", {"column": "Reading"}, 50.25, "mV"),
        ("instruments/micrometres-shift-jis.csv", {}, 1.150, "mm"),
        ("instruments/balance-status.txt", {}, 50_000.3, "mg"),
        ("instruments/balance-unstable.txt", {"skip": 3}, 50_000.3, "mg"),
        ("instruments/overload-code.tsv", {"skip": [3]}, 0.2302, "kV"),
        ("instruments/event-rows.csv", {"skip": "blank"}, (68.2 - 32) / 1.8, "°C"),
        ("readings-logger.csv", {}, 0.6335, "L"),
        ("readings-spaced-digits.txt", {}, 1.00000007, ""),
    ],
)
def test_an_instruments_file(name, options, mean, unit):
    assert budget_of(uk.read_readings(SAMPLES / name, **options), unit).value == pytest.approx(mean, rel=1e-12)


@pytest.mark.parametrize(
    ("given", "words", "options", "settled"),
    [
        (INSTRUMENTS / "overload-code.tsv", "row 3.*overloaded.*skip=3", {"skip": 3}, [230.1, 230.3, 230.2]),
        (INSTRUMENTS / "event-rows.csv", 'row 7.*skip="blank"', {"skip": "blank"}, [68, 68.2, 68.4, 68.2]),
        ("Mass (mg)\nl002\n1004\n998", 'row 2: "l002".*skip=2', {"skip": 2}, [1004, 998]),
        ("Mass (mg)\n1002x\n1004\n998", "row 2", {"skip": 2}, [1004, 998]),
        ("l002\n1004\n998", "row 1", {"skip": 1}, [1004, 998]),
        ("V\n1.5\nERR\n1.7\nerr", "row 3", {"skip": "ERR"}, [1.5, 1.7]),
        ("V\n1.5e+00\n9.9e+37\n1.7e+00", "row 3.*overloaded", {"skip": "9.9e+37"}, [1.5, 1.7]),
        ("1.5\t-9.91e37\t1.7", "skip=2", {"skip": 2}, [1.5, 1.7]),
        ("Time,V,Note\n12:00,999.1,\n12:01,1,001.2\n12:02,998.1,", "row 3.*more numbers", {"skip": 3}, [999.1, 998.1]),
        ("Room,21\nRH,45\nSample,Mass\nS1,1.5\nS2,1.7", 'row 3.*column="Mass"', {"column": "Mass"}, [1.5, 1.7]),
        ("ST 50,0002 g\nST 50,0004 g", 'row 1.*decimal=","', {"decimal": ","}, [50.0002, 50.0004]),
        ("VOLTAGE (MV)\n12.1\n12.3", 'capitals.*unit="mV"', {"unit": "mV"}, [12.1, 12.3]),
        ("12.1 MA\n12.3 MA", "capitals", {"unit": "mA"}, [12.1, 12.3]),
    ],
)
def test_a_refusal_names_the_row_and_the_option(given, words, options, settled):
    with pytest.raises(uk.UncertaintyError, match=words):
        uk.read_readings(given)
    readings = uk.read_readings(given, **options)
    assert readings == settled and readings.unit == options.get("unit", readings.unit)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (INSTRUMENTS / "balance-unstable.txt", 'row 3 has "US" where most rows have "ST"'),
        ("t,V,Flag\n0,1.5,\n1,1.6,?\n2,1.7,", 'row 3 has "?" where most rows have nothing'),
        ("Mass (grms)\n1.5\n1.6", 'row 1, "grms" was not read as a unit'),
        ("Mass / grms\n1.5\n1.6", '"grms"'),
        ("Length m\n1.5\n1.6", 'unit="m"'),
        ("Mass,Unit\n1.5,grms\n1.6,grms", '"grms"'),
        ("10:00,1.5,A\n10:01,1.6,A", 'unit="A"'),
        ("Unit,mV\nV\n1.5\n1.6", 'row 1, "mV"'),
        ("All lengths in mm\n\nNo.,Length\n1,1.5\n2,1.6", 'row 1, "mm"'),
        ("Mass (mg)\nabc\n1004\n998", 'row 1, "mg"'),
        ("Time,Mass\ns,mgs\n0,1.5\n1,1.6", '"mgs"'),
        ("999 mg\n1.001 (grms)\n998 mg", 'row 2, "grms"'),
        ("- 10.1\n- 10.2", "read as a minus sign"),
    ],
)
def test_a_doubt_is_said_at_once_and_again_in_the_budget(given, words, tmp_path):
    with pytest.warns(UserWarning) as warned:
        readings = uk.read_readings(given)
    assert words in str(warned[0].message) and words in readings.describe()
    uk.write_budget(budget_of(readings), tmp_path / "saved.csv")
    assert words in uk.read_budget(tmp_path / "saved.csv").cautions[0]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("mass_mg\n1\n3", "mg"),
        ("mV\n1\n3", "mV"),
        ("R (MΩ)\n1\n3", "MΩ"),
        ("Gap (MV)\n1\n3", "MV"),
        ("1 Ohms\n3 Ohms", "Ω"),
    ],
)
def test_a_unit_is_found(text, unit):
    assert uk.read_readings(text).unit == unit


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("Sample,Mass (g)\nRun 1,999\nRun 2,1001", "g"),
        ('Sample,Mass (g)\n"Run 1",999\n"Run 2",1001\nMean mass,1000\nRSD,0.1', "g"),
        ("S S   999,0 g\nS S  1001,0 g", "g"),
        ("Time,Value,Mode\n12:00,999,mA\n12:01,1.001,A", "mA"),
        ("Nr;Einheit;Wert\n1;mbar;999\n2;bar;1,0010", "mbar"),
        ("No,質量mg\n1,999\n2,1001", "mg"),
        ("Logger,v1\nTime,SO2\n12:01,999\n12:02,1001", ""),
        ("Absorbance (540 nm)\n999\n1001", ""),
    ],
)
def test_labels_statuses_and_units_are_told_from_the_readings(text, unit):
    readings = uk.read_readings(text)
    assert (readings, readings.unit) == ([999, 1001], unit)


def test_a_change_of_range_far_down_a_log_with_any_names():
    rows = [f"{at * 7919:x},1.{at:03},A" for at in range(400)]
    readings = uk.read_readings("\n".join(["Id,I,Mode", *(f"k{row}" for row in rows), "z,999,mA", "Mean,1,A"]))
    assert (readings[:2], readings[-2:], readings.unit) == ([1, 1.001], [1.399, 0.999], "A")


def test_a_workbooks_own_number_is_never_in_doubt(tmp_path):
    path = save_xlsx(tmp_path / "a.xlsx", Data=[["m (g)"], [1.234], ["12,5"]])
    assert uk.read_readings(path) == uk.read_readings(path, decimal=",") == [1.234, 12.5]


def test_what_was_read_can_be_shown():
    readings = uk.read_readings("Bench 2\nNo.,Mass (g)\n1,1.5\n\n2,ERR\n3,1.7\n4,\nMean,1.6", skip="ERR")
    assert (readings.column, list(readings.passed_over)) == ("Mass (g)", [1, 2, 4, 5, 7, 8])
    assert pretty(readings).splitlines() == [
        "[1.5, 1.7]",
        '2 readings in g, from column "Mass (g)".',
        "Passed over, above the readings: rows 1 and 2.",
        "Passed over, empty: row 4.",
        "Passed over, skipped, as you asked: row 5.",
        "Passed over, with no reading: row 7.",
        "Passed over, a total or a note: row 8.",
    ]


@given(st.integers(0, 10**6), st.sampled_from(["", "ERR", "1O.5", "9.9E+37", "n/a", "12.5 kg", "1,5,2", "Mean"]))
def test_every_row_is_a_reading_or_is_listed_or_is_refused(seed, spoilt):
    """In a log that is longer than the sample from which its layout is found."""
    draw = random.Random(seed)
    cells = [f"{draw.gauss(10, 5):.{draw.randint(0, 2)}f}" for _ in range(400)]
    cells[place := draw.choice([0, 1, 350, 399])] = spoilt
    text = "Time;Length (mm)\n" + "\n".join(f"10:{at // 60:02}:{at % 60:02};{cell}" for at, cell in enumerate(cells))
    try:
        readings = uk.read_readings(text)
    except uk.UncertaintyError as error:
        assert f"row {place + 2}:" in str(error)
        readings = uk.read_readings(text, skip=place + 2)
    assert readings == [float(cell) for at, cell in enumerate(cells) if at != place]
    assert list(readings.passed_over) == [1, place + 2]


def test_an_encoding_can_be_named_on_every_reader(tmp_path):
    """Windows-1251 is not among those that are guessed."""
    path = tmp_path / "table.csv"
    path.write_bytes("No.,Масса\n1,1.5\n2,1.7".encode("cp1251"))
    assert uk.read_readings(path, "Масса", encoding="cp1251") == [1.5, 1.7]
    path.write_bytes("point,label,reading\n1,Вверх,1.5".encode("cp1251"))
    assert uk.Calibration(path, "g", reference=[uk.standard(1)], encoding="cp1251").rows[0].label == "Вверх"
    path.write_bytes("Source,u\nВесы,0.5".encode("cp1251"))
    assert uk.read_budget(path, encoding="cp1251").rows[0].name == "Весы"
    assert "Весы" in run("uncertainty_kit", "budget", path, "--encoding", "cp1251").stdout
    assert '--encoding "cp932"' in run("uncertainty_kit", "budget", path, "--encoding", "utf-8").stderr
    with pytest.raises(uk.UncertaintyError, match='in the encoding "klingon"'):
        uk.read_budget(path, encoding="klingon")


@pytest.mark.parametrize(
    ("name", "u", "unit"),
    [("result-in-foot", 0.005, "mm"), ("symbol-in-heading", 0.005, "mm"), ("relative-budget", 0.001342, "")],
)
def test_a_laboratorys_file(name, u, unit):
    budget = uk.read_budget(INSTRUMENTS / f"{name}.csv")
    assert (budget.u, budget.unit, budget.cautions) == (pytest.approx(u, abs=5e-7), unit, [])


RELATIVE = "Description,Value,Unit,u,Relative standard uncertainty (%)\nMass,250,mg,0.75,{}\nVolume,50,mL,0.2,0.40"


def test_a_relative_budget_is_audited_and_its_result_is_no_source():
    """By hand: 0.3 % and 0.4 % make 0.5 %."""
    (finding,) = view_of(wrong := uk.read_budget(RELATIVE.format("0.075"))).findings
    assert (wrong.u, wrong.unit) == (pytest.approx(0.5), "%") and "Row 2" in finding and "0.300 %" in finding
    whole = uk.read_budget(RELATIVE.format("0.30") + "\nConcentration,5.0,mg/mL,0.025,0.50")
    assert whole.u == pytest.approx(0.5) and ["taken as the total" in one for one in whole.cautions] == [True]


@pytest.mark.parametrize(
    ("text", "u", "words"),
    [
        ("Source,Value,Divisor\nA,0.6,2\nDrift,n/a,√3", 0.3, 'Row 3, "Drift": its figure is n/a'),
        ("Source,Value,Distribution,Divisor\nA,0.6,Weibull,2.5", 0.24, '"Weibull". Its own divisor'),
        ("Source,u\nA,0.3 (grms)", 0.3, '"grms" was not read as a unit'),
        ("All in mm\nSource,u\nA,0.3", 0.3, "Row 1 of the sheet gives the unit mm"),
        ("Source,Value (grms),Divisor\nA,0.6,2", 0.3, '"grms" was not read as a unit'),
    ],
)
def test_what_a_labs_sheet_leaves_open_is_said(text, u, words):
    budget = uk.read_budget(text)
    assert budget.u == pytest.approx(u) and words in budget.cautions[0]


def test_mega_in_capitals_is_refused_in_a_budget_and_a_calibration():
    with pytest.raises(uk.UncertaintyError, match=r"row 2.*capitals"):
        uk.read_budget("SOURCE,VALUE,DIVISOR\nMETER,0.6 MV,2")
    with pytest.raises(uk.UncertaintyError, match=r"row 1.*capitals"):
        uk.Calibration("POINT,READING (MV)\n1,1000.2", "V", reference=[uk.standard(1)])
