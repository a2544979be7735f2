"""The coil's curvature and groups."""

import numpy as np

from convecta.plugin import NOT_NEGATIVE, Array, Geometry, Interval, Term, refuses
from convecta_common.sketches import sketch_of
from convecta_internal.passage import (
    axial_conduction_matters,
    buoyancy_matters,
    hot_wall_thins_gas,
    turbulent_wall_untried,
)
from convecta_internal.pipe.shape import area, flow_area, length_ratio


def curvature_ratio(diameter: Array, coil_diameter: Array) -> Array:
    return diameter / coil_diameter


def Dn(Re: Array, curvature_ratio: Array) -> Array:
    return Re * np.sqrt(curvature_ratio)


def Dn2_Pr(Dn: Array, Pr: Array) -> Array:
    return Dn**2 * Pr


def transition_ratio(Re: Array, Re_transition: Array) -> Array:
    return Re / Re_transition


@refuses("The coil_diameter, {coil_diameter}, must be more than the tube's diameter, {diameter}.")
def wound_too_tight(diameter: Array, coil_diameter: Array) -> Array:
    return coil_diameter <= diameter


COIL = Geometry(
    name="coil",
    summary="Helically coiled tube",
    balance="stream",
    flow="forced",
    inputs=("diameter", "coil_diameter", "length"),
    length="diameter",
    rules=(flow_area, area, length_ratio, curvature_ratio, Dn, Dn2_Pr, transition_ratio),
    checks=(
        wound_too_tight,
        buoyancy_matters,
        turbulent_wall_untried,
        axial_conduction_matters,
        hot_wall_thins_gas,
    ),
    outputs=("Dn", "Re_transition"),
    terms=(
        Term(
            "curvature_ratio",
            "tube diameter over coil diameter",
            "",
            Interval(0, 1, low_open=True, high_open=True),
            symbol=r"\delta",
        ),
        Term("Dn", "Dean number, Re times the root of curvature_ratio", "", NOT_NEGATIVE),
        Term("Dn2_Pr", "Dean number squared, times Pr", "", NOT_NEGATIVE),
        Term("Re_transition", "Reynolds number at which a coil's laminar flow ends", kind="quantity"),
        Term("transition_ratio", "Re over Re_transition", "", NOT_NEGATIVE),
    ),
    example={
        "fluid": "water",
        "diameter": 0.02,
        "coil_diameter": 0.4,
        "length": 6,
        "mass_flow": 0.4,
        "T_inlet": 290,
        "T_surface": 340,
    },
    example_groups={"Re": 3e4, "Pr": 3.0, "curvature_ratio": 0.05},
    sketch=sketch_of("coil"),
    boiling_geometry="boiling-pipe",
    condensing_geometry="condensing-pipe",
)
