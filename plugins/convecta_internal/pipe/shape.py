"""The pipe's areas and entry lengths."""

import numpy as np

from convecta.plugin import Array, Geometry, Term
from convecta_common.materials import ROUGHNESS
from convecta_common.sketches import sketch_of
from convecta_internal.passage import STRAIGHT_CHECKS
from convecta_internal.pipe.entry import ENTRY_TERMS


def flow_area(diameter: Array) -> Array:
    return np.pi * diameter**2 / 4


def area(diameter: Array, length: Array) -> Array:
    return np.pi * diameter * length


def length_ratio(length: Array, diameter: Array) -> Array:
    return length / diameter


def h_outlet(Nu_x: Array, k: Array, diameter: Array) -> Array:
    return Nu_x * k / diameter


def hydrodynamic_entry_length(hydrodynamic_entry_ratio: Array, diameter: Array) -> Array:
    return hydrodynamic_entry_ratio * diameter


def thermal_entry_length(thermal_entry_ratio: Array, diameter: Array) -> Array:
    return thermal_entry_ratio * diameter


PIPE = Geometry(
    name="pipe",
    summary="Straight round pipe",
    balance="stream",
    flow="forced",
    inputs=("diameter", "length", "roughness"),
    length="diameter",
    rules=(flow_area, area, length_ratio, h_outlet, hydrodynamic_entry_length, thermal_entry_length),
    checks=STRAIGHT_CHECKS,
    outputs=("hydrodynamic_entry_length", "thermal_entry_length"),
    named_values={"roughness": ROUGHNESS},
    terms=(
        *ENTRY_TERMS,
        Term("hydrodynamic_entry_length", "length over which the velocity profile develops", "m"),
        Term("thermal_entry_length", "length over which the temperature profile develops", "m"),
    ),
    example={
        "fluid": "water",
        "diameter": 0.02,
        "length": 3,
        "mass_flow": 0.2,
        "T_inlet": 290,
        "T_surface": 360,
    },
    example_groups={"Re": 5e4, "Pr": 3.0},
    sketch=sketch_of("pipe"),
    boiling_geometry="boiling-pipe",
    condensing_geometry="condensing-pipe",
)
