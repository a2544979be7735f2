"""The sphere's area and drag."""

import numpy as np

from convecta.plugin import Array, Geometry, Term
from convecta_common.mixed import (
    DIRECTIONS,
    OPPOSING,
    buoyancy_left_out,
    flow_left_out,
    opposed_near_balance,
    opposing,
)
from convecta_common.sketches import sketch_of


def area(diameter: Array) -> Array:
    return np.pi * diameter**2


def moving(Re: Array) -> Array:
    return Re != 0


def drag_force(Cd: Array, rho: Array, velocity: Array, diameter: Array) -> Array:
    return np.where(velocity == 0, 0.0, Cd * np.pi * diameter**2 / 4 * rho * velocity**2 / 2)


def conductivity_ratio(k_film: Array, k: Array) -> Array:
    return k_film / k


SPHERE = Geometry(
    name="sphere",
    summary="Sphere in still fluid or in a stream",
    balance="body",
    flow="mixed",
    inputs=("diameter", "velocity", "direction"),
    length="diameter",
    rules=(area, moving, drag_force, conductivity_ratio, opposing),
    checks=(opposed_near_balance, flow_left_out, buoyancy_left_out),
    outputs=("Cd", "drag_force"),
    choices={"direction": DIRECTIONS},
    defaults={"direction": "across"},
    terms=(
        OPPOSING,
        Term("moving", "whether there is a forced flow", kind="flag"),
        Term("conductivity_ratio", "k at the film temperature over the fluid's", default=1.0),
    ),
    example={"fluid": "air", "diameter": 0.05, "velocity": 5, "T_fluid": 295, "T_surface": 350},
    example_groups={"Re": 1e4, "Pr": 0.7},
    sketch=sketch_of("sphere"),
    boiling_geometry="pool-boiling",
)
