"""A stream that warms or cools along a passage, or one station of it."""

from collections.abc import Collection

import numpy as np
from attrs import evolve

from convecta.errors import InputError, NoSolutionError
from convecta.records.formula import Array
from convecta.records.rules import Check, gives, warns
from convecta.selection.choice import Frame
from convecta.selection.resolver import Alias, Way
from convecta.solving.balances import exchange
from convecta.solving.balances.balance import HEAT, Balance, Posed, Unknown, at_most, first_given, too_many
from convecta.solving.balances.body import BELOW_ZERO, SURFACE_AND_FLUID, TEMPERATURES, one_bulk
from convecta.solving.balances.convection import DENSEST_GAS

_FLOWS = ("velocity", "mass_flow", "volume_flow")
_PASSAGE = ("T_inlet", "T_outlet", "T_surface")


@gives("volume_flow")
def _volume_of_velocity(velocity: Array, flow_area: Array) -> Array:
    return velocity * flow_area


@gives("volume_flow")
def _volume_of_mass(mass_flow: Array, rho_inlet: Array) -> Array:
    return mass_flow / rho_inlet


@gives("mass_flow")
def _mass_flow(volume_flow: Array, rho_inlet: Array) -> Array:
    return rho_inlet * volume_flow


@gives("velocity")
def _velocity(volume_flow: Array, flow_area: Array) -> Array:
    return volume_flow / flow_area


@gives("mean_velocity")
def _mean_velocity(velocity: Array, rho_inlet: Array, rho: Array) -> Array:
    return velocity * rho_inlet / rho


@gives("Re")
def _reynolds_of_mass(mass_flow: Array, reference_length: Array, flow_area: Array, mu: Array) -> Array:
    """For a fluid whose density is not stated."""
    return mass_flow * reference_length / (flow_area * mu)


@gives("pressure_drop")
def _pressure_drop(
    f_darcy: Array, length: Array, reference_length: Array, rho: Array, reference_velocity: Array
) -> Array:
    return f_darcy * length / reference_length * rho * reference_velocity**2 / 2


@gives("pumping_power")
def _pumping_power(volume_flow: Array, pressure_drop: Array) -> Array:
    return volume_flow * pressure_drop


@gives("NTU")
def _transfer_units(h: Array, area: Array, mass_flow: Array, cp_fluid: Array) -> Array:
    return h * area / (mass_flow * cp_fluid)


@gives("T_fluid")
def _mean_bulk(T_inlet: Array, T_outlet: Array) -> Array:
    return (T_inlet + T_outlet) / 2


@gives("heating")
def _warms(T_inlet: Array, T_outlet: Array) -> Array:
    return T_outlet >= T_inlet


@gives("heat_rate")
def _taken_up(mass_flow: Array, cp_fluid: Array, T_inlet: Array, T_outlet: Array) -> Array:
    return mass_flow * cp_fluid * (T_outlet - T_inlet)


@gives("energy_imbalance")
def _energy(mass_flow: Array, cp_fluid: Array, T_inlet: Array, T_outlet: Array, heat_rate: Array) -> Array:
    return mass_flow * cp_fluid * (T_outlet - T_inlet) - heat_rate


@gives("rise_imbalance", wall="uniform-temperature")
def _rise_to_wall(NTU: Array, T_surface: Array, T_inlet: Array, T_outlet: Array) -> Array:
    return (T_inlet - T_surface) * np.expm1(-NTU) - (T_outlet - T_inlet)


@gives("rise_imbalance", wall="uniform-flux")
def _rise_with_wall(NTU: Array, T_surface: Array, T_fluid: Array, T_inlet: Array, T_outlet: Array) -> Array:
    return NTU * (T_surface - T_fluid) - (T_outlet - T_inlet)


@gives("delta_T_log_mean", wall="uniform-temperature")
def _log_mean(T_inlet: Array, T_outlet: Array, NTU: Array) -> Array:
    return (T_outlet - T_inlet) / NTU


@gives("T_surface_max", wall="uniform-flux")
def _wall_at_outlet(T_outlet: Array, heat_flux: Array, h_outlet: Array, h: Array) -> Array:
    """The local h at the outlet is never above the mean, even where the mean is from a pinned correlation."""
    return T_outlet + heat_flux / np.minimum(h_outlet, h)


@gives("heat_rate_radiation")
def _no_radiation(heat_rate: Array) -> float:
    return 0.0


def _passes_wall(T_inlet: Array, T_outlet: Array, T_surface: Array, wall: str) -> Array:
    rise, room = T_outlet - T_inlet, T_surface - T_inlet
    return (rise != 0) & (rise * room >= 0) & (np.abs(rise) >= np.abs(room)) & (wall != "uniform-flux")


def _leaves_wall(T_inlet: Array, T_outlet: Array, T_surface: Array) -> Array:
    return (T_outlet - T_inlet) * (T_surface - T_inlet) < 0


_UNREACHABLE = (
    Check(
        _passes_wall,
        "No passage takes the fluid from {T_inlet} to a T_outlet of {T_outlet} with its wall at {T_surface}: "
        "the outlet comes ever closer to the wall's temperature, and never reaches or passes it.",
        NoSolutionError,
    ),
    Check(
        _leaves_wall,
        "No passage takes the fluid from {T_inlet} to a T_outlet of {T_outlet} with its wall at {T_surface}: "
        "the outlet can only move towards the wall's temperature.",
        NoSolutionError,
    ),
)


@warns(
    "The pressure drop, {pressure_drop}, is a large part of the pressure, {pressure}. The properties are "
    "taken at that pressure throughout, so a gas's expansion or a liquid's flashing is left out."
)
def _loses_pressure(pressure_drop: Array, pressure: Array, rho: Array) -> Array:
    """A gas feels a tenth. A liquid hardly changes until the pressure is gone."""
    return (pressure_drop > pressure) | ((pressure_drop > 0.1 * pressure) & (rho < DENSEST_GAS))


@warns(
    "The pressure drop, {pressure_drop}, is a large part of the pressure, which is assumed to be {pressure}. "
    "The gas's expansion is left out. Give its pressure."
)
def _loses_assumed_pressure(pressure_drop: Array, pressure: Array, rho: Array) -> Array:
    """A liquid is not warned of: its pump gives it whatever pressure it needs."""
    return (pressure_drop > 0.1 * pressure) & (rho < DENSEST_GAS)


@warns(
    "T_fluid is held along the whole length, but with an NTU of {NTU} the stream would change much. "
    "Unless it is the mean of inlet and outlet, give T_inlet."
)
def not_one_station(NTU: Array, delta_T: Array) -> Array:
    return (NTU > 0.5) & (delta_T != 0)


@warns(
    "cp is {cp_inlet} at the inlet, {cp_fluid} at the mean temperature and {cp_outlet} at the outlet. The "
    "balance takes the mean's, so the heat rate may be well off. Solve the passage in shorter sections."
)
def cp_bends(cp_inlet: Array, cp_fluid: Array, cp_outlet: Array) -> Array:
    """By Simpson's rule the heat rate is then out by over 2 %. Ends far apart may have a peak between."""
    bent = np.abs(cp_inlet + cp_outlet - 2 * cp_fluid) > 0.12 * cp_fluid
    return bent | (cp_inlet > 1.5 * cp_outlet) | (cp_outlet > 1.5 * cp_inlet)


_OUTLET_BY_ENERGY = Unknown("T_outlet", "energy_imbalance", "T_inlet")
_WALL = Unknown("T_surface", "rise_imbalance", "T_outlet", optional=True)
_UNKNOWNS = {
    ("T_inlet", "T_surface"): (Unknown("T_outlet", "rise_imbalance", "T_inlet", falls=True, optional=True),),
    ("T_outlet", "T_surface"): (Unknown("T_inlet", "rise_imbalance", "T_outlet"),),
    ("T_inlet", "T_outlet"): (_WALL,),
    ("T_inlet", "heat"): (_OUTLET_BY_ENERGY, _WALL),
    ("T_outlet", "heat"): (Unknown("T_inlet", "energy_imbalance", "T_outlet", falls=True), _WALL),
    ("heat",): (_OUTLET_BY_ENERGY, _WALL),
}


class Stream(Balance):
    """Any two of `T_inlet`, `T_outlet`, `T_surface` and the heat give the rest. `T_fluid` is one station."""

    @property
    def inputs(self) -> tuple[str, ...]:
        return (*_FLOWS, *_PASSAGE, "T_fluid", *HEAT, "wall")

    @property
    def outputs(self) -> tuple[str, ...]:
        heat = ("heat_rate", "heat_rate_convection", "heat_rate_radiation", "heat_flux")
        temperatures = ("T_outlet", "T_inlet", "T_surface", "T_surface_max", "T_fluid", "delta_T_log_mean")
        return (*heat, *temperatures, "pressure_drop", "pumping_power", *_FLOWS, "area", "NTU", "f_darcy")

    @property
    def frame(self) -> Frame:
        geometry = self.geometry
        return Frame(geometry.properties_at or "fluid", geometry.length, geometry.velocity or "mean_velocity")

    def pose(self, names: Collection[str]) -> Posed:
        at_most(1, _FLOWS, names)
        posed = self._station(names) if "T_fluid" in names else self._passage(names)
        ways: tuple[Way, ...] = (
            *posed.ways,
            *SURFACE_AND_FLUID,
            Alias("T_hottest", "T_outlet"),
            *(_volume_of_velocity, _volume_of_mass, _mass_flow, _velocity, _mean_velocity),
            Alias("mean_velocity", "velocity"),
            *(() if self.geometry.velocity else (_reynolds_of_mass,)),
            *(_pressure_drop, _pumping_power, _transfer_units),
        )
        pressure_check = _loses_pressure if "pressure" in names else _loses_assumed_pressure
        return evolve(posed, ways=ways, checks=(*posed.checks, *BELOW_ZERO, pressure_check, cp_bends))

    def _station(self, names: Collection[str]) -> Posed:
        if "T_inlet" in names or "T_outlet" in names:
            raise InputError(
                "T_fluid is the bulk temperature at one station, and T_inlet and T_outlet are for a whole "
                "passage. Give one kind."
            )
        posed = exchange.pose(names, "T_surface", "T_fluid", ())
        ways = (*posed.ways, *one_bulk(names))
        return evolve(posed, ways=ways, checks=(not_one_station,), temperatures=TEMPERATURES)

    def _passage(self, names: Collection[str]) -> Posed:
        heat = at_most(1, HEAT, names)
        known = at_most(2 if heat else 3, (*_PASSAGE, *heat), names)
        key = tuple("heat" if name in HEAT else name for name in known)
        ways: tuple[Way, ...] = (
            *(exchange.difference, exchange.film, _mean_bulk, _warms),
            *(exchange.rate_of_flux if heat else _taken_up, exchange.flux_of_rate),
            *(_energy, _rise_to_wall, _rise_with_wall, _log_mean, _wall_at_outlet, _no_radiation),
            Alias("T_fluid", "T_inlet"),
            Alias("T_bulk", "T_inlet"),
            *first_given("T_bulk_given", ("T_inlet", "T_outlet"), names),
            Alias("h_outlet", "h"),
            Alias("heat_rate_convection", "heat_rate"),
        )
        return Posed(
            ways=ways,
            checks=_UNREACHABLE if key == _PASSAGE else (),
            temperatures=TEMPERATURES | {"inlet": "T_inlet", "outlet": "T_outlet"},
            unknowns=_UNKNOWNS.get(key, ()),
            needed=("h",) if len(known) > 1 else (),
            forbidden={"rise_imbalance": too_many(known)} if key == _PASSAGE else {},
            find="T_inlet" if key == ("T_surface", "heat") else "",
        )

    def completion(self, names: Collection[str]) -> tuple[str, ...]:
        flow = () if any(name in names for name in _FLOWS) else ("velocity",)
        if "T_fluid" in names:
            return (*flow, *exchange.completion(names, "T_surface", "T_fluid"))
        room = 2 - sum(name in names for name in (*_PASSAGE, *HEAT))
        return (*flow, *[name for name in ("T_inlet", "T_surface") if name not in names][: max(room, 0)])
