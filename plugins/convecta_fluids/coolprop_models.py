"""CoolProp's fluids as models. Importing this module imports CoolProp."""

import math
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import cache, lru_cache, partial
from typing import Any

import numpy as np
from attrs import evolve, frozen
from CoolProp import CoolProp

from convecta.plugin import Array, FluidModel, FluidState, InputError
from convecta_fluids.common import (
    BELL_2014,
    GAS_CONSTANT,
    NO_STATE,
    SUBLIMATION_OVER_BOILING,
    frost_point,
    key_of,
)
from convecta_fluids.weak_models import doubtful_ranges

_FAILURES = (ValueError, RuntimeError)
# The specific heat grows without bound at the critical point, so a liquid is held this far below it.
_HOTTEST_LIQUID = 0.99
# An incompressible liquid does not feel the pressure, but CoolProp refuses one below its vapour pressure.
_ABOVE_ANY_VAPOUR_PRESSURE = 1e8
# This "Air" ignores the pressure, and "HFE" has thirteen times the conductivity of "HFE2".
_UNSOUND_LIQUIDS = ("Air", "HFE")
# In kelvin at one atmosphere, as given in the chemicals library.
_NORMAL_FROST_POINTS = {"CarbonDioxide": 194.67, "SulfurHexafluoride": 209.3}


class _States(threading.local):
    """A CoolProp state changes with every update, so each thread keeps its own."""

    def __init__(self) -> None:
        self.of = lru_cache(maxsize=64)(self._new)

    @staticmethod
    def _new(backend: str, code: str, fraction: float | None = None) -> Any:
        state = CoolProp.AbstractState(backend, code)
        if fraction is not None:
            by_volume = state.using_volu_fractions()
            (state.set_volu_fractions if by_volume else state.set_mass_fractions)([fraction])
        return state


_STATES = _States()


@cache
def triple_point(code: str) -> tuple[float, float, float]:
    """Its temperature and pressure, and the slope of the frost line that ends there."""
    state = CoolProp.AbstractState("HEOS", code)
    T = max(state.Ttriple(), state.Tmin())
    state.update(CoolProp.QT_INPUTS, 0, T)
    h_liquid = state.hmolar()
    state.update(CoolProp.QT_INPUTS, 1, T)
    if code in _NORMAL_FROST_POINTS:
        return T, state.p(), math.log(state.p() / 101325) / (1 / _NORMAL_FROST_POINTS[code] - 1 / T)
    return T, state.p(), SUBLIMATION_OVER_BOILING * (state.hmolar() - h_liquid) / GAS_CONSTANT


@frozen
class _PureFluid:
    """A fluid with an equation of state, which may be liquid or gas."""

    code: str
    T_range: tuple[float, float]
    vapour_only: bool = False

    def boiling_point(self, pressure: float) -> float:
        """The dew point, for a blend."""
        return self._saturation(pressure, 1)

    def bubble_point(self, pressure: float) -> float:
        return self._saturation(pressure, 0)

    def _saturation(self, pressure: float, quality: int) -> float:
        """Nothing condenses outside the triple and critical pressures."""
        state = _STATES.of("HEOS", self.code)
        if pressure < triple_point(self.code)[1] or pressure >= state.p_critical():
            return 0.0
        state.unspecify_phase()
        try:
            state.update(CoolProp.PQ_INPUTS, pressure, quality)
        except _FAILURES:  # A blend's solver fails beside the critical point.
            return float(state.saturation_ancillary(CoolProp.iT, quality, CoolProp.iP, pressure))
        return float(state.T())

    def freezing_point(self, pressure: float) -> float:
        """The frost point or the melting line, but no lower than where the liquid's data start."""
        T_triple, triple_pressure, slope = triple_point(self.code)
        if pressure < triple_pressure:
            return float(frost_point(T_triple, triple_pressure, slope, pressure))
        state = _STATES.of("HEOS", self.code)
        # Water's line runs below 0 degC, but for a thousandth of a kelvin at one atmosphere.
        if state.has_melting_line() and (self.code != "Water" or pressure > 1e8):
            with suppress(*_FAILURES):  # Some lines start a little above the triple point's pressure.
                return max(self.T_range[0], float(state.melting_line(CoolProp.iT, CoolProp.iP, pressure)))
        return self.T_range[0]

    def state(self, T: float, pressure: float, liquid: bool) -> FluidState:
        state = _STATES.of("HEOS", self.code)
        low, high = self.T_range
        if not (low <= T <= high and 0 < pressure <= state.pmax()) or (liquid and self.vapour_only):
            return NO_STATE
        state.unspecify_phase()
        if pressure >= state.p_critical() or not (liquid or state.T_critical() > T):
            state.update(CoolProp.PT_INPUTS, pressure, T)
        elif liquid:
            self._update_liquid(state, T, pressure)
        else:
            self._update_as(CoolProp.iphase_gas, state, T, pressure)
        beta = state.isobaric_expansion_coefficient()
        return FluidState(state.rhomass(), state.viscosity(), state.conductivity(), state.cpmass(), beta)

    def _update_liquid(self, state: Any, T: float, pressure: float) -> None:
        hottest = _HOTTEST_LIQUID * state.T_critical()
        if hottest < T:
            T = min(T, max(hottest, self.boiling_point(pressure)))
        state.update(CoolProp.QT_INPUTS, 0, T)
        if pressure > state.p():
            self._update_as(CoolProp.iphase_liquid, state, T, pressure)

    @staticmethod
    def _update_as(phase: Any, state: Any, T: float, pressure: float) -> None:
        """Left to find the phase, CoolProp fails beside saturation; told it, near the critical point."""
        try:
            state.specify_phase(phase)
            state.update(CoolProp.PT_INPUTS, pressure, T)
        except _FAILURES:
            state.unspecify_phase()
            state.update(CoolProp.PT_INPUTS, pressure, T)
            if (state.rhomass() > state.rhomass_critical()) != (phase == CoolProp.iphase_liquid):
                raise


@frozen
class _Liquid:
    """An incompressible liquid or solution, which has no vapour. CoolProp checks its range."""

    code: str
    fraction: float | None = None

    def boiling_point(self, pressure: float) -> float:
        """Where CoolProp knows of no boiling inside the liquid's range, an estimate or infinity."""
        state = _STATES.of("INCOMP", self.code, self.fraction)
        low, high = float(state.Tmin()), float(state.Tmax())
        if not self._boils(state, high, pressure):
            return math.inf if self.fraction is None else max(high, _raoult(self.fraction, pressure))
        while high - low > 1e-6:
            middle = (low + high) / 2
            low, high = (low, middle) if self._boils(state, middle, pressure) else (middle, high)
        return high

    @staticmethod
    def _boils(state: Any, T: float, pressure: float) -> bool:
        try:
            state.update(CoolProp.QT_INPUTS, 0, T)
        except _FAILURES:
            return False
        return bool(state.p() > pressure)

    def state(self, T: float, pressure: float, liquid: bool) -> FluidState:
        if not (liquid and pressure > 0 and T > 0):
            return NO_STATE
        state = _STATES.of("INCOMP", self.code, self.fraction)
        state.update(CoolProp.PT_INPUTS, _ABOVE_ANY_VAPOUR_PRESSURE, T)
        rho = state.rhomass()
        beta = -state.first_partial_deriv(CoolProp.iDmass, CoolProp.iT, CoolProp.iP) / rho
        return FluidState(rho, state.viscosity(), state.conductivity(), state.cpmass(), beta)


def _raoult(fraction: float, pressure: float) -> float:
    """Our estimate of a solution's boiling point: Raoult's law, as if the solute were ethylene glycol."""
    moles_of_solute_per_water = min(fraction, 0.9) / (1 - min(fraction, 0.9)) * 18.015 / 62.068
    water = _PureFluid("Water", (0.0, math.inf))
    T = water.boiling_point(pressure * (1 + moles_of_solute_per_water))
    return T if T or pressure < 1e5 else math.inf


def _state_or_nan(fluid: _PureFluid | _Liquid, T: float, pressure: float, liquid: bool) -> FluidState:
    try:
        state = fluid.state(float(T), float(pressure), bool(liquid))
    except _FAILURES:
        return NO_STATE
    sound = all(0 < value < math.inf for value in state[:4]) and math.isfinite(state.beta)
    return state if sound else NO_STATE


def _evaluate(fluid: _PureFluid | _Liquid, T: Array, pressure: Array, liquid: Array) -> FluidState:
    """CoolProp works a point at a time, and raises where one fails."""
    points = np.broadcast(T, pressure, liquid)
    if not points.shape:
        return _state_or_nan(fluid, T, pressure, liquid)
    rows = np.array([_state_or_nan(fluid, *point) for point in points]).reshape(-1, 5)
    return FluidState(*np.ascontiguousarray(rows.T).reshape(5, *points.shape))


def _at_pressures(at_one_pressure: Callable[[float], float], pressure: Array) -> Array:
    if np.ndim(pressure):
        distinct, places = np.unique(pressure, return_inverse=True)
        points = np.array([_at_pressures(at_one_pressure, each) for each in distinct])
        return points[places].reshape(np.shape(pressure))
    try:
        return at_one_pressure(float(pressure)) if pressure > 0 else math.nan
    except _FAILURES:
        return math.nan


def listed(what: str) -> list[str]:
    """The codes in one of CoolProp's lists, less its examples."""
    return [code for code in CoolProp.get_global_param_string(what).split(",") if "Example" not in code]


@cache
def _pure_codes() -> dict[str, str]:
    codes = listed("FluidsList")
    aliases = {code: CoolProp.get_fluid_param_string(code, "aliases").split(",") for code in codes}
    by_alias = {key_of(alias): code for code in codes for alias in aliases[code] if len(alias) > 1}
    return by_alias | {key_of(code): code for code in codes}


def code_of(name: str) -> str:
    """CoolProp's own name for a pure fluid or a standard blend."""
    return _pure_codes()[key_of(name)]


def strengths(code: str) -> tuple[float, float]:
    """The least and the greatest fraction of a solution that CoolProp covers."""
    state = _STATES.of("INCOMP", code)
    return state.keyed_output(CoolProp.ifraction_min), state.keyed_output(CoolProp.ifraction_max)


def _incompressible_code(kind: str, key: str) -> str | None:
    codes = listed(f"incompressible_list_{kind}")
    return next((code for code in codes if key_of(code) == key and code not in _UNSOUND_LIQUIDS), None)


@lru_cache(maxsize=256)
def pure_fluid(key: str) -> FluidModel | None:
    """A pure fluid or standard blend, if CoolProp has its viscosity and conductivity."""
    if (code := _pure_codes().get(key)) is None:
        return None
    state = _STATES.of("HEOS", code)
    # Water's equation starts at the triple point, a hundredth of a kelvin above everyday 0 degC.
    lowest = 273.15 if code == "Water" else state.Tmin()
    fluid = _PureFluid(code, (lowest, state.Tmax()))
    if math.isnan(_state_or_nan(fluid, min(1.05 * state.T_critical(), state.Tmax()), 1e4, False).mu):
        return None
    is_blend = CoolProp.get_fluid_param_string(code, "pure") != "true"
    return FluidModel(
        name=code.lower(),
        evaluate=partial(_evaluate, fluid),
        boiling_point=partial(_at_pressures, fluid.boiling_point),
        T_range=fluid.T_range,
        pressure_range=(0.0, state.pmax()),
        T_freezing=min(lowest, state.Ttriple()),
        reference=BELL_2014,
        bubble_point=partial(_at_pressures, fluid.bubble_point) if is_blend else None,
        freezing_point=partial(_at_pressures, fluid.freezing_point),
        critical_point=(state.T_critical(), state.p_critical()),
        doubtful=doubtful_ranges(code),
    )


@cache
def steam() -> FluidModel | None:
    """Water that refuses to be liquid."""
    water = pure_fluid("water")
    return water and evolve(
        water, name="steam", evaluate=partial(_evaluate, _PureFluid("Water", water.T_range, vapour_only=True))
    )


@lru_cache(maxsize=256)
def liquid(key: str) -> FluidModel | None:
    """A heat-transfer oil, a ready-made brine or another incompressible liquid."""
    code = _incompressible_code("pure", key)
    if code is None:
        return None
    return _incompressible("solar-salt" if code == "NaK" else code.lower(), _Liquid(code))


@lru_cache(maxsize=256)
def solution(key: str, fraction: float) -> FluidModel | None:
    """A solution in water. The fraction is by mass, or by volume where the maker's data are."""
    if (code := _incompressible_code("solution", key)) is None:
        return None
    low, high = strengths(code)
    if not low <= fraction <= high:
        raise InputError(
            f"fluid: CoolProp covers {code} in water from {100 * low:g} % to {100 * high:g} %, "
            f"not {100 * fraction:g} %. For another strength, pass its properties as a Fluid."
        )
    return _incompressible(f"{code.lower()}-{100 * fraction:g}%", _Liquid(code, fraction))


def _incompressible(name: str, fluid: _Liquid) -> FluidModel | None:
    state = _STATES.of("INCOMP", fluid.code, fluid.fraction)
    try:
        freezing = state.keyed_output(CoolProp.iT_freeze)
    except _FAILURES:
        freezing = 0.0
    freezing = freezing if 1 < freezing < state.Tmax() else 0.0
    low, high = max(state.Tmin(), freezing), state.Tmax()
    if math.isnan(_state_or_nan(fluid, (low + high) / 2, 1e5, True).mu):
        return None
    return FluidModel(
        name=name,
        evaluate=partial(_evaluate, fluid),
        boiling_point=partial(_at_pressures, fluid.boiling_point),
        T_range=(low, high),
        T_freezing=freezing,
        reference=BELL_2014,
        doubtful=doubtful_ranges(f"INCOMP::{fluid.code}", fluid.fraction),
    )
