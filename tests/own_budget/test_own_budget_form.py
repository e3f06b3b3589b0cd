"""The form, driven by its labels. The mug is Tanaka's: 633.5 mL ± 4.2 mL, with u_c = 2.11169 mL."""

import base64
import html
import io
import json
import re
from datetime import datetime
from math import hypot, sqrt

import ipywidgets as widgets
import openpyxl
import pytest
import spreadsheets

import uncertainty_kit as uk
from uncertainty_kit.own_budget import shelf
from uncertainty_kit.own_budget.page import Form
from uncertainty_kit.progress.store import Store

FILLS = [632, 629, 639, 635, 627, 636, 633, 637, 634, 633]
PASTE, UNIT, FORMULA = "Paste or type the readings, one on each line", "Unit of the readings", "Formula (optional)"
VALUE, COVERAGE, TITLE = "Value, with its unit", "Coverage: k, or a level in %", "Name of the measurement"
MUG = "V = 633.5 mL ± 4.2 mL"


def shown(widget):
    if widget.layout.display != "none":
        yield widget
        for child in getattr(widget, "children", ()):
            yield from shown(child)


class Technician:
    def __init__(self, folder):
        self.folder, self.form = folder, Form(Store(folder))

    def control(self, label, place=-1):
        return [one for one in shown(self.form) if getattr(one, "description", "") == label][place]

    def type(self, label, text, place=-1):
        self.control(label, place).value = text

    def choose(self, label, words, place=-1):
        control = self.control(label, place)
        control.label = next(text for text, _ in control.options if words in text)

    def press(self, label):
        self.control(label).click()

    def open(self, label, name, content):
        file = {"name": name, "type": "", "size": len(content), "last_modified": datetime(2027, 1, 14)}
        self.control(label).value = (file | {"content": memoryview(content)},)

    def add(self, symbol, kind, *texts):
        self.press(f"Add a source to {symbol}")
        (card,) = (one for one in shown(self.form) if getattr(getattr(one, "entry", 0), "name", "") == symbol)
        source = [one for one in shown(card) if "uk-source" in one._dom_classes][-1]
        (kinds,) = (one for one in shown(source) if isinstance(one, widgets.Dropdown))
        kinds.label = next(text for text, _ in kinds.options if kind in text)
        for box, text in zip((one for one in shown(source) if isinstance(one, widgets.Text)), texts, strict=False):
            box.value = text

    @property
    def markup(self):
        return " ".join(one.value for one in shown(self.form) if isinstance(one, widgets.HTML))

    @property
    def text(self):
        return html.unescape(re.sub("<[^>]*>", "", self.markup.replace("<br>", " ")))

    def download(self, ending):
        return base64.b64decode(re.search(rf'download="[^"]*\.{ending}"[^>]*base64,([^"]*)', self.markup)[1])

    def run_the_python(self):
        names = {}
        exec(html.unescape(re.search("<pre>(.*)</pre>", self.markup, re.DOTALL)[1]), names)
        return names["budget"]


@pytest.fixture
def ann(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Technician(tmp_path)


@pytest.fixture
def mug(ann):
    ann.type(TITLE, "Beer mug")
    ann.type(PASTE, "\n".join(map(str, FILLS)))
    ann.type(UNIT, "mL")
    ann.add("x", "certificate", "3,0 mL", "2")
    formula = "V = x - gamma * x * (t - 5)"
    for length in range(1, len(formula) + 1):
        ann.type(FORMULA, formula[:length])
    ann.type(VALUE, "5.23e-3 /K", 0)
    ann.type(VALUE, "5 degC", 1)
    ann.add("t", "step", "1 degC")
    return ann


def edited(content, old, new, sheet="Budget"):
    book, stream = openpyxl.load_workbook(io.BytesIO(content), data_only=True), io.BytesIO()
    next(cell for row in book[sheet] for cell in row if cell.value == old).value = new
    book.save(stream)
    return stream.getvalue()


def test_the_mug(mug):
    assert MUG in mug.text and "2.11 mL" in mug.text and f"{100 * (1.5 / 2.11169) ** 2:.1f} %" in mug.text
    assert re.findall(r"<h4>Input (\w+)", mug.markup) == ["x", "gamma", "t"]
    assert "10 readings in mL" in mug.text and "u = 3 mL ÷ 2 = 1.50 mL" in mug.text
    budget = mug.run_the_python()
    assert (budget.value, budget.u, budget.dof) == pytest.approx((633.5, 2.11169, 106.8), rel=5e-4)


def test_takamasus_single_fill_with_an_earlier_study(ann):
    ann.choose("I have", "One value")
    ann.type(VALUE, "522 mL")
    ann.add("x", "earlier study", "2.52982", "10", "1")
    ann.add("x", "certificate", "3 mL", "k = 2")
    ann.add("x", "that I know", "0.0316 mL")
    assert ann.run_the_python().u == pytest.approx(2.9413, abs=1e-4) and "y = 522.0 mL ± 5.9 mL" in ann.text


def test_the_spacer_as_the_chapter_says_to_type_it(ann):
    ann.type(PASTE, "80.12, 80.15, 80.11, 80.14, 80.13, 80.16, 80.12, 80.13, 80.15, 80.14")
    ann.type(UNIT, "mm")
    ann.type(FORMULA, "L = x - error - growth * (t - 20)")
    for place, value in enumerate(["0.02 mm", "0.007 mm/degC", "20 degC"]):
        ann.type(VALUE, value, place)
    ann.add("x", "step", "0.01 mm")
    ann.add("error", "certificate", "0.03 mm", "2")
    ann.add("error", "rectangular", "0.02 mm")
    ann.add("t", "rectangular", "3 degC")
    assert "L = 80.115 mm ± 0.046 mm" in ann.text
    ann.open("Open a saved workbook", "spacer.xlsx", edited(ann.download("xlsx"), 3, 1))
    assert "L = 80.115 mm ± 0.040 mm" in ann.text and "10 readings in mm" in ann.text


def test_the_catches_as_chapter_2_says_to_type_them(ann):
    ann.type(PASTE, "16, 19, 18, 16, 17, 19, 20, 15, 17, 13")
    assert "If they have no unit, type 1" in ann.text and "no result yet" in ann.text
    ann.type(UNIT, "cm")
    assert "Mean = 17 cm, s = 2.11 cm" in ann.text


@pytest.mark.parametrize(
    ("kind", "texts", "u"),
    [
        ("certificate", ["0.6 V", "95 %"], 0.6 / 1.959964),
        ("certificate", ["0.6 V", "95 %", "", "", "4"], 0.6 / 2.776445),
        ("step", ["600 mV"], 0.6 / sqrt(12)),
        ("rectangular", ["1 % of reading + 0.1 V"], 0.6 / sqrt(3)),
        ("triangular", ["±0,6"], 0.6 / sqrt(6)),
        ("U-shaped", ["1.2 %"], 0.6 / sqrt(2)),
        ("earlier study", ["0.6 V", "10", "4"], 0.3),
        ("that I know", ["0.6 V"], 0.6),
    ],
)
def test_each_kind_of_source_before_and_after_the_workbook(ann, kind, texts, u):
    ann.choose("I have", "One value")
    ann.type(VALUE, "50 V")
    ann.add("x", kind, *texts)
    ann.type(COVERAGE, "99 %")
    before = ann.run_the_python()
    ann.open("Open a saved workbook", "budget.xlsx", ann.download("xlsx"))
    after = ann.run_the_python()
    assert (before.u, after.u) == pytest.approx((u, u), rel=1e-6)
    assert (after.dof, after.statement()) == (before.dof, before.statement())


@pytest.mark.parametrize(
    ("label", "text", "said"),
    [
        (COVERAGE, "95", "with its % sign"),
        (COVERAGE, "0.95", "with its % sign"),
        (COVERAGE, "", 'Fill in the box "Coverage"'),
        ("Its k, or its level in %", "", "Input x, source 1: Fill in"),
        ("One whole step", "1 kg", "cannot be converted"),
        ("One whole step", "-1", "cannot be negative"),
        (VALUE, "5 ± 1 degC", "with no ±"),
        (VALUE, "five", "Input t"),
        (FORMULA, "V = x - gamma x", "Write * for every multiplication"),
        (FORMULA, "V = x", "does not use gamma"),
        (FORMULA, "", "Type a formula that joins"),
        (FORMULA, "V = 5", "symbols"),
        ("Symbol", "x", "Two inputs have the symbol x"),
        ("Symbol", "½", "fraction"),
        (PASTE, "632", "only one reading"),
        (PASTE, "progress.json", "Input x"),
        ("Rows to skip", "99", "no row 99"),
        ("Readings averaged in the result", "2.5", "whole number"),
    ],
)
def test_a_slip_gets_a_sentence_and_leaves_no_old_result(mug, label, text, said):
    before = mug.control(label)
    old, before.value = before.value, text
    assert said in mug.text and "no result yet" in mug.text and not re.search("download=|<pre>|± 4.2", mug.markup)
    assert not re.search(r"\w=|\w\(\"", mug.text.partition("3. The result")[2])
    before.value = old
    assert MUG in mug.text


def test_every_option_of_the_reader_is_answered_in_the_form(ann, tmp_path):
    rows = [["No.", "CW (Nm)", "CCW (Nm)"], [1, 50.2, 49.8], [2, "ERR", 49.7], [3, 50.4, 49.9], [4, 50.6, 49.6]]
    spreadsheets.save_xlsx(tmp_path / "torque.xlsx", Mon=rows, Tue=rows)
    ann.open("Open a file of readings", "torque.xlsx", (tmp_path / "torque.xlsx").read_bytes())
    assert 'choose from the list "Sheet"' in ann.text and "=" not in ann.text
    ann.choose("Sheet", "Tue")
    assert 'choose from the list "Column"' in ann.text and "=" not in ann.text
    ann.choose("Column", "2: CW")
    assert 'type 3 in the box "Rows to skip"' in ann.text and "=" not in ann.text
    ann.type("Rows to skip", "3")
    assert '3 readings in Nm, from column "CW (Nm)"' in ann.text and "as you asked: row 3" in ann.text
    assert ann.run_the_python().u == pytest.approx(0.2 / sqrt(3))
    assert "y = 50.40 Nm ± 0.23 Nm" in Technician(tmp_path).text
    ann.open("Open a saved workbook", "budget.xlsx", ann.download("xlsx"))
    assert all(words in ann.download("html").decode() for words in ("torque.xlsx, sheet Tue", "asked: row 3"))
    ann.type(PASTE, "50.1\n50.2")
    assert b"torque.xlsx" not in ann.download("html")


def test_a_decimal_comma_capitals_a_blank_and_an_encoding(ann):
    ann.type(PASTE, "1,234\n1,236")
    ann.type(UNIT, "g")
    ann.choose("Decimal mark", "comma")
    assert "y = 1.2350 g ± 0.0020 g" in ann.text
    ann.type(PASTE, "NO;VOLTAGE (MV)\n1;10\n2;\n3;12")
    ann.type(UNIT, "")
    assert 'type "mV" or "MV" in the box' in ann.text
    ann.type(UNIT, "mV")
    assert 'type "blank" in the box' in ann.text
    ann.type("Rows to skip", "blank")
    assert "y = 11.0 mV ± 2.0 mV" in ann.text
    ann.open("Open a file of readings", "масса.csv", "Масса (g)\n5.0\n5.2".encode("cp1251"))
    ann.choose("Encoding", "Cyrillic")
    assert 'from column "Масса (g)"' in ann.text


def test_the_decimal_mark_stays_for_retyped_readings_and_not_for_pasted_ones(ann):
    ann.type(PASTE, "12,4\n12,6\n12,9")
    ann.type(UNIT, "L/min")
    ann.choose("Decimal mark", "comma")
    for typed in ("1", "12,1", "12,1\n", "12,1\n12,3"):
        ann.type(PASTE, typed)
    assert "y = 12.20 L/min ± 0.20 L/min" in ann.text
    ann.type(PASTE, "1.234\n1.236")
    assert "y = 1.2350 L/min ± 0.0020 L/min" in ann.text


def test_an_amount_that_has_lost_its_unit_is_questioned(ann):
    ann.type(PASTE, "12.4\n12.6")
    ann.type(UNIT, "L/min")
    ann.add("x", "imits", "50")
    assert "larger than the value itself" in ann.text
    ann.type(UNIT, "mL/min")
    ann.type(PASTE, "12400\n12600")
    assert "larger than the value itself" not in ann.text


def test_a_flagged_reading_is_left_out_through_a_box(ann):
    ann.open("Open a file of readings", "log.csv", b"t,U (V),Flag\n0,1.5,\n1,1.6,?\n2,1.7,\n3,1.9,\n")
    ann.choose("Column", "2: U")
    assert 'such as 3, in the box "Rows to skip"' in ann.text and "skip=" not in ann.text
    ann.type("Rows to skip", "3")
    assert "3 readings in V" in ann.text and "such as 3" not in ann.text


def test_a_row_to_skip_does_not_pass_to_other_readings(ann):
    ann.type(UNIT, "g")
    for changed in ("5\n6\n7\n8", "0\n1\n2\n9\n3"):
        ann.type(PASTE, "1\n2\n9\n3")
        ann.type("Rows to skip", "3")
        ann.type(PASTE, changed)
        assert "Passed over" not in ann.text


def test_cautions_speak_of_the_form(ann):
    ann.type(UNIT, "g")
    ann.type(PASTE, "5\n5\n5")
    assert "comes to zero" in ann.text
    ann.add("x", "that I know", "0.01 g")
    assert "Add its step as a source." in ann.text
    ann.type(PASTE, "4\n5\n7")
    assert 'type 95 % in the box "Coverage"' in ann.text


def test_the_downloads_show_the_readings_and_open_again(mug, tmp_path):
    assert re.findall(r"<li>(\d+)</li>", mug.download("html").decode()) == list(map(str, FILLS))
    (tmp_path / "mug.xlsx").write_bytes(content := mug.download("xlsx"))
    assert uk.read_budget("mug.xlsx").u == pytest.approx(2.11169, abs=1e-5)
    bob = Technician(tmp_path / "elsewhere")
    bob.open("Open a saved workbook", "mug.xlsx", content)
    assert MUG in bob.text and "Caution" not in bob.text and bob.control(TITLE).value == "Beer mug"
    assert list(map(float, bob.control(PASTE).value.split())) == FILLS


@pytest.mark.skipif(not spreadsheets.OFFICE, reason="LibreOffice is not on PATH")
def test_a_workbook_that_a_spreadsheet_has_saved(mug, tmp_path):
    (tmp_path / "mug.xlsx").write_bytes(mug.download("xlsx"))
    (again,) = spreadsheets.resaved([tmp_path / "mug.xlsx"], tmp_path / "again")
    mug.open("Open a saved workbook", "mug.xlsx", again.read_bytes())
    assert MUG in mug.text and "10 readings in mL" in mug.text and "Row " not in mug.text


def test_readings_that_were_changed_in_the_workbook_are_pointed_out(mug):
    mug.open("Open a saved workbook", "mug.xlsx", edited(mug.download("xlsx"), 639, 650, "Readings"))
    assert MUG in mug.text and "readings of x no longer agree" in mug.text
    assert b"<li>" not in mug.download("html")


def test_a_caution_outlives_readings_that_were_not_saved(ann, tmp_path):
    rising = uk.Input.from_readings([10 + step / 10 for step in range(20)], "g")
    uk.write_budget(uk.Budget("m = x", {"x": rising}), "old.csv")
    ann.open("Open a saved workbook", "old.csv", (tmp_path / "old.csv").read_bytes())
    assert b"The readings of x drift" in ann.download("html")


def test_what_the_form_cannot_hold_is_refused_and_changes_nothing(mug, tmp_path):
    one = uk.Input("5 g", uk.standard("1 g"))
    uk.write_budget(uk.Budget("m = a + b", {"a": one, "b": one}, correlations={("a", "b"): 1}), "pair.xlsx")
    for content, said in [
        ((tmp_path / "pair.xlsx").read_bytes(), "has correlations"),
        (b"1\n2\n3", "not a budget that this course saved"),
        (mug.download("html"), "is not CSV or XLSX"),
        (mug.download("xlsx")[:900], "cannot be read as a workbook"),
        (b"", "not a budget"),
    ]:
        mug.open("Open a saved workbook", "file.xlsx", content)
        assert said in mug.text and MUG in mug.text


def test_text_stays_text(mug):
    words = "=1+1 <img src=x> \"quoted\" \\n ''' {0} $x$"
    for label in (TITLE, "Notes for the signed page (optional)", "Name of the source", "Evidence (optional)"):
        mug.type(label, words)
    assert "<img" not in mug.markup and b"<img" not in mug.download("html")
    assert mug.run_the_python().rows[-1].name == words
    cells = [cell for row in openpyxl.load_workbook(io.BytesIO(mug.download("xlsx")))["Budget"] for cell in row]
    assert [cell.data_type for cell in cells if cell.value == words] == ["s"] * 4
    mug.open("Open a saved workbook", "../../mug.xlsx", mug.download("xlsx"))
    assert mug.control(TITLE).value == mug.control("Name of the source").value == words


def test_readings_keep_digits_that_a_float_would_lose(ann):
    ann.type(PASTE, "10000000.0000000011\n10000000.0000000013\n10000000.0000000015")
    ann.type(UNIT, "Hz")
    ann.add("x", "that I know", "0 Hz")
    assert ann.run_the_python().u == pytest.approx(2e-10 / sqrt(3), rel=1e-6, abs=0)


def test_readings_move_to_another_symbol(ann):
    ann.type(PASTE, "2.9\n3.1")
    ann.type(UNIT, "m")
    ann.type(FORMULA, "A = L * W")
    assert "does not use x" in ann.text
    ann.type("Symbol", "L", 0)
    ann.type(VALUE, "200 cm")
    ann.add("W", "that I know", "5 cm")
    ann.type("Unit of the result (optional)", "m^2")
    budget = ann.run_the_python()
    assert (budget.value, budget.u) == pytest.approx((6, hypot(2 * 0.1, 3 * 0.05)))


def test_nothing_is_lost(mug, tmp_path):
    assert MUG in Technician(tmp_path).text
    mug.press("Start a new budget")
    again = Technician(tmp_path)
    assert MUG not in again.text
    again.choose("Your other budgets", "Beer mug")
    again.press("Go back to it")
    assert MUG in again.text and MUG in Technician(tmp_path).text
    again.press("Remove source 1")
    assert MUG not in again.text
    again.choose("Your other budgets", "before the last removal")
    again.press("Go back to it")
    assert MUG in again.text


def test_two_open_forms_keep_both_versions(mug, tmp_path):
    Technician(tmp_path).type(TITLE, "One")
    mug.type(TITLE, "Other")
    assert {one["work"]["title"] for one in Store(tmp_path).section("own-budget").values()} == {"One", "Other"}


def test_work_that_is_not_being_saved_says_so(mug, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(shelf, "_MOST_BYTES", 100)
        mug.type(TITLE, "Too much")
        assert "is not being saved" in mug.text and MUG in mug.text
    (tmp_path / "progress.json").write_text('{"format": 99}', encoding="utf-8")
    mug.type(TITLE, "Newer")
    assert "Your work is not being saved" in mug.text and MUG in mug.text


def test_a_damaged_entry_keeps_what_is_sound(tmp_path):
    inputs = [{"pasted": "1\n3", "unit": "g", "skip": 7, "sources": [None, {"kind": "new"}]}, {"file": "?", "given": 1}]
    stored = {"format": 1, "sections": {"own-budget": {"a": {"time": 1, "work": {"title": [], "inputs": inputs}}}}}
    (tmp_path / "progress.json").write_text(json.dumps(stored), encoding="utf-8")
    assert all(words in Technician(tmp_path).text for words in ("Mean = 2 g", "is damaged", "Choose what kind"))


def test_every_control_has_a_label_and_looking_writes_nothing(mug, tmp_path):
    assert all(one.description for one in shown(mug.form) if not isinstance(one, widgets.Box | widgets.HTML))
    Technician(tmp_path / "new")
    assert not (tmp_path / "new").exists()
