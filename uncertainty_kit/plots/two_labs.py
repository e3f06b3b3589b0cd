"""Whether two labs agree about one gauge, for chapter 18."""

from ..display import style
from ..display.lettering import signed
from ..display.picture import Picture, finish
from ..gum.decisions import normalized_error

_OURS = (1.10, 0.40)  # N: the gauge's error at 500 N, and its U
_THEIRS = ((0.90, 0.30), (0.50, 0.30), (0.10, 0.30))


def _stated(error: float, U: float) -> str:
    return f"{signed(error, 2)} ± {U:.2f}"


def _tick(lab: str, error: float, U: float) -> str:
    return f"{lab}\n{signed(error, 2)} N\n± {U:.2f} N"


def comparison() -> Picture:
    """Our result against three of another lab's. Bars can overlap and still disagree."""
    described = []
    with style.course_style():
        figure = style.new_figure(680, 340)
        for column, theirs in enumerate(_THEIRS):
            axes = figure.add_axes((0.1 + 0.3 * column, 0.19, 0.28, 0.66), xlim=(-0.55, 1.55), ylim=(-0.35, 1.65))
            axes.set_xticks([0, 1], [_tick("Ours", *_OURS), _tick("Theirs", *theirs)])
            axes.set(yticks=[0, 0.5, 1, 1.5], ylabel="" if column else "Gauge's error at 500 N, ±U (N)")
            axes.tick_params(labelleft=not column, bottom=False)
            for place, (error, U), marker, fill in ((0, _OURS, "o", style.RESULT), (1, theirs, "s", "white")):
                axes.errorbar(place, error, U, fmt=marker, color=style.RESULT, mfc=fill, ms=8, lw=2, capsize=6, mew=1.8)
            low, high = max(_OURS[0] - _OURS[1], theirs[0] - theirs[1]), min(sum(_OURS), sum(theirs))
            if low < high:
                axes.fill_between([0, 1], low, high, color=style.FAINT, lw=0)
            bars = "overlap" if low < high else "gap"
            level = (low + high) / 2 if abs(high - low) > 0.2 else high + 0.08  # above a strip too thin to hold it
            axes.text(0.5, level, bars, ha="center", va="center_baseline", size=9.5)
            E_n = normalized_error(*_OURS, *theirs)
            verdict, colour = ("agree", style.RESULT) if abs(E_n) <= 1 else ("disagree", style.OUTSIDE)
            axes.set_title(f"Eₙ = {E_n:.1f}\n{verdict}", color=colour, weight="bold", size=11.5)
            described.append(
                f"Against {_stated(*theirs)} N the bars {'overlap' if low < high else 'do not meet'}, "
                f"Eₙ = {E_n:.1f}, and the labs {verdict}."
            )
        return finish(figure, f"Our error for a gauge at 500 N is {_stated(*_OURS)} N. {' '.join(described)}")
