"""Reading one value as a user gives it: a number, a text with a unit, a quantity, a list or a Series."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from attrs import frozen

from convecta import units
from convecta.errors import InputError, suggestion
from convecta.quantities import Measure, measure_of
from convecta.records.formula import Array
from convecta.records.term import Term

_FLAGS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}
_NO_NAMES: Mapping[str, float] = {}


@frozen(eq=False)
class InSI:
    """A number or array that came with a unit, and has been converted already."""

    value: Array
    original: Any = None
    """What it was converted from, where that has labels."""


def normal_word(text: str) -> str:
    """A word as it is matched: in lower case, with hyphens for spaces and underscores."""
    return "-".join(text.lower().replace("_", " ").split())


def read_number(
    value: Any, term: Term, named: Mapping[str, float] = _NO_NAMES, notes: list[str] | None = None
) -> tuple[Array, bool]:
    """A float or a fresh array of floats in SI, and whether any of it came without a unit.

    `notes` gains a sentence for each thing that a unit assumes, such as the atmosphere of a gauge pressure.
    """
    if type(value) is float:
        return value, True
    if isinstance(value, InSI):
        return read_number(value.value, term)[0], False
    if isinstance(value, str):
        return _read_text(value, term, named, notes)
    if (measure := measure_of(value, term.name)) is not None:
        return _read_measure(measure, term, notes), False
    try:
        if isinstance(value, list | tuple) and not set(map(type, value)) <= {int, float}:
            return _read_each(value, term, named, notes)
        array = np.ma.filled(value.astype(float), np.nan) if hasattr(value, "filled") else np.asarray(value)
        if array.ndim and array.dtype.kind in "OUT":
            return _read_each(array.tolist(), term, named, notes)
        if array.dtype.kind in "fiu" or (array.dtype.kind == "b" and term.kind == "flag"):
            return (array.astype(float) if array.ndim else float(array)), True
        if array.dtype.kind == "O":
            inner = array.item()
            return (float(value), True) if inner is value else read_number(inner, term, named, notes)
    except InputError:
        raise
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError(f"{term.name} must be a real number or an array of them, not {value!r:.60}.")


def _read_measure(measure: Measure, term: Term, notes: list[str] | None) -> Array:
    magnitude, bare = read_number(measure.magnitude, term)
    if not bare and np.isfinite(magnitude).any():
        raise InputError(f"{term.name} has a unit in its values, and '{measure.unit:.60}' too. Keep one.")
    if not measure.is_pints:
        return units.to_si(magnitude, measure.unit, term, notes)
    try:
        return units.Conversion(*units.conversion_by_pint(measure.unit, term.unit))(magnitude)
    except InputError as error:
        raise InputError(f"{term.name}: {error}") from None


def _read_each(
    items: Any, term: Term, named: Mapping[str, float], notes: list[str] | None
) -> tuple[Array, bool]:
    # pandas marks a blank as NA, which only its type's name shows without importing pandas.
    read = [
        (math.nan, False) if x is None or type(x).__name__ == "NAType" else read_number(x, term, named, notes)
        for x in items
    ]
    return np.array([value for value, _ in read], float), any(bare for _, bare in read)


def _read_text(
    text: str, term: Term, named: Mapping[str, float], notes: list[str] | None
) -> tuple[float, bool]:
    word = normal_word(text[:100])
    if term.kind == "flag":
        if word not in _FLAGS:
            raise InputError(f"{term.name} must be true or false, not '{text:.60}'.")
        return float(_FLAGS[word]), True
    if word in named:
        return float(named[word]), False
    if named and word[:1].isalpha():
        hint = suggestion(word, named) or f" Known: {', '.join(named)}."
        raise InputError(f"{term.name} knows no '{text:.60}'.{hint}")
    value, unit = units.split(text, term.name)
    return (units.to_si(value, unit, term, notes), False) if unit else (value, True)


def impossible(value: Array, term: Term) -> Array:
    """Where a value cannot be. In an array, NaN is missing and not impossible."""
    if isinstance(value, np.ndarray) and term.kind not in ("flag", "count"):
        lowest, highest = value.min(initial=math.inf), value.max(initial=-math.inf)
        if (
            term.bounds.lowest <= lowest
            and highest <= term.bounds.highest
            and math.isfinite(highest - lowest)
        ):
            return np.False_
    if term.kind == "flag":
        possible = (value == 0) | (value == 1)
    else:
        possible = term.bounds.holds(value) & np.isfinite(value)
        if term.kind == "count":
            possible = possible & (np.floor(value) == value)
    return np.logical_not(possible | np.isnan(value) if np.ndim(value) else possible)


def why_impossible(value: float, term: Term) -> InputError:
    """The error for one value that cannot be."""
    if not math.isfinite(value):
        return InputError(f"{term.name} must be a finite number, not {value}.")
    if term.kind == "flag":
        return InputError(f"{term.name} must be true or false, not {value:g}.")
    if term.bounds.holds(value):
        return InputError(f"{term.name} must be a whole number, not {value:g}.")
    needed = (
        "it must be above absolute zero, and a bare number is kelvin"
        if term.unit == "K"
        else f"it needs {term.bounds.describe(term.name)}"
    )
    return InputError(f"{term.name} = {term.show(value)} is impossible: {needed}.")


def refuse_impossible(value: Array, term: Term) -> None:
    """Raise for the first value that cannot be."""
    if type(value) is float and term.kind == "number" and term.bounds.low < value < term.bounds.high:
        return
    if (wrong := impossible(value, term)).any():
        raise why_impossible(float(np.ravel(value)[np.argmax(wrong)]), term)
