"""Telling what sort of thing a cell, a row or a column holds, before anything is read from it."""

import functools
import re
from itertools import pairwise

from ...quantities import numerals
from .cells import as_unit, plain_words, tidy, without_remarks
from .headings import COUNTER, SUMMARY, Heading, means

NUMBER, TIME, TEXT, BLANK = "number", "time", "text", ""
_TIME = re.compile(
    r"\d{1,4}([-/.])\d{1,2}\1\d{1,4}(?!\d).*|\d{1,2}:\d\d.*|\d{4}年.*|\d{1,2}[ -][A-Z][a-z]{2}[a-z]*[ -]\d.*"
)
FAILED_READING = re.compile(
    r"\W*(err(or)?|nan|inf|null|n/a|o\.?l|ovld|ovfl?|over\w*|under\w*|time.?out|fail\w*|missing"
    r"|[<>] ?\d.*)\W*|#[A-Z/0]{3}.*",
    re.IGNORECASE,
)
FOOTNOTE_LINE = re.compile(r"[*†‡§※#¹²³]+\s*[^\W\d]|[(\[]?\d[)\]] |```|(?i:notes?|remarks?|source)\b|注|備考")
_FOR_DIGITS = str.maketrans("OolIS|", "001151")


@functools.lru_cache(maxsize=4096)
def kind_of(cell: str) -> str:
    text = without_remarks(tidy(cell))[0]
    if not text:
        return TEXT if cell.strip() else BLANK
    if _TIME.fullmatch(text):
        return TIME
    found = numerals.NUMBER.match(text, text[0] in "'±~≈")
    return NUMBER if found and (found.end() == len(text) or as_unit(text[found.end() :].strip())) else TEXT


def is_mistyped(cell: str) -> bool:
    """Whether it is a number with a slip in it, and so no name.

    >>> [is_mistyped(cell) for cell in ("l002", "1O.5", "12.3x", "T1", "Mass")]
    [True, True, True, False, False]
    """
    with_digits = cell.translate(_FOR_DIGITS)
    is_one_slip = with_digits != cell and re.fullmatch(r"\W*[\d.,'’]+\W*", with_digits) and re.search(r"\d", cell)
    return bool(is_one_slip or re.match(r"\W*\d+[.,'’]+\d|\d+[^\w\s]+\d+$", cell))


def labels(cell: str, meaning: str = SUMMARY) -> bool:
    """Whether it labels a figure that was worked out from the readings, as in "Mean" or "s = 3.6"."""
    return means(plain_words(re.split(r"[:=]", without_remarks(tidy(cell))[0])[0]).strip("*# "), meaning)


def counts_up(texts: list[str]) -> bool:
    whole = [int(text) for text in texts if text.strip().isdecimal() and len(text) < 20]
    return 1 < len(whole) == len(texts) and all(after == before + 1 for before, after in pairwise(whole))


def is_counter(heading: Heading, cells: list[str]) -> bool:
    """Whether a column holds only the rows' own numbers."""
    numbers = [re.sub(r"\.0*$", "", tidy(cell)) for cell in cells if kind_of(cell) == NUMBER]
    if heading.means(COUNTER) and not heading.unit:
        return all(map(str.isdecimal, numbers))
    return not heading.unit and counts_up(numbers) and numbers[0] in ("0", "1")
