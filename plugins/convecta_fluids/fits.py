"""Air and liquid water from polynomials fitted to CoolProp, within 0.3 % of it and far cheaper."""

import math
from collections.abc import Sequence
from functools import partial

import numpy as np
from attrs import evolve

from convecta.plugin import Array, FluidModel, FluidState, PropertyProvider
from convecta_fluids import coefficients as fit
from convecta_fluids.common import BELL_2014, frost_point, key_of, only_where


def _sqrt(x: Array) -> Array:
    return np.sqrt(x) if isinstance(x, np.ndarray) else math.sqrt(x)


def _curve(coefficients: Sequence[float], x: Array) -> Array:
    """Horner's rule. The first pass makes a new array, and the others work in it."""
    total: Array = 0.0
    for coefficient in coefficients:
        total *= x
        total += coefficient
    return total


def _surface(pairs: Sequence[tuple[float, float]], x: Array, pressure: Array) -> Array:
    """Horner's rule with coefficients linear in the pressure, so that one pressure costs nothing a point."""
    if isinstance(x, float) and isinstance(pressure, float):
        x, pressure, value = float(x), float(pressure), 0.0  # Python's own are the quicker for one point.
        for a, b in pairs:
            value = value * x + (a + b * pressure)
        return np.float64(value)
    first, *middle, last = (a + b * pressure for a, b in pairs)
    total = first * x
    for coefficient in middle:
        total += coefficient
        total *= x
    total += last
    return total


def _saturation(coefficients: Sequence[float], triple: float, highest: float, pressure: Array) -> Array:
    """The saturation temperature. Below the triple point's pressure there is no liquid."""
    known = only_where((pressure > 0) & (pressure <= highest), pressure)
    return _curve(coefficients, _sqrt(_sqrt(_sqrt(known)))) * (pressure >= triple)


def _freezing_point(T_melting: float, triple_point: tuple[float, float, float], pressure: Array) -> Array:
    """At the pressures of the fits, the melting line moves by less than a kelvin."""
    if (below := pressure < triple_point[1]) is np.False_ or not np.any(below):
        return T_melting
    return np.where(below, frost_point(*triple_point, only_where(pressure > 0, pressure)), T_melting)[()]


def _air(T: Array, pressure: Array, liquid: Array) -> FluidState:
    low, high = fit.AIR_T_RANGE
    T = only_where((pressure > 0) & (pressure <= fit.AIR_MAX_PRESSURE) & (liquid == 0), T)
    T = only_where((low <= T) & (high >= T), T)
    inverse = 1 / T
    x = _sqrt(inverse)
    return FluidState(
        _surface(fit.AIR_RHO, x, pressure) * inverse * pressure,
        _surface(fit.AIR_MU, x, pressure) * T,
        _surface(fit.AIR_K, x, pressure) * T,
        _surface(fit.AIR_CP, x, pressure),
        _surface(fit.AIR_BETA, x, pressure) * inverse,
    )


def _air_dew_point(pressure: Array) -> Array:
    return _saturation(fit.AIR_DEW_POINT, fit.AIR_TRIPLE_POINT[1], fit.AIR_MAX_PRESSURE, pressure)


def _air_bubble_point(pressure: Array) -> Array:
    return _saturation(fit.AIR_BUBBLE_POINT, fit.AIR_TRIPLE_POINT[1], fit.AIR_MAX_PRESSURE, pressure)


def _water(T: Array, pressure: Array, liquid: Array) -> FluidState:
    low, high = fit.WATER_T_RANGE
    T = only_where((pressure > 0) & (pressure <= fit.WATER_MAX_PRESSURE) & (liquid != 0), T)
    x = only_where((low <= T) & (high >= T), T) - fit.WATER_T_CENTRE
    pressure = _pressure_of_liquid(x, pressure)
    return FluidState(
        _surface(fit.WATER_RHO, x, pressure),
        1 / _surface(fit.WATER_FLUIDITY, x, pressure),
        _surface(fit.WATER_K, x, pressure),
        1 / _surface(fit.WATER_INVERSE_CP, x, pressure),
        _surface(fit.WATER_BETA, x, pressure),
    )


def _pressure_of_liquid(x: Array, pressure: Array) -> Array:
    """Water past its boiling point is taken as saturated liquid, which is at its vapour pressure."""
    if not isinstance(x, np.ndarray):
        return max(pressure, _vapour_pressure(x))
    if np.ndim(pressure) == 0 and _vapour_pressure(np.fmax.reduce(x, None, initial=-150.0)) <= pressure:
        return pressure
    return np.maximum(pressure, _vapour_pressure(x))


def _vapour_pressure(x: Array) -> Array:
    fourth_root = _curve(fit.WATER_VAPOUR_PRESSURE, x)
    square_root = fourth_root * fourth_root
    return square_root * square_root


def _water_boiling_point(pressure: Array) -> Array:
    return _saturation(fit.WATER_BOILING_POINT, fit.WATER_TRIPLE_POINT[1], fit.WATER_MAX_PRESSURE, pressure)


_REFERENCE = evolve(BELL_2014, note="through convecta's fits to its values")

AIR = FluidModel(
    name="air",
    evaluate=_air,
    boiling_point=_air_dew_point,
    T_range=fit.AIR_T_RANGE,
    pressure_range=(0.0, fit.AIR_MAX_PRESSURE),
    reference=_REFERENCE,
    bubble_point=_air_bubble_point,
    freezing_point=partial(_freezing_point, fit.AIR_TRIPLE_POINT[0], fit.AIR_TRIPLE_POINT),
    critical_point=fit.AIR_CRITICAL_POINT,
)
WATER = FluidModel(
    name="water",
    evaluate=_water,
    boiling_point=_water_boiling_point,
    T_range=fit.WATER_T_RANGE,
    pressure_range=(0.0, fit.WATER_MAX_PRESSURE),
    T_freezing=273.15,
    reference=_REFERENCE,
    freezing_point=partial(_freezing_point, 273.15, fit.WATER_TRIPLE_POINT),
    critical_point=fit.WATER_CRITICAL_POINT,
)
_MODELS = {"air": AIR, "dryair": AIR, "water": WATER, "h2o": WATER}


def _find(name: str) -> FluidModel | None:
    return _MODELS.get(key_of(name))


FITS = PropertyProvider(
    name="fits",
    summary="Fast fits to CoolProp for air and liquid water",
    fluids=("air", "water"),
    find=_find,
    standing="recommended",
)
