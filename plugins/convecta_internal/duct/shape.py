"""The duct's sections, areas and hydraulic diameters."""

import numpy as np

from convecta.plugin import Array, Geometry, Interval, Term, gives, warns
from convecta_common.materials import ROUGHNESS
from convecta_common.sketches import sketch_of
from convecta_internal import noncircular
from convecta_internal.passage import STRAIGHT_CHECKS


@gives("flow_area", section=("rectangle", "parallel-plates"))
def rectangle_area(width: Array, height: Array) -> Array:
    return width * height


@gives("hydraulic_diameter", section="rectangle")
def rectangle_diameter(width: Array, height: Array) -> Array:
    return 2 * width * height / (width + height)


@gives("hydraulic_diameter", section="parallel-plates")
def plates_diameter(width: Array, height: Array) -> Array:
    return 2 * np.minimum(width, height)


@gives("hydraulic_diameter", section="parallel-plates")
def endless_plates_diameter(height: Array) -> Array:
    return 2 * height


@gives("flow_area", section="ellipse")
def ellipse_area(width: Array, height: Array) -> Array:
    return np.pi * width * height / 4


@gives("hydraulic_diameter", section="ellipse")
def ellipse_diameter(width: Array, height: Array) -> Array:
    """With Ramanujan's second perimeter, which is within 0.05 % for any ellipse."""
    m = ((width - height) / (width + height)) ** 2
    return 2 * width * height / ((width + height) * (1 + 3 * m / (10 + np.sqrt(4 - 3 * m))))


@gives("height", section="triangle")
def equilateral_height(width: Array) -> Array:
    return width * np.sqrt(3) / 2


@gives("flow_area", section="triangle")
def triangle_area(width: Array, height: Array) -> Array:
    return width * height / 2


@gives("hydraulic_diameter", section="triangle")
def triangle_diameter(width: Array, height: Array) -> Array:
    return 2 * width * height / (width + np.sqrt(width**2 + 4 * height**2))


@gives("apex_angle", section="triangle")
def apex_angle(width: Array, height: Array) -> Array:
    return 360 / np.pi * np.arctan(width / (2 * height))


@gives("flow_area", section="hexagon")
def hexagon_area(width: Array) -> Array:
    return np.sqrt(3) / 2 * width**2


@gives("hydraulic_diameter", section="hexagon")
def hexagon_diameter(width: Array) -> Array:
    return width


def side_ratio(width: Array, height: Array) -> Array:
    return np.minimum(width, height) / np.maximum(width, height)


def area(flow_area: Array, hydraulic_diameter: Array, length: Array) -> Array:
    return 4 * flow_area / hydraulic_diameter * length


@gives("NTU", section="parallel-plates")
def plates_transfer_units(
    h: Array, length: Array, hydraulic_diameter: Array, rho_inlet: Array, velocity: Array, cp_fluid: Array
) -> Array:
    """The width cancels, so the outlet's temperature needs none."""
    return 4 * h * length / (hydraulic_diameter * rho_inlet * velocity * cp_fluid)


@warns("The plates' edges are left out, but the gap is {side_ratio} of their width. Use section=rectangle.")
def edges_matter(section: str, width: Array, height: Array, side_ratio: Array) -> Array:
    return (section == "parallel-plates") & (side_ratio > 0.125)


DUCT = Geometry(
    name="duct",
    summary="Straight duct of rectangular or other section",
    balance="stream",
    flow="forced",
    inputs=("width", "height", "length", "section", "roughness"),
    length="hydraulic_diameter",
    rules=(
        rectangle_area,
        rectangle_diameter,
        plates_diameter,
        plates_transfer_units,
        endless_plates_diameter,
        ellipse_area,
        ellipse_diameter,
        equilateral_height,
        triangle_area,
        triangle_diameter,
        apex_angle,
        hexagon_area,
        hexagon_diameter,
        side_ratio,
        area,
        noncircular.length_ratio,
        noncircular.h_outlet,
    ),
    checks=(*STRAIGHT_CHECKS, edges_matter),
    outputs=("hydraulic_diameter",),
    choices={"section": ("rectangle", "ellipse", "triangle", "hexagon", "parallel-plates")},
    defaults={"section": "rectangle", "side_ratio": 1.0, "apex_angle": 60.0},
    named_values={"roughness": ROUGHNESS},
    terms=(
        Term(
            "width",
            "a side, an axis, a triangle's base, or a hexagon's width across its flats",
            "m",
            symbol="W",
        ),
        Term(
            "height", "the other side or axis, a triangle's altitude, or the gap of plates", "m", symbol="H"
        ),
        *noncircular.TERMS,
        Term(
            "apex_angle",
            "angle between a triangle's equal sides",
            "deg",
            Interval(0, 180, low_open=True, high_open=True),
        ),
    ),
    example={
        "fluid": "air",
        "width": 0.2,
        "height": 0.1,
        "length": 8,
        "velocity": 6,
        "T_inlet": 353,
        "T_surface": 333,
    },
    example_groups={"Re": 3e4, "Pr": 0.7, "side_ratio": 0.5},
    sketch=sketch_of("duct"),
    boiling_geometry="boiling-pipe",
    condensing_geometry="condensing-pipe",
)
