"""A budget by the Monte Carlo method (JCGM 101)."""

import math
import numbers
import sys
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field
from itertools import chain, groupby

import numpy as np

from ..errors import UncertaintyError
from ..gum.coverage import k_from_t
from ..gum.monte_carlo import Tails, coverage_interval
from ..gum.propagation import correlation_root
from ..gum.type_a import Floats, root_sum_of_squares
from ..gum.type_b import NORMAL
from ..messages import explains_bad_calls, listed, quoted
from ..quantities.numerals import to_count, to_float
from .cautions import TOO_FINE
from .confidence import MATTERS
from .evaluation import Evaluation
from .models import FormulaModel
from .sources import SharedS, Source

MIN_TRIALS, MAX_TRIALS = 200, 100_000_000
_BLOCK = 16_000  # trials at a time, so that the working arrays stay in the processor's cache
_Drawn = tuple[Floats, list[Floats]]  # the place for a block's results, and its random numbers
_Call = tuple[str, tuple[float, ...]]  # a method of NumPy's generator, and its arguments
_NORMAL: _Call = ("standard_normal", ())


@dataclass(frozen=True, repr=False, eq=False)
class Simulation:
    """The simulated results: their `mean`, `u`, `interval()`, and a `verdict()` on the linear law."""

    _results: Floats
    _budget: Evaluation = field(repr=False)
    _fewest_t_dof: float
    _tails: Tails | None = None

    def _require_dof_above(self, least: int, what: str) -> None:
        if self._fewest_t_dof <= least:
            raise UncertaintyError(
                f"A t distribution with {self._fewest_t_dof:g} degrees of freedom has no {what}, "
                "so neither has the result. Use .interval(), or take at least four readings."
            )

    def _blocks(self) -> list[Floats]:
        """So that no sum needs a copy of all the results."""
        return np.array_split(self._results, math.ceil(len(self._results) / _BLOCK))

    @property
    def mean(self) -> float:
        self._require_dof_above(1, "mean")
        first, blocks = float(self._results[0]), self._blocks()
        return first + sum(float(np.sum(block - first)) for block in blocks) / len(self._results)

    @property
    def u(self) -> float:
        self._require_dof_above(2, "standard deviation")
        mean = self.mean
        return math.hypot(*(root_sum_of_squares(block - mean) for block in self._blocks())) / math.sqrt(
            len(self._results) - 1
        )

    @explains_bad_calls
    def interval(self, p: float = 0.95, shortest: bool = False) -> tuple[float, float]:
        """The ends of the interval that holds a fraction p: with equal tails, or the shortest."""
        return coverage_interval(self._results, to_float(p, "p"), shortest, self._tails)

    @explains_bad_calls
    def verdict(self, p: float = 0.95) -> str:
        """Whether both ends of the linear law's interval lie within 5 % of U of the simulated ends."""
        low, high = self.interval(p)
        budget, p = self._budget, to_float(p, "p")
        # Like is compared with like: the linear law uses t only if the trials did.
        U = budget.u * k_from_t(p, budget.dof if self._fewest_t_dof < math.inf else math.inf)
        gap = max(abs(budget.value - U - low), abs(budget.value + U - high))
        holds = gap <= MATTERS * U + 4 * math.ulp(budget.value)
        return (
            f"The linear law {'holds' if holds else 'fails'} here. For {100 * p:.6g} % it gives "
            f"{self._span(budget.value - U, budget.value + U, high - low)}, "
            f"and the simulation gives {self._span(low, high, high - low)}.{self._few_readings(p, U)}"
        )

    def _few_readings(self, p: float, U: float) -> str:
        if self._budget.u * k_from_t(p, self._budget.dof) <= (1 + MATTERS) * U:
            return ""
        return ' But both take each s as exact, and with so few readings both are too narrow. Use type_a="t".'

    def _span(self, low: float, high: float, width: float) -> str:
        places = max(0, 2 - math.floor(math.log10(width))) if width else 6
        return " to ".join(self._budget.model.unit.attach(f"{end:.{places}f}") for end in (low, high))

    def __repr__(self) -> str:
        return f"Monte Carlo, {len(self._results)} trials. {self.verdict()}"


def simulate(budget: Evaluation, trials: object, seed: object, type_a: object) -> Simulation:
    count = to_count(trials, "trials", MIN_TRIALS, MAX_TRIALS)
    if type_a not in ("normal", "t"):
        raise UncertaintyError(f'type_a is "normal" or "t", but this is {quoted(type_a)}.')
    if seed is not None and (not isinstance(seed, numbers.Integral) or int(seed) < 0):
        raise UncertaintyError(f"The seed must be a whole number, zero or more, but it is {quoted(seed)}.")
    if budget.is_finer_than_floats:
        raise UncertaintyError(TOO_FINE)
    generator = np.random.Generator(np.random.SFC64(None if seed is None else int(seed)))
    sampler = _Sampler(budget, use_t=type_a == "t")
    results = np.empty(count)
    tails = Tails(0.025)  # enough for the usual interval, of 95 % or more

    def evaluate(block: _Drawn) -> int:
        """Returns how many of its trials failed."""
        own, drawn = block
        own[:] = budget.model.values(sampler.points(chain.from_iterable(drawn), len(own)))
        tails.add(own)
        return len(own) - int(np.count_nonzero(np.isfinite(own)))

    blocks = ((own, sampler.draw(generator, len(own))) for own in np.split(results, range(_BLOCK, count, _BLOCK)))
    # A browser's Python has no threads, and a user's own function may not expect one.
    has_thread = count > 2 * _BLOCK and isinstance(budget.model, FormulaModel) and sys.platform != "emscripten"
    failed = sum(_beside_the_drawing(evaluate, blocks) if has_thread else map(evaluate, blocks))
    if failed:
        raise UncertaintyError(
            f"In {failed} of {count} trials ({100 * failed / count:.2g} %) the inputs fell outside the model's "
            "domain, as under a square root of a negative number. Dropping them would bias the result. "
            "Give the input a distribution with limits that it cannot pass, or rewrite the model."
        )
    return Simulation(results, budget, sampler.fewest_t_dof, tails)


class _Sampler:
    def __init__(self, budget: Evaluation, use_t: bool) -> None:
        self.budget, self.use_t = budget, use_t
        names = list(budget.inputs)
        self.terms = [
            [(source, u) for source, u in zip(one.sources, one.us, strict=True) if u] for one in budget.inputs.values()
        ]
        self._points = np.repeat(budget.estimates[:, None], _BLOCK, axis=1)
        self.alone = [group[0] for group in budget.correlations.groups if len(group) == 1]
        self.linked = []
        for group in (group for group in budget.correlations.groups if len(group) > 1):
            who = listed(names[place] for place in group)
            if budget.correlations.is_unknown(group):
                raise UncertaintyError(f"The correlation of {who} is unknown, so it cannot be simulated.")
            if any(one.shape != NORMAL or self._is_t(one) for place in group for one, _ in self.terms[place]):
                raise UncertaintyError(
                    f"{who} are correlated but not all normal, and r alone does not say how to draw them. "
                    "Rewrite the model with what they share as an input of its own."
                )
            root = correlation_root(budget.correlations.matrix[np.ix_(group, group)])
            self.linked.append((group, budget.us[group, None] * root))
        used = [terms for name, terms in zip(names, self.terms, strict=True) if name not in budget.model.unused_inputs]
        self.fewest_t_dof = min((one.dof for terms in used for one, _ in terms if self._is_t(one)), default=math.inf)
        self._runs = [(call, len(list(run))) for call, run in groupby(self._calls())]

    def _is_t(self, source: Source) -> bool:
        return self.use_t and source.shape == NORMAL and source.dof < math.inf

    def _calls(self) -> Iterator[_Call]:
        """One for each row of random numbers that `points` takes. A seed's results depend on their order."""
        shared = set()
        for source in (source for place in self.alone for source, _ in self.terms[place]):
            if source.shape != NORMAL:
                yield from [("random", ())] * source.shape.rectangles
            elif not self._is_t(source):
                yield _NORMAL
            elif not source.shared_s:
                yield "standard_t", (source.dof,)
            else:
                if source.shared_s not in shared:
                    shared.add(source.shared_s)
                    yield "chisquare", (source.dof,)
                yield _NORMAL
        yield from (_NORMAL for group, _ in self.linked for _ in group)

    def draw(self, generator: "np.random.Generator", count: int) -> list[Floats]:
        """Only the drawing, in as few calls as can be, because no second thread can share this work."""
        return [getattr(generator, name)(*given, size=(rows, count)) for (name, given), rows in self._runs]

    def _errors(self, source: Source, drawn: Iterator[Floats], widths: dict[SharedS, Floats]) -> Floats:
        """In multiples of u."""
        if source.shape != NORMAL:
            return source.shape.errors_from(drawn)
        if not (source.shared_s and self._is_t(source)):
            return next(drawn)
        # t is a normal error over √(χ²/ν), and rows that rest on one s have the same χ²
        if source.shared_s not in widths:
            widths[source.shared_s] = np.sqrt(source.dof / next(drawn))
        return next(drawn) * widths[source.shared_s]

    def points(self, drawn: Iterator[Floats], count: int) -> Floats:
        """One row for each input. The array is used again for the next block."""
        points = self._points[:, :count]
        widths: dict[SharedS, Floats] = {}
        for place in self.alone:
            errors = None
            for source, u in self.terms[place]:
                own = self._errors(source, drawn, widths)
                own *= u
                errors = own if errors is None else np.add(errors, own, out=errors)
            if errors is not None:
                np.add(errors, self.budget.estimates[place], out=points[place])
        for group, root in self.linked:
            points[group] = root @ np.array([next(drawn) for _ in group]) + self.budget.estimates[group, None]
        return points


def _beside_the_drawing(work: Callable[[_Drawn], int], blocks: Iterator[_Drawn]) -> Iterator[int]:
    """`map`, but a second thread does the work while this one draws the next block."""
    with ThreadPoolExecutor(1) as thread:
        waiting: deque[Future[int]] = deque()
        for block in blocks:
            waiting.append(thread.submit(work, block))
            if len(waiting) > 8:  # or the drawn numbers could fill the memory
                yield waiting.popleft().result()
        yield from (one.result() for one in waiting)


def results_of(run: Simulation) -> Floats:
    """Every trial's result, for a figure."""
    return run._results
