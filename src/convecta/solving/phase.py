"""The phase of a named fluid: what decides it, how it is kept, and what to say where it would change."""

from collections.abc import Collection
from functools import partial
from typing import NamedTuple

import numpy as np

from convecta.errors import InputWarning, OutOfRangeError, PhysicsWarning
from convecta.named_fluid import NamedFluid, PhaseBoundaries
from convecta.records.formula import Array, Formula
from convecta.records.interval import ANY
from convecta.records.rules import Check, Rule, gives, warns
from convecta.records.term import Term
from convecta.selection.graph import Column, Node, Several
from convecta.selection.resolver import Alias, Lookup, Way

_SUPERHEAT = 1.0
"""In kelvin. So little makes no bubbles."""
_ROUNDING = 1e-9


class Advice(NamedTuple):
    """The sentences that end the warnings of boiling and of condensation, each with a leading space."""

    boiling: str = ""
    condensing: str = ""


def within_phase(T_reference: Array, liquid: Array, bulk_boundaries: PhaseBoundaries) -> Array:
    """A cold wall neither freezes the liquid nor condenses the gas. Providers keep a hot liquid liquid."""
    T_freezing, T_dew = bulk_boundaries.T_freezing, bulk_boundaries.T_boiling
    if isinstance(T_reference, float) and isinstance(liquid, np.bool_) and isinstance(T_dew, float):
        return max(T_reference, T_freezing if liquid else max(T_dew, T_freezing))
    return np.maximum(T_reference, np.where(liquid, T_freezing, np.maximum(T_dew, T_freezing)))


@gives("T_wall_state")
def _within_data(T_wall: Array, T_bulk: Array, liquid: Array, bulk_boundaries: PhaseBoundaries) -> Array:
    """A liquid's wall only corrects the answer a little, so it need not be refused for want of data."""
    if isinstance(liquid, np.bool_) and not liquid:
        return T_wall
    lowest, highest = bulk_boundaries.T_lowest, bulk_boundaries.T_highest
    held = liquid & (lowest <= T_bulk) & (T_bulk <= highest)
    within: Array = np.where(held, np.minimum(np.maximum(T_wall, lowest), highest), T_wall)
    return within[()]


def stays_liquid(bulk_boundaries: PhaseBoundaries) -> Array:
    """Whether there is any liquid at this pressure."""
    return bulk_boundaries.T_liquid > 0


def ways_of(fluid: NamedFluid, wall: str, *, bulk_on_trial: bool) -> tuple[Way, ...]:
    """The phase follows from given temperatures alone, so that it cannot flip while another is sought.

    With no bulk temperature given, a wall decides, except that a liquid such as water stays one.
    """
    deciding = (
        ("T_coldest_given", "T_bulk_given") if fluid.usually_liquid else ("T_bulk_given", "T_wall_given")
    )
    always_gas = bulk_on_trial and fluid.only_gas
    return (
        *([Rule("liquid", lambda pressure: pressure < 0)] if always_gas else []),
        *(Alias("T_phase", name) for name in deciding if not bulk_on_trial or name == "T_wall_given"),
        Rule("liquid", lambda T_phase, bulk_boundaries: fluid.is_liquid(T_phase, bulk_boundaries)),
        *([Rule("liquid", stays_liquid)] if fluid.usually_liquid else []),
        *_boundary_ways(fluid),
        Alias("T_wall", wall),
        Rule("T_state", within_phase),
        _within_data,
    )


def _boundary_ways(fluid: NamedFluid) -> list[Way]:
    """`bulk_boundaries` decide the phase. `boundaries` are those that the wall is checked against."""

    def build(*needs: Node) -> Node:
        return Several("boundaries", None, fluid.boundaries, needs, f"The phase of {fluid.name}")

    ways: list[Way] = []
    if fluid.first_knows_one_phase:
        ways += [
            Lookup("bulk_boundaries", ("pressure", "T_phase"), build),
            Lookup("boundaries", ("pressure", "T_bulk", "T_coldest", "T_hottest"), build),
        ]
    ways += [Lookup("bulk_boundaries", ("pressure",), build), Alias("boundaries", "bulk_boundaries")]
    for position, name in enumerate(PhaseBoundaries._fields):
        column = partial(Column, name, Term(name, "a phase boundary", "K", ANY), position=position)
        ways.append(Lookup(name, ("boundaries",), column))
    return ways


def _frozen(T_bulk: Array, pressure: Array, T_freezing: Array) -> Array:
    return T_bulk < T_freezing - _ROUNDING


def _two_phase(T_bulk: Array, pressure: Array, T_bubble: Array, T_boiling: Array) -> Array:
    return (T_bubble < T_bulk) & (T_bulk < T_boiling)


FROZEN = Check(
    _frozen, "At {T_bulk} and {pressure} the fluid is solid: it freezes at {T_freezing}.", OutOfRangeError
)
TWO_PHASE = Check(
    _two_phase,
    "At {T_bulk} and {pressure} the fluid is two-phase: it starts to boil at {T_bubble}, and is all vapour "
    "at {T_boiling}. Give a temperature outside that glide, or another pressure.",
    OutOfRangeError,
)


def _boils(liquid: Array, T_hottest: Array, pressure: Array, T_bubble: Array) -> Array:
    return liquid & (T_hottest > T_bubble + _SUPERHEAT)


def _would_be_vapour(liquid: Array, T_bulk: Array, T_bubble: Array) -> Array:
    return liquid & (T_bulk > T_bubble + _SUPERHEAT)


def _freezes(liquid: Array, T_coldest: Array, T_freezing: Array) -> Array:
    return liquid & (T_coldest < T_freezing - _ROUNDING)


def _condenses(liquid: Array, T_coldest: Array, T_boiling: Array) -> Array:
    return ~liquid & (T_coldest < T_boiling)


def _frosts(liquid: Array, T_coldest: Array, T_freezing: Array, T_boiling: Array) -> Array:
    return ~liquid & (T_boiling == 0) & (T_coldest < T_freezing)


def _would_be_liquid(liquid: Array, T_bulk: Array, T_boiling: Array) -> Array:
    return ~liquid & (T_bulk < T_boiling)


def _outlet_past_data(cp_outlet: Array, T_outlet: Array) -> Array:
    return (cp_outlet != cp_outlet) & (T_outlet == T_outlet)


def _changes_of_phase(advice: Advice, *, pressure_is_given: bool) -> tuple[Check, ...]:
    assumed = "" if pressure_is_given else " That pressure is assumed: give the real one if it is higher."
    messages: dict[Formula, str] = {
        _boils: "The liquid meets {T_hottest}, above its boiling point of {T_bubble} at {pressure}."
        f"{assumed} It is kept liquid: boiling is left out, and would pass far more heat.{advice.boiling}",
        _would_be_vapour: "The fluid is kept liquid at {T_bulk}, though it boils at {T_bubble}. Give its "
        "pressure, or name a gas.",
        _freezes: "The liquid meets {T_coldest}, below its freezing point of {T_freezing}. Freezing is "
        "left out.",
        _condenses: "The gas meets {T_coldest}, below its dew point of {T_boiling}. Condensation is left "
        f"out, and would pass far more heat.{advice.condensing}",
        _frosts: "The gas meets {T_coldest}, below its frost point of about {T_freezing}. It would freeze on "
        "the wall, and that frost is left out.",
        _would_be_liquid: "The fluid is kept a gas at {T_bulk}, though it condenses at {T_boiling}.",
        _outlet_past_data: "No provider knows the fluid at the outlet's {T_outlet}.",
    }
    return tuple(
        Check(test, message, PhysicsWarning, out_of_range=True) for test, message in messages.items()
    )


@warns(
    "At {T_bulk} and {pressure} the fluid is taken as vapour, since it boils at {T_boiling}. If a liquid is "
    "meant, give its pressure."
)
def is_vapour(liquid: Array, T_bulk: Array, pressure: Array, T_boiling: Array) -> Array:
    return ~liquid & (T_boiling > 0) & (T_bulk >= T_boiling)


@warns(
    "The wall, at {T_wall}, is past the liquid's data. Properties at the wall are taken at {T_wall_state}."
)
def _wall_past_data(T_wall: Array, T_wall_state: Array, T_freezing: Array) -> Array:
    return (T_wall != T_wall_state) & (T_wall >= T_freezing)


def _bulk_past_data(cp_inlet: Array, T_bulk: Array, pressure: Array, liquid: Array) -> Array:
    return (cp_inlet != cp_inlet) & (T_bulk == T_bulk)


def checks_of(fluid: NamedFluid, given: Collection[str], advice: Advice) -> tuple[Check, ...]:
    """The bulk must be one phase that a provider covers, and the wall must not change it."""

    def refusal(cp_inlet: float, T_bulk: float, pressure: float, liquid: bool) -> str:
        return str(fluid.refusal(T_bulk, pressure, liquid))

    checks = (
        FROZEN,
        TWO_PHASE,
        Check(_bulk_past_data, "", OutOfRangeError, details=refusal),
        *_changes_of_phase(advice, pressure_is_given="pressure" in given),
        _wall_past_data,
    )
    if fluid.usually_liquid:
        return (*checks, is_vapour)
    # A refrigerant is a gas at one atmosphere, which few who leave its pressure out will mean.
    if fluid.easily_liquefied and "pressure" not in given:
        return (*checks, Check(is_vapour.formula, is_vapour.message, InputWarning))
    return checks
