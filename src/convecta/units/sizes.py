"""Choose among a unit's readings by their dimensions, and find its size. pint loads only when needed."""

import math
import re
import threading
from collections import Counter
from functools import cache, lru_cache
from typing import Any, Literal

from attrs import evolve, frozen

from convecta.errors import InputError
from convecta.units.spelling import Reading, plain, readings_of
from convecta.units.symbols import DEFINITIONS, STANDARD_STATES, USUAL_SIZES

ATMOSPHERE = 101325.0
LONGEST = 100

Dimension = frozenset[tuple[str, float]]
"""The power of each base unit. The radian is one, so that no percentage passes for an angle."""

TEMPERATURE: Dimension = frozenset({("kelvin", 1)})
PRESSURE: Dimension = frozenset({("kilogram", 1), ("meter", -1), ("second", -2)})

Datum = Literal["", "gauge", "absolute", "difference", "head"]
_DATUM_MARKS: dict[Datum, str] = {
    "gauge": "g|gauge|gage|ü|rel|eff",
    "absolute": "a|abs|absolute",
    "difference": "d|diff",
}
_DATUMS = {
    datum: re.compile(rf"(.+?)[\s_,.-]*(?:\((?:{words})\.?\)|(?:{words})\.?)", re.IGNORECASE)
    for datum, words in _DATUM_MARKS.items()
}
_ONLY_ALONE = ("millikelvin", "millisecond")
"""In W/mK and kg/ms, the m is a metre."""
_NO_READING = Reading((), 0)
_WATER_GAUGE = re.compile(r"(?<=[a-z\s\".])w\.?g\.?$", re.IGNORECASE)
_COLUMN_AT_A_TEMPERATURE = re.compile(r"[a-z]+_?(?:H2O|Hg)_\d\d?[CF]")
_ELECTRIC = re.compile(
    r"(?:[kmuM]?(?:A|V|T|S|ohm|Ω)|[a-z]*(?:amp|ampere|volt|tesla|siemens)s?)"
    r"(?:[*/ ]+[A-Za-z]+(?:(?:\*\*|\^)\d)?)*"
)
# pint's registry fills its caches as it goes, and promises no thread safety.
_lock = threading.RLock()


class AmbiguousUnitError(InputError):
    """A unit has two readings."""


@frozen
class Unit:
    """A value in this unit is `value * scale + offset` in SI base units."""

    scale: float
    dimension: Dimension
    offset: float = 0.0
    is_difference: bool = False
    datum: Datum = ""
    """What a pressure's spelling says that it is measured from. A head of water may be from either."""
    reading: Reading = _NO_READING

    @property
    def standard_state(self) -> tuple[float, str] | None:
        """For a standard volume, its temperature in kelvin and in words."""
        expressions = " ".join(meaning.expression for meaning, _ in self.reading.factors)
        return next((state for name, state in STANDARD_STATES.items() if name in expressions), None)


@lru_cache(maxsize=4096)
def units_for(text: str) -> tuple[Unit, ...]:
    """All that a unit as people write it may mean, the likeliest first. Empty if it is no unit."""
    if len(text) > LONGEST:
        return ()
    text = plain(text)
    if text in ("", "-", "--", "1", "\N{EM DASH}"):
        return (Unit(1.0, frozenset()),)
    found = [unit for unit in map(_unit_of, readings_of(text)) if _is_meant(unit)]
    if not any(len(unit.reading.factors) == 1 for unit in found):
        found = _with_datum(text) or found
    return tuple(sorted(found, key=lambda unit: unit.reading.rank)) or _left_to_pint(text)


def only_one(text: str, units: list[Unit]) -> Unit:
    """The likeliest of some readings of one text. Two that are equally likely are both named."""
    first, *others = (unit for unit in units if unit.reading.rank == units[0].reading.rank)
    for other in others:
        if other.dimension == first.dimension and not math.isclose(other.scale, first.scale):
            both = zip(first.reading.factors, other.reading.factors, strict=False)
            pair = next((a, b) for (a, _), (b, _) in both if a != b)
            one, two = sorted(m.symbol if " " in m.symbol else f"{m.symbol} ({m.expression})" for m in pair)
            raise AmbiguousUnitError(f"'{text}' has two readings. Write it with {one} or with {two}.")
    return first


@lru_cache(maxsize=1024)
def exact_unit(expression: str) -> Unit:
    """A unit as pint itself reads it: that of a term, of a symbol, or of one of pint's quantities."""
    factor, _, name = (
        expression.partition(" * ") if re.match(r"[\d.e]+ \* ", expression) else (1, "", expression)
    )
    with _lock:
        registry = _registry()
        try:
            unit = registry.parse_units(name, as_delta=True)
        except Exception:  # pint lets the errors of its tokenizer through, of many kinds
            raise InputError(f"'{expression[:LONGEST]}' is no known unit.") from None
        zero = registry.Quantity(0.0, unit)
        one = registry.Quantity(float(factor), (zero - zero).units).to_base_units()
        dimension = frozenset(one.unit_items())
        is_difference = dimension == TEMPERATURE and "delta_" in f"{unit:D}"
        return Unit(float(one.magnitude), dimension, float(zero.to_base_units().magnitude), is_difference)


def _unit_of(reading: Reading) -> Unit:
    parts = [(exact_unit(meaning.expression), power) for meaning, power in reading.factors]
    if len(parts) == 1 and parts[0][1] == 1:
        is_head = reading.factors[0][0].expression.endswith("H2O")
        return evolve(parts[0][0], reading=reading, datum="head" if is_head else "")
    powers: Counter[str] = Counter()
    for unit, power in parts:
        powers.update({base: own * power for base, own in unit.dimension})
    dimension = frozenset((base, power) for base, power in powers.items() if power)
    scale = math.prod(unit.scale**power for unit, power in parts)
    # In a product, a degree is a difference.
    return Unit(scale, dimension, is_difference=dimension == TEMPERATURE, reading=reading)


def _is_meant(unit: Unit) -> bool:
    """False for a reading such as megapascal seconds, or a kilogram as a force outside kg/cm2."""
    meanings = [meaning for meaning, _ in unit.reading.factors]
    if any(each.expression == "force_kilogram" and each.rank > 1 for each in meanings):
        return unit.dimension == PRESSURE
    if any(each.expression == "millipascal" and each.rank > 1 for each in meanings) and len(meanings) == 1:
        return False
    if any(each.expression in _ONLY_ALONE for each in meanings) and len(meanings) > 1:
        return False
    sizes = (span for name, span in USUAL_SIZES.items() if exact_unit(name).dimension == unit.dimension)
    return all(low <= unit.scale <= high for low, high in sizes)


def _with_datum(text: str) -> list[Unit]:
    """The readings of a pressure that says what it is measured from, as barg and bar(a) do."""
    text = _WATER_GAUGE.sub(" water (g)", text)
    for datum, pattern in _DATUMS.items():
        if match := pattern.fullmatch(text):
            units = [unit for unit in map(_unit_of, readings_of(match[1])) if unit.dimension == PRESSURE]
            if units:
                offset = ATMOSPHERE if datum == "gauge" else 0.0
                return [evolve(unit, datum=datum, offset=offset) for unit in units if _is_meant(unit)]
    return []


def _left_to_pint(text: str) -> tuple[Unit, ...]:
    """Units that clash with no spelling of ours: inH2O_60F, and the electric ones that a plugin may take."""
    if not (_COLUMN_AT_A_TEMPERATURE.fullmatch(text) or _ELECTRIC.fullmatch(text)):
        return ()
    try:
        unit = exact_unit(text)
    except InputError:
        return ()
    return (unit,) if unit.dimension == PRESSURE or "ampere" in dict(unit.dimension) else ()


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry()
    for definition in DEFINITIONS:
        registry.define(definition)
    return registry
