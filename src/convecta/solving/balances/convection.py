"""What every balance shares: the groups from the properties, and the coefficient from the groups."""

import numpy as np

from convecta.discovery import declared_in
from convecta.records.formula import Array
from convecta.records.interval import ANY
from convecta.records.rules import Check, Rule, gives, warns
from convecta.records.term import Term
from convecta.selection.resolver import Alias, Way

GRAVITY = 9.80665
STEFAN_BOLTZMANN = 5.670374419e-8
DENSEST_GAS = 150.0
"""In kg/m^3. A fluid of the user's own does not say what phase it is."""

TERMS = (
    Term("heat_flux_convection", "the part of the heat flux that convection carries", "W/m**2", ANY),
    Term("heat_imbalance", "heat flux that leaves, less that supplied", "W/m**2", ANY),
    Term("energy_imbalance", "heat that the stream takes up, less that supplied", "W", ANY),
    Term("rise_imbalance", "temperature rise that the wall gives, less the stream's", "delta_K", ANY),
    Term("T_wall_state", "wall temperature, kept within a liquid's data", "K"),
    Term("T_state", "reference temperature, kept within the phase", "K"),
    Term("T_hottest", "temperature of the hotter wall", "K"),
    Term("T_coldest", "temperature of the colder wall", "K"),
    Term("liquid", "whether the fluid is a liquid", kind="flag"),
)


@gives("Re")
def _reynolds(reference_velocity: Array, reference_length: Array, nu: Array) -> Array:
    return reference_velocity * reference_length / nu


@gives("Re_x")
def _local_reynolds(reference_velocity: Array, x: Array, nu: Array) -> Array:
    return reference_velocity * x / nu


@gives("Gr")
def _grashof(beta: Array, delta_T: Array, reference_length: Array, nu: Array) -> Array:
    return GRAVITY * reference_length**3 * np.abs(beta * delta_T) / nu**2


@gives("Gr_x")
def _local_grashof(beta: Array, delta_T: Array, x: Array, nu: Array) -> Array:
    return GRAVITY * x**3 * np.abs(beta * delta_T) / nu**2


@gives("relative_roughness")
def _relative_roughness(roughness: Array, reference_length: Array) -> Array:
    return roughness / reference_length


@gives("heating")
def _heating(delta_T: Array) -> Array:
    return delta_T >= 0


@gives("rising")
def _rising(beta: Array, delta_T: Array) -> Array:
    return beta * delta_T >= 0


@gives("h")
def _coefficient(Nu: Array, k: Array, reference_length: Array) -> Array:
    return Nu * k / reference_length


@gives("h_x")
def _local_coefficient(Nu_x: Array, k: Array, x: Array) -> Array:
    return Nu_x * k / x


@gives("Mach")
def _mach(reference_velocity: Array, rho: Array, pressure: Array, T_reference: Array, T_bulk: Array) -> Array:
    """As for an ideal diatomic gas, which is near enough for a warning. A liquid's is 0."""
    return reference_velocity * np.sqrt(rho * T_reference / (1.4 * pressure * T_bulk)) * (rho < DENSEST_GAS)


@warns(
    "The gas is at about Mach {Mach}. Past 0.3 it is compressed and heated by friction, which is left out."
)
def _too_fast(Mach: Array) -> Array:
    return Mach > 0.3


@warns(
    "At {pressure} the gas is rarefied on the scale of {reference_length}. Slip at the wall is left out, "
    "so h is too high."
)
def _rarefied(mu: Array, rho: Array, pressure: Array, reference_length: Array) -> Array:
    """A mean free path, mu (pi / (2 rho p))^0.5, of over a fiftieth of the length."""
    return (mu * mu > 2 / np.pi * (reference_length / 50) ** 2 * pressure * rho) & (rho < DENSEST_GAS)


WAYS: tuple[Way, ...] = (*declared_in(__name__, Rule), Alias("h_any", "h"), Alias("h_any", "h_x"))
CHECKS = tuple(declared_in(__name__, Check))
