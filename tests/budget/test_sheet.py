import re

from worked_examples import the_mug, the_string

import uncertainty_kit as uk
from uncertainty_kit.budget.budget import view_of
from uncertainty_kit.budget.sheet import lay_out


def cells(budget, source):
    (line,) = (line for line in str(budget).splitlines() if line.startswith(f"  {source}"))
    return re.split(r"\s{2,}", line.strip())[1:]


def test_the_terminal_sheet_has_every_column_then_the_totals():
    text = str(the_mug())
    assert re.search(r"Source +Amount +Distribution +Divisor +u +Sensitivity +Contribution +Share", text)
    assert cells(the_mug(), "Thermometer display") == [
        "±0.5 °C",
        "rectangular",
        "√3",
        "0.289 °C",
        "-3.313 mL/°C",
        "-0.956 mL",
        "20.5 %",
    ]
    assert cells(the_mug(), "Subtotal for x")[0] == "1.88 mL"
    assert re.search(r"u_c +2\.11 mL.*106\.8.*k +2\n.*U +4\.22 mL\n\nV = 633\.5 mL ± 4\.2 mL", text, re.DOTALL)


def test_the_sheet_says_how_things_were_read():
    assert "5 is read as 5 °C" in str(the_mug()) and "∂V/∂t = -gamma*x" in str(the_mug())
    meter = uk.Budget("y = V", {"V": uk.Input("2 V", uk.rectangular("1 % + 5 mV", note="Manual, page 9"))})
    assert "1 % of 2 V + 5 mV; Manual, page 9" in str(meter) and cells(meter, "Limits")[0] == "±0.025 V"


def test_the_notebook_sheet_says_the_same():
    page = the_string()._repr_html_()
    for words in ("Contribution", "√10", "±10 mm", "83.1 %", "0.00633 m", "L = 5.027 m ± 0.013 m", "Caution"):
        assert words in page


def test_a_users_text_stays_text():
    source = uk.standard(1, name="<script>[bold]x\x1b[2J", note='"><img src=x>')
    budget = uk.Budget("y = x", {"x": uk.Input(5, source)})
    assert not re.search("<script|<img", budget._repr_html_())
    assert "<script>[bold]x" in str(budget) and "\x1b" not in str(budget)


def test_degrees_of_freedom_never_read_as_the_next_whole_number():
    budget = uk.Budget("y = x", {"x": uk.Input(1, uk.standard(1, dof=3.97))}, p=0.95)
    assert dict(lay_out(view_of(budget)).totals)["Effective degrees of freedom"] == "3.9"
