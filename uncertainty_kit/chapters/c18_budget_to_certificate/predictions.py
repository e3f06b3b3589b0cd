"""The answers to chapter 18's predictions."""

import numpy as np
from scipy import special

from ...display import style
from ...display.picture import Picture, finish
from ..shared.folded import Answer
from .figures import FORCES, budget_U, cmc


def _chance_of_equal_readings() -> Picture:
    """All four must fall in one step of 0.1 N. The force is equally likely to be anywhere in a step."""
    spreads, offsets = np.linspace(0.002, 0.15, 149), np.linspace(-0.6, 0.6, 1201)[:, None]
    in_step = special.ndtr((offsets + 0.05) / spreads) - special.ndtr((offsets - 0.05) / spreads)
    percent = 100 * (in_step**4).sum(axis=0) * 0.001 / 0.1
    small, large = np.interp([0.02, 0.13], spreads, percent)
    with style.course_style():
        figure = style.new_figure(520, 300, automatic_layout=True)
        axes = figure.add_subplot(xlim=(0, 0.15), ylim=(0, 100), ylabel="Sets with four equal\nreadings, out of 100")
        axes.set_xlabel("Standard deviation before the display rounds (N)")
        axes.plot(spreads, percent, color=style.RESULT, lw=2.2)
        for spread, count in ((0.02, small), (0.13, large)):
            axes.plot(spread, count, "o", color=style.INK)
            axes.text(spread + 0.002, count + 4, f"{count:.0f} at {spread} N", ha="left" if count > 50 else "center")
        return finish(
            figure,
            f"How often four readings are equal, on a display with steps of 0.1 N. The curve falls as the scatter "
            f"grows: {small:.0f} sets in 100 at 0.02 N, and {large:.0f} in 100 at 0.13 N.",
        )


def _budget_and_cmc() -> Picture:
    """The explorer's axis must hold a poor gauge too, so there these two lines are too close to tell apart."""
    budget, floor = budget_U(step=0.1, s=0.13), cmc(FORCES)
    crossing = round(FORCES[budget <= floor][0], -1)
    with style.course_style():
        figure = style.new_figure(620, 440)
        axes = figure.add_axes((0.11, 0.115, 0.69, 0.765), xlim=(100, 500), ylim=(0.11, 0.29))
        axes.set(xlabel="Force (N)", ylabel="Expanded uncertainty, U (N)", yticks=[0.12, 0.16, 0.2, 0.24, 0.28])
        axes.set_xticks([100, 200, crossing, 400, 500])
        axes.axvspan(crossing, 500, color=style.MUTED, alpha=0.13, lw=0)
        for middle, larger in (((100 + crossing) / 2, "budget"), ((crossing + 500) / 2, "CMC")):
            axes.text(middle, 0.294, f"The {larger} is larger,\nso state the {larger}", ha="center", weight="bold")
        axes.plot(FORCES, budget, "-o", color=style.SOURCE, lw=2.2, markevery=[0, -1], clip_on=False)
        axes.plot(FORCES, floor, "--o", color=style.INK, lw=1.5, markevery=[0, -1], clip_on=False)
        axes.plot(crossing, np.interp(crossing, FORCES, floor), "o", ms=13, mfc="none", mec=style.INK)
        axes.text(crossing + 12, 0.183, f"the lines cross\nat about {crossing:.0f} N", va="top")
        axes.text(106, budget[0] + 0.02, f"budget\n{budget[0]:.2f} N", va="center")
        axes.text(122, floor[0] - 0.002, f"CMC {floor[0]:.2f} N")
        axes.text(508, floor[-1] + 0.001, f"CMC {floor[-1]:.2f} N", va="center")
        axes.text(508, budget[-1] - 0.001, f"budget {budget[-1]:.2f} N", va="center")
        return finish(
            figure,
            f"A close view of U against force. At 100 N, the budget gives {budget[0]:.2f} N and the CMC "
            f"{floor[0]:.2f} N, so the budget is stated. The lines cross at about {crossing:.0f} N. At 500 N, the "
            f"budget gives {budget[-1]:.2f} N and the CMC {floor[-1]:.2f} N, so the CMC is stated.",
        )


def _comparisons() -> Picture:
    """Each Eₙ is a difference over its stated U. That U is two standard deviations if it is right, or one if halved."""
    # One value from each hundredth of the normal distribution, so that the counts are the usual ones.
    differences = np.random.RandomState(18).permutation(special.ndtri((np.arange(100) + 0.25) / 100))
    counts = []
    with style.course_style():
        figure = style.new_figure(600, 300, automatic_layout=True)
        panels = figure.subplots(1, 2, sharey=True)
        for axes, title, k in zip(panels, ("Each U is right", "Each U is half the right size"), (2, 1), strict=True):
            scores, places = differences / k, np.arange(1, 101)
            agree = abs(scores) <= 1
            counts.append(agree.sum())
            axes.axhspan(-1, 1, color=style.FAINT, lw=0)
            axes.plot(places[agree], scores[agree], "o", color=style.RESULT, ms=3.5)
            axes.plot(places[~agree], scores[~agree], "x", color=style.OUTSIDE, ms=5, mew=1.5)
            axes.set(xlabel="Comparison", ylim=(-3.1, 3.1))
            axes.set_title(f"{title}:\n{counts[-1]} of 100 agree", size=11)
        panels[0].set_ylabel("Eₙ")
        return finish(
            figure,
            f"Eₙ for 100 typical comparisons. When each U is right, {counts[0]} are between −1 and +1. When each U "
            f"is half the right size, {counts[1]} are.",
        )


def equal_readings() -> Answer:
    return [
        "**About 59 of the 100 sets show four equal readings.**",
        _chance_of_equal_readings(),
        """
        The four values differ by only a few hundredths of a newton, so they usually round to the same step. They
        round differently only when the value is near the boundary between two steps. With a scatter of 0.13 N, as at
        300 N, the readings would be equal in only about 1 set in 100.
        """,
    ]


def where_the_cmc_applies() -> Answer:
    return [
        "**At the high forces.** The CMC is larger than this gauge's budget above about 280 N.",
        _budget_and_cmc(),
        """
        This is a closer view than the explorer's, so its axis for U does not start at zero.

        At 100 N, the gauge's scatter is the largest row. The budget gives 0.15 N, which is above the CMC of 0.12 N.
        At 500 N, the machine is the largest row, and the same scatter matters much less. The budget gives 0.27 N,
        which is below the CMC of 0.28 N.

        Our customer's gauge is different, because its scatter grows with the force. So another pattern is possible,
        and you must compare the two at every point.
        """,
    ]


def too_small_a_claim() -> Answer:
    return [
        "**About 68 of the 100 comparisons still show agreement.**",
        _comparisons(),
        """
        A correct U is about two standard deviations. Half of that is one standard deviation, which covers 68 % of a
        normal distribution. So one good comparison does not prove that your U is large enough. Keep a record of
        all your values of Eₙ, and look at them together.
        """,
    ]
