"""Values that carry a unit in another library's way: pint, unyt, astropy, xarray and pandas."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from convecta import units
from convecta.errors import InputError
from convecta.records.term import Term

_SIGNS_OF_A_UNIT = ("units", "unit", "dimensionality", "dimensions")
_TEMPERATURE = Term("T", "a temperature or a difference", "delta_K")


class Measure(NamedTuple):
    """A number or array with its unit."""

    magnitude: Any
    unit: str
    is_pints: bool = False
    """Whether the unit is pint's own name for it, which needs no interpreting."""


def measure_of(value: Any, name: str) -> Measure | None:
    """The magnitude and unit of a value. None if it has no unit, and an error if that cannot be read."""
    library = type(value).__module__.partition(".")[0]
    if library in ("builtins", "numpy"):
        return None
    if library in ("xarray", "pandas"):
        return _of_labelled(value, name)
    if hasattr(value, "to_root_units"):
        return _of_pint(value)
    if library == "unyt":
        return _in_si(value, "units", lambda: value.in_base("mks"))
    if library == "astropy" and getattr(value, "unit", None) is not None:
        quantity = getattr(value, "quantity", value)
        return _in_si(quantity, "unit", lambda: quantity.si)
    if any(getattr(value, each, None) is not None for each in _SIGNS_OF_A_UNIT):
        raise InputError(
            f"{name} is a {library} {type(value).__name__}, whose unit cannot be read. Give plain numbers in "
            "SI, text such as '10 cm', or a quantity of pint, unyt or astropy."
        )
    return None


def _of_labelled(value: Any, name: str) -> Measure | None:
    """A Series or a DataArray may hold a quantity, or name its unit among its attributes."""
    inner = getattr(getattr(value, "array", None), "quantity", None) if hasattr(value, "iloc") else None
    if inner is None and hasattr(value, "dims"):
        inner = getattr(value, "data", None)
    if inner is not None and (measure := measure_of(inner, name)):
        return measure
    unit = unit_attribute(value, getattr(value, "name", None))
    return Measure(value.to_numpy(), unit) if unit else None


def unit_attribute(value: Any, column: Any) -> str | None:
    """The unit in a value's `attrs`. A DataFrame and its columns may have one for each column's name."""
    attributes = getattr(value, "attrs", {})
    unit = attributes.get("units", attributes.get("unit"))
    unit = unit.get(column) if isinstance(unit, Mapping) else unit
    return None if unit is None else str(unit)


def _of_pint(quantity: Any) -> Measure:
    unit = f"{quantity.units:D}"
    try:
        units.conversion_by_pint(unit, unit)
    except InputError:  # It was defined in the user's own registry.
        quantity = quantity.to_root_units()
    return Measure(quantity.magnitude, f"{quantity.units:D}", is_pints=True)


def _in_si(quantity: Any, attribute: str, converted: Any) -> Measure:
    """Each library has its own ton and gallon, so it converts them itself. A temperature keeps its scale."""
    if not units.is_unit_of(str(getattr(quantity, attribute)), _TEMPERATURE):
        try:
            quantity = converted()
        except (ValueError, TypeError):  # astropy cannot reduce a product that has deg_C in it.
            return Measure(quantity.value, str(getattr(quantity, attribute)))
    return Measure(quantity.value, str(getattr(quantity, attribute)))
