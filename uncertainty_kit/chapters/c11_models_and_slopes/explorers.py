"""Explorers for chapter 11."""

import math
from decimal import Decimal

import ipywidgets as widgets
import numpy as np

from ...display.explorer import Explorer, labelled
from ...display.picture import Picture
from ...display.scale import round_steps
from ...errors import UncertaintyError
from ...formulas.curve import Curve
from ...formulas.handwritten import read_formula
from ...messages import explains_bad_calls, listed
from ...quantities.numerals import to_decimal, to_float
from ...quantities.printing import plain, short
from ..shared.typed_numbers import fit_beside_a_slider
from .figures import INPUTS, LONGEST, SHORTEST, SlicesScene, TangentScene, Touch, slopes_of
from .tracing import Trace, trace

# Type any formula in one input, and watch its tangent carry ±u(x) over to ±u(y).

_NARROWEST = 1e-9  # of the range's own size. Any finer, and the shortest chord is lost in rounding.
# A curve that strays from its tangent by this share of u(y) has a true u(y) nearly a tenth larger.
_MOST_DEPARTURE = 0.3


def _end(given: object, what: str) -> float:
    """One end of the range: a number, or a multiple of π."""
    if isinstance(given, str):
        if not given.strip():
            raise UncertaintyError(f"{what} is empty. Type a number.")
        if "pi" in given or "π" in given:
            try:
                given = read_formula(given, []).constant
            except UncertaintyError:
                raise UncertaintyError(f"{what} cannot be read. Type a number, such as 2.5 or 2pi.") from None
    return to_float(given, what)


def _range(first: object, last: object) -> tuple[float, float]:
    low, high = _end(first, "The start of the range"), _end(last, "The end of the range")
    if low >= high:
        raise UncertaintyError(f"The range must run upwards, but it is from {plain(low, 15)} to {plain(high, 15)}.")
    if high - low < _NARROWEST * max(abs(low), abs(high)):
        raise UncertaintyError("The range is too narrow for numbers of this size. Move its ends further apart.")
    return low, high


def _options(numbers: list[Decimal], start: float) -> tuple[dict[str, float], float]:
    options = {short(number): float(number) for number in numbers}
    return options, min(options.values(), key=lambda value: abs(value - start))


def _stops(low: float, high: float) -> list[tuple[dict[str, float], float]]:
    """The round values that each slider steps through, and where it starts: the estimate, u and h."""
    first, last = to_decimal(low), to_decimal(high)
    span = float(last - first)
    step, fine = next(round_steps(span / 100)), next(round_steps(span / 400))
    estimates = [count * step for count in range(math.ceil(first / step), math.floor(last / step) + 1)]
    us = [count * fine for count in range(1, math.floor((last - first) / 5 / fine) + 1)]
    reaches = [reach for reach in round_steps(span / 400) if reach <= (last - first) / 4][-4:]
    tiny = [Decimal(1).scaleb(reaches[0].adjusted() - decades) for decades in (2, 1)]
    return [_options(estimates, (low + high) / 2), _options(us, span / 20), _options(tiny + reaches, span)]


def _caution(curve: Curve, touch: Touch) -> str:
    steps = np.linspace(-touch.u, touch.u, 41)
    departure = np.max(np.abs([curve.value(touch.x + step) - touch.y - touch.c * step for step in steps]))
    if math.isnan(departure):
        reason = "within ±u the formula does not always have a value"
    elif departure <= _MOST_DEPARTURE * abs(touch.c) * touch.u + 8 * math.ulp(touch.y):
        return ""
    else:
        reason = "within ±u the curve bends far from it" if touch.c else "it is flat, but the curve is not"
    return f"The tangent is a poor approximation here: {reason}."


def _conventions(curve: Curve) -> list[str]:
    """Where a calculator may read the same formula in another way."""
    log = ["Here log is the natural logarithm, ln. For base 10, as in decibels, type log10."] * curve.has_plain_log
    if curve.angles == "radians":
        return [*log, "Angles are in radians: one radian is 57.3°. For degrees, tick the box."]
    return [*log, "Angles are in degrees."] if curve.angles else log


def _describe(traced: Trace, x: float, u: float, h: float) -> tuple[Touch, str]:
    curve, across, up = traced.curve, traced.across, traced.up
    y, y_end = curve.value(x), curve.value(x + h)
    chord = 0.0 if abs(y_end - y) <= 4 * math.ulp(y) else (y_end - y) / h
    at = f"At {curve.input} = {across.written(x)}"
    try:
        touch = Touch(x, y, u, h, chord, curve.slope(x, across.span))
    except UncertaintyError as lack:
        sentence = f"{at} {lack}, so there is no tangent. Move the estimate."
        return Touch(x, y, u, h, chord, math.nan), sentence
    has_chord = not math.isnan(chord)
    of_chord = f"the chord's slope is {plain(chord)}" if has_chord else "there is no chord: its far end has no value"
    sentences = [
        f"{at}, with h = {plain(h)}, {of_chord}.",
        f"The tangent's slope is c = {plain(touch.c)}.",
        f"So u({curve.result}) = |c| × u({curve.input}) = {plain(abs(touch.c))} × {plain(u)} = "
        f"{plain(abs(touch.c) * u, 3)}.",
        _caution(curve, touch),
    ]
    if not up.holds(y):
        sentences.append(f"The point is off the picture, at {curve.result} = {up.written(y)}.")
    elif has_chord and not (across.holds(x + h) and up.holds(y_end)):
        sentences.append("The chord's far end is off the picture.")
    return touch, " ".join(filter(None, sentences))


class Tangent(Explorer):
    def __init__(self, formula: str = "S = x^2", low: float = 0, high: float = 4) -> None:
        self._range = _range(low, high)
        self.scene = TangentScene(trace(Curve(formula), *self._range))
        self._typed = formula, *(end if isinstance(end, str) else short(to_decimal(end), 6) for end in (low, high))
        super().__init__()

    def controls(self) -> list[widgets.Widget]:
        self.formula, self.low, self.high = map(self._box, ("Formula", "From", "To"), self._typed, (224, 110, 110))
        self.degrees = widgets.Checkbox(description="Angles in degrees", indent=False, layout={"width": "auto"})
        self.degrees.observe(self._read_boxes, "value")  # before it is watched, so that the redrawing comes second
        self.watch(self.degrees)
        self._offer_degrees(self.scene.trace.curve)
        labels = "Estimate", "Its uncertainty, u", "Chord's step, h"
        self._sliders = [self.steps(label, *stops) for label, stops in zip(labels, _stops(*self._range), strict=True)]
        self.estimate, self.u, self.h = self._sliders
        self._fit_sliders()
        ends = widgets.HBox([labelled(self.low), labelled(self.high)])
        return [labelled(self.formula), ends, self.degrees, *map(labelled, self._sliders)]

    def _box(self, label: str, text: str, width: int) -> widgets.Text:
        """A text box, read on Enter or on leaving it. The boxes come first, so a reset restores the range first."""
        box = widgets.Text(text, tooltip=label, continuous_update=False, layout={"width": f"{width}px"})
        box.observe(self._read_boxes, "value")
        return self.watch(box)

    def _fit_sliders(self) -> None:
        for slider, (options, start) in zip(self._sliders, _stops(*self._range), strict=True):
            with slider.hold_sync():
                if slider.options != (pairs := tuple(options.items())):
                    slider.options = pairs
                slider.value = start
                slider.readout = fit_beside_a_slider(options)

    def _offer_degrees(self, curve: Curve) -> None:
        self.degrees.layout.display = None if curve.angles else "none"

    def _read_boxes(self, _change: object) -> None:
        try:
            curve = Curve(self.formula.value, self.degrees.value)
            self._offer_degrees(curve)
            ends = _range(self.low.value, self.high.value)
            self.scene, self.refusal = TangentScene(trace(curve, *ends)), ""
        except UncertaintyError as refusal:
            self.refusal = str(refusal)
            return
        if ends != self._range:
            self._range = ends
            with self.one_frame():
                self._fit_sliders()

    def draw(self) -> tuple[Picture, str]:
        touch, sentence = _describe(self.scene.trace, self.estimate.value, self.u.value, self.h.value)
        sentence = self.refusal or " ".join([*_conventions(self.scene.trace.curve), sentence])
        for slider in self._sliders:
            slider.disabled = bool(self.refusal)
        return self.scene.show(touch, sentence, is_stale=bool(self.refusal)), sentence


@explains_bad_calls
def tangent(formula: str = "S = x^2", low: float = 0, high: float = 4) -> None:
    """Any formula in one input, drawn from `low` to `high`, with a chord that closes on its tangent."""
    Tangent(formula, low, high).show()


# A model of three inputs has three slopes, and each depends on where the others stand.

_U = 0.25  # m, for each input: large enough for the bands to be seen


class Slices(Explorer):
    def controls(self) -> list[widgets.Widget]:
        self.scene = SlicesScene(_U)
        self.x, self.y, self.z = (
            self.slider(f"{word}, {name} in m", start, SHORTEST, LONGEST, 0.1)
            for (name, word), start in zip(INPUTS.items(), (2, 3, 4), strict=True)
        )
        return [labelled(slider) for slider in (self.x, self.y, self.z)]

    def draw(self) -> tuple[Picture, str]:
        sizes = [round(slider.value, 1) for slider in (self.x, self.y, self.z)]
        slopes = slopes_of(sizes)
        parts = listed(f"{plain(c * _U)} m³ from {name}" for name, c in zip(INPUTS, slopes, strict=True))
        sentence = (
            f"V = {plain(math.prod(sizes))} m³. The slopes are {listed(map(plain, slopes))} m³/m. "
            f"With u = {_U:g} m for each input, the contributions are {parts}."
        )
        return self.scene.show(sizes), sentence


def slices() -> None:
    """A tank's volume against its length, its width and its height, one at a time."""
    Slices().show()
