"""Moving an explorer's slider. The website's benchmark runs this same file in the browser."""

import statistics
import time

import ipywidgets as widgets

from uncertainty_kit import explorers
from uncertainty_kit.display.explorer import Explorer, made_by


def ready_to_move(call: str) -> tuple[Explorer, widgets.ValueWidget, list]:
    """The explorer that a chapter's line shows, its first slider, and five places along that."""
    names = {"explorers": explorers, "catches": [16, 19, 18, 16, 17, 19, 20, 15, 17, 13]}
    explorer = made_by(lambda: eval(call, names))
    if hasattr(explorer, "weigh"):  # the bench is empty until it is played
        explorer.weigh(10)
        explorer.reveal()
    slider = next(one for one in explorer._defaults if isinstance(one, widgets.FloatSlider | widgets.SelectionSlider))
    if isinstance(slider, widgets.SelectionSlider):
        values = [value for _, value in slider.options]
    else:
        values = [slider.min + at * slider.step for at in range(round((slider.max - slider.min) / slider.step) + 1)]
    return explorer, slider, list(dict.fromkeys(values[round(at * (len(values) - 1) / 4)] for at in range(5)))


def seconds_a_frame(call: str) -> float:
    """The median of three sweeps, after one that is not counted."""
    _, slider, values = ready_to_move(call)
    times = []
    for _ in range(4):
        start = time.perf_counter()
        for value in values:
            slider.value = value
        times.append((time.perf_counter() - start) / len(values))
    return statistics.median(times[1:])
