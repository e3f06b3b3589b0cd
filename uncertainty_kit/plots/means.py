"""How means scatter, within a day and from day to day, for the multimeter of chapter 06."""

import numpy as np

from ..display import style
from ..display.picture import Picture, Scene, finish
from ..gum.type_a import Floats, pooled, summarize

REPEATABILITY = 0.6  # mV
TRIALS = 2000


def five_days() -> Floats:
    """A row of ten readings for each day, in mV above 5 V, to the meter's last digit."""
    random = np.random.RandomState(879)
    return np.round(random.normal(3, 1, (5, 1)) + random.normal(0, REPEATABILITY, (5, 10)), 1)


def day_to_day() -> Picture:
    """Each day's s/√n knows nothing of what changes overnight."""
    readings = five_days()
    days = [summarize(day) for day in readings]
    between = summarize(np.array([day.mean for day in days]))
    within = pooled([day.s for day in days], [day.n for day in days])[0]
    with style.course_style():
        figure = style.new_figure(660, 340)
        axes = figure.add_axes((0.08, 0.09, 0.79, 0.89), xlim=(0.5, 5.5), ylim=(0, 6), ylabel="Reading (mV above 5 V)")
        axes.set_xticks(range(1, 6), [f"Day {day}" for day in range(1, 6)])
        axes.tick_params(bottom=False)
        axes.axhline(between.mean, color=style.MUTED, ls="--", lw=1.2, zorder=1)
        axes.text(5.55, between.mean, "mean of\nall five\ndays", va="center", color=style.MUTED)
        for place, (values, day) in enumerate(zip(readings, days, strict=True), start=1):
            if place % 2 == 0:
                axes.axvspan(place - 0.5, place + 0.5, fc=style.FAINT, alpha=0.45, lw=0, zorder=0)
            axes.plot(place + np.linspace(-0.36, 0.1, day.n), values, "o", ms=5.5, color=style.READING, mew=0)
            axes.errorbar(place + 0.28, day.mean, day.u_mean, fmt="D", ms=5, color=style.RESULT, capsize=6, lw=2)
        leader = {"arrowstyle": "-", "color": style.RESULT, "lw": 0.8, "shrinkB": 9, "relpos": (0, 0.5)}
        label = f"the day's mean ± s/√{days[0].n}"
        axes.annotate(label, (1.28, days[0].mean), (1.7, 5.25), color=style.RESULT, arrowprops=leader)
        axes.text(0.58, readings[0].max() + 0.25, "ten readings", color=style.MUTED)
        missed = sum(abs(day.mean - between.mean) > day.u_mean for day in days)
        return finish(
            figure,
            f"Ten readings on each of five days. Within a day, s is {within:.2f} mV, so each day's mean has a bar of "
            f"about ±{within / days[0].n ** 0.5:.2f} mV. The means are {', '.join(f'{day.mean:.2f}' for day in days)} "
            f"mV above 5 V, with an s of {between.s:.2f} mV, and {missed} of the bars miss the mean of all five days.",
        )


class MeansScene(Scene):
    """Single readings above means, on one axis."""

    _BINS = np.linspace(-4, 4, 33) * REPEATABILITY

    def __init__(self) -> None:
        super().__init__(580, 390)

    def build(self) -> None:
        self._rows = []
        for bottom, colour in ((0.575, style.READING), (0.125, style.RESULT)):
            axes = self.figure.add_axes((0.11, bottom, 0.87, 0.41), xlim=(-2.4, 2.4), ylim=(0, 350))
            axes.set(ylabel="How many", yticks=[0, 100, 200])
            axes.spines["left"].set_bounds(0, 220)
            axes.yaxis.set_label_coords(-0.085, 0.32)
            axes.tick_params(labelbottom=colour == style.RESULT)
            bars = axes.stairs(np.zeros(32), self._BINS, fill=True, color=colour, lw=0)
            spread = axes.plot([], [], "-|", color=style.INK, lw=2, ms=9, mew=1.8)[0]
            title, size = axes.text(-2.4, 305, "", weight="bold"), axes.text(0, 255, "", va="center")
            self._rows.append((self.moving(bars), self.moving(spread), self.moving(title), self.moving(size)))
        axes.set_xlabel("Distance from the centre (mV)")

    def show(self, singles: Floats, means: Floats, n: int) -> Picture:
        titles = [f"{TRIALS:,} single readings", f"{TRIALS:,} means, each of {n} reading{'s' * (n > 1)}"]
        described = []
        # Narrower bins for the means keep both histograms equally tall, so that only their widths differ.
        for row, values, edges, text in zip(
            self._rows, (singles, means), (self._BINS, self._BINS / n**0.5), titles, strict=True
        ):
            bars, spread, title, size = row
            s = summarize(values).s
            bars.set_data(np.histogram(values, edges)[0], edges)
            spread.set_data([-s, s], [255, 255])
            title.set_text(text)
            size.set(x=s + 0.1, text=f"±{s:.2f} mV")
            described.append(f"{text}: a standard deviation of {s:.2f} mV.")
        return self.frame(f"Two histograms on one axis. {' '.join(described)}")
