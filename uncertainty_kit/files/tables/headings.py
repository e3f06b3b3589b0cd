"""The headings of columns: what one says, and the one table of what they mean, in English and Japanese."""

import functools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import zip_longest

from ...quantities.numerals import split_number
from .cells import NOTHING, SCALE, as_unit, plain_words, tidy, without_remarks

SOURCE, SYMBOL, VALUE, UNIT, DISTRIBUTION, DIVISOR = "source", "symbol", "value", "unit", "distribution", "divisor"
U, SENSITIVITY, CONTRIBUTION, DOF, NOTE = "u", "sensitivity", "contribution", "dof", "note"
ESTIMATE, IGNORE, RELATIVE = "estimate", "ignore", "relative u"
COUNTER, CLOCK, GROUP, STATUS, TOTAL, SUMMARY = "counter", "clock", "group", "status", "total", "summary"

UNCERTAINTY = r"unc(?:ert(?:aint(?:y|ies))?)?"
GROUP_WORD = r"(?:group|team|bench|table|pair|班|グループ)"
_RELATIVE = (
    rf"rel(?:ative)? (?:standard|std|stand) {UNCERTAINTY}(?: u ?(?:i|x ?i?)?)?(?: ?/ ?x)?|u ?/ ?x ?i?|u ?rel"
    r"|相対標準不確かさ(?: ?u)?"
)
_TOTAL = (
    r"(?:mean|average|avg|median)(?: [^\W\d]+){0,3}|total|sum|sem|rsd|uncertainty|mittelwert|moyenne|平均値?|合計"
    r"|(?:std?|standard) ?(?:dev(?:iation)?|err(?:or)?|unc(?:ertainty)?|abweichung)(?: of the mean| s| p)?"
    r"|(?:実験)?標準偏差"
)
_MEANINGS = {
    # In a budget
    SOURCE: rf"(?:(?:{UNCERTAINTY}|error|input|influence) )?(?:sources?|components?|contributors?|quantity)"
    rf"(?: of {UNCERTAINTY})?(?: x ?i)?|(?:source )?name|item|description|effect"
    r"|(?:不確かさの?)?(?:要因|原因|成分)|項目|入力量|影響量|名称",
    SYMBOL: r"symbol|input|記号",
    VALUE: rf"(?:{UNCERTAINTY} |input )?value(?: of {UNCERTAINTY})?|(?:half|semi) ?(?:width|range|interval)(?: a)?"
    rf"|amount|limits?|tolerance|magnitude|(?:(?:expanded|quoted|stated|estimated) )?{UNCERTAINTY}|a"
    r"|値|数値|半値?幅|限界値?|(?:拡張|測定の?)?不確かさ(?:の?値)?",
    UNIT: r"units?(?: of measure(?:ment)?)?|uom|単位|einheit|unité|unidad",
    DISTRIBUTION: r"(?:(?:probability|prob|assumed|type of) )?(?:distribution|distr?)(?: type)?|pdf|shape"
    r"|(?:確率)?分布(?:形|の?種類)?",
    DIVISOR: r"divisor|divider|div|divide by|k|coverage factor(?: k)?|k factor|除数|包含係数",
    U: rf"(?:standard|std|stand) {UNCERTAINTY}(?: u ?(?:i|x ?i?)?)?|u ?(?:i|x ?i?)?|標準不確かさ(?: ?u)?|{_RELATIVE}",
    RELATIVE: _RELATIVE,
    SENSITIVITY: r"sens(?:itivity)?(?: co ?ef\w*| factor)?(?: c ?i?)?|(?:influence )?coefficient|\|?c ?i?\|?"
    r"|∂\w ?/ ?∂\w+|感度(?:係数)?(?: ?c ?i?)?",
    CONTRIBUTION: rf"(?:{UNCERTAINTY} )?contrib(?:ution)?(?: to (?:the )?(?:standard )?{UNCERTAINTY})?(?: u ?i?)?"
    r"|u ?i? ?y|\|?c ?i?\|? ?[·×*x]? ?u ?i?\|?|(?:不確かさへ?の?)?寄与(?:成分|量|分)?",
    DOF: r"deg(?:rees?)?(?: of)? freedom(?: [νv] ?i?)?|d ?o ?f|d ?f|(?:ν|v|nu) ?(?:i|eff)?(?: or [νv] ?eff)?"
    r"|自由度(?: ?ν)?",
    NOTE: r"notes?|remarks?|comments?|evidence|basis|reference|justification|備考|根拠|注記?|コメント",
    ESTIMATE: r"(?:best )?estimate(?:d value)?(?: x ?i?)?|(?:nominal|measured|mean) value|nominal|x ?i|(?:最良)?推定値",
    IGNORE: r"no|nr|#|(?:evaluation )?type(?: a ?(?:/|or) ?b| of evaluation)?|a ?/ ?b|index|share|rank|variance|%"
    r"|significance(?: check)?|(?:%|percent(?:age)?)(?: of)?(?: total| variance| contribution)?|relative contribution"
    r"|.*\^2|.* squared|番号|(?:評価)?(?:タイプ|方法)|種類|寄与率|分散",
    # Beside readings
    COUNTER: r"#|no|nr|n|i|index|number|(trial|run|sample|reading|record|row|scan)( no| number| #)|id|record|scan"
    r"|番号|回数?",
    CLOCK: r"(?:elapsed |date ?|unix )?(?:time|date)(?: ?stamp)?|elapsed|t|day|時刻|時間|日付|日時|経過時間",
    GROUP: rf"{GROUP_WORD}s?|name|student|who|operator|person|氏名|名前",
    STATUS: r".*(?:status|state|flag|alarm|stab(?:le|ility)|valid|quality|result|状態|判定).*",
    # These also label a row, whose figure is worked out from the readings. The first can mean nothing else.
    TOTAL: _TOTAL,
    SUMMARY: rf"(?:(?:sample|arithmetic|experimental) )?(?:{_TOTAL}|count|n|min(?:imum)?|max(?:imum)?|nominal|target"
    r"|range|s|sd|σ|variance|u|end(?: of \w+)?|std|standard|計|最大値?|最小値?|範囲|個数|分散)(?: value| reading)?",
}
_SURE_UNIT = r"%|°[CF]|pp[mb]|dB|Pa|Hz|Ω|[nµμmckM](?:[gmVALlNsWJΩ]|Pa|Hz)"  # these are no words, and no symbols
_OF_A_SYMBOL = re.compile(r"(?<![a-zA-Z])[uU]_?[ic]?\(([a-zA-Z])\)")  # the T of u(T) is no tesla
_DIVIDED = re.compile(r"(.+?)(?: ?/ ?|, | in | ?± ?)(\S+)")
_ENDS_IN_A_UNIT = re.compile(rf"(?:(.+?)(?:[ _<{{-]+|(?<=[^\0-\u2fff])))?({_SURE_UNIT})[>}}]?")
_BEFORE_A_LETTER = re.compile(rf"(?i)sample|channel|ch|series|set|run|operator|{GROUP_WORD}")
_NO_UNIT_AT_ALL = re.compile(r"\W*|\d.*|.*[=:].*|x_?i?|y|u_?[ic]|c_?i|ν|rel\w*|abs\w*")


def means(words: str, meaning: str) -> bool:
    """`words` are plain, as a Heading's are."""
    return bool(re.fullmatch(_MEANINGS[meaning], words))


@dataclass(frozen=True)
class Heading:
    """`words` are in small letters. A heading such as "Drift (10⁻⁶ V)" has a `scale`.

    With no `unit`, `unread` is any part of it that could be one.
    """

    text: str
    words: str
    remarks: list[str]
    unit: str
    scale: Decimal
    unread: str

    def means(self, *meanings: str) -> bool:
        return any(means(self.words, meaning) for meaning in meanings)

    def without_its_symbol(self) -> "Heading":
        """As in "Value a_i"."""
        return replace(self, words=re.sub(r"(?<=\w{3}) [^\W\d](?: ?[ijn])?$", "", self.words))


@functools.lru_cache(maxsize=1024)
def read_heading(text: str) -> Heading:
    """
    >>> [(one.words, one.unit) for one in map(read_heading, ["Volume [mL]", "T / °C", "VALUE (±)*"])]
    [('volume', 'mL'), ('t', '°C'), ('value', '')]
    >>> [read_heading(text).unread for text in ("Mass (grms)", "Mass / grms", "Mass g", "Mass (n = 3)")]
    ['grms', 'grms', 'g', '']
    """
    words, remarks = without_remarks(tidy(text))
    symbols = _OF_A_SYMBOL.findall(tidy(text))
    divided = _DIVIDED.fullmatch(words) or _ENDS_IN_A_UNIT.fullmatch(words)
    if divided and as_unit(divided[2]):
        words, remarks = divided[1] or words, [*remarks, divided[2]]
    *others, last = re.split("[ _]", words)
    is_a_name = len(last) == 1 and (not others or _BEFORE_A_LETTER.fullmatch(others[-1]))
    unit, scale = "", Decimal(1)
    unread = [divided[2]] if divided and divided[2][1:] else [last] * bool(as_unit(last) and not is_a_name)
    for remark in (remark.removeprefix("±").removeprefix("in ").strip() for remark in remarks):
        if scaled := SCALE.fullmatch(remark):
            scale, remark = split_number(scaled[1])
        if remark not in symbols and not (unit and remark == "min"):
            unit, unread = as_unit(remark) or unit, [remark, *unread]
    if unit in ("C", "F") and re.search(r"(?i)temp|^t\d*$|^\d+$|温度", words):
        unit = f"°{unit}"
    unread += [word for word in others if re.fullmatch(_SURE_UNIT, word)]
    doubt = "" if unit else next((one for one in unread if not _NO_UNIT_AT_ALL.fullmatch(one)), "")
    return Heading(" ".join(text.split()), plain_words(words), remarks, unit, scale, doubt)


def is_row_of_units(row: list[str]) -> bool:
    cells = [tidy(cell).strip("[]()") for cell in row]
    return any(map(as_unit, cells)) and all(as_unit(cell) or NOTHING.fullmatch(cell) for cell in cells)


def with_units(names: list[str], units: list[str]) -> list[str]:
    """Headings, with the row of units that stands under them.

    >>> with_units(["Point", "Label"], ["[N]", "-"])
    ['Point (N)', 'Label']
    """
    pairs = zip_longest(names, (tidy(unit).strip("[]()") for unit in units), fillvalue="")
    return [name if NOTHING.fullmatch(unit) else f"{name.strip()} ({unit})" for name, unit in pairs]


def units_above(titles: Sequence[list[str]]) -> Iterator[tuple[int, str]]:
    """Each row that names a unit, as "All in mm" and "Unit: kN" do, and that unit. The nearest comes first."""
    for row, cells in reversed(list(enumerate(titles))):
        first, *others = [cell.strip() for cell in cells[:50] if cell.strip()] or [""]
        label, _, rest = tidy(first).partition(":")
        if means(plain_words(label), UNIT):
            text = rest.strip() or "".join(others[:1])
        else:
            text = "" if others else read_heading(first).unit
        if text:
            yield row, text


def places_of(row: list[str], column: str) -> list[int]:
    exact = [at for at, cell in enumerate(row) if cell.strip() and plain_words(cell) == plain_words(column)]
    return exact or [
        at for at, cell in enumerate(row[:500]) if cell.strip() and read_heading(cell).words == plain_words(column)
    ]
