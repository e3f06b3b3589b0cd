"""Bad input gets a sentence that names the cause, and input past a limit is refused before any work."""

import itertools
import math

import numpy as np
import pytest

import uncertainty_kit as uk
from uncertainty_kit import Budget, Input, UncertaintyError
from uncertainty_kit.gum import decisions

X = {"x": Input(1, uk.standard(0.1))}
THREE = dict.fromkeys("abc", X["x"])
CONTRADICTION = {("a", "b"): 0.9, ("b", "c"): 0.9, ("d", "e"): "unknown"}
DOUBLING = "a0 = x\n" + "".join(f"a{n + 1} = a{n} * a{n}\n" for n in range(60))

REFUSALS = [
    (lambda: uk.summarize([]), "no readings"),
    (lambda: uk.summarize([5]), "only one reading"),
    (lambda: uk.summarize("1 2 3"), "must be a list"),
    (lambda: uk.summarize({1, 2}), "must be a list"),
    (lambda: uk.summarize([1, math.nan]), "Reading 2 .* not a finite number"),
    (lambda: uk.summarize(np.append(np.ones(30_000), np.nan)), "Reading 30001"),
    (lambda: uk.summarize(np.ma.masked_invalid([1, 2, np.nan])), "Reading 3"),
    (lambda: uk.summarize([[1, 2], [3, 4]]), "Reading 1"),
    (lambda: uk.summarize(["1 mm", "2 kg"]), "unlike things"),
    (lambda: uk.summarize(range(10**9)), "limit"),
    (lambda: uk.summarize(itertools.repeat(1.0)), "limit"),
    (lambda: Input.from_readings([1, 2], uk.resolution(1)), "unit comes before"),
    (lambda: Input.from_readings([1, 2], "mm", averaged=0), "averaged must be"),
    (lambda: Input.from_limits(2, 1), "above the upper limit"),
    (lambda: Input([1, 2]), "from_readings"),
    (lambda: Input(1, 0.1), "not a source"),
    (lambda: uk.standard(-1), "negative"),
    (lambda: uk.standard(1, dof=0), "1 or more"),
    (lambda: uk.standard(1, dof=math.nan), "dof cannot be read"),
    (lambda: uk.normal(0.2), "needs the coverage"),
    (lambda: uk.normal(0.2, 2), "given by name"),
    (lambda: uk.normal(0.2, k=2, p=0.99), "not both"),
    (lambda: uk.normal(0.2, p=95), "write p=0.95"),
    (lambda: uk.normal(0.2, k=0), "above zero"),
    (lambda: uk.normal(0.2, k=2, nmae="x"), 'Did you mean "name"'),
    (lambda: uk.trapezoidal(1, beta=2), "from 0"),
    (lambda: uk.repeatability(1, n=10), "needs averaged"),
    (lambda: uk.repeatability(1, averaged=1), "needs n"),
    (lambda: uk.repeatability(1, n=1, averaged=1), "from 2"),
    (lambda: uk.repeatability([1, 2], n=[5], averaged=1), "one n for each"),
    (lambda: uk.repeatability([1, 2], n=2, averaged=1), "must be a list"),
    (lambda: Budget("x", X, k=2, p=0.95), "not both"),
    (lambda: Budget("x", X, units="m"), 'Did you mean "unit"'),
    (lambda: Budget("x", {}), "needs its inputs"),
    (lambda: Budget("x", {"x y": 1}), "cannot name an input"),
    (lambda: Budget("x", {"x": uk.standard(1)}), "no estimate"),
    (lambda: Budget("x", X, "parsnips"), "unknown"),
    (lambda: Budget("1/(x - 1)", X), "divides by zero"),
    (lambda: Budget("(x - 1)/(x - 1)", X), "divides by zero"),
    (lambda: Budget("log(x - 1)", X), "no real value"),
    (lambda: Budget("(-x)^0.5", X), "no real value"),
    (lambda: Budget("sqrt(x - 1)", X), "no finite slope"),
    (lambda: Budget("x * tan(atan2(x, 0))", X), "no finite slope"),
    (lambda: Budget("exp(1000*x)", X), "too large"),
    (lambda: Budget(lambda x: 1 / (x - 1), X), "no value at"),
    (lambda: Budget(lambda y: y, X), "named after the inputs"),
    (lambda: Budget(lambda x: None, X), "not a number"),
    (lambda: Budget("x", X).replace(X=2), 'Did you mean "x"'),
    (lambda: Budget("a", THREE, correlations={("a", "b"): 1.2}), "between -1 and 1"),
    (lambda: Budget("a", THREE, correlations={("a", "a"): 1}), "two different"),
    (lambda: Budget("a", THREE, correlations={("a", "z"): 1}), "no input has that name"),
    (lambda: Budget("a", THREE, correlations={("a", "b"): 0.5, ("b", "a"): 0.4}), "given twice"),
    (lambda: Budget("a", THREE, correlations={("a", "b"): 0.9, ("b", "c"): 0.9}), "cannot all hold"),
    (lambda: Budget("a", THREE, correlations={("a", "b"): "paired"}), "from_readings"),
    (lambda: Budget("9^9^9 * x", X), "beyond the limit"),
    (lambda: Budget("((9*x)^50)^50", X), "beyond the limit"),
    (lambda: Budget("(" * 5000 + "x" + ")" * 5000, X), "too complex"),
    (lambda: Budget("-" * 5000 + "x", X), "too complex"),
    (lambda: Budget(DOUBLING, X), "too complex"),
    (lambda: Budget("x+" * 20_000 + "x", X), "longer than"),
    (lambda: Budget("x0", {f"x{n}": 1 for n in range(501)}), "limit is 500"),
    (lambda: Budget("x", X).monte_carlo(10**12), "trials must be"),
    (lambda: Budget("x", X).monte_carlo(1000, seed=-1), "seed"),
    (lambda: Budget("x", X).monte_carlo(1000, type_a="student"), '"normal" or "t"'),
    (lambda: Budget("x", X).monte_carlo(1000).interval(0.9999), "too few"),
    (lambda: Input(10**5000), "out of range"),
    (lambda: uk.report(1, -0.1), "negative"),
    (lambda: uk.report(math.nan, 0.1), "finite"),
    (lambda: uk.report(1, 0.1, rule="down"), "unknown"),
    (lambda: uk.report(1, 0.1, digits=0), "digits"),
    (lambda: uk.conformity(1, 0.1), "no limit"),
    (lambda: uk.conformity(1, 0.1, lower=2, upper=0), "above the upper limit"),
    (lambda: uk.conformity("1 mm", 0.1, upper="2 g"), "unlike things"),
    (lambda: uk.conformity("150 mK", "20 mK", upper="0.1 °C"), "temperature or a difference"),
    (lambda: uk.conformity("0.15 °C", 0.02, "-0.2 K", "0.2 K"), "temperature or a difference"),
    (lambda: uk.conformity(10.02, 0.01, upper="10000 mV"), "value has no unit"),
    (lambda: Input.from_limits("-0.1 °C", "0.2 K"), "temperature or a difference"),
    (lambda: Budget(lambda x: None if x > 1 else x, X), "no finite slope"),
    (lambda: Budget("a", dict.fromkeys("abcde", X["x"]), correlations=CONTRADICTION), "cannot all hold"),
    (lambda: uk.anova([[1, 2]]), "two groups"),
    (lambda: uk.anova([[1], [2]]), "only one reading"),
    (lambda: uk.anova([[1, 2], []]), "readings in each"),
    (lambda: uk.anova([1, 2, 3]), "Group 1"),
    (lambda: uk.fit_line([1, 2], [1, 2]), "three points"),
    (lambda: uk.fit_line([1, 2, 3], [1, 2]), "Each x needs its y"),
    (lambda: uk.fit_line([1, 1, 1], [1, 2, 3]), "the same"),
    (lambda: decisions.acceptance_limits(2, 0, 3), "overlap"),
    (lambda: decisions.uncertainty_ratio(0, 0, 3), "above zero"),
    (lambda: decisions.normalized_error(1, 0, 1, 0), "above zero"),
    (lambda: decisions.global_risks(math.nan, 1, 1, upper=1), "finite"),
]


@pytest.mark.parametrize(("action", "words"), REFUSALS, ids=[words for _, words in REFUSALS])
def test_a_refusal_names_its_cause(action, words):
    with pytest.raises(UncertaintyError, match=words):
        action()


@pytest.mark.parametrize("operator", "+*")
def test_two_hundred_inputs(operator):
    inputs = {f"x{n}": Input(1, uk.standard(0.001)) for n in range(200)}
    budget = Budget(operator.join(inputs), inputs)
    assert (budget.u, budget.cautions) == (pytest.approx(0.001 * math.sqrt(200)), [])
    assert "x199" in str(budget)


def test_a_million_readings():
    readings = 1e6 + np.tile([-1.0, 1.0], 500_000)
    assert Budget("x", {"x": Input.from_readings(readings, "g")}).u == pytest.approx(1 / math.sqrt(999_999), rel=1e-12)
