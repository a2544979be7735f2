"""How each correlation meets measured or exact values."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Any

import numpy as np
from attrs import evolve

from convecta.errors import InputError, PluginError
from convecta.records.correlation import Correlation
from convecta.records.formula import Array
from convecta.registry import Catalogue
from convecta.selection.resolver import flow_of
from convecta.solving import Result, ask
from convecta.validation.outcomes import DataSet, Fit

BEST = "best"

DIMENSIONAL = {
    "h": ("Nu",),
    "h_x": ("Nu_x",),
    "pressure_drop": ("f_darcy", "Eu"),
    "drag_force": ("Cd", "Cf"),
    "heat_rate": ("Nu",),
    "heat_flux": ("Nu",),
}
"""What a rig may measure in place of a quantity, with the quantities that stand behind each."""


def fit_all(
    catalogue: Catalogue, geometry: str, name: str, given: Mapping[str, Any], observed: Array
) -> tuple[Fit, ...]:
    """As `fit_groups`, for inputs that are arrays of numbers or of words."""
    words = [key for key, column in given.items() if column.dtype.kind in "OU"]
    kinds = [tuple(str(given[key][row]) for key in words) for row in range(observed.size)]
    groups = []
    for kind in dict.fromkeys(kinds):
        rows = np.array([each == kind for each in kinds])
        values = {key: column[rows] for key, column in given.items() if column.dtype.kind not in "OU"}
        groups.append((rows, values | {key: word for key, word in zip(words, kind, strict=True) if word}))
    return fit_groups(catalogue, geometry, name, groups, observed)


def fit_groups(
    catalogue: Catalogue,
    geometry: str,
    name: str,
    groups: Iterable[tuple[Array, Mapping[str, Any]]],
    observed: Array,
) -> tuple[Fit, ...]:
    """Our own choice, then each correlation on the points that its domain holds.

    Each group is some rows, with their inputs.
    """
    predicted: dict[str, Array] = {}
    for rows, values in groups:
        for id, value in _predictions(catalogue, geometry, name, values):
            predicted.setdefault(id, np.full(observed.size, np.nan))[rows] = value
    fits = [Fit.of(id, value, observed) for id, value in predicted.items() if not np.isnan(value).all()]
    return tuple(sorted(fits, key=lambda fit: (fit.correlation != BEST, fit.rms)))


def _predictions(
    catalogue: Catalogue, geometry: str, name: str, values: Mapping[str, Any]
) -> Iterator[tuple[str, Array]]:
    quantity = None if name in DIMENSIONAL else name
    answer = ask(geometry, values, quantity=quantity)
    for error in answer.errors().values():
        if isinstance(error, InputError):
            raise error
    result = answer.result
    if name not in result.values:
        raise InputError(f"The inputs are too few to give {name}.")
    yield BEST, result.values[name]
    for correlation in _rivals(catalogue, result, name):
        with suppress(InputError, PluginError):  # A broken formula is reported by its sweep.
            pinned = ask(geometry, values, quantity=quantity, using=[correlation.id]).result
            yield correlation.id, np.where(pinned.in_range, pinned.values.get(name, np.nan), np.nan)


def _rivals(catalogue: Catalogue, result: Result, name: str) -> Iterator[Correlation]:
    """The correlations that answer the same question. Pinned, any other would assume its own wall or flow."""
    geometry, in_groups = catalogue.geometry(result.geometry), name not in DIMENSIONAL
    chosen = {str(id) for id in np.ravel(result.correlation) if id}
    candidates = chosen | {other.correlation for other in result.alternatives}
    words = {key: value for key, value in result.values.items() if isinstance(value, str)}
    flows = {flow_of(catalogue.correlation(id)) for id in chosen}
    flows |= {"forced"} if "mixed" in flows and not in_groups else set()
    for each in catalogue.correlations(geometry.name):
        if each.gives not in DIMENSIONAL.get(name, (name,)):
            continue
        own_groups = each.length not in (None, geometry.length) or each.velocity not in (
            None,
            geometry.velocity,
        )
        same_flow = geometry.flow != "mixed" or flow_of(each) in flows
        if in_groups or each.gives == "Nu":
            if each.id in candidates and same_flow and not (in_groups and own_groups):
                yield each
        elif all(words[it.name] in it.allowed for it in each.conditions if it.name in words):
            yield each


def without(data: DataSet, leave_out: Mapping[str, str]) -> DataSet:
    """A data set less the correlations that it cannot judge, with a note of each."""
    notes = tuple(f"{id} is left out. {why}" for id, why in leave_out.items())
    fits = tuple(fit for fit in data.fits if fit.correlation not in leave_out)
    return evolve(data, fits=fits, notes=data.notes + notes)
