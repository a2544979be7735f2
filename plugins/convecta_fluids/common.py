"""What the providers share: how names are matched, and how a state is refused."""

import math
import re

import numpy as np

from convecta.plugin import Array, FluidState, Reference

GAS_CONSTANT = 8.314462618
NO_STATE = FluidState(*[math.nan] * 5)

BELL_2014 = Reference(
    "Bell, Wronski, Quoilin and Lemort",
    2014,
    "Pure and Pseudo-pure Fluid Thermophysical Property Evaluation and the Open-Source Thermophysical "
    "Property Library CoolProp",
    venue="Industrial & Engineering Chemistry Research 53(6), 2498-2508",
    doi="10.1021/ie4033999",
)

SUBLIMATION_OVER_BOILING = 1.2
"""Our estimate of the two latent heats' ratio at the triple point. Water's is 1.13, and argon's 1.18."""

_SEPARATORS = re.compile(r"[\s_-]")


def key_of(name: str) -> str:
    """A name without case or separators, so that "Engine oil" is "engine-oil" and "R-134a" is "R134a"."""
    return _SEPARATORS.sub("", name.lower())


def frost_point(T_triple: float, triple_pressure: float, slope: float, pressure: Array) -> Array:
    """By Clausius and Clapeyron from the triple point. `slope` is the molar heat of sublimation over R."""
    return 1 / (1 / T_triple - np.log(pressure / triple_pressure) / slope)


def only_where(covered: Array, value: Array) -> Array:
    """The value where it is covered and NaN elsewhere. Arithmetic then carries the NaN without a warning."""
    if not isinstance(covered, np.ndarray):
        return value if covered else value * math.nan
    return value if covered.shape == np.shape(value) and covered.all() else np.where(covered, value, np.nan)
