"""Holding a figure in a chapter's prose to a value. Each `#` in a phrase stands for a printed number."""

import re
from functools import cache
from math import sqrt

import pytest
from repository import text_of

from uncertainty_kit.chapters.shared.finding import functions

NUMBER = r"([−+-]?\d+(?:\.\d+)?)"
ROOT_3 = sqrt(3)


@cache
def words_of(chapter):
    """Its text, and the folded answers to its predictions."""
    parts = [part for answer in functions("predictions", f"{int(chapter):02}").values() for part in answer()]
    text = " ".join([text_of(chapter), *(part for part in parts if isinstance(part, str))])
    return " ".join(text.replace("**", "").split())


def numbers_in(text):
    return [float(one) for one in re.findall(r"\d+(?:\.\d+)?", text)]


def says(chapter, phrase, *values):
    """The chapter has this phrase, and each number in it is its value, rounded at the last place printed."""
    pattern = NUMBER.join(map(re.escape, phrase.split("#")))
    found = re.search(r"(?<![\d.])" + pattern, words_of(chapter))
    assert found, phrase
    for printed, value in zip(found.groups(), values, strict=True):
        half_a_digit = 0.5 * 10 ** -len(printed.partition(".")[2])
        assert float(printed.replace("−", "-")) == pytest.approx(value, abs=half_a_digit * 1.000001), found[0]
