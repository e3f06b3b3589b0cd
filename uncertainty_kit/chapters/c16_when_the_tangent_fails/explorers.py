"""Simulating the width of a hall: against the tangent, and against other runs of the same simulation."""

import ipywidgets as widgets
import numpy as np

from ...display.explorer import Explorer, labelled
from ...display.picture import Picture
from ...gum.monte_carlo import coverage_interval
from ...quantities.printing import counted
from .figures import RUNS, R, RunsScene, TangentScene, effect, slope

_SEED, _PAIRS = 17, 50_000
_U_READING, _U_ANGLE = 1.0, np.radians(1)  # mm, radians


def _millimetres(size: float) -> str:
    return f"{size:#.3g} mm" if size else "0 mm"


class TangentAndSimulation(Explorer):
    def controls(self) -> list[widgets.Widget]:
        self.scene = TangentScene()
        # Each draw comes with its opposite, so that any shift of the mean is the curve's doing and not chance.
        draws = np.random.RandomState(_SEED).standard_normal(_PAIRS)
        self._draws = np.concatenate([draws, -draws])
        self.angle = self.slider("Estimate of the angle, degrees", 10, 0, 10, 0.5)
        self.u_angle = self.slider("Its uncertainty, u in degrees", 1, 0.1, 2, 0.1)
        return [labelled(self.angle), labelled(self.u_angle)]

    def draw(self) -> tuple[Picture, str]:
        angle, u_angle = self.angle.value, self.u_angle.value
        gaps = effect(angle + u_angle * self._draws) - effect(angle)
        u = gaps.std(ddof=1)
        linear, simulated = _millimetres(abs(slope(angle)) * u_angle), _millimetres(u)
        sentence = (
            f"The tangent gives u = {linear}, and the simulation gives {simulated}. The simulated mean lies "
            f"{_millimetres(-gaps.mean())} below the tangent's value, which is {-100 * gaps.mean() / u:.0f} % "
            "of the simulated u."
        )
        return self.scene.show(angle, u_angle, gaps, (linear, simulated)), sentence


class Trials(Explorer):
    first_seed = 4

    def controls(self) -> list[widgets.Widget]:
        self.scene = RunsScene()
        self.trials = self.steps("Trials in each run", {counted(n): n for n in (200, 1000, 10_000, 100_000)}, 200)
        return [labelled(self.trials), self.button("Run again", self.next_seed)]

    def draw(self) -> tuple[Picture, str]:
        random, count = np.random.RandomState(self.seed), self.trials.value
        runs = [random.normal(R, _U_READING, count) * np.cos(random.normal(0, _U_ANGLE, count)) for _ in range(RUNS)]
        intervals = np.round([coverage_interval(run, 0.95) for run in runs], 2)  # as printed, so that spreads agree
        lows, us = intervals[:, 0], np.array([run.std(ddof=1) for run in runs])
        sentence = (
            f"Over {RUNS} runs of {counted(count)} trials, the low end ranges from {lows.min():.2f} to "
            f"{lows.max():.2f} mm, a spread of {np.ptp(lows):.2f} mm. u ranges from {us.min():.2f} to "
            f"{us.max():.2f} mm."
        )
        return self.scene.show(runs[0], intervals), sentence


def tangent_and_simulation() -> None:
    """Slide an uncertain angle up to the top of the cosine curve, and see where the tangent stops working."""
    TangentAndSimulation().show()


def trials() -> None:
    """Run one simulation ten times over, and see how many trials it takes for the runs to agree."""
    Trials().show()
