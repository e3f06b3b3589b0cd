"""A calculator's working, line by line, beside the same working with every digit kept, for chapter 03."""

from dataclasses import dataclass
from decimal import Decimal

from matplotlib.colors import to_rgba
from matplotlib.patches import Rectangle

from ..display import style
from ..display.lettering import grouped
from ..display.picture import Picture, Scene
from ..gum.rounding import to_digits
from ..gum.type_a import EXACT

_ROWS = {"Readings, x": 52, "Their squares": 120, "Σx²": 188, "(Σx)²/n": 209, "Difference": 238, "s": 267}
_LINE, _LETTER = 20, 8  # pixels; the second is the width of a typewriter letter at 9.5 pt
_OURS, _EXACT = 124, 362


@dataclass(frozen=True)
class Working:
    """The steps of the one-pass formula. There is no s if the difference has come out negative."""

    readings: list[Decimal]
    squares: list[Decimal]
    sum_of_squares: Decimal
    squared_sum_over_n: Decimal
    difference: Decimal
    s: Decimal | None
    s_in_kg: Decimal | None

    def lines(self) -> list[Decimal]:
        return [*self.readings, *self.squares, self.sum_of_squares, self.squared_sum_over_n, self.difference]

    def agrees_with(self, other: "Working") -> bool:
        """Whether the two give the same s to two digits."""
        return to_two_digits(self.s_in_kg) == to_two_digits(other.s_in_kg)


def to_two_digits(s: Decimal | None) -> str:
    return "Error" if s is None else grouped(to_digits(s, 2)) if s else "0"


def _shown(number: Decimal) -> str:
    return grouped(number.normalize(EXACT))


def _first_difference(ours: Decimal, exact: Decimal) -> int:
    """How many letters of the exact number the calculator still has right."""
    right = _shown(exact)
    padded = grouped(ours.quantize(exact.normalize(EXACT), context=EXACT))
    if ours == exact:
        return len(right)
    # A wrong number may be shorter, or negative, and then none of it lines up.
    return next((at for at, (a, b) in enumerate(zip(padded, right, strict=False)) if a != b), 0)


class CalculatorScene(Scene):
    def __init__(self) -> None:
        super().__init__(580, 380)

    def build(self) -> None:
        axes = self.figure.add_axes((0, 0, 1, 1), xlim=(0, 580), ylim=(380, 0))
        axes.axis("off")
        axes.add_patch(Rectangle((_OURS - 10, 6), _EXACT - _OURS - 6, 274, fc=to_rgba(style.READING, 0.17), lw=0))
        axes.hlines([33, 219], 8, 572, color=style.MUTED, lw=0.8)
        self._heading = self.moving(axes.text(_OURS, 25, "", weight="bold"))
        axes.text(_EXACT, 25, "With every digit kept", weight="bold", color=style.MUTED)
        for name, y in _ROWS.items():
            axes.text(_OURS - 18, y, name, ha="right")
        tops = list(_ROWS.values())
        heights = [top + _LINE * line for top in tops[:2] for line in range(3)] + tops[2:]
        self._lost = [
            self.moving(
                axes.add_patch(Rectangle((0, y - 13), 0, 17, fc=to_rgba(style.SOURCE, 0.3), ec=style.OUTSIDE, lw=0.8))
            )
            for y in heights[:-1]
        ]
        self._ours, self._exact = (
            [self.moving(axes.text(x, y, "", family="DejaVu Sans Mono", size=9.5)) for y in heights]
            for x in (_OURS, _EXACT)
        )
        self._key = self.moving(
            axes.text(572, 293, "Boxed: digits that the calculator lost", ha="right", size=9.5, color=style.OUTSIDE)
        )
        self._box = self.moving(axes.add_patch(Rectangle((8, 304), 564, 68, fill=False, lw=2)))
        self._answer = self.moving(axes.text(290, 333, "", ha="center", size=14, weight="bold"))
        self._verdict = self.moving(axes.text(290, 359, "", ha="center"))

    def show(self, digits: int, ours: Working, exact: Working) -> Picture:
        self._heading.set_text(f"Keeping {digits} digits")
        for texts, working in ((self._ours, ours), (self._exact, exact)):
            for text, words in zip(texts, [*map(_shown, working.lines()), to_two_digits(working.s)], strict=True):
                text.set_text(words)
        for box, kept, full in zip(self._lost, ours.lines(), exact.lines(), strict=True):
            start = _first_difference(kept, full)
            box.set(
                x=_EXACT + _LETTER * start - 0.5,
                width=_LETTER * (len(_shown(full)) - start) + 1.5,
                visible=kept != full,
            )
        self._key.set_visible(ours.lines() != exact.lines())
        right = ours.agrees_with(exact)
        answer = "Error" if ours.s is None else f"s = {to_two_digits(ours.s_in_kg)} kg"
        verdict = "Right, to two digits." if right else f"Wrong: it should be {to_two_digits(exact.s_in_kg)} kg."
        colour = style.RESULT if right else style.OUTSIDE
        self._box.set_edgecolor(colour)
        self._answer.set(text=f"{'✓' if right else '✗'}  {answer}", color=colour)
        self._verdict.set_text(verdict)
        entered = ", ".join(map(_shown, ours.readings))
        return self.frame(
            f"The working of a calculator that keeps {digits} digits. Readings: {entered}. "
            f"Σx² = {_shown(ours.sum_of_squares)}, (Σx)²/n = {_shown(ours.squared_sum_over_n)}, and their difference "
            f"is {_shown(ours.difference)}. Its answer: {answer}. {verdict}"
        )
