"""The number in a cell, with its unit and the worth of its last digit."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal

from ...errors import Code, UncertaintyError
from ...formulas.hand_work import read_entry
from ...messages import quoted
from ...quantities.numerals import Marks, marks_among, split_number, with_points
from ...quantities.quantity import Quantity
from ...quantities.units import parse_unit
from .cells import SCALE, as_unit, respelled, tidy, without_remarks
from .headings import Heading
from .kinds import NUMBER, kind_of


@dataclass(frozen=True)
class Numeral:
    """A number as printed. `step` is its last digit's worth, or 0 if it is worked out, as √3 is."""

    number: Decimal
    unit: str
    step: float
    text: str
    unread: str = ""  # a short word in brackets, where a unit could stand

    def __float__(self) -> float:
        return float(self.number)

    @property
    def quantity(self) -> Quantity:
        return Quantity(self.number, parse_unit(self.unit))

    def under(self, heading: Heading) -> "Numeral":
        """With the heading's unit and scale, unless it has a unit of its own."""
        unit = self.unit or heading.unit
        scale = Decimal(1) if self.unit and heading.unit else heading.scale
        return replace(self, number=self.number * scale, unit=unit, step=self.step * float(scale))


def is_unworked(cell: str) -> bool:
    """Whether it is a formula whose result the file does not hold."""
    return cell.startswith("=") and bool(re.search(r"[A-Za-z]\$?\d", cell))


def is_numeral(cell: str) -> bool:
    return kind_of(cell) == NUMBER or is_unworked(cell)


class Numbers:
    """Reads a table's numbers. Whether 1,234 has a decimal comma is told by its other `cells`, or by `decimal`."""

    def __init__(self, cells: Iterable[str], decimal: str | None = None, in_a_workbook: bool = False) -> None:
        if decimal not in (None, ".", ","):
            raise UncertaintyError(f'decimal is "." or ",", but it is {quoted(decimal)}.')
        texts = (cell if cell.isascii() else tidy(cell) for cell in cells if kind_of(cell) == NUMBER)
        self._marks = {".": Marks.POINT, ",": Marks.COMMA}[decimal] if decimal else marks_among(texts)
        if in_a_workbook and "." not in self._marks.value[0]:  # whose own numbers always come with a point
            self._marks = Marks.BOTH_DECIMAL

    def resolved(self, text: str) -> str:
        """Tidy text, with a point for each decimal mark."""
        try:
            return with_points(text, self._marks)
        except UncertaintyError as error:
            advice = "Give {} if the decimal mark is a comma, or {} if it is a point."
            raise error.advising(advice, {"decimal": ","}, {"decimal": "."}) from None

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
            raise (
                UncertaintyError(f"{quoted(cell)} is not a number.") if error.code is Code.NO_NUMBER else error
            ) from None
        unread = "" if rest or unit else next(filter(re.compile(r"(?!max|min)[^\W\d]{2,5}").fullmatch, remarks), "")
        return Numeral(number, respelled(rest) or unit, _last_digit(number), cell.strip(), unread)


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
