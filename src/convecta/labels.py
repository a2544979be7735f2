"""Check that labelled arrays agree. Points are paired by position, so their labels must be in one order."""

from collections.abc import Hashable, Mapping
from itertools import combinations
from typing import Any, NamedTuple

from convecta.errors import InputError


class Axis(NamedTuple):
    """One axis of a Series, a DataFrame or a DataArray."""

    dimension: Hashable | None
    """Its name in xarray."""
    index: Any
    """A pandas index, or None for an axis of xarray's that has no coordinates."""


Labels = Mapping[str, tuple[Axis, ...]]
"""The axes of each value that has labels, by the value's name."""


def labels_of(values: Mapping[str, Any]) -> dict[str, tuple[Axis, ...]]:
    """The labels of these values, and of the properties of a `Fluid` among them."""
    labels: dict[str, tuple[Axis, ...]] = {}
    for name, value in values.items():
        if isinstance(value, float | int | str):
            continue
        value = value if (original := getattr(value, "original", None)) is None else original
        if hasattr(value, "iloc") and hasattr(value, "axes"):
            labels[name] = tuple(Axis(None, index) for index in value.axes)
        elif hasattr(value, "dims"):
            indexes = getattr(value, "indexes", {})
            labels[name] = tuple(Axis(each, indexes.get(each)) for each in value.dims)
        else:
            labels |= {f"the {name}'s {key}": axes for key, axes in getattr(value, "_labels", {}).items()}
    return labels


def shared_index(labels: Labels) -> Any:
    """The index of the pandas objects among the values, if any. Labels that disagree are refused."""
    for (first, axes), (second, others) in combinations(labels.items(), 2):
        # Broadcasting pairs the axes from the last.
        for one, other in zip(reversed(axes), reversed(others), strict=False):
            if None not in (one.dimension, other.dimension) and one.dimension != other.dimension:
                raise InputError(
                    f"{first} has the dimensions {_dimensions(axes)}, and {second} has "
                    f"{_dimensions(others)}. Give them the same, in the same order, with xarray.broadcast."
                )
            if one.index is not None and other.index is not None and not one.index.equals(other.index):
                raise InputError(f"{first} and {second} have different indexes. Align them first.")
    return next((axes[0].index for axes in labels.values() if axes and axes[0].dimension is None), None)


def _dimensions(axes: tuple[Axis, ...]) -> str:
    return f"({', '.join(str(axis.dimension) for axis in axes)})"
