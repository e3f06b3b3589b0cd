"""What a study of several instruments finds, and how much that varies from study to study, for chapter 15."""

from dataclasses import dataclass

import numpy as np

from ..display import style
from ..display.picture import Picture, Scene
from ..gum.type_a import Floats
from .grouped import shade_rows

INSTRUMENTS, REPEATS, OTHER_STUDIES = 10, 5, 400
_SIGMA_A, _SIGMA_E = r"$\mathregular{\sigma_A}$", r"$\mathregular{\sigma_e}$"  # for a text with parse_math=True
_REACH = 1.4  # mm, either side of μ


@dataclass(frozen=True)
class Estimates:
    """What each of many studies finds, in mm."""

    s_of_means: Floats
    s_between: Floats
    s_within: Floats

    @property
    def zeros(self) -> str:
        """The share of the studies whose variance between instruments came out negative."""
        share = 100 * np.mean(self.s_between == 0)
        return "under 1 %" if 0 < share < 1 else f"{share:.0f} %"


def middle_90(estimates: Floats) -> str:
    return "{:.3f} to {:.3f} mm".format(*np.percentile(estimates, [5, 95]))


class RecoveryScene(Scene):
    """One study's readings, beside its two estimates of σ_A among those of other studies."""

    def __init__(self) -> None:
        super().__init__(580, 400)

    def build(self) -> None:
        left = self.figure.add_axes((0.095, 0.125, 0.38, 0.72), xlim=(-_REACH, _REACH), xticks=[-1, 0, 1])
        left.set(xlabel="Reading − μ (mm)", ylabel="Instrument")
        shade_rows(left, [str(number) for number in range(1, INSTRUMENTS + 1)])
        left.axvline(0, color=style.TRUTH, lw=1)
        self.figure.text(0.095, 0.945, "This study", weight="bold", color=style.RESULT)
        self.figure.text(0.095, 0.87, "● readings    ◆ their mean", color=style.RESULT)
        self._readings = self.moving(left.plot([], [], "o", ms=4, color=style.READING, mew=0, clip_on=False)[0])
        self._means = self.moving(left.plot([], [], "D", ms=5, color=style.RESULT, mew=0)[0])

        right = style.number_line(self.figure.add_axes((0.52, 0.125, 0.47, 0.72), xlim=(-0.025, 0.625), ylim=(0, 10)))
        right.set_xlabel(f"Estimate of {_SIGMA_A} (mm)", parse_math=True)
        self.figure.text(0.53, 0.945, f"◆ This study, among {OTHER_STUDIES} others", weight="bold", color=style.RESULT)
        right.axhline(5.85, color=style.FAINT, lw=1)
        self._scatter = np.random.RandomState(0).uniform(-1.1, 1.1, OTHER_STUDIES)
        self._clouds = self.moving(right.plot([], [], "o", ms=2.8, color=style.MUTED, alpha=0.45, mew=0)[0])
        self._zeros = self.moving(right.plot([], [], "x", ms=4, color=style.OUTSIDE, mew=0.8)[0])
        self._truth = self.moving(right.axvline(0, color=style.TRUTH, lw=1.5))
        self._true = self.moving(right.text(0, 10.35, "", parse_math=True))
        self._found = self.moving(right.plot([], [], "D", ms=10, color=style.RESULT, mec="white", mew=1.2)[0])
        lettering = {"ha": "right", "va": "center"}
        self._names = [
            self.moving(right.text(0.62, height, "", lettering, color=style.RESULT, weight="bold"))
            for height in (9.45, 4.85)
        ]
        self._negative = self.moving(right.text(0.62, 1.0, "", lettering, color=style.OUTSIDE, size=9.5))

    def show(self, readings: Floats, sigma_a: float, found: tuple[float, float], others: Estimates) -> Picture:
        rows, middles = np.arange(INSTRUMENTS), (7.6, 3.0)
        heights = rows[:, None] + np.linspace(-0.36, 0.06, REPEATS)
        # The rare reading that is off the axis stays in sight, at its end.
        self._readings.set_data(np.clip(readings, -_REACH, _REACH).ravel(), heights.ravel())
        self._means.set_data(readings.mean(axis=1), rows + 0.28)
        x, y = np.append(others.s_of_means, others.s_between), np.add.outer(middles, self._scatter).ravel()
        self._clouds.set_data(x[x > 0], y[x > 0])
        self._zeros.set_data(x[x == 0], y[x == 0])
        self._truth.set_xdata([sigma_a, sigma_a])
        self._true.set(x=sigma_a - 0.015, text=f"true {_SIGMA_A}, {sigma_a:.2f}")
        self._found.set_data(found, middles)
        for label, name, value in zip(self._names, ("s of the means", "ANOVA"), found, strict=True):
            label.set_text(f"{name}\n{value:.3f}")
        self._negative.set_text("" if x.all() else f"× {others.zeros} were\nnegative: set to 0")
        return self.frame(
            f"Left: {REPEATS} readings on each of {INSTRUMENTS} instruments. Right: estimates of the spread between "
            f"instruments, which is truly {sigma_a:.2f} mm. The s of the means is {found[0]:.3f} mm, and in 90 % of "
            f"other studies {middle_90(others.s_of_means)}. ANOVA gives {found[1]:.3f} mm, and in 90 % of other "
            f"studies {middle_90(others.s_between)}; {others.zeros} of its estimates are set to 0."
        )


class DesignScene(Scene):
    """The estimates of σ_A over those of σ_e, on one axis. Each histogram is scaled to its own tallest bar."""

    _STEP = 0.004  # mm
    _BINS = _STEP * np.arange(76)

    def __init__(self, truth: float) -> None:
        self._truth = truth
        super().__init__(580, 400)

    def build(self) -> None:
        self._rows = []
        for bottom, name in ((0.55, f"Between instruments, {_SIGMA_A}"), (0.125, f"Within one, {_SIGMA_E}")):
            axes = style.number_line(self.figure.add_axes((0.03, bottom, 0.93, 0.37), xlim=(-0.01, 0.3), ylim=(0, 1.5)))
            axes.tick_params(labelbottom=bottom < 0.5)
            axes.text(0.3, 0.8, name, ha="right", weight="bold", parse_math=True)
            bars = self.moving(axes.stairs(np.zeros(75), self._BINS, fill=True, color=style.READING, lw=0))
            self.moving(axes.axvline(self._truth, color=style.TRUTH, lw=1.5))
            bracket = self.moving(axes.plot([], [], "-|", color=style.RESULT, lw=2, ms=10, mew=2)[0])
            words = self.moving(axes.text(self._truth + 0.004, 1.3, "", color=style.RESULT))
            self._rows.append((bars, bracket, words))
        axes.set_xlabel("What a study finds (mm)")
        upper = self.figure.axes[0]
        upper.text(self._truth, 1.59, f"true value, {self._truth:.2f} mm", ha="center")
        self._zeros = self.moving(upper.bar(0, 0, -self._STEP, align="edge", color=style.OUTSIDE, lw=0)[0])
        self._negative = self.moving(upper.text(-0.006, 1.3, "", color=style.OUTSIDE))

    def show(self, found: Estimates) -> Picture:
        for (bars, bracket, words), values in zip(self._rows, (found.s_between, found.s_within), strict=True):
            counts, zeros = np.histogram(values[values > 0], self._BINS)[0], np.sum(values == 0)
            tallest = max(counts.max(), zeros)
            bars.set_data(counts / tallest)
            bracket.set_data(np.percentile(values, [5, 95]), [1.14, 1.14])
            words.set_text(f"middle 90 %: {middle_90(values)}")
            if values is found.s_between:
                self._zeros.set_height(zeros / tallest)
                self._negative.set_text(f"{found.zeros} are set to 0" if zeros else "")
        return self.frame(
            f"Two histograms of what many studies find, where both true values are {self._truth:.2f} mm. The middle "
            f"90 % runs from {middle_90(found.s_between)} between instruments, where {found.zeros} of the estimates "
            f"are set to 0, and from {middle_90(found.s_within)} within one."
        )
