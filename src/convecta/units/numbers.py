"""Split a text such as "1-1/2 in" into its number and its unit."""

import re
import unicodedata

from convecta.errors import InputError
from convecta.units.sizes import LONGEST
from convecta.units.spelling import plain

_DECIMAL = r"[-+]?(?:\d+\.?\d*|\.\d+)"
_MEASURE = re.compile(rf"({_DECIMAL}(?:[eE][-+]?\d+)?)\s*(.*)", re.ASCII | re.DOTALL)
_POWER_OF_TEN = re.compile(
    rf"(?:({_DECIMAL})\s*[x*]\s*)?10\s*(?:\^|\*\*)\(?([-+]?\d{{1,3}})\)?(?![\d.^])\s*(.*)", re.ASCII
)
_INCH = r"(?:\"|''|in\.?|inch(?:es)?)"
_FRACTION = r"(?:(\d+)[\s-]+)?(\d+)\s*/\s*(2|4|8|16|32|64)"
_INCHES = re.compile(rf"{_FRACTION}[\s-]*({_INCH})?", re.ASCII | re.IGNORECASE)
_FEET_AND_INCHES = re.compile(rf"(\d+)\s*(?:'|ft\.?|feet|foot)[\s-]*(\d.*{_INCH})", re.ASCII | re.IGNORECASE)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")


def split(text: str, name: str, *, in_inches: bool = False) -> tuple[float, str]:
    """The number and the unit in a text such as "10 cm". The unit is empty for a bare number.

    A fraction needs its inch, since 70/50 degC is no fraction, unless `in_inches` says that it has one.
    """
    opening = f"{name} must be a number, with or without a unit, not '{text[:LONGEST]}'."
    if len(text) > LONGEST:
        raise InputError(opening)
    text = plain_number(text)
    if (inches := _inches(text, in_inches)) is not None:
        return inches, "in"
    if match := _POWER_OF_TEN.fullmatch(text):
        return float(f"{match[1] or 1}e{match[2]}"), match[3]
    if not (match := _MEASURE.fullmatch(text)):
        raise InputError(opening)
    if re.match(r"-?\d*\s*/\s*\d", match[2]):
        raise InputError(
            f"{opening} Only halves to sixty-fourths of an inch are read, as in 3/4in or 1-1/2in."
        )
    if re.match(r"[,.\d](?!/[A-Za-z(°])", match[2]):
        raise InputError(f"{opening} Use a decimal point and no separators.")
    return float(match[1]), match[2]


def plain_number(text: str) -> str:
    """The text with one form for each digit, fraction and sign."""
    if text.isascii():
        return text.strip()
    # Left to NFKC, 1½ would become 11/2, and 10⁵ would become 105.
    text = re.sub(r"[¼-¾⅐-⅞]", lambda fraction: " " + unicodedata.normalize("NFKC", fraction[0]), text)
    return plain(
        re.sub(r"(?<=10)[⁻⁺]?[⁰¹²³⁴-⁹]+", lambda power: "^" + power[0].translate(_SUPERSCRIPTS), text)
    )


def _inches(text: str, in_inches: bool) -> float | None:
    if match := _FEET_AND_INCHES.fullmatch(text):
        rest = _inches(match[2], False)
        if rest is None and (decimal := re.fullmatch(rf"(\d+\.?\d*)\s*{_INCH}", match[2], re.IGNORECASE)):
            rest = float(decimal[1])
        return 12 * float(match[1]) + rest if rest is not None and rest < 12 else None
    match = _INCHES.fullmatch(text)
    # 11/2 may be a date, or 1 1/2 without its space.
    if match and (match[4] or in_inches) and int(match[2]) < int(match[3]):
        return float(match[1] or 0) + int(match[2]) / int(match[3])
    return None
