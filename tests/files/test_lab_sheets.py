"""A laboratory's own spreadsheet is read, worked out afresh, and audited."""

import json
import math
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from spreadsheets import ENCODINGS, save_csv, save_xlsx

import uncertainty_kit as uk
from uncertainty_kit.budget.budget import view_of

# By hand: 0.6/2, 1.2/√3 × 0.5 and 0.2 have the squares 0.09, 0.12 and 0.04, which add up to 0.25.
HEAD = "Source,Value,Unit,Distribution,Divisor,Sensitivity"
CLEAN = f"{HEAD}\nBlock,0.6,µm,normal,2,1\nRoom,1.2,K,rectangular,√3,0.5\nScatter,0.2,µm,normal,1,1"


def findings(text):
    return list(view_of(uk.read_budget(text)).findings)


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ("rectangular,√12", "half of a whole width of 2.4"),
        ("rectangular,√3 × √4", "half of a whole width of 2.4"),
        ("rectangular (peak to peak),", "half of a whole width of 2.4"),
        ("resolution,√12", "half a step of 2.4"),
    ],
)
def test_a_whole_width_is_not_called_a_step_even_after_saving(cells, words, tmp_path):
    budget = uk.read_budget(CLEAN.replace("1.2,K,rectangular,√3", f"2.4,K,{cells}"))
    uk.write_budget(budget, tmp_path / "saved.csv")
    for one in (budget, uk.read_budget(tmp_path / "saved.csv")):
        assert one.u == pytest.approx(0.5) and f"Room: {words}" in str(one)


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        "Temperature,293,K,Humidity,45,%\n" + CLEAN + "\nOverall uncertainty,0.50,µm\nPrepared by,JS,,Approved by,KL",
        CLEAN.replace("1.2,K,rectangular,√3", "2.4,K,rectangular (full width),").replace("0.2,", "2×10-1,"),
        CLEAN.replace("1.2,K,rectangular,√3", "2.4,K,rectangular,√3*2") + "\n4. Combined uncertainty of the length",
        "Source,Value ± µm,Divisor,ui(L),Deg. of freedom\nBlock,0.6,2,0.3,∞\nRoom,0.6,√3,0.35,∞\nScatter,0.2,1,0.2,90",
        "Source,U (k=2) / µm\nBlock,0.6\nRoom,0.692820323\nScatter,0.4",
        "Quantity,相対標準不確かさ (µm)\nu(cal),0.3\nK,0.346410162\nGravity 9.81 m/s²,0.2",
        CLEAN.upper(),
        "Gauge 7\n\n" + CLEAN.replace(",", ";").replace(".", ",").replace("\nRoom", "\n;;;;;\nRoom"),
        CLEAN.replace(",", "\t").replace("√3", "1.73"),
        CLEAN.replace("√3", "sqrt(3)").replace(",2,", ",k = 2,").replace("0.6", " ± 0.6* ")
        + "\n* from the certificate",
        CLEAN.replace("1.2,K,rectangular,√3", "2.4 (whole swing),K,uniform [1],2√3"),
        CLEAN.replace("normal,2", '"Normal, k=2",').replace("rectangular,√3", "R,").replace("normal,1", "N,1"),
        CLEAN.replace("0.6,µm", "600,nm").replace("Scatter,0.2,µm", "Type A\nScatter,0.2,µm") + "\nu_c,0.50,µm",
        CLEAN.replace("0.5\n", "500 nm/K\n").replace("normal,2,1", "Gaussian (2σ),,"),
        "記号,不確かさ要因,値,確率分布,除数,感度係数\nu1,ブロック,０．６ µm,正規,２,1\nu2,"
        "室温,1.2 ℃,矩形,√３,0.5 µm/℃\nu3,繰返し,0.2 µm,ガウス分布,1,1\nuc,合成標準不確かさ,,,,",
        "Component,u(xi),Unit,ci,ui(y) / µm,Index\nBlock,0.3,µm,1,0.30,36 %\nRoom,0.69282032,K,-0.5,0.35,48 %\n"
        "Scatter,0.2,µm,1,0.20,16 %\nCombined,,,,0.50\nU (k=2),,,,1.0",
        "Source,Limits,Divisor\n,µm,\nBlock,0.6,2\nRoom,0.6,1.732\nScatter,0.2,1\nDust,negligible,",
        "Source,Estimate,Value,Distribution\nBlock,600 µm,0.1 %,normal (k=2)\nRoom,0 µm,0.6,rect\nScatter,,0.2 µm,k=1",
        "| Source | Value | Divisor |\n|---|---|---|\n| Block | 0.6 µm | 2 |\n"
        "| Room | 0.6 µm | √3 |\n| Scatter | 0.2 µm | 1 |",
    ],
)
def test_each_shape_gives_the_clean_result(text):
    budget = uk.read_budget(text)
    assert (budget.u, budget.k, budget.unit, budget.cautions) == (pytest.approx(0.5, rel=1e-8), 2, "µm", [])
    assert [abs(row.contribution) for row in budget.rows[:3]] == pytest.approx([0.3, 0.12**0.5, 0.2])


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("delimiter", ",;\t")
def test_each_encoding_and_delimiter(tmp_path, encoding, delimiter):
    name = "室温" if encoding == "cp932" else "Température"
    rows = [["Source", "Value", "Distribution"], [name, "±0.6 °C", "rectangular"], ["Probe", "0.4 °C", "normal, k=2"]]
    budget = uk.read_budget(save_csv(tmp_path / "b.csv", rows, encoding, delimiter))
    assert (budget.rows[0].name, budget.u) == (name, pytest.approx(0.4))


def test_a_workbook_whose_formulas_were_never_worked_out(tmp_path):
    rows = [
        ["Combined uncertainty", "=SQRT(SUMSQ(F4:F5))", "µm"],
        [],
        ["Source", "Value", "Units", "Sensitivity", "Divisor", "Standard uncertainty", "DoF"],
        ["Room", 1.2, "K", 0.5, "=SQRT(3)", "=B4*D4/E4", "∞"],
        ["Scatter", 0.2, "µm", 1, 1, "=B5*D5/E5", 4],
    ]
    budget = uk.read_budget(save_xlsx(tmp_path / "b.xlsx", Notes=[["See the next sheet"]], Budget=rows))
    assert (budget.u, budget.dof, budget.unit) == (pytest.approx(0.4), pytest.approx(4 * 2**4), "µm")


@pytest.mark.parametrize(
    ("text", "words", "columns"),
    [
        (
            CLEAN.replace(HEAD, "Quelle,Wert,Einheit,Verteilung,Teiler,c"),
            "row 1.*columns=",
            {"value": "Wert", "divisor": 5},
        ),
        (CLEAN.replace("Sensitivity", "Gain").replace(",K,", ",µm,"), '"Gain" may matter', {"sensitivity": "Gain"}),
        (
            CLEAN.replace("Value", "Value,Limits")
            .replace(",0.6", ",9,0.6")
            .replace(",1.2", ",9,1.2")
            .replace(",0.2", ",9,0.2"),
            "could each be the value",
            {"value": "Limits"},
        ),
        ("Quantity,Value,u\nL,100.2 µm,0.3 µm\nd,0 µm,0.4 µm", "looks like estimates", {"estimate": "Value"}),
        ("Source,c,u\nBlock,2,0.3\nRoom,1,0.4", "row 2.*may or may not include", {"contribution": "u"}),
    ],
)
def test_a_doubtful_column_is_refused_until_it_is_named(text, words, columns):
    with pytest.raises(uk.UncertaintyError, match=words):
        uk.read_budget(text)
    assert uk.read_budget(text, columns).u == pytest.approx(0.5)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("0.6,", ",", "row 2: It has no value"),
        ("0.6,", "see note,", "row 2.*not a number"),
        ("0.6,", "-0.6,", "row 2.*cannot be negative"),
        ("0.6,µm", "0.6 mm,µm", "row 2.*has one unit"),
        ("µm,normal,2,1\nRoom,1.2,K,rectangular,√3,0.5\nScatter,0.2,µm", "mV,N,2,1\nScatter,0.2,MV", "row 3.*capitals"),
        ("0.6,µm", "0,6,µm", "row 2.*more cells"),
        ("normal,2", "normal,", "row 2: Nothing says what to divide"),
        ("normal,2", "normal,0", "row 2.*more than zero"),
        ("rectangular,√3", "lognormal,", "row 3.*not a distribution"),
        ("√3,0.5", "√3,", "row 3.*Give its sensitivity"),
        ("√3,0.5", "√3,0.5 µm/g", "row 3.*does not give µm"),
        ("1.2,K", "1.2,mm", 'row 3.*"0.5 µm/mm"'),
        ("\nScatter", "\nCombined uncertainty,0.46\nScatter", "row 5.*follows the total in row 4"),
        ("Scatter,0.2,µm,normal,1", "Expanded uncertainty,0.92,µm,normal,2", "row 4.*a total or a source"),
        ("\nScatter", "\n,0.46\nScatter", "row 4.*no name"),
        ("\nScatter", "\nCorrelation of block and room,0.5\nScatter", "row 4.*correlation"),
        ("\nScatter", f"\n{HEAD}\nScatter", "row 4: A second table"),
        ("0.6,", "6 (×10⁻¹),", "row 2.*brackets"),
        (
            "0.6,µm,normal,2,1\nRoom,1.2,K,rectangular,√3,0.5",
            "0.6,,normal,2,1\nRoom,1.2,nm,rectangular,√3,1",
            "row 2.*no unit",
        ),
        (HEAD, f"Cable,0.1,µm,normal,1,1\n{HEAD}", "row 1.*above the headings"),
    ],
)
def test_no_row_is_dropped_or_misread_in_silence(old, new, words):
    with pytest.raises(uk.UncertaintyError, match=words):
        uk.read_budget(CLEAN.replace(old, new))


def test_a_comma_that_no_other_number_explains():
    text = "Source;Value;Divisor\nBlock;1,234;2"
    with pytest.raises(uk.UncertaintyError, match=r'row 2.*decimal=","'):
        uk.read_budget(text)
    assert [uk.read_budget(text, decimal=mark).u for mark in ",."] == [0.617, 617]


def test_a_total_under_the_results_own_symbol():
    """As in EA-4/02's budgets."""
    text = "Quantity,Standard uncertainty,Contribution\nXi,u(xi),ui(y)\nmS,3.0 mg,3.0 mg\ndm,4.0 mg,4.0 mg\nmX,,{} mg"
    budget = uk.read_budget(text.format("5.0"))
    assert budget.u == 5 and "is taken as the total" in budget.cautions[0]
    with pytest.raises(uk.UncertaintyError, match=r"row 5.*a source, or a total"):
        uk.read_budget(text.format("7.0"))


@pytest.mark.parametrize("row", ["Coverage factor k = 3", "Coverage factor,k = 3", "k,3", "相対拡張不確かさ (k=3),1.5"])
def test_the_sheets_own_k(row):
    assert uk.read_budget(f"{CLEAN}\n{row}").k == 3


@pytest.mark.parametrize("picture_bytes", [0, 6_000_000])
def test_merged_cells_and_superscripts(tmp_path, picture_bytes):
    power = CellRichText("6×10", TextBlock(InlineFont(vertAlign="superscript"), "-2"))
    path = save_xlsx(tmp_path / "b.xlsx", Budget=[["Source", "Value", "Divisor", "c"], ["a", 1, 2, 10], ["b", 0.04, 1]])
    book = load_workbook(path)
    book.active["B2"] = power
    book.active.merge_cells("D2:D3")
    book.save(path)
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/media/image1.bmp", bytes(picture_bytes))
    assert uk.read_budget(path).u == pytest.approx(0.5)


def sheet_with_a_merged_sensitivity(path, others):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for at, row in enumerate([["Source", "Value", "Divisor", "c"], ["a", 3, 1], ["b", 4, 1]], 1):
            sheet.write_row(at, 0, row)
        sheet.merge_range("D3:D4", 10)
        for cells in others:
            sheet.merge_range(cells, "")
    return path


@pytest.mark.parametrize(
    "others", [["A1:AB1"], ["F1:F1200"], ["F1:ZZ300"], [f"F{row}:G{row}" for row in range(1, 250)]]
)
def test_a_merged_sensitivity_is_for_both_rows_whatever_else_is_merged(tmp_path, others):
    assert uk.read_budget(sheet_with_a_merged_sensitivity(tmp_path / "b.xlsx", others)).u == pytest.approx(50)


def test_a_merge_on_another_sheet_changes_nothing(tmp_path):
    rows = [["Source", "Value", "Divisor", "c"], ["a", 0.3, 1, 10], ["b", 4, 1]]
    book = load_workbook(path := save_xlsx(tmp_path / "b.xlsx", Notes=[["x"]], Budget=rows))
    book["Notes"].merge_cells("D2:D3")
    book.save(path)
    assert uk.read_budget(path).u == pytest.approx(5)


def test_merges_that_would_make_too_many_cells_are_refused(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "b.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, range(1300))
        sheet.merge_range("XFD1:XFD1300", "x")
        sheet.merge_range("XFC1:XFC1300", "x")
    with pytest.raises(uk.UncertaintyError, match="too many merged cells"):
        uk.read_readings(tmp_path / "b.xlsx", column=1)


def test_a_row_with_only_a_name_draws_a_caution():
    assert 'Row 5 of the sheet, "Drift", has no figures' in uk.read_budget(CLEAN + "\nDrift,,,,,").cautions[0]


def test_sheets_past_the_limits_are_refused():
    for extra, words in (("\nMore,1,µm,normal,1,1" * 500, "limit of 500"), ("\n" + "x" * 5_000_000, "limit of 5 MB")):
        with pytest.raises(uk.UncertaintyError, match=words):
            uk.read_budget(CLEAN + extra)


WORKED = (
    f"{HEAD},u,Contribution (µm)\nBlock,0.6,µm,normal (k=2),2,1,0.30,0.30\nRoom,1.2,K,rectangular,√3,0.5,0.69,0.35\n"
    "Scatter,0.2,µm,normal,1,1,0.20,0.20\nCombined uncertainty,,,,,,,{u}\nExpanded uncertainty,,,k={k},,,,{U}"
)


@pytest.mark.parametrize(
    ("old", "new", "u", "k", "U", "words"),
    [
        ("√3,0.5,0.69,0.35", "2,0.5,0.60,0.30", 0.47, 2, 0.94, 'Row 3, "Room": the divisor is 2.*divided a limit by 2'),
        ("√3,0.5,0.69,0.35", "√6,0.5,0.49,0.24", 0.43, 2, 0.87, "√6 is for a triangular distribution"),
        ("2,1,0.30,0.30", "1,1,0.60,0.60", 0.72, 2, 1.4, "Row 2.*not divided by its coverage factor"),
        ("0.69,0.35", "1.20,0.60", 0.70, 2, 1.4, "u is 1.20 K.*give 0.693 K. The half-width was not divided"),
        ("0.69,0.35", "0.69,0.69", 0.78, 2, 1.6, "sensitivity coefficient was left out"),
        ("0.20,0.20", "0.20,0.020", 0.46, 2, 0.92, "Row 4.*10 times too small"),
        ("", "", 0.85, 2, 1.7, "Row 5.*simply added"),
        ("", "", 0.46, 2, 0.92, '"Scatter" is missing from the sum'),
        ("", "", 0.50, 2, 0.50, "Row 6.*This is u_c"),
        ("", "", 0.50, 2.9, 1, "rounded down too far"),
        ("", "", 0.50, 2, 1.5, "with k = 2, it is 1.5 µm"),
    ],
)
def test_a_slip_is_found_once_and_named(old, new, u, k, U, words):
    text = WORKED.replace(old, new).format(u=f"{u:.2f}", k=k, U=U)
    (finding,) = findings(text)
    assert re.search(words, finding) and uk.read_budget(text).cautions[0] == finding
    assert uk.read_budget(text).u == pytest.approx(0.5)


@pytest.mark.parametrize("U", ["1.45", "1.4", "1.5", "2"])
def test_U_may_be_rounded_to_the_nearest_or_up(U):
    assert findings(WORKED.format(u="0.50", k=2.9, U=U)) == []


@given(
    st.lists(
        st.tuples(st.integers(1, 9999), st.sampled_from([1, 2, 3, 4, 6]), st.sampled_from([1, 0.35, -12.5])),
        min_size=1,
        max_size=6,
    ),
    st.integers(2, 4),
    st.booleans(),
)
def test_a_sheet_that_was_only_rounded_has_no_findings(sources, digits, carries_rounded):
    def shown(number):
        return f"{number:.{digits - 1}e}"

    def carried(number):
        return float(shown(number)) if carries_rounded else number

    lines, terms = ["Source,Value,Distribution,Divisor,u,c,Contribution"], []
    for amount, square, c in sources:
        shape = {2: "U-shaped", 3: "rectangular", 6: "triangular"}.get(square, "normal")
        divisor = round(math.sqrt(square), 2)
        u = amount / 100 / (divisor if carries_rounded else math.sqrt(square))
        terms.append(c * carried(u))
        lines.append(f"Row,{amount / 100},{shape},{divisor},{shown(u)},{c},{shown(terms[-1])}")
    u_c = math.hypot(*map(carried, terms))
    text = "\n".join([*lines, f"uc,,,,,,{shown(u_c)}", f"U,,,2,,,{shown(2 * carried(u_c))}"])
    assert findings(text) == []
    assert uk.read_budget(text).u == pytest.approx(math.hypot(*(c * a / 100 / math.sqrt(n) for a, n, c in sources)))


def test_the_command(tmp_path):
    def run(*words):
        command = [sys.executable, "-m", "uncertainty_kit", "budget", path, *words]
        return subprocess.run(command, capture_output=True, text=True, encoding="utf-8", errors="replace")

    path = tmp_path / "b.csv"
    path.write_text(WORKED.format(u=0.85, k=2, U=1.7).replace("Value", "Wert"), "utf-8")
    assert run().returncode == 1
    result = json.loads(run("--json", "--columns", "value=Wert").stdout)
    assert [result[name] for name in ("u", "k", "U", "unit", "dof")] == [
        pytest.approx(0.5),
        2,
        pytest.approx(1),
        "µm",
        None,
    ]
    assert [row["name"] for row in result["rows"]] == ["Block", "Room", "Scatter"] and len(result["findings"]) == 1
    assert "1 finding:\n- Row 5" in run("--columns", "value=2").stdout


@pytest.mark.parametrize(
    ("name", "u", "unit", "count"),
    [
        ("string.csv", 6.33305, "mm", 0),
        ("mug-shift-jis.csv", 2.94141, "mL", 1),
        ("pipette-semicolons.csv", 0.00563069, "mL", 0),
        ("caliper.xlsx", 3.32691, "µm", 0),
        ("faulty.csv", 0.117047, "mg", 2),
    ],
)
def test_the_samples(name, u, unit, count):
    """The string's figures are Bell's, and the mug's are Takamasu's. The rest are made up."""
    budget = uk.read_budget(Path(__file__).with_name("samples") / name)
    assert (budget.u, budget.unit, len(view_of(budget).findings)) == (pytest.approx(u, rel=5e-6), unit, count)
