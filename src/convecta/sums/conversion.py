"""A value in another unit."""

from typing import Any

import numpy as np

from convecta import units
from convecta.errors import InputError
from convecta.quantities import measure_of
from convecta.records.interval import ANY
from convecta.records.term import Term
from convecta.values import read_number

_ROUNDING = 1e-9


def convert(value: Any, unit: str | None = None, to: str | None = None) -> Any:
    """A value in another unit, or else in SI: `convert("70 degF", "K")` or `convert(70, "degF", "K")`.

    In a compound unit, degC and degF are differences and h is the hour. A difference alone is `delta_degF`.
    """
    number, own = _number_and_unit(value)
    if own and unit is not None and to is not None:
        raise InputError(f"The value has its own unit, {own}. Give only the unit to convert to.")
    source, to = (own, to if unit is None else unit) if own else (unit, to)
    if not isinstance(source, str) or not isinstance(to, str | None):
        raise InputError("convert needs a value with its unit, and any other unit, as text.")
    if np.isinf(number).any() or (not np.ndim(number) and np.isnan(number)):
        raise InputError("The value must be a finite number.")
    to = units.si_unit(source) if to is None else to
    kinds = units.base_of(source), units.base_of(to)
    if kinds == ("delta_K", "kelvin"):
        return units.convert(number, source, "delta_K") / units.convert(1.0, to, "delta_K")
    if kinds == ("kelvin", "kelvin") and np.any(units.convert(number, source, "K") < -_ROUNDING):
        raise InputError(
            f"{np.nanmin(number):g} {source} is below absolute zero. For a difference, write delta_degC, "
            "delta_degF or delta_K."
        )
    return units.convert(number, source, to)


def _number_and_unit(value: Any) -> tuple[Any, str]:
    """The number or array in a value, and its unit if it has one."""
    if isinstance(value, str):
        return units.split(value, "The value")
    if (measure := measure_of(value, "The value")) is not None:
        number = _number_and_unit(measure.magnitude)[0]
        if not measure.is_pints:
            return number, measure.unit or "dimensionless"
        return units.in_base_units(number, measure.unit)
    number, bare = read_number(value, Term("value", "", "", ANY))
    if np.size(number) and not bare and not np.isnan(number).all():
        raise InputError("In a list, give plain numbers, and their unit apart.")
    return number, ""
