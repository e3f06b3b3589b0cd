"""Units as people type them. We read the spelling and the algebra; pint is asked about one name at a time."""

import functools
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import TYPE_CHECKING

from ..errors import UncertaintyError
from ..messages import quoted
from .numerals import normalized

if TYPE_CHECKING:
    import pint

MAX_UNIT_TEXT = 60


@dataclass(frozen=True)
class Dimension:
    """Powers of the base dimensions, such as length¹ time⁻¹. Empty for a pure number."""

    powers: tuple[tuple[str, Fraction], ...] = ()

    @staticmethod
    def of(powers: Mapping[str, Fraction]) -> "Dimension":
        return Dimension(tuple(sorted((base, power) for base, power in powers.items() if power)))

    def __mul__(self, other: "Dimension") -> "Dimension":
        powers = dict(self.powers)
        for base, power in other.powers:
            powers[base] = powers.get(base, Fraction(0)) + power
        return Dimension.of(powers)

    def __pow__(self, exponent: Fraction | int) -> "Dimension":
        return Dimension.of({base: power * exponent for base, power in self.powers})

    def __bool__(self) -> bool:
        return bool(self.powers)


TEMPERATURE = Dimension((("[temperature]", Fraction(1)),))
DECIBELS = Dimension((("[level]", Fraction(1)),))
TURNING = frozenset({"angle", "cycles"})
# More kelvin than this is taken for a temperature, and less for a difference.
ABSOLUTE_KELVIN = 100


@dataclass(frozen=True)
class Unit:
    """A unit: how it was typed, its size in SI units, and its dimension.

    `zero` is the temperature in kelvin at which °C or °F reads 0. It is never applied to a difference.
    `tags` marks what a dimension cannot tell apart: "ratio", "humidity", "angle", "cycles", "absolute level",
    and "gauge" or "absolute" for a pressure.
    """

    text: str = ""
    factor: Fraction = Fraction(1)
    dimension: Dimension = field(default_factory=Dimension)
    zero: Fraction = Fraction(0)
    tags: frozenset[str] = frozenset()

    def same_as(self, other: "Unit") -> bool:
        """Whether only the spelling differs."""
        return (self.factor, self.dimension, self.zero) == (other.factor, other.dimension, other.zero)

    def attach(self, number: str) -> str:
        """The number, followed by this unit."""
        return number + ("" if self.text in ("", "°") else " ") + self.text

    @property
    def described(self) -> str:
        return self.text or "no unit"


NO_UNIT = Unit()
CELSIUS_ZERO = Fraction("273.15")


def _tagged(factor: Fraction, *tags: str, per_second: bool = False) -> Unit:
    dimension = Dimension((("[time]", Fraction(-1)),)) if per_second else Dimension()
    return Unit("", factor, dimension, tags=frozenset(tags))


# Names that pint lacks, or reads in a way that no lab means.
_OWN_UNITS = {
    "°C": Unit("", Fraction(1), TEMPERATURE, CELSIUS_ZERO),
    "°F": Unit("", Fraction(5, 9), TEMPERATURE, Fraction("459.67") * Fraction(5, 9)),
    "Δ°C": Unit("", Fraction(1), TEMPERATURE),
    "Δ°F": Unit("", Fraction(5, 9), TEMPERATURE),
    "°R": Unit("", Fraction(5, 9), TEMPERATURE),
    "dB": Unit("", Fraction(1), DECIBELS),
    "rev": _tagged(Fraction(1), "cycles"),
    "%": _tagged(Fraction(1, 100), "ratio"),
    "‰": _tagged(Fraction(1, 1000), "ratio"),
    "ppm": _tagged(Fraction(1, 10**6), "ratio"),
    "ppb": _tagged(Fraction(1, 10**9), "ratio"),
    "%RH": _tagged(Fraction(1, 100), "humidity"),
    "rpm": _tagged(Fraction(1, 60), "cycles", per_second=True),
    "NTU": Unit("", dimension=Dimension((("NTU", Fraction(1)),))),
    "CFU": Unit("", dimension=Dimension((("CFU", Fraction(1)),))),
    "rps": _tagged(Fraction(1), "cycles", per_second=True),
}
_SPELLINGS = [
    (r"(?i:delta_deg(?:ree_)?)([CF])\w*", r"Δ°\1"),
    (r"° C\b|\b(?i:deg(?:rees?)?[ _]?c(?:elsius)?|celsius)\b", "°C"),
    (r"° F\b|\b(?i:deg(?:rees?)?[ _]?f(?:ahrenheit)?|fahrenheit)\b", "°F"),
    (r"(?:° ?|\bdeg(?:rees?)?[ _]?)(?:K|[Kk]elvin)\b", "K"),
    (r"(?:° ?|\bdeg(?:rees?)? )R\b", "°R"),
    (r"Torr\b", "torr"),
    (r"\b(mm|cm|in)[ _-]?(Hg|H2O)\b", r"\1\2"),
    (r"(?i)\bcfu\b", "CFU"),
    (r"\b(?:sccm|SCCM)\b", "(atm·cm^3/min)"),  # as pint takes slpm: an amount of gas, and not its volume
    (r"(?i)% ?r\.?h\b\.?", "%RH"),
    (r"\bpercent\b", "%"),
    (r"(?i)\b(?:r|rev|revolutions?) ?/ ?min(?:ute)?\b|\brpm\b|\brevolutions_per_minute\b", "rpm"),
    (r"\b(?:rev|revolutions?) ?/ ?s\b|\brevolutions_per_second\b", "rps"),
    (r"\b(?:revs?|revolutions?|turns?|cycles?)\b", "rev"),
    (r"\b((?:da|[μumcdkM])?N)([cm]?m)\b", r"(\1·\2)"),
    (r"(?<=[a-zA-Z])[.-](?=[a-zA-Z])", "·"),
    (r"Ohm", "ohm"),
    (r"\bper\b", "/"),
    (r"'", " arcmin"),
    (r'"', " ″"),
]
_AMBIGUOUS = {
    "ppt": 'parts per thousand or per trillion. Write "‰", or a ratio such as "ng/kg"',
    "mil": 'a thousandth of an inch, or an angle. Write "thou" or "mrad"',
    "mils": 'a thousandth of an inch, or an angle. Write "thou" or "mrad"',
    "″": 'inches or seconds of arc. Write "in" or "arcsec"',
    "gr": 'grams or grains. Write "g" or "grain"',
    "ton": 'a metric, short or long ton. Write "t", "short_ton" or "long_ton"',
    "gal": 'a US or an imperial gallon. Write "US_liquid_gallon" or "imperial_gallon"',
    "pH": "acidity or picohenries. For acidity, leave the unit out",
}
_LEVEL = re.compile(r"dB ?(?:[a-zA-Zμ]{1,3}|\([A-Z]\))?")
_ABSOLUTE_LEVEL = re.compile(r"dB ?(?:[mk]?W|m|u|[mμu]?V|[mμu]A)")
_PRESSURE = re.compile(r"(psi|m?bar|[kM]Pa)([ga])")
_TORQUE = re.compile(r"(ft|in)[ ·.*-](lb|oz)s?|(lb|oz)s?[ ·.*-](ft|in)")
_ANGLES = ("radian", "degree", "arcminute", "arcsecond", "grade")
_TOKEN = re.compile(
    r"""\s*(?: (?P<name>%RH|Δ?°[CFR]|[%‰°″]|[a-z]+H2O|[^\W\d]+) | (?P<close>\)) )
           (?: \s*(?:\^|\*\*)\s*(?P<power>[+-]?\d(?:\.5)?|\([+-]?\d(?:/[2-9])?\)) | (?P<joined>-?\d) )?(?![\d.])
      | (?<=/)\s*(?P<count>10{1,3})(?=\s*[^\W\d])
      | \s*(?P<operator>[(/*·×]) | \s*1(?=\s*/)""",
    re.VERBOSE,
)


@functools.cache
def _registry() -> "pint.UnitRegistry":
    import pint

    return pint.UnitRegistry()


@functools.lru_cache(maxsize=512)
def _named_unit(name: str) -> Unit:
    if name in _OWN_UNITS:
        return _OWN_UNITS[name]
    if name.isdigit():  # the 100 of mg/100 mL
        return Unit("", Fraction(name))
    if pressure := _PRESSURE.fullmatch(name):
        return replace(_named_unit(pressure[1]), tags=frozenset({"gauge" if pressure[2] == "g" else "absolute"}))
    if name in _AMBIGUOUS:
        raise UncertaintyError(f'The unit "{name}" may mean {_AMBIGUOUS[name]}.')
    registry = _registry()
    try:
        full_name = registry.get_name("degree" if name == "°" else name)
        one, zero = (registry.Quantity(number, full_name).to_base_units() for number in (1.0, 0.0))
    except Exception:  # pint has many errors for a name that it does not know
        raise UncertaintyError(
            f'The unit "{name}" is unknown. Check its spelling and its capitals, as in "mL", "kPa" or "°C".'
        ) from None
    if zero.magnitude:
        raise UncertaintyError(f'The unit "{name}" is not a plain multiple of an SI unit. Use °C, °F, K or dB.')
    tags = {"angle"} if full_name.endswith(_ANGLES) else {"cycles"} if full_name.endswith("hertz") else set()
    powers = {base: Fraction(str(power)) for base, power in one.dimensionality.items()}
    return Unit("", _tidy_factor(one.magnitude), Dimension.of(powers), tags=frozenset(tags))


def _tidy_factor(factor: float) -> Fraction:
    """pint's millilitre is 1.0000000000000002e-06 m³; ours must be exact, or ties would round at random."""
    short = f"{factor:.12g}"
    return Fraction(short) if math.isclose(float(short), factor, rel_tol=2e-15) else Fraction(factor)


def _names_and_powers(text: str, typed: str) -> list[tuple[str, Fraction]]:
    """Read "W/(m²·K)" as W¹ m⁻² K⁻¹."""
    unreadable = UncertaintyError(f'The unit {quoted(typed)} cannot be read. Write it like "kg/m^3" or "N·m".')
    outer: list[tuple[list[tuple[str, Fraction]], int]] = []
    found: list[tuple[str, Fraction]] = []
    sign, divided, expecting, position = 1, False, True, 0
    while position < len(text):
        token = _TOKEN.match(text, position)
        if not token:
            raise unreadable
        position = token.end()
        power = Fraction((token["power"] or token["joined"] or "1").strip("()"))
        if divided and sign == 1 and (token["name"] or token["operator"] == "("):
            raise UncertaintyError(
                f'The unit {quoted(typed)} is ambiguous. Put brackets round what divides, as in "J/(kg·K)".'
            )
        if token["count"]:  # it divides, and so does the name after it
            found.append((token["count"], Fraction(-1)))
        elif token["name"]:
            found.append((token["name"], sign * power))
            sign, divided, expecting = 1, sign == -1, False
        elif token["close"]:
            if not outer or expecting:
                raise unreadable
            before, outer_sign = outer.pop()
            found = before + [(name, inner * power * outer_sign) for name, inner in found]
            sign, divided = 1, outer_sign == -1
        elif token["operator"] == "(":
            outer.append((found, sign))
            found, sign, divided, expecting = [], 1, False, True
        elif token["operator"]:
            if expecting and (found or sign == -1 or token["operator"] != "/"):
                raise unreadable
            sign, expecting = (-1 if token["operator"] == "/" else 1), True
    if outer or expecting or any(abs(power) > 9 for _, power in found):
        raise unreadable
    return found


def parse_unit(typed: object) -> Unit:
    """Read a unit from text, or from a pint unit of any registry.

    >>> float(parse_unit("mNm").factor), parse_unit("Nm").dimension == parse_unit("J").dimension
    (0.001, True)
    """
    if hasattr(typed, "dimensionality") and not hasattr(typed, "magnitude"):
        typed = format(typed, "~P")
    if not isinstance(typed, str):
        raise UncertaintyError(f'A unit is text, such as "mm", but this is {quoted(typed)}.')
    if len(typed) > MAX_UNIT_TEXT:
        raise UncertaintyError(f"The unit {quoted(typed)} is longer than the limit of {MAX_UNIT_TEXT} characters.")
    return _parse_unit(typed.strip())


@functools.lru_cache(maxsize=512)
def _parse_unit(typed: str) -> Unit:
    text = " ".join(normalized(typed).split())
    if text in ("", "1", "dimensionless"):
        return NO_UNIT
    shown = re.sub(r"\^(-?\d)(?![\d.])", lambda power: superscript(power[1]), text).replace("μ", "µ")
    if _LEVEL.fullmatch(text):
        return Unit(
            shown, dimension=DECIBELS, tags=frozenset({"absolute level"} if _ABSOLUTE_LEVEL.fullmatch(text) else ())
        )
    for pattern, spelling in _SPELLINGS:
        text = re.sub(pattern, spelling, text)
    if re.search(r"(?:°|\bdeg(?:rees?)?\b) *(?![CFR]\b)[^\W\d]", text):
        raise UncertaintyError(f"The unit {quoted(typed)} is not an angle times something. Write °C, °F, K or °.")
    parts = [(_named_unit(name), power) for name, power in _names_and_powers(text.strip(), typed)]
    if len(parts) == 1 and parts[0][1] == 1:
        only = parts[0][0]
        return Unit(text if only.zero else shown, only.factor, only.dimension, only.zero, only.tags)
    factor, dimension = Fraction(1), Dimension()
    for part, power in parts:
        factor *= Fraction(part.factor**power)
        dimension *= part.dimension**power
    if not Fraction(1, 10**100) < factor < 10**100:
        raise UncertaintyError(f"The unit {quoted(typed)} is too far in size from its SI unit to work with.")
    tags = frozenset(tag for part, power in parts if power > 0 for tag in part.tags & TURNING)
    return Unit(shown, factor, dimension, tags=tags)


def superscript(power: str) -> str:
    return power.translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))


_BASE_SYMBOLS = {
    "[level]": "dB",
    "[mass]": "kg",
    "[length]": "m",
    "[time]": "s",
    "[current]": "A",
    "[temperature]": "K",
    "[substance]": "mol",
    "[luminosity]": "cd",
}


def si_unit(dimension: Dimension) -> Unit:
    """The SI unit of a dimension, by its own symbol if it has a common one."""
    for symbol in ("V", "Ω", "W", "N", "Pa", "C", "F", "S", "H", "T"):
        if parse_unit(symbol).dimension == dimension:
            return parse_unit(symbol)
    parts = [
        _BASE_SYMBOLS.get(base, base)
        + ("" if power == 1 else superscript(str(power)) if power.denominator == 1 else f"^({power})")
        for base, power in sorted(dimension.powers, key=lambda part: -part[1])
    ]
    return Unit("·".join(parts), dimension=dimension)


def as_torque(unit: Unit) -> Unit:
    """ft-lb and oz-in are a mass times a length, as in an unbalance. Where that does not fit, the pound is a force."""
    found = _TORQUE.fullmatch(unit.text)
    return replace(parse_unit(found.expand(r"\1\4·\2\3f")), text=unit.text) if found else unit


def crosses_radians_and_cycles(first: Unit, second: Unit) -> bool:
    """Whether a factor of 2π lies between two rates that share a dimension, as rad/s and rpm do."""
    return (first.tags ^ second.tags) >= TURNING
