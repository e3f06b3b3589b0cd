"""The figures in chapter 14, worked again without the kit."""

import re
from math import hypot
from statistics import mean, stdev

import numpy as np
import pytest
from prose import ROOT_3, numbers_in, says
from repository import ROOT, text_of
from scipy import integrate, stats

from uncertainty_kit.chapters.c14_choosing_k.problems import noise, refrigerator
from uncertainty_kit.chapters.c14_choosing_k.questions import certificate
from uncertainty_kit.chapters.shared.exercise import Pick


def table_line(text, start):
    """A long table is printed in parts, which are joined here."""
    parts = re.findall(rf"^\| {re.escape(start)} \|(.*)\|$", text, re.MULTILINE)
    return [float(cell.replace("∞", "inf")) for cell in "|".join(parts).split("|")]


@pytest.mark.parametrize("page", ["14-choosing-k", "formula-sheet"])
def test_the_table_of_t(page):
    text = (ROOT / f"course/text/{page}.md").read_text(encoding="utf-8")
    dofs = np.minimum(table_line(text, r"$\nu$"), 1e9)
    for percent in (95, 95.45):
        assert table_line(text, f"{percent} %") == stats.t.ppf(0.5 + percent / 200, dofs).round(2).tolist()


def test_14_few_readings():
    cubes = [41.2, 43.0, 42.4]
    u, u_c = stdev(cubes) / ROOT_3, hypot(stdev(cubes) / ROOT_3, 0.4, 0.4 / ROOT_3)
    says(14, "mean is # MPa, with $s$ = # MPa", mean(cubes), stdev(cubes))
    says(14, "only # % of the intervals cover", 100 - 200 * stats.t.sf(2, 2))
    says(14, "a share of #, and 2/0.57² is #", (u / u_c) ** 2, 2 * (u_c / u) ** 4)
    says(14, "= # MPa, where $k$ = 2 would have given # MPa", stats.t.ppf(0.975, 6) * u_c, 2 * u_c)
    says(14, "only row, $k$ = 2 covers # %", 100 - 200 * stats.t.sf(2, 9))
    says(14, "you need k = #.", stats.t.ppf(0.975, 2))
    says(14, "Three readings need #, and four need #", *stats.t.ppf(0.975, [2, 3]))
    says(14, "$k$ = # for 95.45 % means that", stats.t.ppf(0.97725, 10))


def test_14_a_guess():
    assert table_line(text_of(14), "Its degrees of freedom") == [round(0.5 / one**2) for one in (0.1, 0.25, 0.5)]
    bends, u_c = 10 / ROOT_3, hypot(2.5, 0.664, 0.5 / ROOT_3, 10 / ROOT_3)
    dof = u_c**4 / (bends**4 / 8 + 0.664**4 / 9)
    k = stats.t.ppf(0.975, int(dof))
    says(14, "= 8, and a share of #.", (bends / u_c) ** 2)
    says(14, "= # and $k$ = #, so $U$ rises from # mm to # mm", dof, k, 2 * u_c, k * u_c)


def test_14_the_certificate_is_consistent_and_its_question_reads_it():
    lines = {point: table_line(text_of(14).replace("| |", "| 0 |"), point) for point in ("50", "400")}
    assert lines["50"][1:3] == [round(1.65 * 0.05 / ROOT_3, 3), round(0.95 * ROOT_3, 2)]
    assert lines["400"][2] == round(stats.t.ppf(0.975, 4), 2)
    for asked in (certificate(Pick(number)) for number in range(6)):
        _, U, k, _ = lines[re.search(r"at (\d+) bar", asked.prompt)[1]]
        assert asked.question.right == pytest.approx(U / k)


@pytest.mark.parametrize("shape", [stats.uniform(-1, 2), stats.arcsine(-1, 2)], ids=["rectangular", "U-shaped"])
def test_14_two_is_safe_whatever_share_the_shape_has(shape):
    errors = shape.ppf(np.arange(0.5, 2000) / 2000) / shape.std()
    for share in (0.3, 0.55, 0.8, 0.9, 0.99):
        assert 2 * stats.norm.sf(2 - errors * share**0.5, scale=(1 - share) ** 0.5).mean() < 0.0455


def test_14_a_dominant_rectangle_needs_five_readings_beside_it():
    errors = stats.uniform(-ROOT_3, 2 * ROOT_3).ppf(np.arange(0.5, 2000) / 2000) * 0.8**0.5

    def covers(n):
        k = stats.t.ppf(0.975, 25 * (n - 1))  # the readings have the largest share that is left, one fifth
        return round(100 - 200 * stats.t.sf(k - errors, n - 1, scale=0.2**0.5).mean())

    assert covers(2) < covers(3) < 94
    says(14, "an $s$ from only two or three readings, beside a much larger row")


def test_14_dominant_terms():
    for beta, k in zip(table_line(text_of(14), r"$\beta$"), table_line(text_of(14), "$k$ for 95 %"), strict=True):
        shape = stats.trapezoid((1 - beta) / 2, (1 + beta) / 2, -1, 2)
        assert k == pytest.approx(shape.ppf(0.975) / shape.std(), abs=0.005)
    says(14, "$ = # µm, so $U$ = # µm", hypot(6, 4) / ROOT_3, stats.trapezoid(0.4, 0.6, -10, 20).ppf(0.975))
    normal, u_c = hypot(2.5, 0.664), hypot(2.5, 0.664, 0.5 / ROOT_3, 10 / ROOT_3)

    def covers(k):
        outside = integrate.dblquad(
            lambda x, y: stats.norm.sf(k * u_c - x - y, scale=normal), -0.5, 0.5, -10, 10, epsabs=1e-4
        )
        return 100 - 200 * outside[0] / 20

    says(14, "1.65 covers only # %", covers(1.65))
    says(14, "Our $k$ = 2 covers # %", covers(2))
    assert covers(1.785) < 95 < covers(1.795)
    says(14, "together give # mm, and the bends give # mm", hypot(normal, 0.5 / ROOT_3), 10 / ROOT_3)
    says(14, "reduce $U$ from # mm to # mm", 2 * u_c, 1.79 * u_c)
    says(14, "$u_c$ is # g, and $k$ = 2 gives ±# g", 0.5 / ROOT_3, 1 / ROOT_3)
    u_shape, triangle = stats.arcsine(-1, 2), stats.triang(0.5, -1, 2)
    says(14, "would need only $k$ = #", u_shape.ppf(0.975) / u_shape.std())
    says(14, "The interval covers # %, which is still", 100 - 200 * triangle.sf(2 * triangle.std()))
    says(14, "lies within k = #", triangle.ppf(0.975) / triangle.std())


def test_14_the_refrigerator_is_dominated_only_where_its_rectangle_has_80_percent():
    seen = set()
    for problem in (refrigerator(Pick(number)) for number in range(40)):
        _, s, U, k, a = numbers_in(problem.prompt)
        seen.add(is_dominant := a**2 / 3 >= 0.8 * (a**2 / 3 + s**2 + (U / k) ** 2))
        assert problem.solution.endswith('"at least 95 %".' if is_dominant else '"about 95 %".')
    assert seen == {True, False}


def test_14_the_highest_noise_that_a_solution_gives_does_pass():
    for problem in (noise(Pick(number)) for number in range(40)):
        limit, (U, highest) = numbers_in(problem.prompt)[0], numbers_in(problem.solution)[-2:]
        assert highest + U <= limit + 1e-9 < highest + 0.1 + U
