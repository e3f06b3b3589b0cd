"""What must hold for any input."""

import contextlib
import math
import random
from decimal import Decimal

import GTC
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import uncertainty_kit as uk
from uncertainty_kit import Budget, Input, UncertaintyError
from uncertainty_kit.budget.inputs import input_view

approx = pytest.approx
SIZES = st.floats(0.01, 1000)
LENGTHS = {"m": 1, "mm": 1e-3, "µm": 1e-6, "km": 1e3, "in": 0.0254, "ft": 0.3048}


@settings(max_examples=40)
@given(
    st.lists(SIZES, min_size=6, max_size=6),
    st.lists(st.sampled_from(list(LENGTHS)), min_size=7, max_size=7),
    st.randoms(),
)
def test_a_change_of_unit_or_of_order_changes_nothing(sizes, units, shuffler):
    a, b, c, u_a, u_b, u_c = sizes
    typed = [f"{size / LENGTHS[unit]!r} {unit}" for size, unit in zip(sizes, units, strict=False)]
    inputs = [(name, Input(typed[place], uk.standard(typed[place + 3]))) for place, name in enumerate("abc")]
    shuffler.shuffle(inputs)
    budget = Budget("a*b/c + a", dict(inputs), units[6])
    expected = (a * b / c + a, math.hypot((b / c + 1) * u_a, a / c * u_b, a * b / c**2 * u_c))
    assert (budget.value * LENGTHS[units[6]], budget.u * LENGTHS[units[6]]) == approx(expected, rel=1e-11)


@given(st.lists(st.integers(-999, 999), min_size=2, max_size=20), st.integers(0, 10**18), st.randoms())
def test_a_shift_or_a_shuffle_leaves_s_alone(steps, offset, shuffler):
    moved = [Decimal(offset) + Decimal(step) / 1000 for step in shuffler.sample(steps, len(steps))]
    assert uk.summarize(moved).s == approx(GTC.type_a.standard_deviation(steps) / 1000, rel=1e-12, abs=1e-15)


def random_formula(chooser, depth):
    """Always positive and smooth, for positive inputs."""
    if not depth:
        return chooser.choice(["a", "b", "c", "d", "a", "b", "1.5"])
    left, right = (random_formula(chooser, chooser.randrange(depth)) for _ in range(2))
    forms = ["({0} + {1})", "{0} * {1}", "{0} / ({1})", "sqrt({0})", "({0})**1.7", "({0})**-2", "exp(-{0} / 9)"]
    forms += [
        "log(1 + {0})",
        "log10(2 + {0})",
        "(2 - sin({0} - {1}))",
        "atan({0})",
        "(1 + tanh({0}))",
        "(1 + a)**cos({0})",
    ]
    return chooser.choice(forms).format(left, right)


@pytest.mark.parametrize("seed", range(60))
def test_random_models_agree_with_gtc(seed):
    chooser = random.Random(seed)
    formula = f"{random_formula(chooser, 4)} - c * d"
    correlated = seed % 2
    figures = {name: (chooser.uniform(0.5, 3), chooser.uniform(1e-5, 1e-4), chooser.randint(2, 30)) for name in "abcd"}
    if correlated:
        figures |= {name: (*figures[name][:2], math.inf) for name in "ab"}
    theirs = {name: GTC.ureal(*one, independent=not (correlated and name in "ab")) for name, one in figures.items()}
    correlations = {("a", "b"): chooser.uniform(-1, 1)} if correlated else {}
    for r in correlations.values():
        GTC.set_correlation(r, theirs["a"], theirs["b"])
    expected = eval(formula, vars(GTC) | theirs)

    inputs = {name: Input(x, uk.standard(u, dof=dof)) for name, (x, u, dof) in figures.items()}
    budget = Budget(formula, inputs, correlations=correlations)
    assert (budget.value, budget.u, budget.dof) == approx((expected.x, expected.u, expected.df), rel=1e-9)
    function = Budget(lambda **x: eval(formula, vars(math) | x), inputs, correlations=correlations)
    assert function.u == approx(expected.u, rel=1e-5)


@settings(max_examples=500)
@given(st.integers(-(10**9), 10**9), st.integers(1, 10**6), st.integers(-14, 12), st.sampled_from([1, 2]))
def test_a_report_never_understates_U_beyond_its_rule(value, U, exponent, digits):
    value, U = Decimal(value).scaleb(exponent), Decimal(U).scaleb(exponent)
    step = Decimal(1).scaleb(U.adjusted() - digits + 1)
    for rule in ("up", "five-percent", "nearest"):
        shown_value, shown_U = map(Decimal, uk.report(float(value), float(U), digits=digits, rule=rule).split(" ± "))
        assert {"up": shown_U >= U, "five-percent": shown_U > U * Decimal("0.95"), "nearest": shown_U >= U - step / 2}[
            rule
        ]
        assert shown_U < U + step and shown_U % step == 0
        assert abs(shown_value - value) <= Decimal(1).scaleb(shown_U.adjusted() - digits + 1) / 2


def gibberish(*pieces):
    return st.lists(st.sampled_from(pieces), max_size=12).map("".join) | st.text(max_size=15)


NUMBERS = [*["0", "1", "2", "9", "10", "0.5", "1e150", "1e-150", "000"], *" .,-−+e^*×/()³⁻²"]
UNITS = [
    "mm",
    "K",
    "°C",
    "°F",
    "%",
    "ppm",
    "dB",
    "dBm",
    "rpm",
    "°",
    "Nm",
    "Qm",
    "m",
    "s",
    "of",
    " of ",
    "reading",
    "±",
    "µ",
]
QUANTITIES = st.builds("{}{}".format, st.sampled_from(["", "2", "0.5 "]), gibberish(*NUMBERS, *UNITS))


@settings(max_examples=1000)
@given(QUANTITIES, QUANTITIES)
def test_any_quantity_gives_a_result_or_a_refusal(estimate, amount):
    for arguments in ((estimate, 1), ("2 mm", amount), (estimate, amount)):
        with contextlib.suppress(UncertaintyError):
            assert math.isfinite(input_view(Input(arguments[0], uk.rectangular(arguments[1]))).u)
        with contextlib.suppress(UncertaintyError):
            assert "±" in uk.report(*arguments)


ATOMS = st.sampled_from(["x", "z", "t", "L", "0", "1", "2", "0.5", "99", "1e150", "1e-150", "pi", "273.15"])
FUNCTIONS = st.sampled_from(["sqrt", "abs", "exp", "log", "asin", "acos", "tan", "cosh", "atan", "-"])
TREES = st.recursive(
    ATOMS,
    lambda inner: (
        st.builds("({}{}{})".format, inner, st.sampled_from("+-*/^"), inner)
        | st.builds("{}({})".format, FUNCTIONS, inner)
        | st.builds("atan2({}, {})".format, inner, inner)
    ),
    max_leaves=7,
)


@settings(max_examples=600)
@given(TREES | gibberish(*NUMBERS, *"xztL=;\n√#", "sqrt(", "exp("), st.sampled_from(["", "", "", "K", "°F", "%", "m"]))
def test_any_formula_gives_a_result_or_a_refusal(formula, unit):
    estimates = {"x": 2, "z": 0, "t": "20 °C", "L": "3 mm"}
    with contextlib.suppress(UncertaintyError):
        budget = Budget(formula, {name: Input(one, uk.standard(0.1)) for name, one in estimates.items()}, unit)
        assert math.isfinite(budget.value) and math.isfinite(budget.U)
        assert budget.statement() in str(budget)
