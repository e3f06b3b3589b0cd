"""The number in a cell, with its unit and the worth of its last digit."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal

from ...errors import UncertaintyError
from ...formulas.hand_work import read_entry
from ...messages import quoted
from ...quantities.numerals import split_number
from .cells import SCALE, Heading, as_unit, respelled, tidy, without_remarks

_DIGITS = re.compile(r"(?<![\d.,])\d[\d.,]*\d(?![\d.,])")
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


@dataclass(frozen=True)
class Numeral:
    """A number as printed. `step` is its last digit's worth, or 0 if it is worked out, as √3 is."""

    number: Decimal
    unit: str
    step: float
    text: str

    def __float__(self) -> float:
        return float(self.number)

    def under(self, heading: Heading) -> "Numeral":
        """With the heading's unit and scale, unless it has a unit of its own."""
        unit = self.unit or heading.unit
        scale = Decimal(1) if self.unit and heading.unit else heading.scale
        return replace(self, number=self.number * scale, unit=unit, step=self.step * float(scale))


def is_unworked(cell: str) -> bool:
    """Whether it is a formula whose result the file does not hold."""
    return cell.startswith("=") and bool(re.search(r"[A-Za-z]\$?\d", cell))


class Numbers:
    """Reads a table's numbers. Whether 1,234 has a decimal comma is told by the others, or by `decimal`."""

    def __init__(self, cells: Iterable[str], decimal: str | None = None) -> None:
        if decimal not in (None, ".", ","):
            raise UncertaintyError(f'decimal is "." or ",", but it is {quoted(decimal)}.')
        self._given, self._shown = decimal, set()
        for cell in cells if decimal is None else ():
            for digits in _DIGITS.findall(cell if cell.isascii() else tidy(cell))[:1]:
                if not _EITHER_WAY.fullmatch(digits) and (marks := re.findall("[.,]", digits)):
                    other = "." if marks[-1] == "," else ","
                    self._shown.add(other if marks.count(marks[-1]) > 1 else marks[-1])
            if len(self._shown) == 2:
                break

    @property
    def sure_mark(self) -> str:
        """The mark that is decimal even before three digits, if either is."""
        return self._given or ("." if "," not in self._shown else "," if self._shown == {","} else "")

    def _with_a_point(self, found: re.Match[str]) -> str:
        digits = found[0]
        if self._given == "," and re.fullmatch(r"[1-9]\d{0,2}(\.\d{3}){2,}", digits):
            return digits.replace(".", "")
        if not _EITHER_WAY.fullmatch(digits):
            return digits.replace(",", ".") if re.fullmatch(r"\d+,\d+", digits) else digits
        mark = digits[-4]
        # Points are the usual mark, and commas need the other numbers to vouch for them.
        decimal = self.sure_mark
        if not self._given and mark != decimal:
            raise UncertaintyError(
                f"{digits} could be {digits.replace(mark, '.')} or {digits.replace(mark, '')}. "
                'Give decimal="," if the decimal mark is a comma, or decimal="." if it is a point.'
            )
        return digits.replace(mark, "." if mark == decimal else "")

    def resolved(self, text: str) -> str:
        """Tidy text, with a point for each decimal mark."""
        return _DIGITS.sub(self._with_a_point, text)

    def read(self, cell: str) -> Numeral:
        """
        >>> one = Numbers([]).read("± ０,５０ (mm) *")
        >>> one.number, one.unit, one.step
        (Decimal('0.50'), 'mm', 0.01)
        """
        if is_unworked(cell):
            raise UncertaintyError(
                f"The formula {quoted(cell)} has no stored result. Open the file, and save it again."
            )
        text, remarks = without_remarks(tidy(_with_plain_products(cell)))
        if any(map(SCALE.fullmatch, remarks)) or re.search(r"\d[(\[]\d[)\]] ?[^\W\d]", cell):
            raise UncertaintyError(f"The brackets in {quoted(cell)} may be part of the number. Write it without them.")
        text = re.sub(r"(?<=\d) ?[×x] ?10(-\d)", r"×10^\1", text)  # pasted, a power comes down to the line
        text = self.resolved(re.sub(r"^(?:[A-Za-z]\w? ?=|[=±~≈']|\+/?-)\s*", "", text))
        unit = next(filter(None, (as_unit(remark) for remark in remarks if remark != "min")), "")
        if re.search(
            r"√|sqrt|root|ルート|^[-\d. ]+(?:/ ?[\d(]|[*×] ?(?!10[\^*])\d|\^)", text, re.I
        ) and not text.startswith("10^"):
            worked = read_entry(text)
            return Numeral(worked.number, worked.unit.text or unit, 0, cell.strip())
        try:
            number, rest = split_number(text)
        except UncertaintyError as error:
            raise UncertaintyError(
                str(error) if re.match(r"\W?\d", text) else f"{quoted(cell)} is not a number."
            ) from None
        return Numeral(number, respelled(rest) or unit, _last_digit(number), cell.strip())


def _with_plain_products(cell: str) -> str:
    """*2 is a product in a formula or beside a root. Anywhere else it may be a footnote's mark."""
    if re.search(r"^=|√|sqrt", cell, re.IGNORECASE):
        return re.sub(r"(?<=[\d)])\*(?=\d)", "×", cell)
    if re.search(r"\d\*[2-9]\s*$", cell):
        raise UncertaintyError(f"{quoted(cell)} could be a product, or have a footnote. Write × or † for the *.")
    return cell


def _last_digit(number: Decimal) -> float:
    """The zeros that end a whole number may only hold places, but two digits are taken to count."""
    _, digits, exponent = number.as_tuple()
    zeros = len(digits) - len("".join(map(str, digits)).rstrip("0")) if exponent == 0 else 0
    return 10.0 ** (int(exponent) + max(0, min(zeros, len(digits) - 2)))
