"""Properties from other sources than ours, for `make_weak_models.py`. It needs chemicals and thermo."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

import thermo
from chemicals import dippr, thermal_conductivity, viscosity, volume
from thermo import electrochem

PERRY, VDI, LALIBERTE = "Perry's handbook", "the VDI Heat Atlas", "Laliberté's model"
_VDI_GAS_RANGE = (223.15, 773.15)
"""Assumed. The coefficients in chemicals come with no range."""
_ANY_T = (0.0, math.inf)


class Curve(NamedTuple):
    """One property of one phase against temperature, from one source."""

    source: str
    phase: str
    name: str
    T_range: tuple[float, float]
    at: Callable[[float], float]


def slope_of(density: Callable[[float], float], T: float) -> float:
    """The expansion coefficient that a density curve implies."""
    return (density(T - 0.05) - density(T + 0.05)) / (0.1 * density(T))


def _polynomial(coefficients: list[float], T: float) -> float:
    return sum(each * T**power for power, each in enumerate(coefficients))


def _of(function: Callable[..., float], coefficients: list[float], T: float) -> float:
    return function(T, *coefficients)


def handbook_curves(cas: str) -> Iterator[Curve]:
    """The fits of Perry's handbook, 8th ed., and of the VDI Heat Atlas, 2nd ed., as chemicals gives them."""
    perry = (
        ("liquid", "mu", viscosity.mu_data_Perrys_8E_2_313, dippr.EQ101),
        ("gas", "mu", viscosity.mu_data_Perrys_8E_2_312, dippr.EQ102),
        ("liquid", "k", thermal_conductivity.k_data_Perrys_8E_2_315, dippr.EQ100),
        ("gas", "k", thermal_conductivity.k_data_Perrys_8E_2_314, dippr.EQ102),
        ("liquid", "beta", volume.rho_data_Perry_8E_105_l, dippr.EQ105),
    )
    for phase, name, table, function in perry:
        if cas in table.index:
            row: Any = table.loc[cas]
            at = partial(_of, function, [float(row[key]) for key in row.index if key[1:].isdigit()])
            T_range = float(row["Tmin"]), float(row["Tmax"])
            yield Curve(PERRY, phase, name, T_range, partial(slope_of, at) if name == "beta" else at)
    for phase, name, table in (
        ("gas", "mu", viscosity.mu_data_VDI_PPDS_8),
        ("liquid", "k", thermal_conductivity.k_data_VDI_PPDS_9),
        ("gas", "k", thermal_conductivity.k_data_VDI_PPDS_10),
    ):
        if coefficients := _columns(table, cas, "A B C D E"):
            T_range = _VDI_GAS_RANGE if phase == "gas" else _ANY_T
            yield Curve(VDI, phase, name, T_range, partial(_polynomial, coefficients))
    if coefficients := _columns(viscosity.mu_data_VDI_PPDS_7, cas, "A B C D E"):
        yield Curve(VDI, "liquid", "mu", _ANY_T, partial(_of, viscosity.PPDS9, coefficients))
    if coefficients := _columns(volume.rho_data_VDI_PPDS_2, cas, "Tc rhoc A B C D"):
        density = partial(_of, volume.volume_VDI_PPDS, coefficients)
        yield Curve(VDI, "liquid", "beta", (0.0, 0.99 * coefficients[0]), partial(slope_of, density))


def _columns(table: Any, cas: str, names: str) -> list[float]:
    return [float(table.loc[cas, name]) for name in names.split()] if cas in table.index else []


def refprop_curves(cas: str) -> Iterator[Curve]:
    """thermo's fits to REFPROP. It may use the same correlation as CoolProp, so the handbooks come first."""
    for phase, name, kind in (
        ("liquid", "mu", thermo.ViscosityLiquid),
        ("gas", "mu", thermo.ViscosityGas),
        ("liquid", "k", thermo.ThermalConductivityLiquid),
        ("gas", "k", thermo.ThermalConductivityGas),
    ):
        fits = kind(CASRN=cas)
        if "REFPROP_FIT" in fits.all_methods:
            at = partial(fits.calculate, method="REFPROP_FIT")
            yield Curve("a fit to REFPROP", phase, name, fits.T_limits["REFPROP_FIT"], at)


def solution_curves(cas: str, fraction: float) -> Iterator[Curve]:
    """Laliberté's (2009) density and viscosity of a solution in water, as thermo gives them."""
    row = electrochem.Laliberte_data.loc[cas]
    for name, suffix, function in (
        ("beta", "", electrochem.Laliberte_density),
        ("mu", ".1", electrochem.Laliberte_viscosity),
    ):
        if 0 < fraction <= row[f"Max w{suffix}"]:
            at = partial(function, ws=[fraction], CASRNs=[cas])
            T_range = row[f"Min T{suffix}"] + 273.15, row[f"Max T{suffix}"] + 273.15
            yield Curve(LALIBERTE, "liquid", name, T_range, partial(slope_of, at) if name == "beta" else at)


def _constant(value: float, T: float) -> float:
    return value


# At 25 degC, from 3M's table of typical properties of the Novec fluids, for Novec 7100.
DATA_SHEETS = {
    "INCOMP::HFE2": [
        Curve("3M's data sheet, at 25 degC,", "liquid", name, (298.15, 298.15), partial(_constant, value))
        for name, value in (("mu", 0.58e-3), ("beta", 0.0018))
    ]
}
