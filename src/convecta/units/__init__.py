"""The one reader of units, for typed values, headers, cells, number formats and `convert`."""

from functools import lru_cache
from itertools import permutations
from typing import NamedTuple

from convecta.errors import InputError
from convecta.records.formula import Array
from convecta.records.glossary import is_absolute_pressure
from convecta.records.term import Term
from convecta.units.numbers import plain_number, split
from convecta.units.sizes import (
    ATMOSPHERE,
    LONGEST,
    TEMPERATURE,
    AmbiguousUnitError,
    Unit,
    exact_unit,
    only_one,
    units_for,
)

__all__ = [
    "ATMOSPHERE",
    "EVERYDAY",
    "FLOWS",
    "US_UNITS",
    "AmbiguousUnitError",
    "Conversion",
    "assumed_between",
    "base_of",
    "conversion_by_pint",
    "conversion_for",
    "convert",
    "from_si",
    "in_base_units",
    "is_unit",
    "is_unit_of",
    "plain_number",
    "si_unit",
    "split",
    "to_si",
]

_CELSIUS, _FAHRENHEIT = (1.0, 273.15), (5 / 9, 459.67 * 5 / 9)
_GAS_CONSTANT = 8.31446261815324
FLOWS = ("volume_flow", "mass_flow")
"""The inputs that may be given in standard volumes."""

EVERYDAY: dict[str, dict[str, tuple[float, float]]] = {
    "m": {"mm": (1e-3, 0), "cm": (1e-2, 0), "in": (0.0254, 0), "ft": (0.3048, 0)},
    "K": {"degC": _CELSIUS, "°C": _CELSIUS, "degF": _FAHRENHEIT, "°F": _FAHRENHEIT},
    "Pa": {"kPa": (1e3, 0), "MPa": (1e6, 0), "bar": (1e5, 0), "atm": (101325, 0)},
    "W": {"kW": (1e3, 0)},
}
"""Scale and offset to SI. Importing pint would double the time of a command; a test holds these to it."""

US_UNITS = {
    "m": "ft",
    "m**2": "ft**2",
    "m**3": "ft**3",
    "m/s": "ft/s",
    "m**2/s": "ft**2/s",
    "m**3/s": "ft**3/s",
    "kg": "lb",
    "kg/s": "lb/s",
    "kg/m**3": "lb/ft**3",
    "K": "degF",
    "delta_K": "delta_degF",
    "1/K": "1/degR",
    "Pa": "psi",
    "Pa*s": "lb/(ft*h)",
    "N": "lbf",
    "J": "Btu",
    "W": "Btu/h",
    "W/m": "Btu/(h*ft)",
    "J/K": "Btu/degF",
    "W/K": "Btu/(h*degF)",
    "K/W": "h*degF/Btu",
    "W/m**2": "Btu/(h*ft**2)",
    "W/(m*K)": "Btu/(h*ft*degF)",
    "W/(m**2*K)": "Btu/(h*ft**2*degF)",
    "m**2*K/W": "h*ft**2*degF/Btu",
    "J/kg": "Btu/lb",
    "J/(kg*K)": "Btu/(lb*degF)",
}
_ALSO_IN_USE = (
    *("kg/(m**2*s)", "kg/m**2", "kg/m", "mol/s", "mol/(m**2*s)", "m/s**2", "N/m", "Pa/m", "K/m", "K/s"),
    *("J/mol", "J/(mol*K)", "J/m**2", "J/(m**2*K)", "J/(m**3*K)", "W/m**3", "W/(m**3*K)", "W/kg", "m*K/W"),
    *("W/(m**2*K**4)", "kg/(m*s*Pa)", "kg/(m**2*s*Pa)", "m**3/kg"),
)
"""With those of `US_UNITS`, the kinds that settle a unit with no brackets where no input says what it is."""


class Conversion(NamedTuple):
    """How a value in one unit becomes a value in another."""

    scale: float
    offset: float = 0.0
    assumption: str = ""
    """A sentence on the atmosphere or the standard state that it takes, if it takes one."""
    T_standard: float | None = None
    """For a flow of standard volumes, their temperature. The value is then in m^3/s at that state."""

    def __call__(self, value: Array) -> Array:
        return value * self.scale + self.offset if self.offset else value * self.scale


@lru_cache(maxsize=4096)
def conversion_for(unit: str, term: Term) -> Conversion:
    """From a unit as people write it to the term's own. A flow may come out at a standard state."""
    unit = unit.strip()
    if unit in (term.unit, term.unit_label):
        return Conversion(1.0)
    if everyday := EVERYDAY.get(term.unit, {}).get(unit):
        return Conversion(*everyday)
    readings, target = _known(unit), exact_unit(term.unit)
    if term.name in FLOWS and (standard := _standard_flow(unit, readings)):
        return standard
    source = _of_dimension(unit, readings, target, term.unit)
    _check_datum(unit, source, term)
    if source.datum == "gauge" and not is_absolute_pressure(term):
        return Conversion(source.scale / target.scale)
    return _between(unit, source, target)._replace(assumption=_assumption(unit, source))


def to_si(value: Array, unit: str, term: Term, notes: list[str] | None = None) -> Array:
    """A number or array in `unit`, in the term's own unit. What that assumes is added to `notes`."""
    try:
        conversion = conversion_for(unit, term)
    except InputError as error:
        raise InputError(f"{term.name}: {error}") from None
    if conversion.T_standard is not None:
        raise InputError(
            f"{term.name}: '{unit}' is a standard volume. That is read only as the volume_flow or mass_flow "
            "of a gas that is given by name, with the same standard for all its values."
        )
    if conversion.assumption and notes is not None and conversion.assumption not in notes:
        notes.append(conversion.assumption)
    return conversion(value)


def is_unit_of(unit: str, term: Term) -> bool:
    """Whether a text is a unit of the term's kind. It may still have two readings."""
    try:
        conversion_for(unit, term)
    except InputError as error:
        return isinstance(error, AmbiguousUnitError)
    return True


def is_unit(text: str) -> bool:
    """Whether a text is a unit of anything."""
    return bool(text.strip() and units_for(text.strip()))


def from_si(value: Array, term: Term, system: str) -> tuple[Array, str]:
    """A value and the label of its unit, in the system "si" or "us"."""
    if system == "si" or term.unit not in US_UNITS:
        return value, term.unit_label
    scale, offset = conversion_by_pint(US_UNITS[term.unit], term.unit)
    return (value - offset) / scale, US_UNITS[term.unit].replace("**", "^").replace("delta_", "")


def convert(value: Array, unit: str, to: str) -> Array:
    """A number or array from one unit into another. degC and degF in a compound unit are differences."""
    scale, offset, *_ = _conversion(unit.strip(), to.strip())
    return value * scale + offset


def assumed_between(unit: str, to: str) -> list[str]:
    """A sentence for each atmosphere or standard state that converting between two units takes."""
    return _conversion(unit.strip(), to.strip()).assumption.splitlines()


def base_of(unit: str) -> str:
    """The SI unit of the same kind, for a value that has no term to say."""
    return _base_name(_known(unit.strip())[0])


def si_unit(unit: str) -> str:
    """The SI unit of the same kind, as convecta writes it if it has one."""
    readings = _known(unit.strip())
    readings = tuple(filter(_is_in_use, readings)) or readings
    usual = {_base_name(exact_unit(name)): name for name in reversed(US_UNITS)}
    likeliest = (_base_name(each) for each in readings if each.reading.rank == readings[0].reading.rank)
    first, *others = dict.fromkeys(usual.get(base, base) for base in likeliest)
    if others:
        raise AmbiguousUnitError(
            f"'{unit}' has two readings, in {first} and in {others[0]}. Name the unit to convert to."
        )
    return first


def in_base_units(value: Array, unit: str) -> tuple[Array, str]:
    """A value whose unit is as pint spells it, in SI base units, with their name."""
    base = _base_name(exact_unit(unit))
    return Conversion(*conversion_by_pint(unit, base))(value), base


def _base_name(unit: Unit) -> str:
    if unit.is_difference:
        return "delta_K"
    over = ["1"]
    under: list[str] = []
    for base, power in sorted(unit.dimension):
        (over if power > 0 else under).append(base if abs(power) == 1 else f"{base} ** {abs(power):g}")
    name = " / ".join([" * ".join(over[1:] or over), *under])
    return {"radian": "deg", "1": "dimensionless"}.get(name, name)


@lru_cache(maxsize=1024)
def conversion_by_pint(unit: str, to: str) -> tuple[float, float]:
    """The scale and offset that take `unit` to `to`, where both are as pint spells them."""
    target = exact_unit(to)
    return _between(unit, _of_dimension(unit, (exact_unit(unit),), target, to), target)[:2]


@lru_cache(maxsize=1024)
def _conversion(unit: str, to: str) -> Conversion:
    if everyday := EVERYDAY.get(to, {}).get(unit):
        return Conversion(*everyday)
    sources, targets = _known(unit), _known(to)
    pairs = [(a, b) for b in targets for a in sources if a.dimension == b.dimension]
    likeliest = min(pairs, key=_unlikelihood, default=(None, targets[0]))
    target = _of_dimension(to, targets, likeliest[1], to)
    source = _of_dimension(unit, sources, target, to)
    # A draught of 2 in w.g. is 498 Pa, unless the other unit says what it is measured from.
    if any(_is_water_gauge(a) and b.datum in ("", "head") for a, b in permutations((source, target))):
        return Conversion(source.scale / target.scale)
    sentences = dict.fromkeys(filter(None, (_assumption(unit, source), _assumption(to, target))))
    return _between(unit, source, target)._replace(assumption="\n".join(sentences))


def _unlikelihood(pair: tuple[Unit, Unit]) -> tuple[bool, int]:
    """Btu/lb-F to J/kg-K would also pass as an energy times a temperature over a mass."""
    return not _is_in_use(pair[0]), pair[0].reading.rank + pair[1].reading.rank


def _is_in_use(unit: Unit) -> bool:
    is_one_word = [power for _, power in unit.reading.factors] == [1]
    return is_one_word or any(
        exact_unit(each).dimension == unit.dimension for each in (*US_UNITS, *_ALSO_IN_USE)
    )


def _known(unit: str) -> tuple[Unit, ...]:
    if not (readings := units_for(unit)):
        raise InputError(f"'{unit[:LONGEST]}' is no known unit.")
    return readings


def _of_dimension(unit: str, readings: tuple[Unit, ...], target: Unit, to: str) -> Unit:
    if fitting := [each for each in readings if each.dimension == target.dimension]:
        return only_one(unit, fitting)
    wanted = f"'{to.replace('delta_K', 'K')}'" if to else "a pure number"
    is_standard = readings[0].standard_state or target.standard_state
    why = " A standard volume is an amount of gas, whose mass and volume depend on the gas and its state."
    raise InputError(f"'{unit}' cannot be converted to {wanted}.{why if is_standard else ''}")


def _between(unit: str, source: Unit, target: Unit) -> Conversion:
    if source.dimension == TEMPERATURE and source.is_difference and not target.is_difference:
        raise InputError(f"'{unit}' is a temperature difference, and a temperature is needed.")
    is_difference = any(each.is_difference or each.datum == "difference" for each in (source, target))
    offset = 0.0 if is_difference else source.offset - target.offset
    return Conversion(source.scale / target.scale, offset / target.scale)


def _is_water_gauge(unit: Unit) -> bool:
    return unit.datum == "gauge" and unit.reading.factors[0][0].expression.endswith("H2O")


def _standard_flow(unit: str, readings: tuple[Unit, ...]) -> Conversion | None:
    for each in readings:
        if each.standard_state and each.dimension == exact_unit("mol/s").dimension:
            T = each.standard_state[0]
            return Conversion(each.scale * _GAS_CONSTANT * T / ATMOSPHERE, 0.0, _assumption(unit, each), T)
    return None


def _check_datum(unit: str, source: Unit, term: Term) -> None:
    """Refuse a pressure that may be measured from another zero than the term is."""
    if not is_absolute_pressure(term):
        if source.datum == "gauge" and not _is_water_gauge(source):
            raise AmbiguousUnitError(
                f"'{unit}' is a gauge pressure, and {term.name} takes none. Leave out the mark for gauge."
            )
    elif source.datum in ("head", "difference"):
        raise AmbiguousUnitError(
            f"'{unit}' has two readings: above the atmosphere, or absolute. Write a unit that ends in (g) "
            "for gauge, or in (a) for absolute."
        )
    elif source.scale < 1e-2:
        raise AmbiguousUnitError(
            f"'{unit}' has two readings: megapascals or millipascals. Write MPa, or give the pressure in Pa."
        )


def _assumption(unit: str, reading: Unit) -> str:
    if reading.datum == "gauge":
        return (
            f"'{unit}' is a gauge pressure. The atmosphere is assumed to be {ATMOSPHERE:.0f} Pa "
            "(1.01325 bar, 14.696 psi)."
        )
    if state := reading.standard_state:
        return f"'{unit}' is a standard volume, assumed to be at {state[1]} and {ATMOSPHERE:.0f} Pa (1 atm)."
    return ""
