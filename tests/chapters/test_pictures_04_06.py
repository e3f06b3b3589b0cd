"""The figures and explorers of chapters 04 to 06: their numbers, and that their text can be read."""

import math

import numpy as np
import pytest
from driving import text_faults, watch_figures
from scipy import stats

from uncertainty_kit import UncertaintyError
from uncertainty_kit.chapters.c04_sources_of_uncertainty import drawings as drawn04
from uncertainty_kit.chapters.c04_sources_of_uncertainty import figures as c04
from uncertainty_kit.chapters.c04_sources_of_uncertainty.explorers import Averaging
from uncertainty_kit.chapters.c05_distributions import drawings as drawn05
from uncertainty_kit.chapters.c05_distributions import figures as c05
from uncertainty_kit.chapters.c05_distributions.explorers import AreaWithin, DotsToShape
from uncertainty_kit.chapters.c06_standard_uncertainty import drawings as drawn06
from uncertainty_kit.chapters.c06_standard_uncertainty import figures as c06
from uncertainty_kit.chapters.c06_standard_uncertainty.explorers import DataSheet, ReadingsAndMeans
from uncertainty_kit.chapters.shared import causes
from uncertainty_kit.chapters.shared.folded import set_to

SCIPY = {  # each with a standard deviation of 1
    "Normal": stats.norm(),
    "Rectangular": stats.uniform(-math.sqrt(3), 2 * math.sqrt(3)),
    "Triangular": stats.triang(0.5, -math.sqrt(6), 2 * math.sqrt(6)),
    "U-shaped": stats.arcsine(-math.sqrt(2), 2 * math.sqrt(2)),
}


@pytest.fixture
def drawn(monkeypatch):
    return watch_figures(monkeypatch, c04, causes, c06, c05, drawn04, drawn05, drawn06, check=False)


def moved(explorer, **values):
    set_to(explorer, **values)
    return explorer


@pytest.mark.parametrize(
    ("figure", "facts"),
    [
        (c04.scatter_and_bias, ["A: from −0.01 to +0.01 mm, mean 0.00", "D: from +0.02 to +0.13 mm, mean +0.07"]),
        (c04.corrections, ["100.070", "−0.020", "−0.046", "end at 100.004"]),
        (c04.two_expansions, ["by 0.046 mm", "by 0.022 mm", "difference, 0.024 mm"]),
        (drawn04.caliper, ["100.07 mm"]),
        (drawn04.parallax, ["over the 4"]),
        (c05.normal_areas, ["68.3 %", "95.4 %", "99.7 %"]),
        (c05.three_shapes, ["√6, u = 0.204", "√3, u = 0.289", "√2, u = 0.354"]),
        (c05.large_differences, ["12.5 %", "75 %"]),
        (drawn05.incubator, ["whole degrees", "half degrees"]),
        (c05.odd_shapes, ["20.00 mm", "+0.19 mm"]),
        (c05.mean_square, ["0.32 a², 0.33 a², 0.3333 a²"]),
        (c05.pyramid, ["fill the cube"]),
        (c05.thermostat, ["24 in the top", "8 in the middle"]),
        (drawn06.multimeter, ["10 V range", "5.0034 V"]),
        (drawn06.many_means, ["Eight", "four readings"]),
        (c06.day_to_day, ["s is 0.60 mV", "±0.19 mV", "an s of 1.00 mV", "4 of the bars"]),
        (c06.drift_history, ["−0.4, +0.7, −0.5, +0.5, −0.3", "largest, 0.7", "from +0.2 to +1.6"]),
    ],
)
def test_figures_state_the_chapters_numbers_legibly(drawn, figure, facts):
    shown = figure()
    assert [fact for fact in facts if fact not in shown.alt] == []
    assert shown.width <= 660 and text_faults(drawn[0]) == []


def test_the_five_days_have_the_spreads_that_are_quoted():
    days = c06.five_days()
    assert math.sqrt(days.var(axis=1, ddof=1).mean()) == pytest.approx(0.60, abs=0.005)
    assert days.mean(axis=1).std(ddof=1) == pytest.approx(1.00, abs=0.005)


@pytest.mark.parametrize(
    ("effect", "bones"),
    [
        ("V", {"x": []}),
        ("Length of the bar", {"Person": ["Thumb pressure", "Squareness of the jaws"], "Machine": ["$x^$"], "Oil": []}),
        ("W" * 80, {"A long name for a bone": ["i" * 80], "B": []}),
        ("Concentration", {f"Temperature {i}": ["W" * 20, "Room\ntemperature", "a", "b"][: i % 5] for i in range(8)}),
    ],
)
def test_a_fishbone_keeps_its_text_apart_and_off_its_bones(drawn, effect, bones):
    assert causes.fishbone(effect, bones).width <= 660
    assert text_faults(drawn[0]) == []
    axes = drawn[0].axes[0]
    paths = [line.get_transform().transform_path(line.get_path()) for line in axes.lines]
    for text in axes.texts:
        assert not any(path.intersects_bbox(text.get_window_extent(), filled=False) for path in paths), text


@pytest.mark.parametrize(
    ("effect", "bones", "words"),
    [
        (3, {"A": []}, "The effect must be"),
        ("L", ["A"], "Give each bone a name"),
        ("L", {}, "there are 0"),
        ("L", dict.fromkeys("ABCDEFGHI", ()), "there are 9"),
        ("L", {" ": []}, "A bone's name"),
        ("L", {"A": "Burrs"}, "must be a list"),
        ("L", {"A": range(10**9)}, "room for 4 causes"),
        ("L", {"A": [None]}, "A cause must be"),
        ("L", {"A": ["x" * 10**6]}, "room for 80 characters"),
    ],
)
def test_a_fishbone_refuses_in_a_sentence(effect, bones, words):
    with pytest.raises(UncertaintyError, match=words):
        causes.fishbone(effect, bones)


def test_averaging_leaves_the_bias():
    explorer = Averaging()
    mean = 100.07 + 0.03 * np.random.RandomState(explorer.seed).standard_normal(4).mean()
    assert f"The mean is {mean:.3f} mm" in explorer.picture.alt
    assert "a gap of +0.058 mm" in explorer.picture.alt
    assert "a gap of +0.070 mm" in moved(explorer, n=1000).picture.alt
    assert "a gap of 0.000 mm" in moved(explorer, bias=0).picture.alt
    assert "a gap of +0.080 mm" in moved(explorer, n=1, scatter=0, bias=0.08).picture.alt
    assert "a gap of +0.030 mm" in moved(explorer, n=1000, scatter=0.005, bias=0.03).picture.alt  # Ana
    assert "a gap of 0.000 mm" in moved(explorer, scatter=0.05, bias=0).picture.alt  # Ben


def test_many_errors_take_the_ideal_shape():
    explorer = moved(DotsToShape(), n=100_000, ideal=True)
    sources = zip(explorer.source.options, SCIPY.values(), [0.2, 0.5 / 3**0.5, 0.5 / 6**0.5, 0.5 / 2**0.5], strict=True)
    for (_, source), reference, u in sources:
        assert f"is {u:.3f} °C" in moved(explorer, source=source).sentence
        percents, edges, _ = explorer.scene._bars.get_data()
        assert percents == pytest.approx(100 * np.diff(reference.cdf(edges / u)), abs=0.3)


@pytest.mark.parametrize("name", SCIPY)
def test_areas_agree_with_scipy(name):
    explorer = AreaWithin()
    explorer.shape.label = name
    for k in (1, 1.4, 2.4, 3):
        shown = float(moved(explorer, k=k).picture.alt.split(": ")[1].split()[0])
        exact = 100 * (1 - 2 * SCIPY[name].sf(k))
        assert shown == pytest.approx(exact, abs=0.05) and (shown == 100) == (exact == 100)


def test_means_scatter_by_s_over_root_n():
    explorer = ReadingsAndMeans()
    for n, s in {1: "0.60", 2: "0.42", 4: "0.30", 9: "0.20", 16: "0.15", 25: "0.12", 100: "0.06"}.items():
        assert moved(explorer, n=n).picture.alt.endswith(f"a standard deviation of {s} mV.")


def test_the_data_sheets_parts_add_plainly():
    explorer = DataSheet()
    assert explorer.scene.figure.axes[0].get_xlim()[1] > 10 * 1.5  # or it rules out a choice in the prediction
    for reading, full_range, total, u, words in [
        (5, 10, "1.0 + 0.5 = 1.5", "0.87", "0.030 % of the reading. The reading part"),
        (2.5, 10, "0.5 + 0.5 = 1.0", "0.58", "0.040 % of the reading. The two parts are equal"),
        (0.5, 10, "0.1 + 0.5 = 0.6", "0.35", "0.120 % of the reading. The range part"),
        (5, 100, "1.0 + 5.0 = 6.0", "3.46", "0.120 % of the reading. The range part"),
    ]:
        moved(explorer, reading=reading, range=full_range)
        assert total in explorer.picture.alt and f"√3 = {u} mV" in explorer.picture.alt
        assert words in explorer.sentence
