"""What an assignment asks a student to bring from the bench. It earns no marks, and it has no right value."""

import math
import statistics
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property

import numpy as np

from ..errors import UncertaintyError
from ..quantities.numerals import to_decimal
from ..quantities.printing import last_place, plain
from ..quantities.units import parse_unit
from .answer_preview import echo
from .marks import Marked, Remark, one_line
from .reading.names import label_of
from .reading.own_data import FACT, PARTNERS, READINGS, Taken, read_fact, read_own_readings
from .script import MakeQuestion, named

DATA_CELL = "own-data"
Range = tuple[float, float]


def _out_of_range(values: Sequence[float], examples: Sequence[float], between: Range | None, unit: str) -> str:
    """With no range given, a value may be up to five times the examples, or a fifth of them if they are positive."""
    largest = 5 * max(map(abs, examples))
    low, high = between or (min(examples) / 5 if min(examples) > 0 else -largest, largest)
    odd = next((one for one in values if not low <= one <= high), None)
    if odd is None:
        return ""
    value, lowest, highest = (parse_unit(unit).attach(plain(one, 6)) for one in (odd, low, high))
    return f"{value} is outside the usual range, {lowest} to {highest}."


def step_of(readings: Sequence[float]) -> float:
    """The last decimal place that any of them uses."""
    return 10.0 ** min(0, *(last_place(to_decimal(one)) for one in readings))


@dataclass(frozen=True)
class OwnReadings:
    """A set of repeated readings. `example` is a typical set: the worked solution uses it, and `check` imitates it.

    Readings outside `between`, or fewer than `least`, are shown to the instructor. They cost no marks.
    """

    description: str
    unit: str
    example: Sequence[float]
    _: KW_ONLY
    between: Range | None = None
    least: int = 2

    def __post_init__(self) -> None:
        if len(set(self.example)) < 2:
            raise UncertaintyError(f'The example for "{self.description}" needs at least two different readings.')

    @property
    def kind(self) -> str:
        return f"{READINGS}: {self.unit}" if self.unit else READINGS

    def read(self, text: str) -> Taken:
        return read_own_readings(text, self.unit)

    def hints(self, taken: Taken) -> Iterator[str]:
        """What the student is told, in case it is a typing error."""
        if odd := _out_of_range(taken, self.example, self.between, self.unit):
            yield odd
        elif (far := self._outlier(taken)) is not None:
            yield f"{parse_unit(self.unit).attach(plain(far, 9))} is very far from the other readings."
        if (count := len(taken) + len(taken.left_out)) < self.least:
            yield f"There are {count} readings, and at least {self.least} were asked for."
        if taken.left_out and not taken.why:
            yield "A reading is left out, and no reason is given."

    def _outlier(self, taken: Taken) -> float | None:
        if len(taken) < 3:
            return None
        others = taken.without_the_furthest()
        far, spread = taken.furthest, max(statistics.stdev(others), statistics.stdev(self.example))
        return far if abs(far - statistics.fmean(others)) > 8 * spread else None

    def doubts(self, taken: Taken) -> Iterator[str]:
        """What the instructor is told."""
        yield from self.hints(taken)
        if len(taken.left_out) > max(1, len(taken) / 5):
            yield f"{len(taken.left_out)} readings are left out, and {len(taken)} are kept."
        n, usual, step = len(taken), statistics.stdev(self.example), step_of(self.example)
        # Each test asks whether honest readings, as scattered as the example's, would do this one time in a thousand.
        s, gaps = statistics.stdev(taken), {round(gap / step, 6) for gap in np.diff(taken)}
        repeat = min(1.0, step / (2 * usual))  # about the chance that a reading lands on one given value
        if s < usual / 5 and min(1.0, max(step, 4 * s) / (2 * usual)) ** (n - 1) < 1e-3:
            yield "The readings agree far better than is usual."
        elif s and len(gaps) == 1 and repeat ** (n - 2) < 1e-3:
            yield "The readings go in equal steps."
        elif s and any(taken[lag:] == taken[:-lag] and repeat ** (n - lag) < 1e-3 for lag in range(2, n // 2 + 1)):
            yield "The readings repeat in a pattern."


@dataclass(frozen=True)
class OwnFact:
    """One figure about the apparatus, such as a display's step or a judged limit.

    `example` is a typical value, or a list of them. The worked solution uses the first.
    """

    description: str
    unit: str
    example: float | Sequence[float]
    _: KW_ONLY
    between: Range | None = None

    @cached_property
    def examples(self) -> list[float]:
        return [float(one) for one in np.ravel(self.example)]

    @property
    def kind(self) -> str:
        return f"{FACT}: {self.unit}" if self.unit else FACT

    def read(self, text: str) -> float:
        return read_fact(text, self.unit)[0]

    def hints(self, value: float) -> Iterator[str]:
        if odd := _out_of_range([value], self.examples, self.between, self.unit):
            yield odd

    doubts = hints


Datum = OwnReadings | OwnFact


@dataclass(frozen=True)
class _DataQuestion:
    """It says how the data were read. With no `datum`, it takes the ids of the student's partners."""

    label: str
    datum: Datum | None
    points = 0
    right = None

    @property
    def kinds(self) -> tuple[str, ...]:
        return (self.datum.kind if self.datum else PARTNERS,)

    def mark(self, answer: str) -> Marked:
        hints = " ".join(self.datum.hints(self.datum.read(answer))) if self.datum else ""  # type: ignore[arg-type]
        advice = f"{hints} Check what you typed. If it is right, go on: this costs no marks."
        return one_line(self, 0, *[Remark(advice)] * bool(hints), read=echo(self.kinds[0], answer))

    def may_hold_a_result(self, answer: str, error: UncertaintyError) -> bool:
        return False  # the answers that rest on it wait instead


def data_questions(data: Mapping[str, Datum]) -> dict[str, list[MakeQuestion]]:
    def asking(name: str, datum: Datum | None) -> MakeQuestion:
        return named(name, lambda job, earlier: _DataQuestion(label_of(name), datum))

    if PARTNERS in data:
        raise UncertaintyError(f'In DATA, choose another name than "{PARTNERS}", which every such assignment has.')
    return {DATA_CELL: [asking(name, one) for name, one in {**data, PARTNERS: None}.items()]} if data else {}


def chance_of_the_same(taken: Sequence[float], in_order: bool) -> float:
    """That a second set matches this one, if it is read on the same display, from the very same thing.

    Two normal readings fall in one step with a chance of about step/(2√π·s).

    >>> [f"{chance_of_the_same(one, True):.0e}" for one in ([5.0, 5.0, 5.0], [40.02, 40.31, 39.95])]
    ['1e+00', '3e-06']
    """
    if len(set(taken)) < 2:
        return 1.0
    log = len(taken) * math.log(min(1.0, step_of(taken) / (2 * math.sqrt(math.pi) * statistics.stdev(taken))))
    if not in_order:
        log += math.lgamma(len(taken) + 1) - sum(math.lgamma(list(taken).count(one) + 1) for one in set(taken))
    return math.exp(min(log, 0))
