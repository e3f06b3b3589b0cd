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
from ...quantities.quantity import parse_quantity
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
        compared = f"{abs(change):.1f} % {'more' if change > 0 else 'less'} than" if change else "as"
        sentence = f"With k = 2, U = {budget.U:.1f} mm: {compared} in the chapter's budget."
        return self.scene.show(budget), sentence


def string_budget() -> None:
    """Change one source at a time, and see which of them moves the total."""
    StringBudget().show()


# The virtual bench: measure, state an interval, then see the truth and how often the procedure works.

_FIRST_BENCH, _STILL_BENCH, _OTHER_LABS = 299, 12, 1000  # seeds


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
        self.reveal_button = self.button("Reveal the truth", self.reveal, main=True)
        return [
            heading("1  Measure"),
            widgets.HBox([self.weigh_once, self.weigh_five]),
            heading("2  State your interval"),
            *(self.corrects, self.scatter, self.display, self.calibration, self.drift),
            labelled(self.k),
            heading("3  Find out"),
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
            "Would you sign this interval? Decide, then reveal the truth."
        )

    def _picture(self, mine: Labs, procedure: Procedure, reveals: bool) -> tuple[Picture, Revealed | None]:
        result, U = (float(column[0]) for column in procedure.carry_out(mine))
        words = report(result if U else round(result, 1), U, "mg")
        revealed = None
        if reveals:
            true, (results, Us) = float(mine.true_values[0]), procedure.carry_out(self.others)
            # Judged on the figures shown, so that a near miss does not look like a fault in the bench.
            shown_result, shown_U = (parse_quantity(part).number for part in words.split(" ± "))
            caught = abs(Decimal(f"{true:.1f}") - shown_result) <= shown_U
            revealed = Revealed(true, procedure.errors(mine), caught, results - self.others.true_values, Us)
        return self.scene.show(mine.readings(procedure.n)[0], (result, U), words, revealed), revealed

    def still(self) -> Picture:
        # The first frame is an empty bench. A reader who cannot play gets the first round, on another ring.
        naive = Procedure(n=10, corrects=False, scatter=True, display=False, calibration=False, drift=False, k=2)
        return self._picture(Labs.simulate(1, _STILL_BENCH), naive, reveals=True)[0]


def _comment(procedure: Procedure, revealed: Revealed) -> str:
    """The score, and the largest thing that the procedure still lacks."""
    rate = revealed.labs_caught / LABS
    score = f"With {procedure.n} readings, this procedure works {as_percent(rate)} of the time."
    if revealed.caught and rate < 0.6:
        score += " You were lucky."
    if not procedure.corrects:
        return f"{score} The results lean to the high side. What does the certificate say?"
    if not (procedure.calibration and procedure.drift):
        return f"{score} Which of the hidden errors has no row in your budget?"
    if not procedure.scatter:
        return f"{score} Repeatability has no row, and the fewer the readings, the more that matters."
    if procedure.k < 1.85:
        return f"{score} The rows that matter are there, but this k aims lower than 95 %."
    if procedure.k > 2.25:
        return f"{score} That is safer than 95 %, and the price is a wider interval."
    if not revealed.caught:
        return f"{score} The procedure is sound: you are the one lab in twenty."
    return f"{score} That is what “about 95 %” promises."


def virtual_bench() -> None:
    """Weigh a ring on a balance with hidden errors, and test your budget in a thousand labs."""
    VirtualBench().show()
