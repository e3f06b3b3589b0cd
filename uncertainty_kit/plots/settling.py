"""Averages that settle as the readings, or the samples, pile up, for chapter 02."""

import numpy as np
from matplotlib.ticker import NullLocator

from ..display import style
from ..display.picture import Picture, Scene
from ..gum.type_a import Floats
from .spread import TRUE_CENTRE, TRUE_SPREAD

MOST_SAMPLES, MOST_READINGS = 10_000, 100


class SmallSamplesScene(Scene):
    def __init__(self) -> None:
        super().__init__(580, 360)

    def build(self) -> None:
        axes = self.figure.add_axes(
            (0.165, 0.14, 0.615, 0.76), xscale="log", xlim=(0.85, 1.2 * MOST_SAMPLES), ylim=(0, 8)
        )
        counts, truth = [10**power for power in range(5)], TRUE_SPREAD**2
        axes.set_xticks(counts, [f"{count:,}" for count in counts])
        axes.xaxis.set_minor_locator(NullLocator())
        axes.set_yticks([0, 2, truth, 6, 8], ["0", "2", f"true: {truth:g}", "6", "8"])
        axes.get_yticklabels()[2].set_fontweight("bold")
        axes.set(xlabel="Samples drawn so far", ylabel="Average variance (cm²)")
        axes.axhline(truth, color=style.TRUTH, lw=1.2)
        self._title = self.moving(self.figure.text(0.165, 0.94, "", size=11.5))
        self._tracks = []
        for colour, marker, name in ((style.RESULT, "D", "÷ (n − 1)"), (style.OUTSIDE, "o", "÷ n")):
            leader = axes.plot([], [], ":", color=colour, lw=1, clip_on=False)[0]
            line = axes.plot([], [], color=colour, lw=2.2, marker=marker, ms=7, mec="white", markevery=[-1])[0]
            words = axes.text(2.1 * MOST_SAMPLES, 0, "", color=colour, va="center", size=11.5)
            self._tracks.append((name, self.moving(leader), self.moving(line), self.moving(words)))

    def show(self, n: int, s_squared: Floats, sigma_n_squared: Floats) -> Picture:
        """The running average of each, over as many samples as have been drawn."""
        samples = len(s_squared)
        # On a logarithmic axis, most of ten thousand points would share a pixel.
        counts = np.unique(np.geomspace(1, samples, 700).round().astype(int))
        upper = float(np.clip(max(s_squared[-1], (s_squared[-1] + sigma_n_squared[-1]) / 2 + 0.65), 1.8, 7.5))
        heights = upper, max(min(sigma_n_squared[-1], upper - 1.3), 0.5)
        for (name, leader, line, words), track, height in zip(
            self._tracks, (s_squared, sigma_n_squared), heights, strict=True
        ):
            line.set_data(counts, track[counts - 1])
            leader.set_data([samples, 1.2 * MOST_SAMPLES, 1.9 * MOST_SAMPLES], [track[-1], track[-1], height])
            words.set(y=height, text=f"{name}\ngives {track[-1]:.2f}")
        drawn = f"{samples:,} sample{'s' * (samples > 1)} of {n} catches"
        self._title.set_text(drawn + " each" * (samples > 1))
        return self.frame(
            f"Two running averages beside the true variance of {TRUE_SPREAD**2:g} cm². After {drawn}, dividing by "
            f"n − 1 averages {s_squared[-1]:.2f} cm², and dividing by n averages {sigma_n_squared[-1]:.2f} cm²."
        )


class SettlingScene(Scene):
    """Each track holds a value for 2, 3, 4, … readings."""

    def __init__(self, other_means: Floats, other_spreads: Floats) -> None:
        self._others = other_means, other_spreads
        super().__init__(580, 400)

    def build(self) -> None:
        counts = np.arange(2, MOST_READINGS + 1)
        panels = (
            (0.57, "Mean (cm)", TRUE_CENTRE, (12.5, 21.5), [14, 17, 20]),
            (0.12, "s (cm)", TRUE_SPREAD, (0, 5), [0, 2, 4]),
        )
        self._tracks = []
        for (bottom, name, truth, limits, ticks), others in zip(panels, self._others, strict=True):
            axes = self.figure.add_axes((0.095, bottom, 0.79, 0.365), xlim=(0, MOST_READINGS + 1.5), ylim=limits)
            axes.set(ylabel=name, yticks=ticks, xticks=[2, *range(10, MOST_READINGS + 1, 10)])
            axes.yaxis.set_label_coords(-0.06, 0.5)
            axes.tick_params(labelbottom=truth == TRUE_SPREAD)
            axes.axvspan(0, 10, color=style.READING, alpha=0.17, lw=0)
            axes.plot(counts, others.T, color=style.MUTED, alpha=0.25, lw=0.8)
            axes.axhline(truth, color=style.TRUTH, ls="--", lw=1.2)
            axes.text(MOST_READINGS + 3, truth, f"true:\n{truth:g} cm", va="center")
            line = axes.plot([], [], color=style.RESULT, lw=2.5, marker="D", ms=7, mec="white", markevery=[-1])[0]
            words = axes.text(0, 1.04, "", transform=axes.transAxes, color=style.RESULT, weight="bold")
            self._tracks.append((self.moving(line), self.moving(words)))
        axes.set_xlabel("Readings taken")
        axes.text(11, 4.3, "← the first ten readings", color=style.MUTED)
        self.figure.text(0.88, 0.87, f"faint lines: {len(others)} other people", ha="right", color=style.MUTED)

    def show(self, means: Floats, spreads: Floats) -> Picture:
        n = len(means) + 1
        for (line, words), name, track in zip(self._tracks, ("mean", "s"), (means, spreads), strict=True):
            line.set_data(np.arange(2, n + 1), track)
            words.set_text(f"Your {name} after {n} readings: {track[-1]:.1f} cm")
        return self.frame(
            f"The mean and s as readings are added. After {n}, yours are {means[-1]:.1f} cm and {spreads[-1]:.1f} cm; "
            f"the true values are {TRUE_CENTRE:g} cm and {TRUE_SPREAD:g} cm. Other people's tracks form a funnel "
            "round each true value, which narrows quickly at first and then slowly."
        )
