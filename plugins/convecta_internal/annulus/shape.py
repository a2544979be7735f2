"""The annulus's areas and hydraulic diameter."""

import numpy as np

from convecta.plugin import Array, Geometry
from convecta_common.checks import no_gap
from convecta_common.materials import ROUGHNESS
from convecta_common.sketches import sketch_of
from convecta_internal import noncircular
from convecta_internal.passage import STRAIGHT_CHECKS


def hydraulic_diameter(inner_diameter: Array, outer_diameter: Array) -> Array:
    return outer_diameter - inner_diameter


def diameter_ratio(inner_diameter: Array, outer_diameter: Array) -> Array:
    return inner_diameter / outer_diameter


def flow_area(inner_diameter: Array, outer_diameter: Array) -> Array:
    return np.pi * (outer_diameter**2 - inner_diameter**2) / 4


def area(inner_diameter: Array, outer_diameter: Array, length: Array, heated: str) -> Array:
    return np.pi * (inner_diameter if heated == "inner" else outer_diameter) * length


ANNULUS = Geometry(
    name="annulus",
    summary="Annular passage between concentric tubes",
    balance="stream",
    flow="forced",
    inputs=("inner_diameter", "outer_diameter", "length", "heated", "roughness"),
    length="hydraulic_diameter",
    rules=(
        hydraulic_diameter,
        diameter_ratio,
        flow_area,
        area,
        noncircular.length_ratio,
        noncircular.h_outlet,
    ),
    checks=(no_gap, *STRAIGHT_CHECKS),
    outputs=("hydraulic_diameter",),
    choices={"heated": ("inner", "outer")},
    defaults={"heated": "inner"},
    named_values={"roughness": ROUGHNESS},
    terms=noncircular.TERMS,
    example={
        "fluid": "water",
        "inner_diameter": 0.025,
        "outer_diameter": 0.05,
        "length": 3,
        "mass_flow": 1,
        "T_inlet": 300,
        "T_surface": 340,
    },
    example_groups={"Re": 3e4, "Pr": 3.0, "diameter_ratio": 0.5},
    sketch=sketch_of("annulus"),
    boiling_geometry="boiling-pipe",
    condensing_geometry="condensing-pipe",
)
