"""Telling what sort of thing a cell or a row holds, before anything is read from it."""

import re

from .cells import NOTHING, as_unit, plain_words, read_heading, tidy, without_remarks

NUMBER, TIME, TEXT, BLANK = "number", "time", "text", ""
_TIME = re.compile(
    r"\d{1,4}([-/.])\d{1,2}\1\d{1,4}(?!\d).*|\d{1,2}:\d\d.*|\d{4}年.*|\d{1,2}[ -][A-Z][a-z]{2}[a-z]*[ -]\d.*"
)
_STARTS_WITH_A_NUMBER = re.compile(r"['±~≈]?[-+]? ?[.,]?\d[\d., ]*(?:[eE][-+]?\d+| ?[×x*] ?10\^\S+)?(.*)")
FAILED_READING = re.compile(
    r"\W*(err(or)?|nan|inf|null|n/a|o\.?l|ovld|ovfl?|over\w*|under\w*|time.?out|fail\w*|missing"
    r"|[<>] ?\d.*)\W*|#[A-Z/0]{3}.*",
    re.IGNORECASE,
)
FOOTNOTE_LINE = re.compile(r"[*†‡§※#¹²³]+\s*[^\W\d]|[(\[]?\d[)\]] |```|(?i:notes?|remarks?|source)\b|注|備考")
SUMMARY = re.compile(
    r"(?:(?:sample|arithmetic|experimental) )?(?:mean|average|avg|median|total|sum|count|n|min(?:imum)?|max(?:imum)?"
    r"|nominal|target|range|s|sd|σ|variance|u|end(?: of \w+)?"
    r"|(?:std|st(?= ?dev)|standard) ?(?:dev(?:iation)?|error|uncertainty)?(?: of the mean| s| p)?"
    r"|平均値?|(?:実験)?標準偏差|合計|計|最大値?|最小値?|範囲|個数|分散)(?: value| reading)?"
)


def kind_of(cell: str) -> str:
    text = without_remarks(tidy(cell))[0]
    if not text:
        return TEXT if cell.strip() else BLANK
    if _TIME.fullmatch(text):
        return TIME
    found = _STARTS_WITH_A_NUMBER.fullmatch(text)
    return NUMBER if found and (not found[1].strip() or as_unit(found[1].strip())) else TEXT


def is_summary(cell: str) -> bool:
    """Whether it labels a figure that was worked out from the readings, as in "Mean" or "s = 3.6"."""
    return bool(SUMMARY.fullmatch(plain_words(re.split(r"[:=]", without_remarks(tidy(cell))[0])[0]).strip("*# ")))


def is_row_of_units(row: list[str]) -> bool:
    cells = [tidy(cell).strip("[]()") for cell in row]
    return any(map(as_unit, cells)) and all(as_unit(cell) or NOTHING.fullmatch(cell) for cell in cells)


def places_of(row: list[str], column: str) -> list[int]:
    exact = [at for at, cell in enumerate(row) if cell.strip() and plain_words(cell) == plain_words(column)]
    return exact or [
        at for at, cell in enumerate(row[:500]) if cell.strip() and read_heading(cell).words == plain_words(column)
    ]
