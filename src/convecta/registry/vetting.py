"""Holding a third party's fluid to what it declares, so that a slip of its author's gives no number."""

from functools import partial

import numpy as np
from attrs import evolve

from convecta.errors import PluginError
from convecta.records.fluids import FluidModel, FluidState, PropertyProvider
from convecta.records.formula import Array
from convecta.records.interval import number
from convecta.registry.catalogue import Catalogue


def vetted(catalogue: Catalogue, provider: PropertyProvider, model: object) -> FluidModel:
    """What a provider found, made to refuse the states outside its own ranges."""
    owner = catalogue.owner(provider)
    who = f"Property provider '{provider.name}' of plugin '{owner.name}'"
    if not isinstance(model, FluidModel):
        raise PluginError(f"{who} found {model!r:.80}. Make its find give a FluidModel, or None.")
    if owner.built_in:
        return model
    curves = {name: getattr(model, name) for name in ("boiling_point", "bubble_point", "freezing_point")}
    checked = {name: partial(_at_pressure, who, name, curve) for name, curve in curves.items() if curve}
    return evolve(model, evaluate=partial(_state, who, model), **checked)  # type: ignore[arg-type]


def _state(who: str, model: FluidModel, T: Array, pressure: Array, liquid: Array) -> FluidState:
    T, pressure, liquid = np.broadcast_arrays(T, pressure, liquid)
    (T_low, T_high), (lowest, highest) = model.T_range, model.pressure_range
    covered = (T_low <= T) & (T_high >= T) & (lowest <= pressure) & (pressure <= highest)
    if covered.any() and model.critical_point is None:
        # A model of one phase need not look at `liquid`, so it is never asked for the other.
        T_boiling = _at_pressure(who, "boiling_point", model.boiling_point, pressure[()])
        covered = covered & np.where(liquid, T_boiling != 0, T_boiling != np.inf)
    columns = np.full((len(FluidState._fields), *T.shape), np.nan)
    if covered.any():
        point = [each[covered] if each.ndim else each[()] for each in (T, pressure, liquid)]
        state = _called(who, model.evaluate, *point)
        if not isinstance(state, FluidState):
            raise PluginError(f"{who} gave {state!r:.80}. Return FluidState(rho, mu, k, cp, beta), in SI.")
        found = np.array([_numbers(who, name, each, point[0]) for name, each in state._asdict().items()])
        _refuse_nonsense(who, found.reshape(len(found), -1), np.ravel(point[0]))
        columns[:, covered] = found.reshape(len(found), -1)
    return FluidState(*columns)


def _refuse_nonsense(who: str, columns: Array, T: Array) -> None:
    """A state with no density is merely not covered."""
    for name, column in zip(FluidState._fields, columns, strict=True):
        sound = np.isfinite(column) & ((column > 0) | (name == "beta"))
        if (wrong := ~sound & ~np.isnan(columns[0])).any():
            raise PluginError(
                f"{who} gave {name} = {number(column[wrong][0])} at {number(T[wrong][0], 5)} K. Mend its "
                "formula, or narrow its T_range."
            )


def _at_pressure(who: str, name: str, curve: Array, pressure: Array) -> Array:
    return _numbers(who, f"the {name.replace('_', ' ')}", _called(who, curve, pressure), pressure)[()]


def _called(who: str, function: Array, *arguments: Array) -> object:
    try:
        return function(*arguments)
    except Exception as error:
        raise PluginError(
            f"{who} failed with {type(error).__name__}: {error}. It must take floats and arrays alike, and "
            "give NaN for a state that it does not cover."
        ) from error


def _numbers(who: str, name: str, value: object, like: Array) -> Array:
    array = np.asarray(value)
    if array.dtype.kind not in "fiu" or array.shape not in ((), np.shape(like)):
        raise PluginError(f"{who} gave {value!r:.80} for {name}. Give one real number a point, in SI.")
    return np.broadcast_to(array.astype(float), np.shape(like))
