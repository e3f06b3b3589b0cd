"""Tanaka's mug and Bell's string, which many tests start from."""

import pytest

import uncertainty_kit as uk
from uncertainty_kit import Budget, Input


def printed(text):
    """Agrees with a figure to its last printed digit."""
    mantissa, _, exponent = text.partition("e")
    return pytest.approx(
        float(text), rel=0, abs=0.5001 * 10.0 ** (int(exponent or 0) - len(mantissa.partition(".")[2]))
    )


def the_mug(t="5 °C"):
    fills = [632, 629, 639, 635, 627, 636, 633, 637, 634, 633]
    inputs = {
        "x": Input.from_readings(fills, "mL", uk.normal("3.0 mL", k=2, name="Cylinder calibration")),
        "t": Input(t, uk.resolution("1 °C", name="Thermometer display")),
        "gamma": "5.23e-3 /K",
    }
    return Budget("V = x - gamma * x * (t - 5)", unit="mL", inputs=inputs)


def the_string(**coverage):
    sources = uk.repeatability("2.1 mm", n=10, averaged=10), uk.normal("5.0 mm", k=2), uk.resolution("1 mm")
    inputs = {"x": Input("5.017 m", *sources), "b": Input("10 mm", uk.rectangular("10 mm", name="Bends"))}
    return Budget("L = x + b", inputs, "m", **coverage)
