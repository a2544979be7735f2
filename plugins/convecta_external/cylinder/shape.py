"""The cylinder's area and drag."""

import numpy as np

from convecta.plugin import Array, Geometry
from convecta_common.checks import buoyancy_matters
from convecta_common.sketches import sketch_of


def area(diameter: Array, length: Array) -> Array:
    return np.pi * diameter * length


def h_x(Nu_x: Array, k: Array, diameter: Array) -> Array:
    return Nu_x * k / diameter


def drag_force(Cd: Array, rho: Array, velocity: Array, diameter: Array, length: Array) -> Array:
    return diameter * length * rho / 2 * Cd * velocity**2


CYLINDER = Geometry(
    name="cylinder",
    summary="Circular cylinder in cross flow",
    balance="body",
    flow="forced",
    inputs=("diameter", "velocity", "length", "angle"),
    length="diameter",
    rules=(area, h_x, drag_force),
    checks=(buoyancy_matters,),
    outputs=("Nu_x", "h_x", "Cd", "drag_force"),
    example={"fluid": "air", "diameter": 0.1, "length": 1, "velocity": 8, "T_fluid": 283, "T_surface": 383},
    example_groups={"Re": 1e4, "Pr": 0.7},
    sketch=sketch_of("cylinder"),
    boiling_geometry="pool-boiling",
    condensing_geometry="condensing-tube",
)
