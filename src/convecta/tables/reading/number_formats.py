"""The unit that a workbook's number format shows, as in 0.0 "mm", and that the value alone lacks."""

import operator
import re
from functools import lru_cache
from typing import NamedTuple

from convecta import units

_PART = re.compile(
    r'"(?P<quoted>[^"]*)"?|\\(?P<escaped>.)|\[\$(?P<currency>[^\]-]*)[^\]]*\]|(?P<bracket>\[[^\]]*\])'
    r"|(?P<padding>[_*].|[%@])|(?P<digits>General|(?:[#0?.,]|E[+-]|(?<=[#0?])/\d*)+)|(?P<end>;)|(?P<bare>.)",
    re.IGNORECASE | re.DOTALL,
)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+\.?\d*(?:E[+-]?\d+)?)\]", re.IGNORECASE)
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    "<>": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
_THOUSANDS_OR_MILLIONS = ("", "k", "K", "M", "MM")


class _Section(NamedTuple):
    """The part of a format between two semicolons."""

    condition: tuple[str, float] | None
    unit: str | None
    """None where the section shows no number, as with a dash for zero."""
    divisor: int


def as_shown(value: float, number_format: str) -> str:
    """A number with all its digits, and with the unit that its format puts beside it."""
    if number_format == "General":
        return str(value)
    sections = _sections(number_format)
    section = _section_for(value, sections)
    section = sections[0] if section.unit is None else section
    if not section.unit:
        return str(value)
    return f"{value / section.divisor if section.divisor > 1 else value} {section.unit}"


def _section_for(value: float, sections: tuple[_Section, ...]) -> _Section:
    if any(each.condition for each in sections):
        holding = (
            s for s in sections if not s.condition or _COMPARISONS[s.condition[0]](value, s.condition[1])
        )
        return next(holding, sections[0])
    place = 0 if value > 0 else 1 if value < 0 else 2
    # A unit that only the first section shows is still meant for the others.
    return sections[place] if place < len(sections) and sections[place].unit else sections[0]


@lru_cache(maxsize=256)
def _sections(number_format: str) -> tuple[_Section, ...]:
    groups: list[list[re.Match[str]]] = [[]]
    for part in _PART.finditer(number_format):
        if part["end"]:
            groups.append([])
        else:
            groups[-1].append(part)
    return tuple(map(_section, groups))


def _section(parts: list[re.Match[str]]) -> _Section:
    conditions = (_CONDITION.fullmatch(part["bracket"] or "") for part in parts)
    condition = next(((each[1], float(each[2])) for each in conditions if each), None)
    numbers = [place for place, part in enumerate(parts) if (part["digits"] or "").strip(".,")]
    if not numbers:
        return _Section(condition, None, 1)
    before, between, after = map(
        _text, (parts[: numbers[0]], parts[numbers[0] : numbers[-1]], parts[numbers[-1] + 1 :])
    )
    unit = after.removesuffix(")").strip() if "(" in before else after
    if re.search(r"[^\W\d]", between):
        unit = f"{between} {unit}".strip()
    elif not unit and re.search(r"[^\W\d]", before) and units.is_unit(before):
        unit = before
    # Each comma after the last digit divides what is shown by a thousand.
    digits = parts[numbers[-1]]["digits"]
    commas = len(digits) - len(digits.rstrip(","))
    return _Section(condition, "" if commas and unit in _THOUSANDS_OR_MILLIONS else unit, 1000**commas)


def _text(parts: list[re.Match[str]]) -> str:
    literal = ("quoted", "escaped", "currency", "bare")
    return "".join(
        part[0] if part[0] == "." else "".join(filter(None, part.group(*literal))) for part in parts
    ).strip()
