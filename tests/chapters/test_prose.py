"""The figures in the prose of chapters 00 to 10, worked again without the kit."""

import math
import re
import statistics
from math import hypot, sqrt

import pytest
from prose import ROOT_3, says
from repository import text_of
from scipy import integrate, stats
from scipy.constants import _codata

below = stats.norm.cdf


def within(k):
    return 100 * (below(k) - below(-k))


def test_a_wrong_figure_would_be_caught():
    with pytest.raises(AssertionError):
        says(2, "square root: # cm", 2.116)


def test_00_the_shelf():
    says(0, "797.0 mm ± # mm", 2 * hypot(sqrt(6 / 9 / 10), 0.4, 0.5 / ROOT_3, 1.5 / ROOT_3))


def test_01_the_suitcase():
    says(1, "22.6 kg ± 0.8 kg | # kg | # kg", 22.6 - 0.8, 22.6 + 0.8)
    says(1, "23.3 kg ± 0.2 kg | # kg | # kg", 23.3 - 0.2, 23.3 + 0.2)
    says(1, "23.25 kg = # kg", 22.6 - 23.25)
    says(1, "The desk's was # kg", 23.3 - 23.25)
    says(1, "At ±0.4 kg, # of them catch it. At ±0.8 kg it is #", within(1), within(2))


@pytest.mark.parametrize("year", [2006, 2010, 2014, 2018, 2022])
def test_01_the_proton_is_codatas(year):
    radius, _, u = getattr(_codata, f"_physical_constants_{year}")["proton rms charge radius"]
    says(1, f'"{year}": (#, #)', radius * 1e15, 2e15 * u)


def test_02_the_catches():
    catches = [16, 19, 18, 16, 17, 19, 20, 15, 17, 13]
    mean, s, sneezed = statistics.mean(catches), statistics.stdev(catches), [*catches[:-1], 30]
    says(2, "average to # cm", statistics.mean([16, 19, 81]))
    says(2, "which gives # cm", sum(catches))
    says(2, "a mean of # cm, and $s$ = # cm", mean, s)
    says(2, "The squares come to #.", 9 * s**2)
    says(2, "The answer, #, is called", s**2)
    says(2, "square root: # cm", s)
    says(2, "to # cm, while s has doubled, to # cm", statistics.mean(sneezed), statistics.stdev(sneezed))
    says(2, "runs from # cm to # cm", mean - s, mean + s)
    says(2, "Two s, from # cm to # cm", mean - 2 * s, mean + 2 * s)
    says(2, "add up to #. From their own mean, only #.", 1 + 1 + 9, 4 + 0 + 4)
    says(2, "It settles at #,", 4 * 2 / 3)
    says(2, "look # % steadier than you are, and with three, # %", 100 - 100 * sqrt(0.9), 100 - 100 * sqrt(2 / 3))
    says(2, "11/3, which is #. Here 8/3 gives only #,", 11 / 3, 8 / 3)
    says(2, "out by # cm, which is only # %", 2 / sqrt(10), 100 * 2 / sqrt(10) / 17)


def test_03_the_kilogram():
    s = statistics.stdev([3, 6, 12])
    says(3, "squares add up to #. Divide by 2, take the root, and s is #.", 2 * s**2, s)
    says(3, "just # − # = #", 9 + 36 + 144, 21**2 / 3, 42)
    x = [1.00000003, 1.00000006, 1.00000012]
    total = x[0] + x[1] + x[2]  # from Python 3.12, sum() is too careful to make this mistake
    says(3, "That is # % too low", 100 - 100 * sqrt((math.fsum(one**2 for one in x) - total**2 / 3) / 2) / (s * 1e-8))
    says(3, "s is # × 10⁻⁸ kg, or about # micrograms", s, 10 * s)


def test_04_the_bar():
    growth = 100 * 23e-6 * 20
    says(4, r"= # \text{ mm}$$", growth)
    says(4, "is down to # mm", 0.070 - 0.020 - growth)
    says(4, "a quarter too, or # mm", 100 * 23e-6 * 5)
    says(4, "an error of # mm for two", 0.020 + growth)


def test_05_the_shapes():
    shapes = [stats.norm(), stats.uniform(-0.5, 1), stats.triang(0.5, -0.5, 1), stats.arcsine(-0.5, 1)]
    _, rectangle, triangle, swing = (shape.std() for shape in shapes)
    says(5, "lies # % of the area. Within two lies # %, and within three, # %", *map(within, (1, 2, 3)))
    says(5, "average square is #, and its root is # °C", 0.4 / 5, statistics.pstdev([-0.4, -0.2, 0, 0.2, 0.4]))
    says(5, r"$u = 0.5/\sqrt{3}$ = # °C", rectangle)
    says(5, "typical error is # °C and the difference's only # °C", swing, triangle)
    says(
        5,
        "bell holds # %, the rectangle # %, the triangle # % and the U only # %",
        *(100 * (2 * shape.cdf(shape.std()) - 1) for shape in shapes),
    )
    says(5, "$k$ = # is already enough", shapes[1].ppf(0.975) / rectangle)


def test_06_the_power_supply():
    study = [5003.0, 5003.9, 5002.4, 5003.3, 5002.1, 5003.6, 5003.0, 5002.7, 5003.6, 5002.4]
    s = statistics.stdev(study)
    rows = [s / 2, 0.4 / 2, 0.7 / ROOT_3, 0.05 / ROOT_3, 0.1 * 3 / ROOT_3]
    says(6, "typically # mV from the centre", s)
    says(6, "you get #, #, #, # and # mV", *(statistics.mean(study[i : i + 2]) for i in range(0, 10, 2)))
    says(6, "That # mV would then", sqrt((9 * 0.36 + 4 * 0.64) / 13))
    says(6, "0.60/√10 = # mV", s / sqrt(10))
    says(6, "5003.4 − 0.9 = # mV", 5003.4 - 0.9)
    says(6, "$a$ = # mV, and $u$ = # mV", 0.0002 * 5000 + 0.00005 * 10_000, 1.5 / ROOT_3)
    says(6, "fourfold, to # mV", 0.0002 * 5000 + 0.00005 * 100_000)
    for start, u in zip(("normal | √4", "normal | 2", "0.7 mV | rectangular | √3"), rows, strict=False):
        says(6, start + " | # mV | 1 | # mV |", u, u)
    says(6, "0.05 mV | rectangular | √3 | # mV | 1 | # mV |", rows[3], rows[3])
    says(6, "| # °C | 0.1 mV/°C | # mV |", 3 / ROOT_3, rows[4])
    says(6, "add up to # mV", sum(rows))
    says(7, "Here # mV lies between # mV and # mV", hypot(*rows), max(rows), sum(rows))


def test_07_combining():
    says(7, "out by only # mm", hypot(*[5] * 16))
    says(7, "and 6 µm it is # µm", hypot(6, 6))
    says(7, "It raises it by # %. Watch", 100 * hypot(1, 0.1) - 100)
    says(7, "adds # %. One half as large adds # %, and one of three tenths adds only # %",
         *(100 * hypot(1, part) - 100 for part in (1, 0.5, 0.3)))  # fmt: skip
    says(7, "1.01³ is #, and the square root of 1.01 is #.", 1.01**3, sqrt(1.01))


def test_08_the_trophy():
    says(8, "buys # percentage points", within(2) - within(1))
    says(8, "Exactly 95 % would be #,", stats.norm.ppf(0.975))
    three = 100 * (2 * stats.irwinhall(3).cdf(1.5 + 2 * 0.5) - 1)
    says(8, "holds # % of the area, against the bell's # %", three, within(2))
    says(8, "the truth just # times in 100", 100 * (2 * stats.t(2).cdf(2) - 1))
    enough = [math.ceil(10 * round(stats.t(n - 1).ppf(0.975), 2)) / 10 for n in (3, 4, 5, 7, 10)]
    says(8, "enough for 95 % | # | # | # | # | # |", *enough)
    says(8, "We have $U$ = # g", 2 * 0.0716)
    says(8, "throws away # %", 100 * 0.0432 / 0.1432)
    says(8, "the loss would be # %", 100 * 0.006 / 0.106)
    says(8, "The mass of the trophy is # g ± # g", 248.73649, 0.1432)


def test_09_the_string():
    rows = scatter, tape, divisions, bends = sqrt(40 / 9 / 10), 2.5, 0.5 / ROOT_3, 10 / ROOT_3
    u_c = hypot(*rows)
    says(9, r"\sqrt{40/9} = #$ mm", sqrt(40 / 9))
    says(9, "| √10 | # mm | 1 | # mm |", scatter, scatter)
    says(9, "0.5 mm | rectangular | √3 | # mm | 1 | # mm |", divisions, divisions)
    says(9, "10 mm | rectangular | √3 | # mm | 1 | # mm |", bends, bends)
    says(9, "adds up to # mm", sum(rows))
    says(9, "the same # mm", u_c)
    says(9, "claim # mm", 2 * u_c)
    says(9, "string is # mm ± # mm", 5017 + 10, 2 * u_c)
    says(9, "or # mm/°C", 0.00002 * 5017)
    says(9, r"\text{ °C} = # \text{ mm}", 0.00002 * 5017 * 2 / ROOT_3)
    says(9, "and gain # %", 100 - 100 * hypot(scatter / sqrt(10), tape, divisions, bends) / u_c)
    says(9, "offer gains # %", 100 - 100 * hypot(scatter, tape / 10, divisions, bends) / u_c)
    says(9, "falls to # mm", 2 * hypot(scatter, tape, divisions, bends / 2))
    says(9, "is # mg, against the display's # mg", 3 / ROOT_3, 0.5 / ROOT_3)


def test_10_the_taps():
    for result in (8.1, 9.4, 10.5, 11.9):
        says(10, f"| {result} | # to # |", result - 1.2, result + 1.2)
    says(10, "probability of conformity is # %", 100 * below(1))
    says(10, "at two $u$, is # %", 100 * below(2))
    (heading,) = re.findall(r"^\| Distance from the limit, in \$u\$ \|(.+)\|$", text_of(10), re.MULTILINE)
    distances = [float(cell) for cell in heading.split("|")]
    for side, sign in (("inside", 1), ("outside", -1)):
        row = f"Result {side}: % chance that it conforms |" + " # |" * len(distances)
        says(10, row, *(100 * below(sign * distance) for distance in distances))


def risks(guard, U):
    """In a thousand bottles that scatter by 3 mL, against ±5 mL: bad but accepted, and good but rejected."""
    line, accept = stats.norm(0, 3), 5 - guard

    def accepted(volume):
        return line.pdf(volume) * (below((accept - volume) / (U / 2)) - below((-accept - volume) / (U / 2)))

    good = line.cdf(5) - line.cdf(-5)
    return 2000 * integrate.quad(accepted, 5, math.inf)[0], 1000 * (good - integrate.quad(accepted, -5, 5)[0])


def test_10_the_bottles():
    says(10, "# bottles in a thousand are bad but accepted, and # are good", *risks(0, 2))
    says(10, "falls to # in a thousand. But the producer's risk leaps to #:", *risks(2, 2))
    says(10, "risks fall, to # and #.", *(risk for risk in risks(0, 0.5)))
    for guard in (0, 2):
        says(10, f"| {guard} mL | # | # | about", *risks(guard, 2))


def test_09_the_spacer_in_a_steadier_room():
    others = [0.005, 0.005 / ROOT_3, 0.015, 0.02 / ROOT_3]
    says("09", "falls from # mm to # mm", *(2 * hypot(*others, 0.007 * room / ROOT_3) for room in (3, 1)))
    mean = statistics.mean([80.12, 80.15, 80.11, 80.14, 80.13, 80.16, 80.12, 80.13, 80.15, 80.14])
    says("09", "should be L = # mm ± # mm", mean - 0.02, 2 * hypot(*others, 0.007 * 3 / ROOT_3))
