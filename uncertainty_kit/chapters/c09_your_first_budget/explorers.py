"""Explorers for chapter 09."""

import math
from decimal import Decimal

import ipywidgets as widgets

from ...budget.budget import Budget
from ...budget.inputs import Input
from ...budget.reporting import report
from ...budget.sources import normal, rectangular, repeatability, resolution
from ...display.explorer import Explorer, heading, labelled
from ...display.picture import Picture
from ...gum.rounding import round_uncertainty, round_value
from ...quantities.numerals import to_decimal
from ..shared.chances import as_percent
from ..shared.variance_shares import LiveBudgetScene
from .bench_model import CERTIFICATE_U, CERTIFIED_ERROR, DRIFT_LIMIT, LABS, MOST_READINGS, STEP, Labs, Procedure
from .figures import BenchScene, Revealed

# The string's budget, with a slider on each row.

_S = math.sqrt(40 / 9)  # mm, from the ten readings in chapter 09


class StringBudget(Explorer):
    def controls(self) -> list[widgets.Widget]:
        self.averaged = self.slider("Readings averaged", 10, 1, 100, 1)
        self.tape = self.slider("Tape's certificate, U in mm", 5, 0.5, 10, 0.5)
        self.division = self.slider("Tape's divisions, mm", 1, 0.1, 5, 0.1)
        self.bends = self.slider("Bends in the string, ± mm", 10, 0, 12, 0.5)
        self.start = self.budget()
        self.scene = LiveBudgetScene(self.start, largest=20, target=8)
        return [labelled(slider) for slider in (self.averaged, self.tape, self.division, self.bends)]

    def budget(self) -> Budget:
        reading = Input(
            "5017 mm",
            repeatability(_S, n=10, averaged=round(self.averaged.value)),
            normal(self.tape.value, k=2, name="Tape calibration"),
            resolution(self.division.value, name="Tape divisions"),
        )
        bends = Input("10 mm", rectangular(self.bends.value, name="Bends"))
        return Budget("L = reading + bends", {"reading": reading, "bends": bends}, "mm")

    def draw(self) -> tuple[Picture, str]:
        budget = self.budget()
        change = round(100 * (budget.U / self.start.U - 1), 1)
        compared = f"{abs(change):.1f} % {'more' if change > 0 else 'less'} than" if change else "the same as"
        sentence = f"With k = 2, U = {budget.U:.1f} mm. That is {compared} at the start."
        return self.scene.show(budget), sentence


def string_budget() -> None:
    """Change one source at a time, and see how much the total changes."""
    StringBudget().show()


# The virtual bench: measure, state an interval, then see the true value and how often the procedure works.

_FIRST_BENCH, _OTHER_LABS = 299, 1000  # seeds


class VirtualBench(Explorer):
    first_seed = _FIRST_BENCH

    def controls(self) -> list[widgets.Widget]:
        self.scene = BenchScene()
        self.others = Labs.simulate(LABS, _OTHER_LABS)
        self._set_up(_FIRST_BENCH)
        self.weigh_once = self.button("Weigh once", lambda: self.weigh(1), main=True)
        self.weigh_five = self.button("Weigh 5 times", lambda: self.weigh(5), main=True)
        self.corrects = self.checkbox(f"Subtract the known {CERTIFIED_ERROR:g} mg")
        self.scatter = self.checkbox("Row: repeatability, s/√n", True)
        self.display = self.checkbox(f"Row: display, ±{STEP / 2:g} mg")
        self.calibration = self.checkbox(f"Row: calibration, U = {CERTIFICATE_U:g} mg")
        self.drift = self.checkbox(f"Row: drift, ±{DRIFT_LIMIT:g} mg")
        self.k = self.slider("Coverage factor, k", 2, 1, 3, 0.1)
        self.reveal_button = self.button("Show the true value", self.reveal, main=True)
        return [
            heading("1  Measure"),
            widgets.HBox([self.weigh_once, self.weigh_five]),
            heading("2  State your interval"),
            *(self.corrects, self.scatter, self.display, self.calibration, self.drift),
            labelled(self.k),
            heading("3  Check it"),
            self.reveal_button,
        ]

    def restarts(self) -> list[widgets.Button]:
        return [self.button("New ring and balance", lambda: self._set_up(self.seed + 1))]

    def _set_up(self, seed: int) -> None:
        self.seed, self.mine, self.n, self.revealed = seed, Labs.simulate(1, seed), 0, False

    def weigh(self, times: int) -> None:
        self.n = min(self.n + times, MOST_READINGS)

    def reveal(self) -> None:
        self.revealed = self.n >= 2

    def reset(self) -> None:
        self._set_up(_FIRST_BENCH)
        super().reset()

    def procedure(self) -> Procedure:
        choices = (self.corrects, self.scatter, self.display, self.calibration, self.drift, self.k)
        return Procedure(self.n, *(choice.value for choice in choices))

    def draw(self) -> tuple[Picture, str]:
        self.reveal_button.disabled = self.n < 2 or self.revealed
        self.weigh_once.disabled = self.weigh_five.disabled = self.n == MOST_READINGS
        readings = self.mine.readings(self.n)[0]
        if self.n < 2:
            advice = "One reading shows no scatter. Weigh again." if self.n else "The ring is on the pan. Weigh it."
            return self.scene.show(readings, None, "", None), advice
        procedure = self.procedure()
        picture, revealed = self._picture(self.mine, procedure, self.revealed)
        if revealed:
            return picture, _comment(procedure, revealed)
        return picture, (
            f"{self.n} readings: mean {readings.mean():.1f} mg, s = {readings.std(ddof=1):.1f} mg. "
            "Would you sign this interval? Decide, then show the true value."
        )

    def _picture(self, mine: Labs, procedure: Procedure, reveals: bool) -> tuple[Picture, Revealed | None]:
        result, U = (float(column[0]) for column in procedure.carry_out(mine))
        stated = result if U else round(result, 1)
        words = report(stated, U, "mg")
        revealed = None
        if reveals:
            true, (results, Us) = float(mine.true_values[0]), procedure.carry_out(self.others)
            # Judged on the figures shown, so that a near miss does not look like a fault in the bench.
            shown_U = round_uncertainty(to_decimal(U))
            shown_result = round_value(to_decimal(stated), shown_U)
            covered = abs(Decimal(f"{true:.1f}") - shown_result) <= shown_U
            revealed = Revealed(true, procedure.errors(mine), covered, results - self.others.true_values, Us)
        return self.scene.show(mine.readings(procedure.n)[0], (result, U), words, revealed), revealed

    def still(self) -> Picture:
        # The first frame is an empty bench. A reader who cannot play gets the readings, but not the answer.
        naive = Procedure(n=10, corrects=False, scatter=True, display=False, calibration=False, drift=False, k=2)
        return self._picture(Labs.simulate(1, _FIRST_BENCH), naive, reveals=False)[0]


def _comment(procedure: Procedure, revealed: Revealed) -> str:
    """The score, and the largest thing that the procedure still lacks."""
    rate = revealed.labs_covered / LABS
    score = f"With {procedure.n} readings, this procedure works {as_percent(rate)} of the time."
    if revealed.covered and rate < 0.6:
        score += " You were lucky."
    if not procedure.corrects:
        return f"{score} The results are too high. What does the certificate say?"
    if not (procedure.calibration and procedure.drift):
        return f"{score} Which of the hidden errors has no row in your budget?"
    if not procedure.scatter:
        return f"{score} Repeatability has no row. That matters most when there are few readings."
    if procedure.k < 1.85:
        return f"{score} The important rows are there, but this k is too small for 95 %."
    if procedure.k > 2.25:
        return f"{score} This k is larger than usual, so the interval is wider."
    if not revealed.covered:
        return f"{score} The procedure is correct, but about one interval in twenty misses."
    return f"{score} That is the meaning of “about 95 %”."


def virtual_bench() -> None:
    """Weigh a ring on a balance with hidden errors, and test your budget in a thousand laboratories."""
    VirtualBench().show()
