"""A logger's export, however it was saved, gives the readings that are in it or says why not."""

import datetime
import random
import statistics
from decimal import Decimal

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st
from spreadsheets import ENCODINGS, save_csv, save_xlsx

import uncertainty_kit as uk
from uncertainty_kit.files.readings.reading import MAX_BYTES
from uncertainty_kit.files.tables import workbooks

THREE = [632.5, 629.0, 639.25]


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("632.5\n629\n639.25", ""),
        ("632.5, 629, 639.25", ""),
        ("632.5\t629\t639.25\n", ""),
        ("Volume\n632,5\n629,0\n639,25", ""),
        (
            '"Bench 2, fills"\r\n\r\nNo.;Date;Volume [mL]\r\n1;01.04.2026;632,5\r\n'
            "2;01.04.2026;629\r\n3;01.04.2026;639,25\r\n;;",
            "mL",
        ),
        ("Interval,10\nChannels,1\n\nTime,T / °C\n10:00,632.5\n10:01,629\n10:02,639.25", "°C"),
        ("time,level\ns,mm\n0,632.5\n10,629\n20,639.25", "mm"),
        ("reading\n632.5 mL\n\n 629 mL* \n0.63925 L (spilt a drop)\n* new cylinder", "mL"),
        ("番号,測定値,単位\n１,６３２．５,ｍＬ\n２,６２９,ｍＬ\n３,６３９．２５,ｍＬ\n平均,633.6,ｍＬ", "mL"),
        ("| n | V (mL) |\n|---|---|\n| 1 | 632.5 |\n| 2 | 629 |\n| 3 | 639.25 |", "mL"),
        ("Trial,Mass (g)\n1,632.5\n2,629\n3,639.25\n4,\n5,\nMean,633.58\nStd dev,5.2", "g"),
        ("1   632.5\n2   629\n3   639.25", ""),
        ("Time,Value\n2026-03-01 10:00:01,632.5\n2026-03-01 10:00:02,629\n2026-03-01 10:00:03,639.25", ""),
        ("10:01,632.5,mVDC\n10:02,0.629,VDC\n10:03,639.25,mV", "mV"),
        ("632,5, 629,0, 639,25", ""),
        ("Temp (C),\n632.5,\n629,\n639.25,\n633.6,Mean\n\x1a", "°C"),
        ("測定値,判定\n632.5,\n629,\n639.25,合格", ""),
        ("Who,V,Unit\nAnn,632.5,mL\nAnn,0.629,L\nAnn,0.63925,L", "mL"),
        ("Length, mm\n632,5\n629,0\n639,25", "mm"),
        ("V\n+6.325E+02\n+6.29E+02\n+6.3925E+02", ""),
    ],
)
@pytest.mark.filterwarnings("ignore:.*where most rows have nothing")
def test_each_shape_gives_the_same_readings(text, unit):
    readings = uk.read_readings(text)
    assert (readings, readings.unit) == (THREE, unit)


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("delimiter", ",;\t")
def test_each_encoding_and_delimiter(tmp_path, encoding, delimiter):
    title = "水温の記録" if encoding == "cp932" else "Température du bain"
    rows = [[title], [], ["No.", "T (°C)"], *enumerate(THREE, 1)]
    readings = uk.read_readings(save_csv(tmp_path / "log.csv", rows, encoding, delimiter), column="t")
    assert (readings, readings.unit) == (THREE, "°C")


def test_a_workbook_with_dates_and_a_formula_under_the_column(tmp_path):
    rows = [["When", "Mass / g"], *([datetime.date(2026, 4, 1), one] for one in THREE), [None, "=AVERAGE(B2:B4)"]]
    assert uk.read_readings(save_xlsx(tmp_path / "a.xlsx", Notes=[["Balance 3"]], Data=rows)) == THREE
    path = save_xlsx(tmp_path / "b.xlsx", Monday=rows, Tuesday=[[1], [2]])
    with pytest.raises(uk.UncertaintyError, match='sheet="Monday"'):
        uk.read_readings(path)
    assert uk.read_readings(path, sheet="tuesday") == [1, 2]


@pytest.mark.parametrize(("column", "letters"), [(26, "Z"), (27, "AA"), (53, "BA")])
def test_a_mean_with_no_label_is_no_reading_in_any_column(tmp_path, column, letters):
    rows = [[f"Channel {at}" for at in range(column)], *([one] * column for one in THREE)]
    with xlsxwriter.Workbook(tmp_path / "wide.xlsx") as book:  # which stores the formula's result, as Excel does
        sheet = book.add_worksheet()
        for at, row in enumerate(rows):
            sheet.write_row(at, 0, row)
        sheet.write_formula(f"{letters}5", f"=AVERAGE({letters}2:{letters}4)", None, 633.58)
    assert uk.read_readings(tmp_path / "wide.xlsx", column=column) == THREE


@pytest.mark.parametrize("content", [b"632.5\0\n629\0\n639.25\0\n", b"632.5\r\n629\r\n639.25\r\n\x1a"])
def test_a_short_log_with_control_bytes_is_read(tmp_path, content):
    (path := tmp_path / "log.txt").write_bytes(content)
    assert uk.read_readings(path) == THREE


@pytest.mark.parametrize("read", [uk.summarize, lambda cells: uk.read_readings("\n".join(["Length", *cells]))])
def test_a_letter_typed_for_a_digit_is_not_taken_for_the_unit(read):
    for cells in (["75", "7S", "76"], ["7l", "72", "70"], ["12.5", "12.4", "12.S"], ["75", "7S", "7S"]):
        with pytest.raises(uk.UncertaintyError, match="typing slip, with the letter"):
            read(cells)


@pytest.mark.parametrize("cells", ["5l,6,7", "5l,6l,7l", "5 l,6.0,7.0", "5,6,7l", "5g,6.0,7.0"])
def test_a_unit_on_one_reading_still_serves_them_all(cells):
    assert uk.read_readings(cells.replace(",", "\n")) == [5, 6, 7] and uk.summarize(cells.split(",")).mean == 6


def test_no_digit_is_lost():
    """The first are Bell's readings, and both have s = √21 in their last two places."""
    assert uk.summarize(uk.read_readings("1.000 000 03\n1.000 000 06\n1.000 000 12")).s == pytest.approx(21**0.5 * 1e-8)
    fine = uk.read_readings("\n".join(f"429228004229873.000{end}" for end in ("03", "06", "12")))
    assert uk.summarize(fine).s == pytest.approx(21**0.5 * 1e-5)


def test_the_files_unit_reaches_the_budget():
    fills = uk.read_readings("V (mL)\n630\n632")
    assert uk.Budget("V = x", {"x": uk.Input.from_readings(fills, "L")}).value == pytest.approx(0.631)
    assert uk.Budget("V = x", {"x": uk.Input.from_readings(fills)}).unit == "mL"


@pytest.mark.parametrize(
    ("text", "words", "options", "settled"),
    [
        ("T (°C),RH (%)\n20.1,45\n20.2,46", 'could each be the readings.*column="T', {"column": "RH"}, [45, 46]),
        ("1,234\n1,236", 'row 1.*decimal=","', {"decimal": ","}, [1.234, 1.236]),
        ("1,234\n1,236", "column=2", {"decimal": "."}, [1234, 1236]),
        ("V\t\n0.998\n1,002", "row 3.*1.002 or 1002", {"decimal": ","}, [0.998, 1.002]),
        ("0,107\n0,109", "column=2", {"column": 2}, [107, 109]),
        ("n;V\n1;1,234\n2;1,236", "row 2.*1.234 or 1234", {"decimal": ","}, [1.234, 1.236]),
    ],
)
def test_two_meanings_are_refused_with_the_option_that_settles_them(text, words, options, settled):
    with pytest.raises(uk.UncertaintyError, match=words):
        uk.read_readings(text)
    assert uk.read_readings(text, **options) == settled


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("V\n1.5\nERR\n1.7", 'row 3: "ERR" is not a number'),
        ("V\nOL\n1.6\n1.7", "row 2"),
        ("V\n1.5\n1.6\nNaN", "row 4"),
        ("V\n1.5\n1.6.2\n1.7", "row 3"),
        ("V\n1.5\n1O.6\n1.7", "row 3"),
        ("n,V\n1,1.5\n2,\n3,1.7", "row 3: There is no reading"),
        ("V\n1.5 mm\n1.6 g", "row 3.*unlike things"),
        ("n,V\n1,1.5\n2,1.6\nMean,1.55\n3,1.7", "row 4.*more numbers follow"),
        ('V\n1.5\n"1.6\n1.7', "row 3.*quotation mark"),
        ("Mass (mg)\nOVLD\n1.6\n1.7", "row 2"),
        ("Mass\n1O.5\n1.6\n1.7", "row 2"),
        ("Run,V\nA,\nB,1.6\nC,1.7", "row 2"),
        ("V\n1.5\n1.6\n#DIV/0!", "row 4"),
        ("V\n1.5\n+9.9E+37\n1.7", "row 3.*overloaded"),
        ("V\n1.5\n1.6*2\n1.7", "row 3.*product"),
        ("Who,V\nAnn,1.5\nBob,1.6\nMax,1.7", "row 4.*a reading or a total"),
        ("No.,V\n1,1.5\n2,1.6\n,1.55", "row 4.*label it"),
        ("V,Unit\n999.8,mVx\n1.0001,Vx", "row 3.*unit changes"),
        ("Sign,V\n-,1.5\n+,1.6", "signs are in a column"),
        ("Time,V,Room\n10:00,OVLD,20.1\n10:01,OVLD,20.2", "could each be"),
        ("632 629 639\n635 627 636", "one number or several"),
        ("Only words\nhere", "no readings"),
        ("absent.csv", "no file"),
    ],
)
def test_no_row_is_dropped_in_silence(text, words):
    with pytest.raises(uk.UncertaintyError, match=words):
        uk.read_readings(text)


def test_a_million_readings_load(tmp_path):
    draw = random.Random(1)
    values = [round(draw.gauss(20, 0.1), 4) for _ in range(10**6)]
    path = save_csv(tmp_path / "log.csv", [["No.", "T (°C)"], *enumerate(values, 1)])
    readings = uk.read_readings(path)
    assert readings == values
    assert uk.summarize(readings).mean == pytest.approx(statistics.fmean(values), rel=1e-13)


def test_files_past_the_limits_are_refused(tmp_path, monkeypatch):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(MAX_BYTES + 1)
    with pytest.raises(uk.UncertaintyError, match="limit of 100 MB"):
        uk.read_readings(tmp_path / "huge.csv")
    monkeypatch.setattr(workbooks, "MAX_UNPACKED_BYTES", 1000)
    with pytest.raises(uk.UncertaintyError, match="unpacks to more"):
        uk.read_readings(save_xlsx(tmp_path / "a.xlsx", Data=[[1], [2]]))


@given(
    st.lists(st.decimals(-(10**5), 10**5, places=2), min_size=2, max_size=12),
    st.sampled_from([(",", "."), (";", ","), ("\t", ","), ("\t", "."), (";", ".")]),
    st.sampled_from(["", "Bench 2\n\n"]),
)
def test_any_readings_come_back(values, marks, title):
    delimiter, point = marks
    lines = [f"{count}{delimiter}{value:f}".replace(".", point) for count, value in enumerate(values, 1)]
    readings = uk.read_readings(title + "\n".join([f"No{delimiter}Reading", *lines]))
    assert [Decimal(repr(one)) for one in readings] == values
